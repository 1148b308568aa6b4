// What a schema cannot say of a node, or not in plain words.
import { messageOf } from '../../errors';
import { parsePath } from '../../merge/values';
import { folderOf, resolvePath } from '../../paths';
import type { ContextDefinition, NodeDefinition, WorkflowDefinition } from '../definition';
import { modelNameOf } from '../workflow';
import type { Mistake } from './mistake';

const NOT_FOR_MERGES = ['command', 'agent', 'prompt', 'model', 'complexity', 'replicas', 'context'] as const;

/** The key at fault, and what is wrong with it. */
type Complaint = [key: keyof NodeDefinition, message: string];

function* mergeComplaints(node: NodeDefinition, file: string): Generator<Complaint> {
  if (!node.needs?.length) yield ['merge', 'A merge needs the nodes whose outputs it merges; list them under needs'];
  for (const key of NOT_FOR_MERGES) if (key in node) yield [key, `A merge takes no ${key}`];
  const resolver = typeof node.merge === 'object' && node.merge.resolver;
  if (resolver && resolvePath(folderOf(file), resolver) === undefined)
    yield ['merge', `The resolver ${resolver} is outside the workspace`];
}

function* askingComplaints(node: NodeDefinition, workflow: WorkflowDefinition): Generator<Complaint> {
  const { id, command, agent, complexity } = node;
  if (!command && !agent) yield ['id', `${id} needs a command, an agent or a merge`];
  if (command?.[0] === '') yield ['command', 'The first word of a command names the program, and cannot be empty'];
  if (command && agent === 'model') yield ['command', 'A node that asks the configured model takes no command'];
  if (agent && !node.prompt?.trim()) yield ['agent', `${id} needs a prompt for its agent`];
  if (complexity && !modelNameOf(node, workflow))
    yield ['complexity', `The workflow's models name no ${complexity} model for ${agent ?? 'a command'}`];
  if (
    node.needs?.some((need) => typeof need === 'object' && (need.field ?? need.weight ?? need.priority) !== undefined)
  )
    yield ['needs', 'Only the needs of a merge take a field, a weight or a priority'];
}

function* contextComplaints(
  { context, needs = [] }: NodeDefinition,
  fallback?: ContextDefinition,
): Generator<Complaint> {
  const contexts = [fallback, context, ...needs.map((need) => (typeof need === 'object' ? need.context : undefined))];
  try {
    for (const settings of contexts) if (typeof settings === 'object') settings.preserveFields?.forEach(parsePath);
  } catch (error) {
    yield [context ? 'context' : 'id', `In preserveFields, ${messageOf(error)}`];
  }
}

export function checkNodes(workflow: WorkflowDefinition, file: string): Mistake[] {
  return workflow.nodes.flatMap((node, index) => {
    const complaints = node.merge
      ? [...mergeComplaints(node, file)]
      : [...askingComplaints(node, workflow), ...contextComplaints(node, workflow.defaults?.context)];
    return complaints.map(([key, message]) => ({ at: ['nodes', index, key], code: 'INVALID_WORKFLOW', message }));
  });
}
