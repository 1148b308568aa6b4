// The rule `policy`: a person's decision, else the suggestion.
import { nodeAt } from '../artifacts/dataPath';
import type { Artifact, DataNode } from '../artifacts/types';
import { groupBy, memoize, once } from '../collections';
import { settingsFor } from '../config/runSettings';
import { detect } from '../conflicts/detect';
import { claimOf } from '../conflicts/detect/claimOf';
import { inferDomain } from '../conflicts/detect/domains';
import type { Claim, Conflict, Evidence, Finding } from '../conflicts/types';
import { folderOf } from '../paths';
import { outcomeOf } from '../resolution/decide';
import { readDecisions } from '../resolution/ledger';
import { applyPolicy } from '../resolution/policy/suggest';
import { settle } from '../resolution/settle';
import type { Run } from '../runs/types';
import type { Span } from '../text/positions';
import { excerpt } from '../text/words';
import type { Project } from '../workspace/project';
import { sideWins, type Judge, type Ruling } from './clashes';
import { toJson } from './serialise';
import type { Candidate, MergeInput } from './types';

const VALUE_LENGTH = 200;

const artifactOf = memoize((input: MergeInput): Artifact => ({ ...input.artifact!, agent: input.agent }));

const childrenOf = memoize((node: DataNode): Map<string | number, DataNode> => {
  if (node.kind === 'object') return new Map(node.entries.map(({ key, value }) => [key, value]));
  return new Map(node.kind === 'array' ? node.items.entries() : []);
});

function nodeOf({ input, parent, steps }: Candidate): DataNode | undefined {
  if (!parent) return input.artifact!.data && nodeAt(input.artifact!.data.tree(), steps).node;
  const outer = nodeOf(parent);
  return outer && childrenOf(outer).get(steps[0]!);
}

function spanOf(candidate: Candidate): Span {
  const { start, end } = nodeOf(candidate) ?? { start: 0, end: candidate.input.artifact!.body.text.length };
  return { start, end };
}

/** The inputs as a run, with the settings of the run that they belong to. */
function runOf(inputs: MergeInput[], { config }: Project, knownId?: string): Run {
  const artifacts = inputs.map(artifactOf);
  const folder = folderOf(artifacts[0]!.file);
  const identity = { id: knownId ?? (folder || '.'), folder, layout: 'named' };
  const settings = settingsFor({ ...identity, files: artifacts.map(({ file }) => file) }, config);
  return { ...identity, artifacts, rivals: artifacts, settings };
}

/** The conflicts among the inputs that a person has decided, whichever run they were decided in. */
function decidedConflicts(inputs: MergeInput[], project: Project): Conflict[] {
  const files = new Set(inputs.map(({ artifact }) => artifact!.file));
  const relevant = readDecisions(project).filter(({ sides }) =>
    sides.some(({ claims }) => claims.some(({ file }) => files.has(file))),
  );
  return [...groupBy(relevant, ({ run }) => run).keys()].flatMap((id) => {
    const run = runOf(inputs, project, id);
    return settle(detect(run), run, project).filter(({ decision }) => decision);
  });
}

function byDecision(sides: Candidate[][], conflicts: Conflict[]): Ruling | undefined {
  const states = (side: Candidate[], claims: Claim[]): boolean =>
    side.some((candidate) => {
      const { start, end } = spanOf(candidate);
      return claims.some(
        ({ file, anchor: { span } }) =>
          file === candidate.input.artifact!.file && span.start >= start && span.end <= end && span.end > span.start,
      );
    });
  for (const { decision, sides: stated } of conflicts) {
    const values = sides.map((side) => stated.find(({ claims }) => states(side, claims))?.value);
    // The decision counts only if it weighed every value that clashes now.
    const wereWeighed = values.every((value) => decision!.sides.some((side) => side.value === value));
    if (!wereWeighed || new Set(values).size < 2) continue;
    if (decision!.action === 'escalate') return { reason: `${decision!.by} escalated it.` };
    if (decision!.action !== 'resolve') continue;
    const outcome = outcomeOf(decision!);
    const reason = `Decided by ${decision!.by}: ${decision!.reason}`;
    const winner = sides[values.indexOf(outcome)];
    if (winner) return sideWins(winner, reason);
    return { reason: `${decision!.by} decided on "${outcome}", which none of these inputs holds.` };
  }
  return undefined;
}

function bySuggestion(sides: Candidate[][], path: string, run: Run): Ruling {
  const evidenceOf = (candidate: Candidate): Evidence => {
    const span = spanOf(candidate);
    return { artifact: artifactOf(candidate.input), span, statement: span, form: 'data' };
  };
  const textOf = (value: unknown): string =>
    excerpt(typeof value === 'string' ? value : toJson(value, ''), VALUE_LENGTH);
  const subject = path.replace(/^\$\./, '');
  const finding: Finding = {
    rule: 'field',
    subject,
    key: subject,
    severity: 'medium',
    reason: '',
    sides: sides.map((side) => ({ value: textOf(side[0]!.value), evidence: side.map(evidenceOf) })),
  };
  const stated = finding.sides.map(({ value, evidence }) => ({ value, claims: evidence.map(claimOf) }));
  const { suggestion } = applyPolicy(
    { ...finding, id: '', run: run.id, domain: inferDomain(finding), sides: stated },
    run,
  );
  return suggestion.side === null
    ? { reason: suggestion.reason }
    : sideWins(sides[suggestion.side]!, suggestion.reason);
}

/** `runId` names the run that the inputs belong to, when they do. */
export function policyJudge(inputs: MergeInput[], project: Project, runId?: string): Judge {
  const run = once(() => runOf(inputs, project, runId));
  const decided = once(() => decidedConflicts(inputs, project));
  return (sides, path) => byDecision(sides, decided()) ?? bySuggestion(sides, path, run());
}
