import type { DataPath } from '../artifacts/types';
import type { Problem } from '../problem';
import type { LoadedSchema } from './schema/types';
import type { ContractFormat, ContractTerms, Validator } from './settings';

/** Where a contract is written. Its paths start from this file's folder, and its faults are shown there. */
export interface Origin {
  file: string;
  at?: DataPath;
}

export interface Contract extends Pick<ContractTerms, 'content' | 'fields' | 'strict' | 'minScore'> {
  /** For messages: a built-in name, a format, a schema's path, or `inline`. */
  name: string;
  /** Absent when any format will do. */
  format?: ContractFormat;
  schema?: LoadedSchema;
  /** Modules are given by their workspace paths. */
  validators: (string | Validator)[];
  /** What is wrong with the contract itself. While there is any, no output is valid. */
  problems: Problem[];
}

export interface Validation {
  /** There is no problem worse than a warning. */
  valid: boolean;
  /** From 0 to 1. */
  score: number;
  problems: Problem[];
}
