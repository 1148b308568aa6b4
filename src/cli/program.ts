import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { messageOf, UserError } from '../core/errors';
import { EXIT, tell } from './output';

/** Loaded on demand, so that a command pays only for itself. */
const COMMANDS: Record<string, () => Promise<{ register(program: Command): void }>> = {
  check: () => import('./commands/check'),
  resolve: () => import('./commands/resolve'),
  validate: () => import('./commands/validate'),
  compat: () => import('./commands/compat'),
  feedback: () => import('./commands/feedback'),
  merge: () => import('./commands/merge'),
  run: () => import('./commands/run'),
  init: () => import('./commands/init'),
  mcp: () => import('./commands/mcp'),
  hook: () => import('./commands/hook'),
};

export async function runProgram(): Promise<void> {
  // A reader such as `head` may leave early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) =>
    process.exit(error.code === 'EPIPE' ? undefined : EXIT.failure),
  );
  const program = new Command('crosscheck')
    .description('Finds where the files that AI agents wrote contradict each other or break their contract.')
    .version(version)
    .exitOverride();
  const named = process.argv[2] ?? '';
  try {
    for (const load of Object.hasOwn(COMMANDS, named) ? [COMMANDS[named]!] : Object.values(COMMANDS))
      (await load()).register(program);
    await program.parseAsync();
  } catch (error) {
    const isExpected = error instanceof UserError || (error instanceof Error && error.name === 'ModelError');
    if (!(error instanceof CommanderError))
      tell(`crosscheck: ${isExpected || !(error instanceof Error) ? messageOf(error) : error.stack}`);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.clean : EXIT.failure;
  }
}
