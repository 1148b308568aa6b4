import { isRecord } from '../artifacts/dataPath';
import { placeOf } from '../artifacts/place';
import type { DataPath } from '../artifacts/types';
import { CONFIG_FILE } from '../config/types';
import { messageOf, UserError } from '../errors';
import { folderOf, resolvePath } from '../paths';
import { fileProblem, type Problem } from '../problem';
import type { Project } from '../workspace/project';
import { BUILT_IN_NAMES, BUILT_IN_SCHEMAS, isBuiltIn, type BuiltInName } from './builtIns';
import { toRegExp } from './schema/ajv';
import { compileBuiltIn, compileSchema } from './schema/compile';
import type { SchemaDocument } from './schema/references';
import { spanAt } from './schema/toProblem';
import { SchemaError, type LoadedSchema, type Schema } from './schema/types';
import { FORMATS, type ContractFormat, type ContractReference, type ContractTerms } from './settings';
import type { Contract, Origin } from './types';

/** A problem with the value at `at` of the contract's terms. */
type Complain = (at: DataPath, code: string, message: string) => Problem;

/** A schema's file that cannot be read. */
class UnreadableSchema extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

/** Never throws: what is wrong with the contract is in its `problems`. Schemas are compiled once, until their files change. */
export function loadContract(
  reference: ContractReference,
  project: Project,
  origin: Origin = { file: CONFIG_FILE },
): Contract {
  const terms = termsOf(reference);
  const { format, content, fields, strict, minScore } = terms;
  const complain: Complain = (at, code, message) =>
    problemAt(project, origin.file, [...(origin.at ?? []), ...at], code, message);

  const loaded = schemaOf(terms, project, origin, complain);
  const problems = [...(loaded && 'code' in loaded ? [loaded] : []), ...patternProblems(terms, complain)];
  const validators = (terms.validators ?? []).flatMap((validator, index) => {
    const file = typeof validator === 'string' ? resolvePath(folderOf(origin.file), validator) : validator;
    if (file === undefined || (typeof file === 'string' && project.text(file) === undefined)) {
      const message = `The validator ${String(validator)} ${file ? 'does not exist' : 'is outside the workspace'}`;
      problems.push(complain(['validators', index], 'INVALID_CONTRACT', message));
    }
    return file ?? [];
  });
  return {
    name: typeof terms.schema === 'string' ? terms.schema : (terms.extends ?? terms.format ?? 'inline'),
    schema: loaded && 'code' in loaded ? undefined : loaded,
    ...{ format, content, fields, validators, strict, minScore, problems },
  };
}

/** For a request that cannot go on with a broken contract. */
export function requireSound(contract: Contract, shown = (file: string): string => file): Contract {
  const [problem] = contract.problems;
  if (!problem) return contract;
  const isPlaced = problem.endLine > 1 || problem.endColumn > 1;
  const place = isPlaced ? `${shown(problem.file)}:${problem.line}:${problem.column}: ` : '';
  throw new UserError(`${place}${problem.message}`);
}

function termsOf(reference: ContractReference): ContractTerms {
  const terms = typeof reference === 'string' ? { schema: reference } : reference;
  const format = terms.schema as ContractFormat;
  return FORMATS.includes(format) ? { ...terms, schema: undefined, format } : terms;
}

function problemAt(project: Project, file: string, at: DataPath, code: string, message: string): Problem {
  const document = project.artifact(file);
  if (!document.data) return fileProblem(file, code, message);
  const { start, end } = spanAt(document.data.tree(), at);
  return { ...placeOf(document, { start, end: at.length ? end : start + 1 }), code, severity: 'error', message };
}

function schemaOf(
  { schema, extends: base }: ContractTerms,
  project: Project,
  origin: Origin,
  complain: Complain,
): LoadedSchema | Problem | undefined {
  const named = schema ?? base;
  if (named === undefined) return undefined;
  if (isBuiltIn(named) && (base ?? named) === named)
    return project.derived(`schema\0${named}`, () => compileBuiltIn(named));
  const source = isBuiltIn(named) ? BUILT_IN_SCHEMAS[named] : named;
  const folder = folderOf(origin.file);
  if (typeof source !== 'string') {
    return project.derived(`schema\0${JSON.stringify([origin, base, source])}`, () => {
      // Asking for the text ties the compiled schema to the file that it is written in.
      project.text(origin.file);
      return compileOrComplain(() => ({ root: source, folder }), base, project, complain);
    });
  }

  const file = resolvePath(folder, source);
  if (file === undefined) {
    const message = `The schema ${source} is not in the workspace, and nothing else is read or fetched`;
    return complain(['schema'], 'SCHEMA_NOT_FOUND', message);
  }
  if (project.text(file) === undefined) {
    const hint = /[./]/.test(source) ? '' : `; the built-in ones are ${BUILT_IN_NAMES.join(', ')}`;
    return complain(['schema'], 'SCHEMA_NOT_FOUND', `The schema ${source} does not exist${hint}`);
  }
  const read = (): SchemaDocument => ({ root: readSchema(file, project)!, file, folder: folderOf(file) });
  return project.derived(`schema\0${file}\0${base}`, () => compileOrComplain(read, base, project, complain));
}

function compileOrComplain(
  read: () => SchemaDocument,
  base: BuiltInName | undefined,
  project: Project,
  complain: Complain,
): LoadedSchema | Problem {
  try {
    return compileSchema(read(), (file) => readSchema(file, project), base);
  } catch (error) {
    if (error instanceof UnreadableSchema) return error.problem;
    if (!(error instanceof SchemaError)) throw error;
    const { file, at } = error.where;
    const message = `The schema cannot be used: ${error.message}`;
    return file === undefined
      ? complain(['schema', ...at], 'INVALID_SCHEMA', message)
      : problemAt(project, file, at, 'INVALID_SCHEMA', message);
  }
}

function readSchema(file: string, project: Project): Schema | undefined {
  if (project.text(file) === undefined) return undefined;
  const { data, problems } = project.artifact(file);
  const fault = problems.find(({ severity }) => severity !== 'warning');
  if (!fault && (isRecord(data?.value) || typeof data?.value === 'boolean')) return data.value;
  const message = `The schema ${file} cannot be used. ${fault?.message ?? 'It must be an object, in JSON or YAML'}`;
  throw new UnreadableSchema({
    ...fileProblem(file, '', ''),
    ...fault,
    code: 'INVALID_SCHEMA',
    severity: 'error',
    message,
  });
}

function patternProblems({ content, fields = {} }: ContractTerms, complain: Complain): Problem[] {
  const ruleSets = [
    { rules: content, at: ['content'] },
    ...Object.entries(fields).map(([field, rules]) => ({ rules, at: ['fields', field] })),
  ];
  return ruleSets.flatMap(({ rules, at }) =>
    (rules?.prohibitedPatterns ?? []).flatMap((pattern, index) => {
      try {
        toRegExp(pattern);
        return [];
      } catch (error) {
        return complain([...at, 'prohibitedPatterns', index], 'INVALID_CONTRACT', messageOf(error));
      }
    }),
  );
}
