import { isRecord } from '../artifacts/dataPath';
import { UserError } from '../errors';
import type { Project } from '../workspace/project';
import { checkValue } from './checkDocument';
import { loadContract, requireSound } from './loadContract';
import { describe } from './schema/describe';
import type { Schema } from './schema/types';
import { contractReferenceSchema, contractTermsSchema, FORMATS, type ContractReference } from './settings';
import type { Contract } from './types';

/** The contract that a program passed, as a reference or as a bare JSON Schema. Throws a UserError if it is broken. */
export function contractOfArgument(given: ContractReference | Schema, project: Project): Contract {
  const reference = isBareSchema(given) ? { schema: given } : given;
  const [mistake] = checkValue(withoutFunctions(reference), contractReferenceSchema);
  if (mistake) throw new UserError(`The contract cannot be used: ${describe(mistake, 'it').message}`);
  return requireSound(loadContract(reference, project));
}

/** `format` and `extends` may stand in both, so they alone do not make it a contract's terms. */
function isBareSchema(given: unknown): given is Schema {
  if (!isRecord(given)) return typeof given === 'boolean';
  const isTerm = (key: string): boolean =>
    key === 'format'
      ? FORMATS.some((format) => format === given.format)
      : key !== 'extends' && Object.hasOwn(contractTermsSchema.properties, key);
  const keys = Object.keys(given);
  return keys.length > 0 && !keys.some(isTerm);
}

function withoutFunctions(reference: unknown): unknown {
  if (!isRecord(reference) || !Array.isArray(reference.validators)) return reference;
  return { ...reference, validators: reference.validators.filter((validator) => typeof validator !== 'function') };
}
