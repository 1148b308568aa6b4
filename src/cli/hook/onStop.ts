import fs from 'node:fs';
import path from 'node:path';
import { contractsFor } from '../../core/contracts/checkContracts';
import { artifactIn, validateFile } from '../../core/contracts/validateFile';
import { feedbackFor } from '../../core/feedback/feedbackFor';
import type { Problem } from '../../core/problem';
import { fingerprint } from '../../core/text/hash';
import { printable } from '../../core/text/terminal';
import { count, excerpt } from '../../core/text/words';
import { findContents } from '../../core/workspace/contents';
import { FolderIndex } from '../../core/workspace/folderIndex';
import type { Workspace } from '../../core/workspace/workspace';
import { openAround } from '../../node/openWorkspace';
import { recall, remember } from './memory';
import { LONGEST_MESSAGE, type HookEvent, type HookReply } from './protocol';

const FILES_WITH_FEEDBACK = 5;

/** These say that Crosscheck could not check the file, not that the file is wrong. */
const isOurFault = ({ code }: Problem): boolean => /_LIMIT$|^(?:ANALYSIS|VALIDATOR)_|^UNREADABLE_/.test(code);

/** The hook saw the agent write it; or saw nobody, as with a shell command, and it is not older than the agent. */
function isAgentsFile(event: HookEvent, root: string, file: string): boolean {
  const writer = recall('writer', [root, file]);
  if (writer) return writer.session === event.session && (event.name === 'Stop' || writer.agent === event.agent);
  const statsOf = (target: string): fs.Stats | undefined => fs.statSync(target, { throwIfNoEntry: false });
  const startedAt = statsOf(event.transcript ?? '')?.birthtimeMs ?? 0;
  return (statsOf(path.join(root, file))?.mtimeMs ?? -1) >= startedAt;
}

function breaksContract(workspace: Workspace, file: string): boolean {
  if (!contractsFor(artifactIn(workspace, file).artifact, workspace.project).length) return false;
  const { problems } = validateFile(workspace, file);
  return problems.some((problem) => problem.file === file && problem.severity !== 'warning' && !isOurFault(problem));
}

/** Holds the agent back once for each file of its own that breaks its contract. */
export function onStop(event: HookEvent, trusted: boolean): HookReply | undefined {
  const { root, workspace } = openAround([], { cwd: event.cwd, trusted });
  const { project } = workspace;
  const { runs, loneFiles } = findContents(project, new FolderIndex(project.host.files));
  const about = (file: string): string[] => [root, file, event.session, event.agent, event.name];
  const contentOf = (file: string): string => fingerprint(project.artifact(file).text);

  const broken = [...[...runs.values()].flatMap(({ files }) => files), ...loneFiles]
    .filter((file) => isAgentsFile(event, root, file) && breaksContract(workspace, file))
    .filter((file) => recall('blocked', about(file)) !== contentOf(file));
  if (!broken.length) return undefined;
  for (const file of broken) remember('blocked', about(file), contentOf(file));

  const detailed = broken.slice(0, FILES_WITH_FEEDBACK);
  const share = Math.floor(LONGEST_MESSAGE / detailed.length);
  const feedback = detailed.map((file) =>
    `## ${printable(file)}\n${feedbackFor(workspace, file).prompt}`.slice(0, share),
  );
  const verb = broken.length === 1 ? 'breaks its contract' : 'break their contracts';
  const opening = `Crosscheck: ${count(broken.length, 'file')} ${verb}. Mend before you stop: ${printable(excerpt(broken.join(', '), 700))}`;
  return { decision: 'block', reason: [opening, ...feedback].join('\n\n') };
}
