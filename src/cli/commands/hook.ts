import type { Command } from 'commander';
import { runHook } from '../hook/runHook';
import { trustOption } from '../output';

export function register(program: Command): void {
  program
    .command('hook')
    .description("answer Claude Code's PostToolUse, Stop and SubagentStop hooks")
    .addOption(trustOption())
    // A usage error would exit with 2, which blocks the agent.
    .allowUnknownOption()
    .allowExcessArguments()
    .action(({ trust }: { trust?: boolean }) => runHook(trust));
}
