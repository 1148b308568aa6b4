// Whether two measures can both hold.
import type { Bound, Interval, Measure, Stated } from './types';

const LOOK_BEHIND = 60;
const MARKS = String.raw`[\s*\x60"'~]{0,4}`;
const endsWith = (phrases: string): RegExp => new RegExp(String.raw`(?:${phrases})${MARKS}$`, 'i');

const AT_MOST = endsWith(
  String.raw`<=?|≤|\b(?:under|below|within|at most|(?:less|fewer|faster|shorter|smaller|lower) than|by|before|sub-|höchstens|unter|moins de|menos de)`,
);
const AT_LEAST = endsWith(
  String.raw`(?<![-=])>=?|≥|\b(?:over|above|at least|exceed(?:s|ing)?|beyond|(?:more|greater|longer|larger|higher|bigger|older|later) than|mindestens|au moins|al menos)`,
);
const NEGATED = /\b(?:no|not|never|cannot|can't)\s(?:\w+\s){0,3}$/i;
const MAXIMUM = /\b(?:max|maximum|maximal|máximo|up to|limit(?:ed|s)?|cap(?:ped)?|ceiling)\b|最大|最多/i;
const MINIMUM = /\b(?:min|minimum|minimal|mínimo)\b|最小|至少/i;
const AND_MORE = /^\+|^(?:\s[a-z]+)?\sor\s(?:more|higher|later|greater|longer|above)/;
const AND_LESS = /^(?:\s[a-z]+)?\sor\s(?:less|fewer|lower|earlier|below)/;
const ROUGHLY = endsWith(String.raw`[~≈]|\b(?:about|around|approx(?:imately|\.)?|roughly|nearly)`);
const ROUGH_MARGIN = 0.25;
const ROUNDING = 1e-12;

/** `from` is where the measure's own words start, and `label` is the key or label that it stands under. */
export function boundOf(text: string, measure: Measure, from: number, label = ''): Bound | undefined {
  if (measure.dimension === 'status' || measure.dimension === 'port') return undefined;
  const before = text.slice(Math.max(from, measure.start - LOOK_BEHIND), measure.start);
  const after = text.slice(measure.end, measure.end + LOOK_BEHIND);

  const comparison = AT_MOST.exec(before) ?? AT_LEAST.exec(before);
  // `By 5 seconds` is a difference, and `by June` a deadline, which is a date like any other.
  if (comparison && !/^by\b/i.test(comparison[0])) {
    const isUpper = AT_MOST.test(before) !== NEGATED.test(before.slice(0, comparison.index));
    return { side: isUpper ? 'upper' : 'lower', isSetting: false };
  }
  if (AND_MORE.test(after) || text.slice(measure.start, measure.end).includes('+'))
    return { side: 'lower', isSetting: false };
  if (AND_LESS.test(after)) return { side: 'upper', isSetting: false };

  const trailing = /^(?:\s[a-z]+)?\s\(?(?:max|min)(?:imum)?\b(?!\W*\d)/.exec(after)?.[0];
  const words = `${label} ${before} ${trailing ?? ''}`.replace(/_|(?<=[a-z])(?=[A-Z])/g, ' ');
  if (MINIMUM.test(words)) return { side: 'lower', isSetting: true };
  return MAXIMUM.test(words) || (measure.dimension === 'rate' && /\ballow/i.test(words))
    ? { side: 'upper', isSetting: true }
    : undefined;
}

/** `About 200 ms` also covers what lies near it. */
export function withMargin(text: string, measure: Measure): Measure {
  const isRough = ROUGHLY.test(text.slice(Math.max(0, measure.start - 20), measure.start));
  if (!isRough || measure.dimension === 'date') return measure;
  const readings = measure.readings.map(([low, high]): Interval => [
    low * (1 - ROUGH_MARGIN),
    high * (1 + ROUGH_MARGIN),
  ]);
  return { ...measure, readings };
}

export function overlap(a: Interval[], b: Interval[]): boolean {
  const isBelow = (high: number, low: number): boolean => high + Math.abs(high) * ROUNDING < low;
  return a.some(([lowA, highA]) => b.some(([lowB, highB]) => !isBelow(highA, lowB) && !isBelow(highB, lowA)));
}

/** The values that it allows. Beside another bound on the same side, a setting stands for just its own value. */
function allowedBy({ measure: { readings }, bound }: Stated, other: Stated): Interval[] {
  if (!bound || (bound.isSetting && bound.side === other.bound?.side)) return readings;
  return readings.map(([low, high]) => (bound.side === 'upper' ? [-Infinity, high] : [low, Infinity]));
}

export function canBothHold(a: Stated, b: Stated): boolean {
  return overlap(allowedBy(a, b), allowedBy(b, a));
}
