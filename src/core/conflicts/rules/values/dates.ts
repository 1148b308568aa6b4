import { monthNumbers, MONTHS } from './lexicon/months';
import type { Interval, Measure } from './types';

const DAY_MS = 86_400_000;
const YEAR = String.raw`(?<year>(?:19|20)\d\d)`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|er|\.)?`;
const MONTH_NAME = String.raw`(?<name>[a-zA-Z\u00c0-\u04ff]{3,10})\.?`;

const FORMS = [
  String.raw`${YEAR}(?:[-/.]|[年년]\s?)(?<month>\d\d?)(?:[-/.]|[月월]\s?)(?<day>\d\d?)[日일]?`,
  String.raw`(?<first>\d\d?)[-/.](?<second>\d\d?)[-/.]${YEAR}`,
  String.raw`${DAY}[\s-](?:of\s|de\s)?${MONTH_NAME},?[\s-](?:de\s)?${YEAR}`,
  String.raw`${MONTH_NAME}\s${DAY},?\s${YEAR}`,
  String.raw`${MONTH_NAME}\s${YEAR}`,
  String.raw`Q(?<quarter>[1-4])\s${YEAR}`,
].map((form) => new RegExp(String.raw`(?<![\w./-])${form}(?![\d/]|[-.]\w)`, 'g'));

/** Days since 1970; a day past the month's end runs on into the next. */
const dayOf = (year: number, month: number, day: number): number => Date.UTC(year, month - 1, day) / DAY_MS;

function oneDay(year: number, month: number, day: number): Interval[] {
  const exists = month >= 1 && month <= 12 && day >= 1 && dayOf(year, month, day) < dayOf(year, month + 1, 1);
  return exists ? [[dayOf(year, month, day), dayOf(year, month, day)]] : [];
}

function readingsOf({ year: digits, month, name, day, first, second, quarter }: Record<string, string>): Interval[] {
  const year = Number(digits);
  const months = (from: number, count: number): Interval[] => [[dayOf(year, from, 1), dayOf(year, from + count, 0)]];
  if (quarter) return months(Number(quarter) * 3 - 2, 3);
  if (first) {
    const monthFirst = first === second ? [] : oneDay(year, Number(first), Number(second));
    return [...oneDay(year, Number(second), Number(first)), ...monthFirst];
  }
  const number = name ? monthNumbers().get(name.toLowerCase()) : Number(month);
  if (!number) return [];
  return day ? oneDay(year, number, Number(day)) : months(number, 1);
}

/** The dates that name their year. One whose day and month could be either way round keeps both readings. */
export function readDates(text: string): Measure[] {
  const dates: Measure[] = [];
  if (!/(?:19|20)\d\d/.test(text)) return dates;
  for (const form of FORMS) {
    for (const match of text.matchAll(form)) {
      const [start, end] = [match.index, match.index + match[0].length];
      const readings = readingsOf(match.groups!);
      if (!readings.length || dates.some((date) => date.start < end && start < date.end)) continue;
      dates.push({ start, end, dimension: 'date', amount: readings[0]![0], readings });
    }
  }
  return dates;
}

/** The date in the form of `model`. Undefined unless it is one known day, and the form is ISO or English. */
export function writeDateLike(model: string, { readings }: Measure): string | undefined {
  const [low, high] = readings[0]!;
  if (readings.length > 1 || low !== high) return undefined;
  const date = new Date(low * DAY_MS);
  const month = MONTHS[date.getUTCMonth()]!.split(' ')[0]!;
  if (/^\d{4}-/.test(model)) return date.toISOString().slice(0, 10);
  const isEnglish = MONTHS.some((names) => model.includes(names.split(' ')[0]!));
  if (!isEnglish) return undefined;
  return /^\d/.test(model)
    ? `${date.getUTCDate()} ${month} ${date.getUTCFullYear()}`
    : `${month} ${date.getUTCDate()}, ${date.getUTCFullYear()}`;
}
