import type { infer as Infer, ZodObject } from 'zod';
import type { Workspace } from '../workspace/workspace';

export interface ToolContext {
  workspace: Workspace;
  /** The workspace path of a path that an agent gave. Throws when it leads outside. */
  inside(this: void, given: string): string;
  /** Who is asking, to be named as the finder of a conflict. */
  caller: string;
}

/** A tool for agents, offered alike over MCP and in the editor. */
export interface Tool<Input extends ZodObject = ZodObject> {
  name: string;
  title: string;
  description: string;
  /** It stores a finding. No tool changes anything else. */
  writes?: boolean;
  input(): Input;
  answer(input: Infer<Input>, context: ToolContext): string;
}

/** Ties the type of `answer` to that of `input`. */
export const defineTool = <Input extends ZodObject>(tool: Tool<Input>): Tool => tool;
