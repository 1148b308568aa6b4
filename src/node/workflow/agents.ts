// Whom the nodes of a workflow ask.
import path from 'node:path';
import { UserError } from '../../core/errors';
import type { Model } from '../../core/review/model';
import type { Surroundings } from '../../core/workflow/run/runner';
import type { AskingNode, Workflow, WorkflowNode } from '../../core/workflow/workflow';
import { commandModel } from '../models/command';
import { presetCommand, presetModel } from '../models/presets';

/** The configured model, or another of the same provider when a node names one. */
export type ConfiguredModel = (name?: string) => Model;

export function needsModel({ nodes }: Workflow): boolean {
  return nodes.some(
    (node) =>
      node.kind === 'ask' &&
      (node.agent === 'model' ||
        node.needs.some(({ context }) => context.mode === 'summarized' && context.summarizer === 'model')),
  );
}

export function agentsOf(root: string, workflow: Workflow, configured?: ConfiguredModel): Surroundings['agentFor'] {
  return (node, attempt, onStderr) => {
    const { agent, command, model, tools, maxOutputBytes } = node;
    if (agent === 'model') {
      if (!configured) throw new UserError('It needs a model, and none is configured.');
      return configured(model);
    }
    const env = { CROSSCHECK_NODE: node.id, CROSSCHECK_ATTEMPT: String(attempt), CROSSCHECK_MODEL: model ?? '' };
    // The runner retries by itself, so that it can count the attempts.
    const options = { cwd: path.join(root, workflow.folder), env, maxOutputBytes, onStderr, retry: { maxRetries: 0 } };
    return agent
      ? presetModel(agent, { ...options, name: model, tools, command })
      : commandModel(command!, { ...options, crashIsTransient: true });
  };
}

function commandOf({ agent, command, model, tools }: AskingNode): string {
  if (agent === 'model') return `the configured model${model ? ` (${model})` : ''}`;
  const words = agent ? presetCommand(agent, { name: model, tools, command }) : command!;
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : JSON.stringify(word))).join(' ');
}

/** What each node of the file would start, for a person to read before it does. */
export function commandsOf({ nodes }: Workflow): Map<string, string> {
  return new Map(
    nodes.flatMap((node): [string, string][] => {
      if (node.kind === 'ask') return [[node.task, commandOf(node)]];
      return node.kind === 'merge' && node.options.resolver ? [[node.id, `the module ${node.options.resolver}`]] : [];
    }),
  );
}

/** What every node does, in a few words. */
export function actionsOf({ nodes }: Workflow): Map<string, string> {
  const actionOf = (node: WorkflowNode): string => {
    if (node.kind === 'ask') return commandOf(node);
    return node.kind === 'vote' ? 'a vote' : `a merge${node.options.strategy ? ` by ${node.options.strategy}` : ''}`;
  };
  return new Map(nodes.map((node) => [node.id, actionOf(node)]));
}
