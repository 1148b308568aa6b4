// A workflow as it is run: defaults filled in, and replicas spelled out.
import { parseArgsStringToArgv } from 'string-argv';
import type { ContractReference } from '../contracts/settings';
import type { InputOptions, MergeOptions } from '../merge/settings';
import { folderOf, nameOf } from '../paths';
import type {
  Agent,
  Budget,
  ContextDefinition,
  ContextSettings,
  NodeDefinition,
  Reactions,
  WorkflowDefinition,
} from './definition';

export interface Edge extends InputOptions {
  node: string;
  context: ContextSettings;
}

interface NodeBase extends Required<Reactions> {
  id: string;
  /** The id in the file, which a node shares with its replicas. */
  task: string;
  needs: Edge[];
  priority: number;
  contract?: ContractReference;
  inputContract?: ContractReference;
}

/** A node that puts a prompt to a command or an agent. With both, the command replaces the preset's own. */
export interface AskingNode extends NodeBase {
  kind: 'ask';
  command?: string[];
  agent?: Agent;
  model?: string;
  tools: 'off' | 'read' | 'write';
  prompt: string;
  timeoutMs: number;
  maxRetries: number;
  retryDelayMs: number;
  maxIterations: number;
  maxInputTokens?: number;
  maxOutputBytes?: number;
}

export interface MergeNode extends NodeBase {
  kind: 'merge';
  options: MergeOptions;
}

/** Stands in the place of a node with replicas, and needs them. */
export interface VoteNode extends NodeBase {
  kind: 'vote';
}

export type WorkflowNode = AskingNode | MergeNode | VoteNode;

export interface Workflow {
  file: string;
  /** Where commands run, and where the paths of contracts start. */
  folder: string;
  name: string;
  maxParallelism: number;
  budget: Budget;
  nodes: WorkflowNode[];
}

const DEFAULT_CONTEXT: ContextSettings = {
  mode: 'output-only',
  threshold: 0.1,
  level: 'detailed',
  summarizer: 'extractive',
  preserveFields: [],
};
const DEFAULT_TIMEOUT_MS = 30 * 60_000;
/** The part of the run's tokens that nodes without a budget of their own share. */
const SHARED_PART = 0.3;

export function toWorkflow(file: string, definition: WorkflowDefinition): Workflow {
  const { name = nameOf(file).replace(/(?:\.workflow)?\.\w+$/i, ''), maxParallelism = 3, budget = {} } = definition;
  const nodes = definition.nodes.flatMap((node) => withReplicas(toNode(node, definition), node.replicas));
  return { file, folder: folderOf(file), name, maxParallelism, budget, nodes: withShares(nodes, budget.tokens) };
}

export function replicaIds(id: string, replicas = 1): string[] {
  return replicas > 1 ? Array.from({ length: replicas }, (_, index) => `${id}-${index + 1}`) : [];
}

export function modelNameOf(node: NodeDefinition, { models }: WorkflowDefinition): string | undefined {
  const mapped = node.complexity && models?.[node.complexity];
  return node.model ?? (typeof mapped === 'object' ? node.agent && mapped[node.agent] : mapped);
}

/** Later layers override earlier ones, key by key. */
function contextOf(...layers: (ContextDefinition | undefined)[]): ContextSettings {
  return layers.reduce<ContextSettings>(
    (settings, layer) => ({ ...settings, ...(typeof layer === 'string' ? { mode: layer } : layer) }),
    DEFAULT_CONTEXT,
  );
}

function toNode(written: NodeDefinition, workflow: WorkflowDefinition): WorkflowNode {
  const { id, command, agent, merge, inputContract } = written;
  const base: NodeBase = {
    id,
    task: id,
    needs: (written.needs ?? []).map((need) => {
      const edge = typeof need === 'string' ? { node: need } : need;
      return { ...edge, context: contextOf(workflow.defaults?.context, written.context, edge.context) };
    }),
    priority: written.priority ?? 0,
    contract: written.contract,
    inputContract,
    onFailure: written.onFailure ?? workflow.onFailure ?? 'stop-on-failure',
    onConflict: written.onConflict ?? workflow.onConflict ?? 'continue',
  };
  if (merge) {
    const { contract = base.contract, ...options } = typeof merge === 'string' ? { strategy: merge } : merge;
    return { ...base, kind: 'merge', contract, options };
  }

  const settings = { ...workflow.defaults, ...written };
  // A command may have effects, so it is repeated only on request.
  const retriesByDefault = agent !== undefined || base.onFailure === 'retry-then-skip';
  return {
    ...base,
    kind: 'ask',
    command: typeof command === 'string' ? parseArgsStringToArgv(command) : command,
    agent,
    model: modelNameOf(written, workflow),
    tools: settings.tools ?? 'read',
    prompt: written.prompt ?? '',
    timeoutMs: settings.timeoutMs ?? DEFAULT_TIMEOUT_MS,
    maxRetries: settings.maxRetries ?? (retriesByDefault ? 2 : 0),
    retryDelayMs: settings.retryDelayMs ?? 1000,
    maxIterations: settings.maxIterations ?? 3,
    maxInputTokens: settings.maxInputTokens,
    maxOutputBytes: settings.maxOutputBytes,
  };
}

function withReplicas(node: WorkflowNode, replicas?: number): WorkflowNode[] {
  const ids = replicaIds(node.id, replicas);
  if (!ids.length) return [node];
  const { id, task, priority, contract, onFailure } = node;
  const needs = ids.map((replica) => ({ node: replica, context: DEFAULT_CONTEXT }));
  return [
    ...ids.map((replica) => ({ ...node, id: replica })),
    { kind: 'vote', id, task, needs, priority, contract, onFailure, onConflict: 'continue' },
  ];
}

function withShares(nodes: WorkflowNode[], totalTokens?: number): WorkflowNode[] {
  if (totalTokens === undefined) return nodes;
  const takesShare = (node: WorkflowNode): boolean => node.kind === 'ask' && node.maxInputTokens === undefined;
  const weightOf = ({ needs }: WorkflowNode): number => 1 + 0.1 * needs.length;
  const totalWeight = nodes.filter(takesShare).reduce((sum, node) => sum + weightOf(node), 0);
  const shareOf = (node: WorkflowNode): number =>
    Math.floor((SHARED_PART * totalTokens * weightOf(node)) / totalWeight);
  return nodes.map((node) => (takesShare(node) ? { ...node, maxInputTokens: shareOf(node) } : node));
}
