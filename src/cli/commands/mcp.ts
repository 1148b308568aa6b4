import fs from 'node:fs';
import type { Command } from 'commander';
import { UserError } from '../../core/errors';
import { openAround } from '../../node/openWorkspace';
import { serve } from '../mcp/server';
import { trustOption } from '../output';

export function register(program: Command): void {
  program
    .command('mcp')
    .description('serve the tools for agents over MCP, on standard input and output')
    .argument('[folder]', "the workspace's root; by default the one around the working directory")
    .addOption(trustOption())
    .action((folder: string | undefined, { trust }: { trust?: boolean }) => serve(rootOf(folder), trust));
}

function rootOf(folder: string | undefined): string {
  if (folder === undefined) return openAround([]).root;
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new UserError(`${folder} is not a folder.`);
  return fs.realpathSync.native(folder);
}
