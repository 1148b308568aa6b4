import { indexOf } from '../../../claims/claimIndex';
import { MOST_POSTINGS, type Mention } from '../../../claims/mentions';
import { phraseAt, termIndexAt } from '../../../claims/phrases';
import { standingOf } from '../../../claims/standing';
import { matchesOf } from '../../../claims/terms';
import { groupBy } from '../../../collections';
import type { Run } from '../../../runs/types';
import type { Finding } from '../../types';
import { stanceFinding } from './finding';

interface Link extends Mention {
  /** The item that waits, and the one that it waits for. */
  items: [string, string];
  depends: boolean;
}

/** The id of a task, story or requirement, with a short gloss in brackets. */
const ITEM = String.raw`\b([A-Z]{1,6}-?\d{1,4})\b\**(?: \([^()]{1,40}\))?`;
const WAITS = String.raw`(?:depends? (?:up)?on|(?:is )?blocked by|blocks on)`;
const DEPENDS = new RegExp(String.raw`${ITEM}[\s:—–-]{1,4}(does not |doesn.t )?${WAITS} \**${ITEM}`, 'g');
const INDEPENDENT = new RegExp(
  String.raw`${ITEM} (?:and ${ITEM} are independent(?! of (?!each|one))|is independent of ${ITEM})`,
  'g',
);

function linksOf(run: Run): Link[] {
  const index = indexOf(run);
  const candidates = ['depend', 'block', 'independent'].flatMap((topic) =>
    index.about(topic).slice(0, MOST_POSTINGS * 10),
  );
  return candidates.flatMap(({ artifact, statement }) => {
    const link = (match: RegExpExecArray, items: Link['items'], depends: boolean): Link[] => {
      const [from, to] = [termIndexAt(statement, match.index), termIndexAt(statement, match.index + match[0].length)];
      return standingOf(statement) === 'held'
        ? [{ artifact, phrase: phraseAt(statement, from, to), items, depends }]
        : [];
    };
    return [
      ...matchesOf(DEPENDS, statement.text).flatMap((match) => link(match, [match[1]!, match[3]!], !match[2])),
      ...matchesOf(INDEPENDENT, statement.text).flatMap((match) =>
        link(match, [match[1]!, match[2] ?? match[3]!], false),
      ),
    ];
  });
}

/** One work item waits for another, against the two being independent. */
export function disputedDependencies(run: Run): Finding[] {
  return [...groupBy(linksOf(run), ({ items }) => [...items].sort().join(' and '))].flatMap(([pair, links]) => {
    const waiting = links.filter(({ depends }) => depends);
    const holders = new Set(waiting.map(({ artifact }) => artifact));
    const [first, second] = waiting[0]?.items ?? [];
    // `B does not depend on A` leaves room for A to depend on B.
    const isReversed = ({ items, phrase }: Link): boolean =>
      items[0] !== first && !/ are independent/.test(phrase.statement.text);
    const free = links.filter((link) => !link.depends && !holders.has(link.artifact) && !isReversed(link));
    if (!waiting.length || !free.length) return [];
    return stanceFinding(
      {
        subject: `order of ${pair}`,
        key: `depends ${pair}`,
        severity: 'medium',
        reason: `Both say whether ${first} has to wait for ${second}.`,
      },
      { value: `${first} depends on ${second}`, mentions: waiting },
      { value: `${first} is independent of ${second}`, mentions: free },
    );
  });
}
