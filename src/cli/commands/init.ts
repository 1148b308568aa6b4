import type { Command } from 'commander';

// PENDING
export function register(program: Command): void {
  program.command('init');
}
