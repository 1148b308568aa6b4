import { isRecord } from '../artifacts/dataPath';
import type { Artifact } from '../artifacts/types';
import { groupBy } from '../collections';
import type { RunSettings } from '../config/types';
import { matchesGlob } from '../globs';
import { folderOf, nameOf, relativeTo, stemOf } from '../paths';
import { isAuthorWord, isToolWord, parseName, splitWords } from './fileNames';
import { FILLER_WORDS, SUMMARY_WORDS, SYNTHESIS_WORDS } from './nameWords';

const AGENT_KEYS = ['agentname', 'agent', 'agentid', 'reviewer', 'reviewedby', 'generatedby'];
const REVIEWER_LINE = /^[ \t>*_-]*(?:reviewer|reviewed by|agent)[*_]*[ \t]*:[*_ \t]*([^\r\n]+)/im;
const HEADER_LENGTH = 1500;
const LONGEST_NAME = 40;

export function configuredAgent(file: string, { agents }: RunSettings): string | undefined {
  return Object.entries(agents).find(([, { files }]) => files && matchesGlob(file, files))?.[0];
}

function agentField(value: unknown): string | undefined {
  if (!isRecord(value)) return undefined;
  const fields = new Map(
    Object.entries(value).map(([key, field]) => [key.toLowerCase().replace(/[^a-z]/g, ''), field]),
  );
  const name = AGENT_KEYS.map((key) => fields.get(key)).find((field) => typeof field === 'string' && field.trim());
  return name as string | undefined;
}

/** The top of a document. An agent named in a section on conflicts is another one. */
function headerOf(text: string): string {
  return text.slice(0, HEADER_LENGTH).split(/conflicts? with|conflict signal/i)[0]!;
}

/** The author that the artifact names itself. */
function statedAgent({ envelope, data, frontMatter, body }: Artifact): string | undefined {
  const value = data?.value;
  const named =
    envelope?.agentName ??
    envelope?.agentId ??
    agentField(value) ??
    agentField(isRecord(value) && (value.metadata ?? value.meta)) ??
    agentField(frontMatter?.value);
  // What follows the name on the line is a remark: `Reviewer: Codex (second pass)`.
  const line = data ? undefined : REVIEWER_LINE.exec(headerOf(body.text))?.[1]?.split(/\s[-–—·|]\s|[(,;|]/)[0];
  const name = (named ?? line?.replace(/[*`]/g, ''))?.replace(/\s+/g, ' ').trim();
  return name && name.length <= LONGEST_NAME ? name : undefined;
}

function agentOfPath(file: string, runFolder: string): string {
  const { words } = parseName(stemOf(file));
  const subfolder = parseName(nameOf(folderOf(relativeTo(runFolder, file)))).words;
  if (subfolder.some(isToolWord) && !words.some(isAuthorWord)) return subfolder.join('-');
  if (words.some(isToolWord)) return splitWords(words).author.join('-');
  const own = words.filter((word, index) => !FILLER_WORDS.has(word) && !(index === 0 && /^\d+[a-z]?$/.test(word)));
  const saysSomething = own.length && own.join() !== 'code';
  return (saysSomething ? own : subfolder.length ? subfolder : words).join('-') || stemOf(file);
}

/** Who wrote each artifact. A name that several would share gives way to the next that tells them apart. */
export function nameAgents(artifacts: Artifact[], runFolder: string, settings: RunSettings): string[] {
  const choices = artifacts.map((artifact) => {
    const configured = configuredAgent(artifact.file, settings);
    if (configured) return [configured];
    const path = relativeTo(runFolder, artifact.file);
    const names = [
      statedAgent(artifact),
      artifact.envelope?.agentId,
      agentOfPath(artifact.file, runFolder),
      nameOf(folderOf(path)),
      path.replace(/\.\w+$/, ''),
      path,
    ];
    return names.filter((name): name is string => Boolean(name));
  });
  for (let moved = true; moved;) {
    const sharing = [...groupBy(choices, ([name]) => name!.toLowerCase()).values()].filter((group) => group.length > 1);
    const movable = sharing.flat().filter((names) => names.length > 1);
    for (const names of movable) names.shift();
    moved = movable.length > 0;
  }
  return choices.map(([name]) => name!);
}

const SYNTHESIS_TITLE =
  /^#\s[^\r\n]*\b(?:synthesis|consolidated|summary of (?:the |all )?(?:\w+ )?(?:reviews|findings|reports))\b/i;

/** It reports what the others said, and holds no position of its own. */
export function isSummary({ file, body }: Artifact): boolean {
  const { words } = parseName(stemOf(file));
  if (words.some((word) => SYNTHESIS_WORDS.has(word))) return true;
  if (words.some(isAuthorWord)) return false;
  return (
    words.some((word) => SUMMARY_WORDS.has(word)) ||
    /\bfinal,(?:report|review)$/.test(words.join()) ||
    SYNTHESIS_TITLE.test(body.text.trimStart())
  );
}
