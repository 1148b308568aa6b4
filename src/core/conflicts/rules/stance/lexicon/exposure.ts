import { anyOf } from '../../../../claims/wordSet';

/** Personal data by its name, with the topics under which to look for it and the words that name it. */
export const PERSONAL_DATA: [string, string[], RegExp][] = [
  ['e-mail addresses', ['email', 'mail'], anyOf('e-?mails?(?: address(?:es)?)?')],
  ['phone numbers', ['phon', 'telephon'], anyOf('(?:tele)?phone(?: numbers?)?')],
  ['home addresses', ['address'], anyOf('(?:home|postal|street|physical) address(?:es)?')],
  ['dates of birth', ['birth', 'birthday', 'birthdat'], anyOf('dates? of birth, birth ?da(?:y|te)s?')],
  ['real names', ['nam'], anyOf('(?:real|full|legal) names?')],
  ['locations', ['location'], anyOf('(?:user|precise|exact|live).{0,2} locations?')],
  ['contact details', ['contact'], anyOf('contact (?:details|information|info)')],
  ['personal data', ['pii', 'personal'], anyOf('PII, personal (?:data|information|details)')],
];

export const IN_PUBLIC = anyOf(`
  public(?:ly)?, to (?:everyone|anyone|all (?:users|visitors|members)|other (?:users|members)|visitors)
  (?:everyone|anyone) can (?:see|view)
`);

export const SHOWING = anyOf(`
  show(?:s|n|ing)?, display(?:s|ed|ing)?, expos(?:e|es|ed|ing|ure), visible, reveal(?:s|ed|ing)?, list(?:s|ed)?
  publish(?:es|ed)?, includes?, see, view, make, appears?, (?:is|are|be) public, public e-?mails?
`);

export const KEPT_PRIVATE = anyOf('private, hidden, hide, confidential, mask(?:ed)?, redact(?:ed)?');

export const OBJECTION = anyOf(`
  not, never, no, cannot, (?:don|shouldn|mustn|can|won).t, avoid, risks?, violat(?:es?|ion), leaks?, unacceptable
  vulnerab(?:le|ility), object(?:s|ion)?, breach(?:es)?, harvest(?:ing|ed)?, spam, phishing, remove, concerns?
`);
