import { contextTopicsOf, type ClaimIndex } from './claimIndex';
import { CAPABILITIES, PADDING, SORTS } from './lexicon/positions';
import { continuesPhrase, keyOf, tellingTopics, termsIn, textOf, type Phrase } from './phrases';
import { isDirected, type Position } from './positions';
import type { Rejection } from './rejection';
import { termsOf, topicsIn, topicsOf } from './terms';

// A rejection and an adoption are a dispute when the points below add up to this.
export const ENOUGH_POINTS = 4;

const MANY_MENTIONS = 20;
const KIND_POINTS: Record<Rejection['kind'], number> = { listed: 2, refused: 2, 'passed-over': 1.75, absent: 0 };
const POSITION_POINTS: Partial<Record<Position, number>> = { adopts: 1.5, relies: 1, assumes: 0.5 };

export function isCapability(phrase: Phrase): boolean {
  return CAPABILITIES.has(keyOf(phrase));
}

/** How surely the same words mean the same thing in two places. */
export function thingPoints(index: ClaimIndex, phrase: Phrase, isName: boolean): number {
  if (index.isBrief) return isName ? 1.5 : 1;
  if (isCapability(phrase)) return 1;
  if (isName) return /^[A-Z]+$/.test(textOf(phrase)) ? 0.5 : 1.25;
  return tellingTopics(termsIn(phrase)).length > 1 ? 0.75 : -0.5;
}

/** An option that lost in passing, or is kept in reserve, or has no name, is less of a ban. */
export function rejectionPoints({ kind, phrase, instead }: Rejection, isName: boolean): number {
  const isInReserve = phrase.statement.row?.columns.some((title) => /^when/i.test(title));
  const isMild = kind === 'passed-over' && (instead?.statement === phrase.statement || isInReserve || !isName);
  // `The job runs locally, no login needed` speaks of that job alone.
  if (kind === 'refused' && phrase.from > 3 && termsOf(phrase.statement)[phrase.from - 1]!.word === 'no') return 1;
  return KIND_POINTS[kind] - (isMild ? 1 : 0);
}

/** `User profile` is not what `user profile cache` names. */
function isWholeThing({ statement, from, to }: Phrase, isName: boolean): boolean {
  if (statement.kind === 'code' || !continuesPhrase(statement, to)) return true;
  const next = termsOf(statement)[to]!;
  if (SORTS.has(next.word) || PADDING.has(next.word) || /^v?\d/.test(next.word)) return true;
  return (isName || to - from > 2) && !/[A-Z]/.test(statement.text[next.start]!);
}

export function adoptionPoints(index: ClaimIndex, phrase: Phrase, position: Position, isName: boolean): number {
  const points = position === 'adopts' && isDirected(phrase) ? 2 : (POSITION_POINTS[position] ?? 0);
  if (position === 'assumes' && !isName) return index.isBrief ? points : 0;
  return index.isBrief || isCapability(phrase) || isWholeThing(phrase, isName) ? points : points - 1.5;
}

/** A rejection for one purpose speaks against an adoption for the same one, and not against any other. */
export function purposePoints({ purpose }: Rejection, { statement }: Phrase, mentions: number): number {
  if (!purpose.length) return 0;
  // A thing that the run speaks of all the time has many uses, and a few shared words do not show that one is meant.
  const doubt = mentions > MANY_MENTIONS ? 1.25 : 0;
  const row = topicsIn(statement.row?.cells.join(' ') ?? '');
  const topics = [...topicsOf(statement), ...contextTopicsOf(statement), ...row];
  const shared = purpose.filter((topic) => topics.includes(topic)).length;
  if (shared * 2 >= purpose.length || topicsOf(statement).includes(purpose.at(-1)!))
    return (shared > 1 ? 0.5 : 0) - doubt;
  return (shared ? -1.25 : -2) - doubt;
}
