import type { Artifact } from '../artifacts/types';
import { groupBy, memoize } from '../collections';
import type { Run } from '../runs/types';
import { indexOf } from './claimIndex';
import {
  adoptionPoints,
  ENOUGH_POINTS,
  isCapability,
  purposePoints,
  rejectionPoints,
  thingPoints,
} from './disputeScore';
import { EVERYDAY_ABBREVIATIONS } from './lexicon/positions';
import { mentionsOf, type Mention } from './mentions';
import { keyOf, looksLikeName, tellingTopics, termsIn, type Phrase } from './phrases';
import { isHeld, namesChoice, positionOf, type Position } from './positions';
import type { Rejection } from './rejection';
import { rejectionsBy } from './rejections';

export type PlacedRejection = Rejection & { artifact: Artifact };
type Placed = Mention & { position: Position };

/** A thing that some artifacts turn down and others take up. */
export interface Dispute {
  key: string;
  /** It is a product or symbol, and not everyday words. */
  isName: boolean;
  rejections: PlacedRejection[];
  adoptions: Mention[];
}

/** Only so many rejections of one thing are compared, which bounds the cost. */
const MOST_REJECTIONS = 20;

function isEveryday(phrase: Phrase): boolean {
  return /[a-z]/.test(phrase.statement.text[phrase.start]!) && !looksLikeName(phrase);
}

/** The run writes it as a name at least as often as everyday words. */
function isName(mentions: Mention[], rejections: Rejection[]): boolean {
  if (rejections.every(({ phrase }) => isEveryday(phrase))) return false;
  const phrases = mentions.map(({ phrase }) => phrase);
  const everyday = phrases.filter(isEveryday).length;
  if (everyday) return phrases.filter(looksLikeName).length >= everyday;
  return (
    rejections.some(({ instead }) => instead) ||
    phrases.some((phrase) => looksLikeName(phrase) || namesChoice(phrase.statement))
  );
}

/** Saying it again adds weight; saying the opposite too shows that only some use of the thing is meant. */
function consistencyPoints(agreeing: number, opposing: number): number {
  if (opposing * 2 > agreeing) return opposing >= agreeing ? -2.5 : -1;
  return Math.min(agreeing - 1, 2) * 0.25;
}

function disputeOver(run: Run, key: string, rejections: PlacedRejection[]): Dispute[] {
  const { phrase } = rejections[0]!;
  const index = indexOf(run);
  if (!tellingTopics(termsIn(phrase)).length || (!index.isBrief && EVERYDAY_ABBREVIATIONS.has(key))) return [];
  const mentions = mentionsOf(run, phrase);
  const rejecting = new Set(rejections.map(({ artifact }) => artifact));
  if (mentions.every(({ artifact }) => rejecting.has(artifact))) return [];
  const named = isName(mentions, rejections);
  if (!named && !index.isBrief && phrase.to - phrase.from === 1 && !isCapability(phrase)) return [];
  const forThing = thingPoints(index, phrase, named);

  const placed = mentions.map((mention): Placed => ({ ...mention, position: positionOf(mention.phrase) }));
  const byFile = groupBy(placed, ({ artifact }) => artifact);
  const countIn = (artifact: Artifact, position: Position): number =>
    byFile.get(artifact)?.filter((mention) => mention.position === position).length ?? 0;
  const weighed = rejections.slice(0, MOST_REJECTIONS).map((rejection) => {
    const [against, adoptions] = [countIn(rejection.artifact, 'rejects'), countIn(rejection.artifact, 'adopts')];
    return {
      rejection,
      points: rejectionPoints(rejection, named) + consistencyPoints(Math.max(against, 1), adoptions),
    };
  });

  const pairs = [...byFile].flatMap(([artifact, own]) => {
    const held = rejecting.has(artifact) ? [] : own.filter(({ position }) => isHeld(position));
    const forFile = consistencyPoints(held.length, countIn(artifact, 'rejects') * 2);
    return held.flatMap((mention) => {
      // The variable `month` is not every month.
      const forSpelling =
        named && !index.isBrief && phrase.to - phrase.from === 1 && isEveryday(mention.phrase) ? -1 : 0;
      const base = forThing + forSpelling + forFile + adoptionPoints(index, mention.phrase, mention.position, named);
      return weighed.map(({ rejection, points }) => ({
        mention,
        rejection,
        points: base + points + purposePoints(rejection, mention.phrase, mentions.length),
      }));
    });
  });
  const strong = pairs.filter(({ points }) => points >= ENOUGH_POINTS);
  if (!strong.length) return [];
  // Once two artifacts are in dispute, their weaker restatements belong to it too.
  const parties = new Set(strong.flatMap(({ mention, rejection }) => [mention.artifact, rejection.artifact]));
  const near = pairs.filter(
    ({ mention, rejection, points }) =>
      points >= ENOUGH_POINTS - 1 && parties.has(mention.artifact) && parties.has(rejection.artifact),
  );
  return [
    {
      key,
      isName: named,
      rejections: rejections.filter(({ artifact }) => parties.has(artifact)),
      adoptions: [...new Set(near.map(({ mention }) => mention))],
    },
  ];
}

/** In a long document, a bare `No X needed` is about the feature at hand, and not about the work. */
function isLocalRemark({ phrase: { statement, start, end }, instead }: Rejection): boolean {
  return (
    !instead &&
    /^\W*no $/i.test(statement.text.slice(0, start)) &&
    /^ (?:needed|required)(?:\.|\s[—–-]|$)/.test(statement.text.slice(end))
  );
}

export const disputesOf = memoize((run: Run): Dispute[] => {
  const rejections = run.rivals.flatMap((artifact) =>
    rejectionsBy(artifact)
      .filter(({ kind }) => kind !== 'absent')
      .filter((rejection) => indexOf(run).isBrief || !isLocalRemark(rejection))
      .map((rejection) => ({ ...rejection, artifact })),
  );
  return [...groupBy(rejections, ({ phrase }) => keyOf(phrase))].flatMap(([key, group]) =>
    disputeOver(run, key, group),
  );
});
