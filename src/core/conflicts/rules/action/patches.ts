// Patches that change the same lines differently.
import { blocksOf } from '../../../artifacts/blocks';
import type { Artifact } from '../../../artifacts/types';
import { statementsOf } from '../../../claims/statements';
import { groupBy, uniqueBy } from '../../../collections';
import { verbatim, type Passage } from '../../../text/passage';
import { excerpt } from '../../../text/words';
import { locationsOf } from '../../reviews/fromData';
import { isSameFile, locationsIn } from '../../reviews/locations';
import type { Evidence, Finding } from '../../types';

/** Neighbouring lines that a patch takes out, and what it puts in their place. */
interface Change {
  path?: string;
  line?: number;
  removed: { text: string; evidence: Evidence }[];
  added: string[];
}

/** Line numbers in a model's patch are rough. */
const NEAR_LINES = 10;
/** A shorter line, such as `return;`, stands in too many places to name one by itself. */
const TELLING_LINE = 12;
const HUNK = /^@@ /m;

const squeezed = (line: string): string => line.replace(/\s+/g, ' ').trim();

function changesIn(artifact: Artifact, patch: Passage, namedPath: string | undefined): Change[] {
  const changes: Change[] = [];
  let [path, line]: [string | undefined, number | undefined] = [namedPath, undefined];
  let open: Change | undefined;
  const indent = /^[ \t]*(?=[-+@])/m.exec(patch.text)?.[0].length ?? 0;
  for (const { index, 0: whole } of patch.text.matchAll(/^.*$/gm)) {
    const source = whole.slice(indent);
    const header = /^(?:---|\+\+\+) (?:[ab]\/)?(\S+)/.exec(source);
    if (header || source.startsWith('@@')) {
      if (header && header[1] !== '/dev/null') path = header[1];
      line = Number(/^@@ -(\d+)/.exec(source)?.[1]) || undefined;
      open = undefined;
    } else if (source.startsWith('+')) open?.added.push(squeezed(source.slice(1)));
    else if (whole) {
      if (!source.startsWith('-')) open = undefined;
      else {
        if (!open || open.added.length) changes.push((open = { path, line, removed: [], added: [] }));
        const span = patch.locate({ start: index + indent, end: index + whole.length });
        open.removed.push({
          text: squeezed(source.slice(1)),
          evidence: { artifact, span, statement: span, form: 'record' },
        });
      }
      line &&= line + 1;
    }
  }
  return changes;
}

function changesOf(artifact: Artifact): Change[] {
  const { text } = artifact.body;
  if (!/@@ |(?:```|~~~)(?:diff|patch)|"(?:diff|patch)"/.test(text)) return [];
  if (artifact.data) {
    return uniqueBy(statementsOf(artifact), ({ node }) => node).flatMap(({ node, label, record }) => {
      const isPatch = node?.kind === 'string' && (HUNK.test(node.value) || label === 'diff' || label === 'patch');
      return isPatch ? changesIn(artifact, node.content(), record && locationsOf(record)[0]?.path) : [];
    });
  }
  if (/^(?:diff --git |--- \S)/.test(text)) return changesIn(artifact, verbatim(text), undefined);
  return blocksOf(artifact).flatMap((block) => {
    const code = block.kind === 'code' ? text.slice(block.start, block.end) : '';
    if (block.kind !== 'code' || !(block.language === 'diff' || block.language === 'patch' || HUNK.test(code)))
      return [];
    const introduction = text.slice(Math.max(block.headings.at(-1)?.start ?? 0, block.start - 400), block.start);
    return changesIn(artifact, verbatim(code, block.start), locationsIn(introduction).at(-1)?.path);
  });
}

function isSameLine(a: Change, b: Change, text: string): boolean {
  if (a.path && b.path && !isSameFile({ path: a.path }, { path: b.path })) return false;
  if (a.line && b.line) return Math.abs(a.line - b.line) <= NEAR_LINES + Math.max(a.removed.length, b.removed.length);
  return text.length >= TELLING_LINE;
}

/** One change may do all that the other does, and more. */
function agree(a: Change, b: Change): boolean {
  const [fewer, more] = [a, b].sort((one, other) => one.added.length - other.added.length) as [Change, Change];
  const lines = new Set(more.added);
  return fewer.added.length ? fewer.added.every((line) => lines.has(line)) : !more.added.length;
}

const MOST_COMPARED = 50;

export function clashingPatches(artifacts: Artifact[]): Finding[] {
  const removals = artifacts
    .flatMap(changesOf)
    .flatMap((change) => change.removed.map((line) => ({ ...line, change })));
  const reported = new Set<Change>();
  return [...groupBy(removals, ({ text }) => text)].flatMap(([text, all]) => {
    const same = /\w/.test(text) ? all.slice(0, MOST_COMPARED) : [];
    return same.flatMap((first) => {
      if (reported.has(first.change)) return [];
      const others = same.filter(({ change }) => !reported.has(change) && isSameLine(first.change, change, text));
      const rivals = uniqueBy([first, ...others], ({ evidence }) => evidence.artifact);
      const sides = groupBy(rivals, ({ change }) => rivals.find((rival) => agree(rival.change, change))!.change);
      if (sides.size < 2) return [];
      for (const { change } of rivals) reported.add(change);
      const path = rivals.find(({ change }) => change.path)?.change.path;
      return {
        rule: 'action' as const,
        subject: `change to “${excerpt(text, 50)}”${path ? ` in ${path}` : ''}`,
        key: `patch ${text}`,
        sides: [...sides].map(([{ added }, side]) => ({
          value: added.length ? excerpt(added.join(' '), 120) : 'delete it',
          evidence: side.map(({ evidence }) => evidence),
        })),
        severity: 'high' as const,
        reason: 'The patches replace the same line with different code, so only one can be applied.',
        domain: 'technical' as const,
      };
    });
  });
}
