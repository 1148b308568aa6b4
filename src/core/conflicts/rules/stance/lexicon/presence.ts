import { anyOf, wordSet } from '../../../../claims/wordSet';

/** Verbs by which something has the thing after them. */
export const HAVING = wordSet(`
  has have implements implement includes include uses provides enforces applies performs contains covers defines
  specifies mentions addresses
`);

/** After a thing, these say that it is there. */
export const IN_PLACE = anyOf(`
  ^(?:is|are) (?:\\w+ly |already )?(?:present|implemented|in place|enforced|applied|configured|mentioned|covered|defined)
  ^(?:already )?exists?
`);

/** After a thing, these say that it is everywhere. */
export const EVERYWHERE = anyOf('^(?:(?:is|are) (?:in place|\\w+) )?(?:on|for|across|in|to) (?:all|every)');

/** Words that make a statement a wish or advice, and no report. */
export const WISHES = wordSet(`
  should must shall will need needs add ensure recommend recommended recommendation consider fix suggest suggestion
  require requires remediation action would
`);

/** Words of an absence that do not say where the thing is absent. */
export const NO_HOLDER = wordSet(
  'hav ha ther lack miss lacking absenc doe mention address specify defin cover enforc perform plan spec',
);
