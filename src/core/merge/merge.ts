import { readArtifact } from '../artifacts/readArtifact';
import { loadContract, requireSound } from '../contracts/loadContract';
import { validateArtifact } from '../contracts/validateArtifact';
import { fingerprint } from '../text/hash';
import { count } from '../text/words';
import type { Project } from '../workspace/project';
import { clashRules } from './clashes';
import { customJudge } from './customJudge';
import { traceOf, valueOf } from './flatten';
import { policyJudge } from './policyJudge';
import { toJson } from './serialise';
import type { MergeOptions } from './settings';
import { applyStrategy, pickStrategy } from './strategies';
import { transform } from './transform';
import type { Candidate, Clash, Merged, MergeInput, MergeResult } from './types';
import { readInputs } from './usableInputs';

const NAMED_IN_ERROR = 5;

/**
 * Merges the inputs in their order. Too few usable inputs, an open clash or a broken output contract give a failed
 * result; options that do not fit the data throw a UserError. `runId` names the run whose policy settles clashes.
 */
export function mergeInputs(
  inputs: MergeInput[],
  options: MergeOptions,
  project: Project,
  runId?: string,
): MergeResult {
  const { sources, candidates } = readInputs(inputs, options.field, project);
  const result: MergeResult = {
    version: 1,
    id: idOf(inputs, options),
    time: project.host.now().toISOString(),
    status: 'failed',
    ...(options.strategy ? { strategy: options.strategy } : candidates.length > 0 && pickStrategy(candidates)),
    sources,
    conflicts: [],
    origins: {},
    stats: {
      totalInputs: inputs.length,
      successfulInputs: candidates.length,
      failedInputs: inputs.length - candidates.length,
      conflictsResolved: 0,
      itemsBeforeDeduplication: 0,
      itemsAfterDeduplication: 0,
    },
  };
  const shortage = shortageOf(candidates.length, inputs.length, options);
  if (shortage) return { ...result, error: shortage };

  const judges = {
    policy: policyJudge(
      candidates.map(({ input }) => input),
      project,
      runId,
    ),
    custom: customJudge(options.resolver, project),
  };
  const combined = applyStrategy(result.strategy!, candidates, { key: options.key, ...clashRules(options, judges) });
  const { merged, duplicates } = transform(combined, options.transformations ?? []);
  const { origins, conflicts } = traceOf(merged);
  const items = countItems(combined);
  const stats = {
    ...result.stats,
    conflictsResolved: conflicts.filter(({ status }) => status === 'resolved').length,
    itemsBeforeDeduplication: items.before,
    itemsAfterDeduplication: items.after - duplicates,
  };
  const data = valueOf(merged);
  const error = openClashes(conflicts) ?? breachOf(data, options, project);
  return error
    ? { ...result, error, conflicts, stats }
    : { ...result, status: 'merged', data, conflicts, origins, stats };
}

/** The same inputs and options give the same id. */
function idOf(inputs: MergeInput[], options: MergeOptions): string {
  const described = inputs.map(({ artifact, ...input }) => ({ ...input, text: fingerprint(artifact?.text ?? '') }));
  return fingerprint(JSON.stringify([described, options])).slice(0, 8);
}

function shortageOf(usable: number, total: number, { minimumSuccessRate = 0 }: MergeOptions): string | undefined {
  if (usable > 0 && usable / total >= minimumSuccessRate) return undefined;
  const tally = `${usable} of ${count(total, 'input')} can be used`;
  return minimumSuccessRate ? `Only ${tally}, below the minimumSuccessRate of ${minimumSuccessRate}.` : `${tally}.`;
}

/** The items of the outermost lists, as the inputs gave them and as they were combined. */
function countItems(merged: Merged): { before: number; after: number } {
  const lengthOf = ({ value }: Pick<Candidate, 'value'>): number => (Array.isArray(value) ? value.length : 0);
  const sum = (amounts: number[]): number => amounts.reduce((total, amount) => total + amount, 0);
  if (merged.kind === 'object') {
    const fields = [...merged.entries.values()].map(countItems);
    return { before: sum(fields.map(({ before }) => before)), after: sum(fields.map(({ after }) => after)) };
  }
  const given = sum(merged.from.map(lengthOf));
  if (merged.kind === 'whole') return { before: given, after: lengthOf(merged) };
  // Findings are read out of documents, which are no lists.
  return { before: Math.max(given, sum(merged.items.map(({ from }) => from.length))), after: merged.items.length };
}

function openClashes(conflicts: Clash[]): string | undefined {
  const open = conflicts.filter(({ status }) => status === 'open').map(({ path }) => path);
  if (!open.length) return undefined;
  const more = open.length > NAMED_IN_ERROR ? ` and ${open.length - NAMED_IN_ERROR} more` : '';
  return `${count(open.length, 'clash is', 'clashes are')} open: ${open.slice(0, NAMED_IN_ERROR).join(', ')}${more}.`;
}

function breachOf(data: unknown, { contract }: MergeOptions, project: Project): string | undefined {
  if (contract === undefined) return undefined;
  const output = typeof data === 'string' ? readArtifact('merged.md', data) : readArtifact('merged.json', toJson(data));
  const { valid, problems } = validateArtifact(output, requireSound(loadContract(contract, project)), project);
  const messages = problems.filter(({ severity }) => severity !== 'warning').map(({ message }) => message);
  return valid
    ? undefined
    : `The merged data breaks the contract ${contract}: ${messages.slice(0, NAMED_IN_ERROR).join('; ')}.`;
}
