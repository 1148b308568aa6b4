import type { Artifact } from '../../artifacts/types';
import type { AgentSettings } from '../../config/types';
import { stemOf } from '../../paths';
import { isToolWord, parseName } from '../../runs/fileNames';
import type { Run } from '../../runs/types';
import type { Role } from '../settings';
import { AGENT_NAMES, DOCUMENT_NAMES } from './roleWords';

const wordsOf = (name: string): string[] => parseName(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')).words;

function lookUp(table: [Role, RegExp][], names: string[]): Role | undefined {
  const phrases = names.map((name) =>
    wordsOf(name)
      .join(' ')
      .replace(/^\d+ | (?:agent|\d+)$/g, ''),
  );
  return phrases.flatMap((phrase) => table.find(([, pattern]) => pattern.test(phrase))?.[0] ?? [])[0];
}

export function configuredFor(agent: string, { settings }: Run): AgentSettings {
  return Object.hasOwn(settings.agents, agent) ? settings.agents[agent]! : {};
}

/** The role of an agent of the run: as configured, else by its name, else by the name of `artifact`, which it wrote. */
export function roleOf(agent: string, run: Run, artifact?: Artifact): Role | undefined {
  const agentName = artifact?.envelope?.agentName;
  const configured = configuredFor(agent, run).role ?? (agentName ? configuredFor(agentName, run).role : undefined);
  if (configured) return configured;

  const stem = artifact ? stemOf(artifact.file) : '';
  const fileWords = wordsOf(stem);
  // In `security-fix-codex.md` the other words name the work, and in `plan-review.md` the plan is only the subject.
  const names = [agent, agentName ?? '', fileWords.some(isToolWord) ? '' : stem];
  return lookUp(AGENT_NAMES, names) ?? (fileWords.includes('review') ? undefined : lookUp(DOCUMENT_NAMES, names));
}
