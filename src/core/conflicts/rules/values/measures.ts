// Reads quantities, dates, ports and status codes out of text.
import { LETTERS } from '../names/scan';
import { readDates } from './dates';
import { STATUS_PHRASES } from './lexicon/statusCodes';
import { MULTIPLES, NUMBER_WORDS, unitsBySpelling } from './lexicon/units';
import type { Interval, Measure, Unit } from './types';

const DIGITS = String.raw`\d{1,3}(?:[,_'\u00a0\u202f\u2009 ]\d{3})+(?!\d)(?:\.\d+)?|\d+(?:[.,]\d+)*`;
const WORDS = [...NUMBER_WORDS.keys()].join('|');

/** Finds text that may hold a measure, at less cost than reading it. */
export const HAS_NUMBER = new RegExp(String.raw`\d|\b(?:${WORDS})[ -]`, 'i');
// A number that ends a name, such as `utf8`, `FR-12` or `#7`, measures nothing.
const NUMBER = new RegExp(String.raw`(?<![\w${LETTERS}#§.^@\\]|[\w${LETTERS}]-)(?:${DIGITS}|(?:${WORDS})\b)`, 'gi');

const sticky = (source: string): RegExp => new RegExp(source, 'y');
const RANGE_END = sticky(String.raw`\s?(?:[-–—~]|\.\.|to\s|and\s)\s?[$€£]?(${DIGITS})`);
const MULTIPLE = sticky(String.raw`([kKM])\b|\s(thousand|million|billion)\b`);
const FACTORS = sticky(String.raw`(?:\s?\*\s?\d+)+`);
const UNIT = sticky(
  String.raw`\+?[\s-]?(?:(?:calendar|consecutive|full)\s)?([${LETTERS}]+|[%％€]|[\u3040-\ud7ff]{1,3})`,
);
const SMALLER_PART = sticky(String.raw`\s?(?:and\s)?(\d+)\s?([a-z]+)`);
const PERIOD = sticky(
  String.raw`(?:\s[a-z]+){0,2}?(?:\s?/\s?|\s(?:per|an?|each|every|pro|par|por)\s)(?:\w+(?:/|\sper\s))??(\d+)?[\s-]?([a-zA-Z]+)\b`,
);
const JOINED_TO_MORE = sticky(String.raw`[:/x×]\d|[\w${LETTERS}]|-\d`);

const BEFORE_PORT = /(?:port\b[\s:=*`"']{1,6}(?:is\s|to\s)?|(?:localhost|127\.0\.0\.1|0\.0\.0\.0):|端口.?|ポート)$/i;
const BEFORE_STATUS =
  /(?:\b(?:returns?|returning|responds?|answers?|status|code|http|with|receives?|gets?|yields?)|→|->)[\s:=*`"(]{1,5}(?:an?\s|is\s)?[*`]{0,2}$/i;
const AFTER_STATUS = /^[*`]{0,2}\s(?:status|error|response)\b/i;
const LOOK_AROUND = 24;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** What the digits may stand for, the likeliest first: `1.000` is a thousand in much of the world. */
function numbersOf(written: string): number[] {
  const word = NUMBER_WORDS.get(written.toLowerCase());
  if (word) return [word];
  if (/^[1-9]\d{0,2}\.\d{3}$/.test(written)) return [Number(written), Number(written.replace('.', ''))];
  if (/^\d+,\d\d?$/.test(written)) return [Number(written.replace(',', '.'))];
  const number = Number(written.replace(/[,_'\s]/g, ''));
  return number <= Number.MAX_SAFE_INTEGER && !/^0\d/.test(written) ? [number] : [];
}

function unitAt(text: string, offset: number): { unit?: Unit; word: string; end: number } | undefined {
  const match = matchAt(UNIT, text, offset);
  if (!match) return undefined;
  let word = match[1]!;
  const start = UNIT.lastIndex - word.length;
  const units = unitsBySpelling();
  // Scripts without spaces run on into the next word.
  if (word >= '\u3040') while (word.length > 1 && !units.has(word)) word = word.slice(0, -1);
  // `3D` and `2 M` are neither days nor minutes.
  const unit = /^[AC-Z]$/.test(word) ? undefined : units.get(word.toLowerCase());
  return { unit, word, end: start + word.length };
}

/** The unit that a key, label or column title gives its numbers: `timeoutMs`, `MAX_AGE_DAYS`, `Size (MB)`. */
export function unitOfKey(key: string): Unit | undefined {
  const words = key.split(/[^a-zA-Z%]+|(?<=[a-z])(?=[A-Z])/).filter(Boolean);
  const last = words.at(-1)?.toLowerCase() ?? '';
  // At the end of a key, `min` is as often a minimum.
  const unit = words.length > 1 && last !== 'min' && !/^[bdhmwy]$/.test(last) ? unitsBySpelling().get(last) : undefined;
  return unit && words.at(-2)!.toLowerCase() === 'per' ? { dimension: 'rate', size: 1 / unit.size } : unit;
}

function scaled(measure: Measure, unit: Unit): Measure {
  const [smallest, largest] = unit.sizes ?? [unit.size, unit.size];
  return {
    ...measure,
    unit,
    dimension: unit.dimension,
    amount: Number((measure.amount * unit.size).toPrecision(15)),
    readings: measure.readings.map(([low, high]) => [low * smallest, high * largest]),
  };
}

function exactly(dimension: string, amount: number, start: number, end: number): Measure {
  return { start, end, dimension, amount, readings: [[amount, amount]] };
}

function portOrStatus(text: string, start: number, digits: string, key: string): Measure | undefined {
  if (!/^\d{2,5}$/.test(digits)) return undefined;
  const end = start + digits.length;
  const before = text.slice(Math.max(0, start - LOOK_AROUND), start);
  const isPortWord = BEFORE_PORT.test(before) && !/(?:[smxe]|sup|ew)port\W+(?:\w+\s)?$/i.test(before);
  if (isPortWord || /(?:^|[\s_.-])(?:port|PORT)$|Port$/.test(key)) return exactly('port', Number(digits), start, end);

  const phrase = STATUS_PHRASES[Number(digits)];
  if (!phrase) return undefined;
  const after = text.slice(end, end + LOOK_AROUND);
  if (after.toLowerCase().startsWith(` ${phrase.toLowerCase()}`))
    return exactly('status', Number(digits), start, end + 1 + phrase.length);
  const countsSomething = /^(?:[%\w]|[.,]\d|\s(?!status|unless)[a-z]+s\b)/.test(after) || unitAt(text, end)?.unit;
  const isCued = BEFORE_STATUS.test(before) || AFTER_STATUS.test(after) || /status|code|http/i.test(key);
  return isCued && !countsSomething ? exactly('status', Number(digits), start, end) : undefined;
}

/** The number at `start`, with the end of its range, its `k` or `million`, or its factors. */
function numberAt(text: string, start: number, digits: string): Measure | undefined {
  const numbers = numbersOf(digits);
  if (!numbers.length) return undefined;
  let end = start + digits.length;
  let readings = numbers.map((number): Interval => [number, number]);

  const range = matchAt(RANGE_END, text, end);
  const isRange = range && (!range[0].includes('and') || /between\s$/i.test(text.slice(Math.max(0, start - 8), start)));
  const [high] = isRange ? numbersOf(range[1]!) : [];
  if (high && high > numbers[0]!) {
    readings = [[numbers[0]!, high]];
    end += range![0].length;
  }
  const multiple = matchAt(MULTIPLE, text, end);
  const factors = multiple ? null : matchAt(FACTORS, text, end);
  const scale = multiple
    ? MULTIPLES.get(multiple[1] ?? multiple[2]!)!
    : (factors?.[0].match(/\d+/g) ?? []).reduce((product, factor) => product * Number(factor), 1);
  end += (multiple ?? factors)?.[0].length ?? 0;

  const isShellDefault = /\$\{\w+:-$/.test(text.slice(Math.max(0, start - 60), start));
  const isNegative = /(?:^|[\s:=(])[-−]$/.test(text.slice(Math.max(0, start - 2), start)) && !high && !isShellDefault;
  const factor = isNegative ? -scale : scale;
  readings = readings.map(([low, top]) => [low * factor, top * factor]);
  return { start: start - Number(isNegative), end, dimension: 'number', amount: readings[0]![0], readings };
}

/** `1h 30m` is one quantity. */
function withSmallerPart(text: string, measure: Measure): Measure {
  const part = measure.dimension === 'time' ? matchAt(SMALLER_PART, text, measure.end) : null;
  const unit = part && unitsBySpelling().get(part[2]!);
  if (unit?.dimension !== 'time' || unit.size >= measure.unit!.size) return measure;
  const amount = measure.amount + Number(part![1]) * unit.size;
  return { ...exactly('time', amount, measure.start, measure.end + part![0].length), unit };
}

/** `100 requests per minute` as a rate for each second. */
function rateOf(text: string, number: Measure, noun?: string): Measure | undefined {
  const period = matchAt(PERIOD, text, number.end);
  const unit = period && unitsBySpelling().get(period[2]!.toLowerCase());
  if (unit?.dimension !== 'time') return undefined;
  const perSecond = { dimension: 'rate', size: 1 / (unit.size * Number(period![1] ?? 1)) };
  return { ...scaled(number, perSecond), end: number.end + period![0].length, noun };
}

function quantityAt(text: string, start: number, digits: string, key: string): Measure | undefined {
  const number = numberAt(text, start, digits);
  if (!number) return undefined;
  const currency = /[$€£]/.test(text[start - 1] ?? '') ? unitsBySpelling().get(text[start - 1]!) : undefined;
  if (currency) return { ...scaled(number, currency), start: start - 1 };

  const next = unitAt(text, number.end);
  // In `3 min, 20 max` it is a bound.
  const isMinimum = next?.word === 'min' && /^\W{1,3}\d+\smax/.test(text.slice(next.end, next.end + LOOK_AROUND));
  if (next?.unit && !isMinimum) return withSmallerPart(text, { ...scaled(number, next.unit), end: next.end });
  if (matchAt(JOINED_TO_MORE, text, number.end) || /\d[:/x×]$/.test(text.slice(Math.max(0, start - 2), start)))
    return undefined;
  const rate = rateOf(text, number, next?.word);
  if (rate) return rate;
  // `One` is mostly a pronoun or an article.
  if (digits.toLowerCase() === 'one') return undefined;
  const keyed = unitOfKey(key);
  return keyed ? { ...scaled(number, keyed), bare: true } : { ...number, noun: next?.word };
}

/** The key or identifier that the number at `offset` is assigned to. */
export function keyBefore(text: string, offset: number): string | undefined {
  const before = text.slice(Math.max(0, offset - 80), offset);
  if (!/[:=][\s*`"']{0,4}$/.test(before)) return undefined;
  const untyped = before.replace(/:\s?(?:int|float|number|[iuf]\d\d|usize)\s?=/, '=');
  return /(?<![\w.-])([a-zA-Z][\w.-]*(?:\s\(\w+\))?)[*`"']{0,3}\s?:?[:=][\s*`"']{0,4}$/.exec(untyped)?.[1];
}

/** The measures of a text, in order. `outerKey` is the data key or column title that the text is the value of. */
export function readMeasures(text: string, outerKey = ''): Measure[] {
  const dates = readDates(text);
  const measures = [...dates];
  NUMBER.lastIndex = 0;
  for (let match = NUMBER.exec(text); match; match = NUMBER.exec(text)) {
    const { 0: digits, index: start } = match;
    if (dates.some((date) => date.start <= start && start < date.end)) continue;
    const key = keyBefore(text, start) ?? (start <= 2 ? outerKey : '');
    const measure = portOrStatus(text, start, digits, key) ?? quantityAt(text, start, digits, key);
    if (!measure) continue;
    measures.push(measure);
    NUMBER.lastIndex = measure.end;
  }
  return dates.length ? measures.sort((a, b) => a.start - b.start) : measures;
}
