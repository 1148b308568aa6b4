import type { Artifact } from '../artifacts/types';
import { groupBy, memoize } from '../collections';
import type { Run } from '../runs/types';
import { contextTopicsOf, indexOf } from './claimIndex';
import { EVERYDAY_ABBREVIATIONS, PADDING, SORTS } from './lexicon/positions';
import { mentionsOf, type Mention } from './mentions';
import { continuesPhrase, keyOf, looksLikeName, tellingTopics, termsIn, textOf, type Phrase } from './phrases';
import { isDirected, isHeld, isTakenUp, namesChoice, positionOf, type Position } from './positions';
import type { Rejection } from './rejection';
import { rejectionsBy } from './rejections';
import { termsOf, topicsIn, topicsOf } from './terms';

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

/** `User profile` is not what `user profile cache` names, nor `template` what `PR template` does. */
function isWholeThing(phrase: Phrase, named: boolean): boolean {
  const { statement, from, to } = phrase;
  if (statement.kind === 'code' || !continuesPhrase(statement, to)) return true;
  const next = termsOf(statement)[to]!;
  if (SORTS.has(next.word) || PADDING.has(next.word) || /^v?\d/.test(next.word)) return true;
  return (named || to - from > 2) && !/[A-Z]/.test(statement.text[next.start]!);
}

function servesPurpose({ statement }: Phrase, { purpose }: Rejection): boolean {
  const topics = [
    ...topicsOf(statement),
    ...contextTopicsOf(statement),
    ...topicsIn(statement.row?.cells.join(' ').slice(0, 600) ?? ''),
  ];
  const shared = purpose.filter((topic) => topics.includes(topic));
  return shared.length * 2 >= purpose.length || topicsOf(statement).includes(purpose.at(-1)!);
}

function isAside({ kind, phrase, instead }: Rejection): boolean {
  return kind === 'passed-over' && instead?.statement === phrase.statement;
}

function disputeOver(run: Run, key: string, rejections: PlacedRejection[]): Dispute[] {
  const { phrase } = rejections[0]!;
  const { isBrief } = indexOf(run);
  if (!tellingTopics(termsIn(phrase)).length || (!isBrief && EVERYDAY_ABBREVIATIONS.has(key))) return [];
  const mentions = mentionsOf(run, phrase);
  const rejecting = new Set(rejections.map(({ artifact }) => artifact));
  if (mentions.every(({ artifact }) => rejecting.has(artifact))) return [];
  const named = isName(mentions, rejections);
  if (!named && !isBrief && phrase.to - phrase.from < 2) return [];

  const placed = mentions.map((mention): Placed => ({ ...mention, position: positionOf(mention.phrase) }));
  const byFile = groupBy(placed, ({ artifact }) => artifact);
  const countIn = (artifact: Artifact, position: Position): number =>
    byFile.get(artifact)?.filter((mention) => mention.position === position).length ?? 0;
  // An author who also takes the thing up has turned down only some use of it.
  const standing = rejections
    .filter(({ artifact }) => countIn(artifact, 'adopts') * 2 <= countIn(artifact, 'rejects'))
    .slice(0, MOST_REJECTIONS);

  // An abbreviation means many things, and everyday words that merely lost to others are no ban.
  const isWeak = named
    ? /^[A-Z]+$/.test(textOf(phrase)) || standing.every(isAside)
    : standing.every(({ kind }) => kind === 'passed-over');
  const hasSamePurpose = (found: Phrase): boolean =>
    standing.some(
      (rejection) => rejection.kind === 'refused' && rejection.purpose.length > 1 && servesPurpose(found, rejection),
    );
  const takesUp = ({ phrase: found, position }: Placed): boolean => {
    if (isWeak && !isBrief) return position === 'adopts' && isDirected(found);
    if (named) return position === 'adopts' || position === 'relies' || isBrief || hasSamePurpose(found);
    return position === 'adopts' && (found.to - found.from > 1 || isTakenUp(found));
  };
  const held = placed.filter(
    (mention) =>
      isHeld(mention.position) &&
      !rejecting.has(mention.artifact) &&
      !countIn(mention.artifact, 'rejects') &&
      (isBrief || isWholeThing(mention.phrase, named)) &&
      standing.some((rejection) => servesPurpose(mention.phrase, rejection)),
  );
  const adopters = new Set(held.filter(takesUp).map(({ artifact }) => artifact));
  const adoptions = held.filter((mention) => adopters.has(mention.artifact) && (named || takesUp(mention)));
  return adoptions.length ? [{ key, isName: named, rejections: standing, adoptions }] : [];
}

export const disputesOf = memoize((run: Run): Dispute[] => {
  const rejections = run.rivals.flatMap((artifact) =>
    rejectionsBy(artifact)
      .filter(({ kind }) => kind !== 'absent')
      .map((rejection) => ({ ...rejection, artifact })),
  );
  return [...groupBy(rejections, ({ phrase }) => keyOf(phrase))].flatMap(([key, group]) =>
    disputeOver(run, key, group),
  );
});
