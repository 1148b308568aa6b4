import { callTool, type ToolAnswer } from '../../../core/tools';
import type { Workspace } from '../../../core/workspace/workspace';
import { toolContext } from '../../toolContext';

export const agentOperations = {
  callTool: (workspace: Workspace, root: string, name: string, input: unknown): ToolAnswer =>
    callTool(name, input, toolContext(workspace, root, "the editor's agent")),
};
