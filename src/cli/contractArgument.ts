import fs from 'node:fs';
import { BUILT_IN_NAMES, isBuiltIn } from '../core/contracts/builtIns';
import { loadContract } from '../core/contracts/loadContract';
import { FORMATS } from '../core/contracts/settings';
import type { Contract } from '../core/contracts/types';
import { UserError } from '../core/errors';
import type { OpenWorkspace } from '../node/openWorkspace';

export const CONTRACT_NAMES = [...BUILT_IN_NAMES, ...FORMATS].join(', ');

const isName = (given: string): boolean => isBuiltIn(given) || FORMATS.some((format) => format === given);

/** Those of the arguments that are paths of schemas. */
export function schemaFiles(...given: (string | undefined)[]): string[] {
  const files = given.filter((one) => one !== undefined).filter((one) => !isName(one));
  const missing = files.find((file) => !fs.existsSync(file));
  if (missing !== undefined)
    throw new UserError(`${missing} is neither a file nor one of the built-in contracts (${CONTRACT_NAMES}).`);
  return files;
}

/** The contract that a person named on the command line. */
export function namedContract(given: string, { workspace, inside }: OpenWorkspace): Contract {
  return loadContract(isName(given) ? given : `./${inside(given)}`, workspace.project);
}

export function requireFile(given: string): void {
  const stats = fs.statSync(given, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`${given} does not exist.`);
  if (stats.isDirectory()) throw new UserError(`${given} is a folder; name the files in it.`);
}
