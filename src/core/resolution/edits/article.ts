/** Letters whose names start with a vowel sound, as in "an SQL query". */
const SPELLED_WITH_VOWEL = /^[AEFHILMNORSX]/;
/** Capitals that are said as a word. */
const SAID_AS_WORD = /^(?:REST|SOAP|SAML|SHA|RAM|ROM|LAN|MIME|NULL|FIFO|LIFO|MAC|RAID|HEAD)(?![A-Z])/;

/** "a" or "an", by the sound that `text` starts with. */
export function articleFor(text: string): 'a' | 'an' {
  const word = text.replace(/^[^\p{L}\p{N}]+/u, '');
  if (/^\d/.test(word)) return /^(?:8|1[18](?:\d{3})*(?!\d))/.test(word) ? 'an' : 'a';
  if (/^[A-Z](?![a-z])/.test(word) && !SAID_AS_WORD.test(word)) return SPELLED_WITH_VOWEL.test(word) ? 'an' : 'a';
  if (/^(?:uni[^mnd]|us[aeu]|ut[if]|uu|ur[il]|eu|one\b|once\b)/i.test(word)) return 'a';
  return /^(?:[aeiou]|hour|honest)/i.test(word) ? 'an' : 'a';
}
