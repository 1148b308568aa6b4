import { isRecord, nodeAt } from '../artifacts/dataPath';
import { placeOf } from '../artifacts/place';
import { readArtifact } from '../artifacts/readArtifact';
import type { DataPath } from '../artifacts/types';
import type { Severity } from '../conflicts/types';
import { checkDocument } from '../contracts/checkDocument';
import { resolvePath } from '../paths';
import type { Problem } from '../problem';
import { configSchema } from './schema';
import {
  CONFIG_FILE,
  DEFAULT_LIMITS,
  type Config,
  type Limits,
  type RuleSettings,
  type RunEntry,
  type RunSettings,
} from './types';

type WrittenRule = 'on' | 'off' | boolean | Severity | Partial<RuleSettings>;
type Written<T> = Omit<T, 'rules'> & { rules?: Record<string, WrittenRule> };
type WrittenConfig = Written<Partial<RunSettings & Pick<Config, 'ignore' | 'contracts' | 'merges'>>> & {
  runs?: (string | Written<RunEntry>)[];
  limits?: Partial<Limits>;
};

export const DEFAULT_CONFIG = withDefaults({});

/** Reads `crosscheck.yaml`. A mistaken part is reported and left out, and the rest holds. */
export function readConfig(text: string): { config: Config; problems: Problem[] } {
  const document = readArtifact(CONFIG_FILE, text);
  const problems = document.problems.filter(({ code }) => code !== 'EMPTY_OUTPUT');
  const { data } = document;
  if (!data) return { config: DEFAULT_CONFIG, problems };

  // A key with nothing after it, as when its entries are commented out, is as good as absent.
  const isBlank = (at: DataPath): boolean => at.length === 1 && isRecord(data.value) && data.value[at[0]!] === null;
  const mistakes = checkDocument(document, configSchema);
  problems.push(...mistakes.filter(({ at }) => !isBlank(at)).map(({ problem }) => problem));
  const leftOut = new Set(mistakes.map(({ at }) => at.join('\0')));
  const written = isRecord(data.value) ? (without(data.value, leftOut, []) as WrittenConfig) : {};

  const listed = isRecord(data.value) && Array.isArray(data.value.runs) ? (data.value.runs as unknown[]) : [];
  for (const [index, entry] of listed.entries()) {
    const path = isRecord(entry) ? entry.path : entry;
    const message =
      typeof path === 'string' && resolvePath('', path) === undefined
        ? `${path} is outside the workspace; give a path from the folder of ${CONFIG_FILE}`
        : isRecord(entry) && !('path' in entry) && !('id' in entry)
          ? 'An entry of runs needs a path or an id'
          : undefined;
    const place = message && placeOf(document, nodeAt(data.tree(), ['runs', index]).node);
    if (message && place) problems.push({ ...place, code: 'INVALID_CONFIG', severity: 'error', message });
  }
  return { config: withDefaults(written), problems };
}

function without(value: unknown, leftOut: Set<string>, at: DataPath): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const kept = Object.entries(value)
    .filter(([key]) => !leftOut.has([...at, key].join('\0')))
    .map(([key, child]) => [key, without(child, leftOut, [...at, key])] as const);
  return Array.isArray(value) ? kept.map(([, child]) => child) : Object.fromEntries(kept);
}

function expandRules(rules: Record<string, WrittenRule> = {}): RunSettings['rules'] {
  const expand = (rule: WrittenRule): RuleSettings => {
    if (typeof rule === 'object') return { enabled: true, ...rule };
    if (rule === 'on' || rule === true) return { enabled: true };
    return rule === 'off' || rule === false ? { enabled: false } : { enabled: true, severity: rule };
  };
  return Object.fromEntries(Object.entries(rules).map(([id, rule]) => [id, expand(rule)]));
}

function withDefaults(written: WrittenConfig): Config {
  const { rules, choices = [], agents = {}, policy = {}, context = [], sameTask, similarity = 'default' } = written;
  return {
    defaults: { rules: expandRules(rules), choices, agents, policy, context, sameTask, similarity },
    runs: (written.runs ?? []).map((entry) =>
      typeof entry === 'string' ? { path: entry } : { ...entry, rules: expandRules(entry.rules) },
    ),
    ignore: written.ignore ?? [],
    contracts: written.contracts ?? [],
    merges: written.merges ?? {},
    limits: { ...DEFAULT_LIMITS, ...written.limits },
  };
}
