import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline/promises';
import { UserError } from '../../core/errors';
import { fingerprint } from '../../core/text/hash';
import { printable } from '../../core/text/terminal';
import { readStored } from '../../core/workflow/store';
import type { Workflow } from '../../core/workflow/workflow';
import { commandsOf } from '../../node/workflow/agents';
import { diskStore } from '../../node/workflow/diskStore';
import { tell } from '../output';

async function agrees(question: string): Promise<boolean> {
  const terminal = readline.createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise<string>((resolve) => terminal.on('close', () => resolve('')));
  const answer = await Promise.race([terminal.question(question).catch(() => ''), closed]);
  terminal.close();
  return /^y(?:es)?$/i.test(answer.trim());
}

/** Shows the commands of a new or changed workflow. In a terminal it asks too, and throws when the answer is no. */
export async function confirmCommands(root: string, workflow: Workflow, { yes }: { yes?: boolean }): Promise<void> {
  const store = diskStore(root);
  const record = `.crosscheck/cache/confirmed/${fingerprint(workflow.file)}.json`;
  // The record holds for this copy of the folder alone, so one that comes with a download confirms nothing.
  const { ino, birthtimeMs } = fs.statSync(path.join(root, workflow.folder));
  const confirmed = fingerprint(JSON.stringify([root, ino, birthtimeMs, workflow]));
  if (readStored(store, record)?.confirmed === confirmed) return;

  tell(`The workflow ${printable(workflow.name)} is new or has changed. It runs:`);
  for (const [id, command] of commandsOf(workflow)) tell(`  ${id}: ${command}`);
  const canAsk = process.stdin.isTTY && process.stderr.isTTY;
  if (canAsk && !yes && !(await agrees('Run it? [y/N] '))) throw new UserError('Nothing was started.');
  store.write(record, JSON.stringify({ version: 1, confirmed }));
}
