// Reads a verdict out of a few words.
import {
  APPROVES,
  CONDITIONS,
  LOOSE_LABEL,
  ORDINARY_VERBS,
  READINESS,
  REJECTS,
  REMARKS,
  TASK_STATES,
  UNMISTAKABLE,
  VERDICT_LABEL,
  YES_OR_NO_LABEL,
} from './words';

export interface Reading {
  /** A conditional approval agrees with neither of the others. */
  outcome: 'approve' | 'reject' | 'conditional';
  /** How many words, from the start of the text, give the verdict. */
  wordCount: number;
  /** Those words name the verdict, as `yes` or a whole sentence does not. */
  isNamed: boolean;
  /** It is labelled as the verdict. */
  isAnnounced?: boolean;
}

const READ_LENGTH = 200;
const CLAUSE_END = /[.,;:!(—–]|\s-+\s/;

/** A word, or a part of a key in camel case. */
export const WORD = /\p{Lu}?\p{Ll}+|[\p{L}\p{N}]+/gu;

/** The start of a text in lower case, with single spaces for its marks. */
export function flatten(text: string): string {
  return (text.slice(0, READ_LENGTH).match(WORD) ?? []).join(' ').toLowerCase();
}

export function firstClause(text: string): string {
  return flatten(text.slice(0, READ_LENGTH).split(CLAUSE_END)[0]!);
}

/** `alone`: the verdict has to be all that the clause says. */
function read(text: string, alone: boolean): Reading | undefined {
  const words = flatten(text);
  const rejection = REJECTS.exec(words)?.[0];
  const verdict = rejection ?? APPROVES.exec(words)?.[0];
  if (!verdict) return undefined;
  const found = { wordCount: verdict.split(' ').length, isNamed: true };
  const rest = words.slice(verdict.length);
  if (!rejection && CONDITIONS.test(rest)) return { outcome: 'conditional', ...found };

  const saysMore = !REMARKS.test(firstClause(text).slice(verdict.length));
  const isBlankForm = /^[\w *]+[|/]/.test(text) && (rejection ? APPROVES : REJECTS).test(rest.trim());
  if (isBlankForm || (saysMore && (alone || ORDINARY_VERBS.has(verdict)))) return undefined;
  return { outcome: rejection ? 'reject' : 'approve', ...found };
}

/** The verdict that follows a label. Outside a review, only a label such as `Verdict` counts. */
export function readLabelled(label: string, text: string, inReview: boolean): Reading | undefined {
  const announced = VERDICT_LABEL.test(label) ? read(text, false) : undefined;
  if (announced) return { ...announced, isAnnounced: true };
  if (!inReview) return undefined;
  if (label.startsWith('stat') && TASK_STATES.has(flatten(text))) return undefined;
  if (LOOSE_LABEL.test(label)) return read(text, true);
  const answer = YES_OR_NO_LABEL.test(label) ? /^(?:(yes|true)|no|false)\b/.exec(flatten(text)) : null;
  return answer ? { outcome: answer[1] ? 'approve' : 'reject', wordCount: 1, isNamed: false } : undefined;
}

/** A sentence that is a verdict by itself: `LGTM`, `This change is not ready to merge`. */
export function readSentence(text: string): Reading | undefined {
  const words = flatten(text);
  const [sentence, negation] = READINESS.exec(words) ?? [];
  if (!sentence) return UNMISTAKABLE.test(words) ? read(text, true) : undefined;
  const isQualified = /\b(?:but|with|once|after|if|pending|provided|except|although)\b/.test(
    words.slice(sentence.length),
  );
  if (isQualified && !negation) return undefined;
  return { outcome: negation ? 'reject' : 'approve', wordCount: sentence.split(' ').length, isNamed: false };
}
