// Has a model draft a schema on top of `standard`, and checks what it wrote.
import { isRecord } from '../../artifacts/dataPath';
import { readJson } from '../../artifacts/findJson';
import { UserError } from '../../errors';
import type { Project } from '../../workspace/project';
import { BUILT_IN_SCHEMAS } from '../builtIns';
import { compareContracts } from '../compat/compareContracts';
import { loadContract } from '../loadContract';
import type { SchemaObject } from '../schema/types';
import { listOf, recordOf } from '../schema/values';

export type DraftReading = { schema: SchemaObject } | { fault: string };

function promptFor(description: string): string {
  return `Write a JSON Schema (draft-07) for the output of an AI agent. The output is described as:

${description}

Start from this schema, keep all that it says, and describe the new fields under "data":

${JSON.stringify(BUILT_IN_SCHEMAS.standard)}

Constrain structure, not content. Require only what every such output has. Use enum only for closed sets, such as priorities. Refer to no other file or address. Reply with the schema alone, as JSON.`;
}

/** Asks, and once more with the fault if the schema is not sound. `read` is `readDraft`, wherever that runs. */
export async function draftFromDescription(
  description: string,
  ask: (prompt: string) => Promise<string>,
  read: (reply: string) => DraftReading | Promise<DraftReading>,
): Promise<SchemaObject> {
  const prompt = promptFor(description);
  let reading = await read(await ask(prompt));
  if ('fault' in reading)
    reading = await read(await ask(`${prompt}\n\nYour last reply was refused. ${reading.fault}.`));
  if ('fault' in reading) throw new UserError(`The model gave no usable schema. ${reading.fault}.`);
  return reading.schema;
}

export function readDraft(reply: string, project: Project): DraftReading {
  const { data, faults } = readJson(reply, project.config.limits.nesting);
  if (!data) return { fault: faults[0]!.message };
  const written = data.value;
  if (!isRecord(written) || !isRecord(written.properties) || (written.type ?? 'object') !== 'object')
    return { fault: 'The schema must describe an object and its properties' };

  const schema = onTopOfStandard(written);
  const contract = loadContract({ schema }, project);
  if (contract.problems[0]) return { fault: contract.problems[0].message };
  const fits = (other: string | boolean): boolean =>
    compareContracts(contract, loadContract({ schema: other }, project), project).result === 'compatible';
  if (fits(false)) return { fault: 'No output can match the schema' };
  return fits('standard') ? { schema } : { fault: 'The schema must keep the fields that it started from as they were' };
}

/** The result stands alone, so that any validator can use it. */
function onTopOfStandard(written: SchemaObject): SchemaObject {
  const { standard } = BUILT_IN_SCHEMAS;
  const own = recordOf(written.properties);
  const inherited = Object.entries(recordOf(standard.properties)).map(
    ([key, schema]) => [key, { ...recordOf(schema), ...recordOf(own[key]) }] as const,
  );
  const properties = Object.fromEntries(inherited);
  return {
    ...written,
    type: 'object',
    required: [...new Set([...listOf(standard.required), ...listOf(written.required)])],
    properties: { ...properties, ...own, ...properties },
  };
}
