import { z, type ZodOptional, type ZodString } from 'zod';
import { contractsFor } from '../contracts/checkContracts';
import { loadContract, requireSound } from '../contracts/loadContract';
import type { Contract } from '../contracts/types';
import { artifactIn, validateFile } from '../contracts/validateFile';
import { UserError } from '../errors';
import { feedbackFor } from '../feedback/feedbackFor';
import { count } from '../text/words';
import { Workspace } from '../workspace/workspace';
import { problemEntry } from './lines';
import { paged, pageInput } from './pages';
import { defineTool, type ToolContext } from './types';

const schemaInput = (): ZodOptional<ZodString> =>
  z
    .string()
    .optional()
    .describe('The path of a JSON Schema, or "standard". Without it, the contracts in crosscheck.yaml apply.');

function contractOf({ workspace, inside }: ToolContext, schema: string | undefined): Contract | undefined {
  return schema ? requireSound(loadContract(inside(schema), workspace.project)) : undefined;
}

function existingFile({ workspace, inside }: ToolContext, given: string): string {
  const file = inside(given);
  if (workspace.project.host.files.kindOf(file) !== 'file') throw new UserError(`The workspace has no file ${given}.`);
  return file;
}

export const validateOutput = defineTool({
  name: 'validate_output',
  title: 'Validate an Output',
  description:
    "Checks one agent's output against its contract, and lists each problem with its place. Give text to check a draft before writing it.",
  input: () =>
    z.strictObject({
      file: z.string().optional().describe("The output's path in the workspace."),
      text: z.string().optional().describe("Checked in place of the file's content. Nothing is written."),
      schema: schemaInput(),
      page: pageInput(),
    }),
  answer({ file: given, text, schema, page }, context) {
    if (given === undefined && text === undefined) throw new UserError('Give "file", "text" or both.');
    const file = text === undefined ? existingFile(context, given!) : context.inside(given ?? 'draft.md');
    // A draft must not reach the editor's own analysis.
    const workspace = text === undefined ? context.workspace : new Workspace(context.workspace.project.host);
    if (text !== undefined) workspace.setBuffer(file, text);

    const contract = contractOf({ ...context, workspace }, schema);
    const { valid, problems } = validateFile(workspace, file, contract);
    const hasContract = contract ?? contractsFor(artifactIn(workspace, file).artifact, workspace.project)[0];
    const verdict = `${file} is ${valid ? 'valid' : 'not valid'}, with ${count(problems.length, 'problem')}.`;
    const note = hasContract ? '' : ' No contract applies to it, so it was only parsed.';
    return paged(verdict + note, problems.map(problemEntry), page);
  },
});

export const getFeedback = defineTool({
  name: 'get_feedback',
  title: 'Get Feedback on an Output',
  description:
    'Says what to change in one output, most important first: how it breaks its contract, which conflicts it lost, and what to keep.',
  input: () =>
    z.strictObject({
      file: z.string().describe("The output's path in the workspace."),
      schema: schemaInput(),
      page: pageInput(),
    }),
  answer({ file: given, schema, page }, context) {
    const file = existingFile(context, given);
    const { prompt, summary } = feedbackFor(context.workspace, file, { contract: contractOf(context, schema) });
    return paged(`Feedback on ${file} (${summary.assessment}):`, prompt.trimEnd().split('\n'), page);
  },
});
