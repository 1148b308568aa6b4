/** Left in any kind of text, code included. */
export const MARKERS = [
  /\b(?:TODO|TBD|FIXME|XXX|PLACEHOLDER|CHANGEME)\b/g,
  /\blorem ipsum\b/gi,
  /\b(?:your|insert|add) [\w ]{1,30} (?:goes )?here\b(?=[\]>}.]*\s*$)/gim,
];

/** Slots of a template. In code, the same forms are syntax. */
export const SLOTS = [
  /\[(?:insert|your|add|enter|describe|fill in|replace|placeholder|needs clarification)\b[^[\]\n]{0,200}\](?![([:])/gi,
  /\[(?:[A-Z]+[ _]){0,3}(?:NAME|DATE|TITLE|DESCRIPTION|AUTHOR|LINK|URL)\](?![([:])/g,
  /<(?:insert|your|placeholder)\b[^<>\n]{0,80}>/gi,
  /(?<!\$)\{\{ ?[\w.-]{1,60} ?\}\}/g,
];
