// What a consumer asks for besides its schema, and the producer does not promise.
import type { ContentRules } from '../settings';
import type { Contract } from '../types';

/** These matter only where a warning can make an output invalid. */
const WARNING_RULES = ['maxWords', 'noPlaceholders'];

export function unpromised(producer: Contract, consumer: Contract): string[] {
  const heedsWarnings = Boolean(consumer.strict) || Boolean(consumer.minScore);
  const isAsStrict = producer.strict || (!consumer.strict && (producer.minScore ?? 0) >= (consumer.minScore ?? 0));
  const missing = (promised: ContentRules = {}, needed: ContentRules = {}): string[] => {
    const kept = promisedRules(promised, needed);
    return (Object.keys(needed) as (keyof ContentRules)[]).filter((rule) =>
      WARNING_RULES.includes(rule) ? heedsWarnings && !(isAsStrict && kept[rule]) : !kept[rule],
    );
  };
  return [
    ...missing(producer.content, consumer.content).map((rule) => `the rule ${rule}`),
    ...Object.entries(consumer.fields ?? {}).flatMap(([field, rules]) =>
      missing(producer.fields?.[field], rules).map((rule) => `the rule ${rule} for ${field}`),
    ),
    ...consumer.validators
      .filter((validator) => !producer.validators.includes(validator) || !isAsStrict)
      .map((validator) => `the validator ${typeof validator === 'string' ? validator : validator.name}`),
  ];
}

function promisedRules(promised: ContentRules, needed: ContentRules): Record<keyof ContentRules, boolean> {
  const includesAll = (all: string[] = [], some: string[] = []): boolean => some.every((one) => all.includes(one));
  const { requiredLinks: links = 0, requireCodeBlock: block } = needed;
  return {
    minWords: (promised.minWords ?? 0) >= (needed.minWords ?? 0),
    maxWords: (promised.maxWords ?? Infinity) <= (needed.maxWords ?? Infinity),
    requiredSections: includesAll(promised.requiredSections, needed.requiredSections),
    prohibitedPatterns: includesAll(promised.prohibitedPatterns, needed.prohibitedPatterns),
    requireCodeBlock:
      !block || promised.requireCodeBlock === block || (block === true && Boolean(promised.requireCodeBlock)),
    requiredLinks: Array.isArray(links)
      ? includesAll(Array.isArray(promised.requiredLinks) ? promised.requiredLinks : [], links)
      : (typeof promised.requiredLinks === 'number' ? promised.requiredLinks : 0) >= links,
    noPlaceholders: !needed.noPlaceholders || Boolean(promised.noPlaceholders),
  };
}
