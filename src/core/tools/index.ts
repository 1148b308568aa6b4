import { z } from 'zod';
import { messageOf, UserError } from '../errors';
import { excerpt } from '../text/words';
import { checkRun } from './checkRun';
import { getFeedback, validateOutput } from './contractTools';
import { listDecisions } from './listDecisions';
import { readRun, reportConflict } from './reviewTools';
import type { Tool, ToolContext } from './types';

export const TOOLS: Tool[] = [checkRun, validateOutput, getFeedback, listDecisions, readRun, reportConflict];

export interface ToolAnswer {
  text: string;
  isError: boolean;
}

export function inputSchemaOf(tool: Tool): Record<string, unknown> {
  const schema = { ...z.toJSONSchema(tool.input(), { io: 'input', target: 'draft-7' }) };
  delete schema.$schema;
  return schema;
}

/** Never throws: what went wrong is the answer, so that the agent can mend its call. */
export function callTool(name: string, input: unknown, context: ToolContext): ToolAnswer {
  try {
    const tool = TOOLS.find((candidate) => candidate.name === name);
    if (!tool) throw new UserError(`There is no tool ${name}.`);
    const parsed = tool.input().safeParse(input ?? {});
    if (!parsed.success) throw new UserError(`The input does not fit ${name}: ${z.prettifyError(parsed.error)}`);
    return { text: tool.answer(parsed.data, context), isError: false };
  } catch (error) {
    return { text: excerpt(messageOf(error), 2500), isError: true };
  }
}
