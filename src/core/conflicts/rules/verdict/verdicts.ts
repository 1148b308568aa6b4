import type { Artifact } from '../../../artifacts/types';
import { evidenceOf, statementsOf } from '../../../claims/statements';
import type { Statement } from '../../../claims/types';
import { groupBy, memoize } from '../../../collections';
import { isReview } from '../../reviews/findings';
import type { Evidence } from '../../types';
import {
  APPROVES,
  CONDITIONS,
  LOOSE_LABEL,
  READINESS,
  REJECTS,
  REMARKS,
  TARGET_LABEL,
  VERDICT_LABEL,
  YES_OR_NO_LABEL,
} from './words';

export interface Verdict {
  /** A conditional approval agrees with neither. */
  outcome: 'approve' | 'reject' | 'conditional';
  /** As the reviewer put it. */
  value: string;
  /** The part of the work that it judges; empty for the whole. */
  target: string;
  evidence: Evidence;
}

type Reading = Pick<Verdict, 'outcome'> & { wordCount: number };

const WORD = /[\p{L}\p{N}]+/gu;
const MAY_JUDGE =
  /approv|lgtm|looks good|pass|fail|ship|go\b|merge|accept|ready|safe|correct|change|reject|block|need|requir|revis|rework|yes|no\b|true|false/i;

/** Lower case, with single spaces for marks and between the parts of a key. */
export function flatten(text: string): string {
  return (text.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').match(WORD) ?? []).join(' ').toLowerCase();
}

function titleOf(heading: string | undefined): string {
  return flatten(heading?.slice(0, 80).replace(/^[\d.\s]+/, '') ?? '');
}

/** `alone`: the verdict has to be all that the clause says. */
function read(value: string, alone: boolean): Reading | undefined {
  const words = flatten(value.slice(0, 200));
  const clause = flatten(value.slice(0, 200).split(/[.,;:!(—–]|\s-+\s/)[0]!);
  const rejection = REJECTS.exec(words);
  const match = rejection ?? APPROVES.exec(words);
  if (!match) return undefined;
  const wordCount = match[0].split(' ').length;
  const rest = words.slice(match[0].length);
  if (!rejection && CONDITIONS.test(rest)) return { outcome: 'conditional', wordCount };
  // `Go` and `Merge` open other sentences too, and `APPROVE | REJECT` is a form that nobody filled in.
  const isOrdinaryWord = /^(?:go|merge|ship|block|accept|revise|rework|pass|fail)$/.test(match[0]);
  if ((alone || isOrdinaryWord) && !REMARKS.test(clause.slice(match[0].length))) return undefined;
  if (/^[\w *]+[|/]/.test(value) && (rejection ? APPROVES : REJECTS).test(rest.trim())) return undefined;
  return { outcome: rejection ? 'reject' : 'approve', wordCount };
}

function readLabelled(label: string, value: string, inReview: boolean): Reading | undefined {
  if (VERDICT_LABEL.test(label)) return read(value, false);
  if (!inReview) return undefined;
  if (LOOSE_LABEL.test(label))
    return /^\W*(?:go|ready|accepted|blocked|failed)\W*$/i.test(value) && /^stat/.test(label)
      ? undefined
      : read(value, true);
  const answer = YES_OR_NO_LABEL.test(label) ? /^(?:(yes|true)|no|false)\b/.exec(flatten(value.slice(0, 40))) : null;
  return answer ? { outcome: answer[1] ? 'approve' : 'reject', wordCount: 1 } : undefined;
}

function readSentence(text: string): Reading | undefined {
  const words = flatten(text.slice(0, 200));
  const readiness = READINESS.exec(words);
  if (readiness) {
    const isQualified = /\b(?:but|with|once|after|if|pending|provided|except|although)\b/.test(
      words.slice(readiness[0].length),
    );
    if (isQualified && !readiness[1]) return undefined;
    return { outcome: readiness[1] ? 'reject' : 'approve', wordCount: readiness[0].split(' ').length };
  }
  const isUnmistakable =
    /^(?:i |lgtm|looks good|approve|request|changes req|reject|do not merge|ship it|(?:not )?ready (?:to|for))/.test(
      words,
    );
  return isUnmistakable ? read(text, true) : undefined;
}

function verdictOf(
  artifact: Artifact,
  statement: Statement,
  previous: Statement | undefined,
  inReview: boolean,
): Verdict | undefined {
  const { text, valueStart, kind, path, row, column } = statement;
  const value = text.slice(valueStart);
  const opensSection = previous?.kind === 'heading' || (previous && previous === statement.leadIn);
  const label = titleOf((!statement.previous && statement.label) || (opensSection ? previous.text : ''));
  const isLoose = inReview && !row && !path?.slice(1).length && !statement.listItem && kind !== 'heading';
  const labelled = readLabelled(label, value, inReview);
  const reading = labelled ?? (isLoose && (!statement.label || label === 'summary') ? readSentence(value) : undefined);
  if (!reading || (row && column !== 1)) return undefined;

  const words = [...value.slice(0, 200).matchAll(/\p{Lu}?\p{Ll}+|[\p{L}\p{N}]+/gu)].slice(0, reading.wordCount);
  const span = { start: valueStart + words[0]!.index, end: valueStart + words.at(-1)!.index + words.at(-1)![0].length };
  const written = text.slice(span.start, span.end).replace(/[*`]/g, '');
  const isBare = !/^(?:yes|no|true|false|th(?:e|is) .*|overall .*|however.*)$/i.test(written);
  const spelledOut = reading.outcome === 'approve' ? 'approve' : 'do not approve';
  return {
    outcome: reading.outcome,
    value: isBare ? written : spelledOut,
    target: standsApart(artifact, statement, label) ? '' : targetOf(statement),
    evidence: evidenceOf(artifact, statement, span, 'record'),
  };
}

const WHOLE_WORK =
  /\b(?:verdict|summary|overall|conclusions?|final|recommendations?|decision|assessment|bottom line|tl dr|results?|status|approval|sign off|gate|readiness|review|output|data)\b/;

const PART = /^(?:phase|task|story|step|section|option|part) \w+/i;

/** A closing verdict falls under the last heading by chance. */
function standsApart({ body }: Artifact, { start, text, path }: Statement, label: string): boolean {
  const followsRule = /(?:---|\*\*\*|___)\s*$/.test(body.text.slice(Math.max(0, start - 10), start));
  return !path && (followsRule || /^\W*VERDICT/.test(text) || /^(?:overall|final)\b/.test(label));
}

/** A verdict under `Phase 2` or `checks.lint` is on that part. */
function targetOf({ path, headings }: Statement): string {
  const titles = path ? path.slice(0, -1).map(String) : headings.slice(PART.test(headings[0] ?? '') ? 0 : 1);
  return titles
    .map(titleOf)
    .filter((title) => PART.test(title) || !WHOLE_WORK.test(title))
    .join(' ');
}

/** The verdicts that an artifact gives. Where it gives opposite ones on one target, they are of parts that it did not name. */
export const verdictsOf = memoize((artifact: Artifact): Verdict[] => {
  const inReview = isReview(artifact);
  if (!inReview && !/verdict|gate/i.test(artifact.body.text)) return [];
  const statements = statementsOf(artifact);
  const verdicts = statements.flatMap((statement, index) => {
    const isOwn =
      !statement.superseded && statement.kind !== 'code' && !statement.path?.some((step) => typeof step === 'number');
    const mayJudge = isOwn && MAY_JUDGE.test(statement.text.slice(statement.valueStart, statement.valueStart + 70));
    return (mayJudge && verdictOf(artifact, statement, statements[index - 1], inReview)) || [];
  });
  return [...groupBy(verdicts, ({ target }) => target).values()]
    .filter((given) => given.every(({ outcome }) => outcome === given[0]!.outcome))
    .flat();
});

/** The pull request, story or other work that the artifact says it reviewed. */
export function reviewedBy(artifact: Artifact): string | undefined {
  const opening = statementsOf(artifact).slice(0, 20);
  const numbered =
    opening[0]?.kind === 'heading' && /\b(?:PR|MR|pull request|story) ?[#!]?(\d+(?:\.\d+)*)/i.exec(opening[0].text);
  if (numbered) return flatten(numbered[1]!);
  const named = opening.find(
    ({ label, path }) => label && (path?.length ?? 1) === 1 && TARGET_LABEL.test(flatten(label)),
  );
  const words = named && flatten(named.text.slice(named.valueStart));
  return words && (/\d+(?: \d+)*/.exec(words)?.[0] ?? words);
}
