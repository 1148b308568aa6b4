import type { Artifact } from '../../../artifacts/types';
import { dataStatements } from '../../../claims/fromData';
import { evidenceOf, statementsOf } from '../../../claims/statements';
import type { Statement } from '../../../claims/types';
import { groupBy, memoize } from '../../../collections';
import { isReview } from '../../reviews/findings';
import type { Evidence } from '../../types';
import { listedVerdict } from './listed';
import { flatten, readLabelled, readSentence, WORD, type Reading } from './reading';
import { MAY_JUDGE, PART_TITLE, TARGET_LABEL, VERDICT_LABEL, WHOLE_WORK_TITLE } from './words';

export interface Verdict extends Pick<Reading, 'outcome' | 'isAnnounced'> {
  /** As the reviewer put it. */
  value: string;
  /** The part of the work that it judges; empty for the whole. */
  target: string;
  evidence: Evidence;
}

const QUESTION = /\?\W{0,2}$/;

function titleOf(heading: string): string {
  return flatten(heading.replace(/^[\d.\s]+/, ''));
}

/** The heading, lead-in line or question that the statement directly answers. */
export function promptOf(statement: Statement, before: Statement | undefined): string {
  const prompts = before && (before.kind === 'heading' || before === statement.leadIn || QUESTION.test(before.text));
  return prompts ? titleOf(before.text) : '';
}

/** The verdict in a statement, and where in its text that starts. */
function readingOf(
  statement: Statement,
  before: Statement | undefined,
  inReview: boolean,
): (Reading & { from: number; part?: string }) | undefined {
  const { text, label, valueStart, previous, row, column, path, listItem, kind } = statement;
  if (row && column !== 1) return inReview ? listedVerdict(statement) : undefined;
  const labelled =
    label && (valueStart || !previous) ? readLabelled(titleOf(label), text.slice(valueStart), inReview) : undefined;
  if (labelled) return { ...labelled, from: valueStart };
  const listed = inReview ? listedVerdict(statement) : undefined;
  if (listed || row) return listed;

  const standsAlone = inReview && !listItem && kind !== 'heading' && (path?.length ?? 0) < 2;
  const from = /^summary$/i.test(label ?? '') ? valueStart : 0;
  const reading =
    readLabelled(promptOf(statement, before), text, inReview) ??
    (standsAlone ? readSentence(text.slice(from)) : undefined);
  return reading && { ...reading, from };
}

/** A verdict under `Phase 2` or `checks.lint` is on that part, but a closing verdict falls under the last heading by chance. */
function targetOf({ body }: Artifact, { start, text, path, headings }: Statement, isOnlyVerdict: boolean): string {
  const followsRule = /(?:---|\*\*\*|___)\s*$/.test(body.text.slice(Math.max(0, start - 10), start));
  if (!path && (isOnlyVerdict || followsRule || /^\W*(?:VERDICT|Overall|Final)/.test(text))) return '';
  const titles = path ? path.slice(0, -1).map(String) : headings.slice(PART_TITLE.test(headings[0] ?? '') ? 0 : 1);
  return titles
    .map(titleOf)
    .filter((title) => PART_TITLE.test(title) || !WHOLE_WORK_TITLE.test(title))
    .join(' ');
}

function mayJudge({ superseded, kind, path, quoted, text, valueStart }: Statement): boolean {
  // A quoted line in bold is a call-out, and the reviewer's own.
  const isOthers = superseded || kind === 'code' || (quoted && !text.includes('**'));
  return (
    !isOthers &&
    !QUESTION.test(text) &&
    !path?.some((step) => typeof step === 'number') &&
    MAY_JUDGE.test(text.slice(0, valueStart + 160))
  );
}

/** One line labelled `Verdict` in a document of several sections speaks for all of them. */
function onlyVerdictOf(statements: Statement[]): Statement | undefined {
  const labelled = statements.filter(
    ({ label, valueStart }) => valueStart && /verdict/i.test(label!) && VERDICT_LABEL.test(titleOf(label!)),
  );
  return labelled.length === 1 && statements.filter(({ kind }) => kind === 'heading').length > 2
    ? labelled[0]
    : undefined;
}

export const verdictsOf = memoize((artifact: Artifact): Verdict[] => {
  const { body, frontMatter } = artifact;
  const inReview = isReview(artifact);
  if (!inReview && !/verdict/i.test(body.text)) return [];
  const statements = [...(frontMatter ? dataStatements(body.text, frontMatter.tree()) : []), ...statementsOf(artifact)];
  const onlyVerdict = onlyVerdictOf(statements);

  const verdicts = statements.flatMap((statement, index): Verdict[] => {
    const reading = mayJudge(statement) && readingOf(statement, statements[index - 1], inReview);
    if (!reading) return [];
    const { outcome, from, wordCount, isNamed, isAnnounced } = reading;
    const words = [...statement.text.slice(from, from + 200).matchAll(WORD)].slice(0, wordCount);
    const span = { start: from + words[0]!.index, end: from + words.at(-1)!.index + words.at(-1)![0].length };
    const spelledOut = outcome === 'approve' ? 'approve' : 'do not approve';
    return [
      {
        outcome,
        isAnnounced,
        value: isNamed ? statement.text.slice(span.start, span.end).replace(/[*`]/g, '') : spelledOut,
        target: reading.part ?? targetOf(artifact, statement, statement === onlyVerdict),
        evidence: evidenceOf(artifact, statement, span, 'record'),
      },
    ];
  });
  return [...groupBy(verdicts, ({ target }) => target).values()].flatMap(consistent);
});

/** What is announced as the verdict overrules a passing remark. Opposite verdicts are on parts that were not named. */
function consistent(given: Verdict[]): Verdict[] {
  const announced = given.filter(({ isAnnounced }) => isAnnounced);
  const outcomes = new Set((announced.length ? announced : given).map(({ outcome }) => outcome));
  return outcomes.size === 1 ? given.filter(({ outcome }) => outcomes.has(outcome)) : [];
}

const NUMBERED_WORK = /\b(?:PR|MR|pull request|story) ?[#!]?(\d+(?:\.\d+)*)/i;

/** The pull request, story or other work that the artifact says it reviewed. */
export function reviewedBy(artifact: Artifact): string | undefined {
  const opening = statementsOf(artifact).slice(0, 20);
  const inTitle = opening[0]?.kind === 'heading' ? NUMBERED_WORK.exec(opening[0].text)?.[1] : undefined;
  const field = opening.find(
    ({ label, path }) => label && (path?.length ?? 1) === 1 && TARGET_LABEL.test(flatten(label)),
  );
  const named = inTitle ?? field?.text.slice(field.valueStart);
  // Prose names one work in many ways, so only a number or a bare name tells two apart.
  return named && (/\d+(?:\.\d+)*/.exec(named)?.[0] ?? /^[\w-]+$/.exec(named)?.[0].toLowerCase());
}
