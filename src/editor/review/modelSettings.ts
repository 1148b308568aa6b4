// These settings have machine scope, so the editor ignores whatever a workspace says about them.
import * as vscode from 'vscode';
import type { ModelChoice } from '../../node/models/createModel';
import { completionsUrl } from '../../node/models/endpoint';

export interface ModelSettings extends Omit<ModelChoice, 'provider' | 'apiKey'> {
  provider: ModelChoice['provider'] | 'editor' | 'none';
}

const section = (): vscode.WorkspaceConfiguration => vscode.workspace.getConfiguration('crosscheck.model');

export function readModelSettings(): ModelSettings {
  const settings = section();
  const seconds = settings.get<number>('timeoutSeconds');
  return {
    provider: settings.get('provider', 'none'),
    name: settings.get<string>('name'),
    command: settings.get<string>('command'),
    endpoint: settings.get<string>('endpoint'),
    maxInputTokens: settings.get<number>('maxInputTokens'),
    timeoutMs: seconds ? seconds * 1000 : undefined,
  };
}

/** Replaces the whole choice, so that no part of the last one applies to the new provider. */
export async function saveModelSettings(chosen: ModelSettings): Promise<void> {
  for (const key of ['name', 'command', 'endpoint', 'provider'] as const)
    await section().update(key, chosen[key] || undefined, vscode.ConfigurationTarget.Global);
}

/** Each server has a key of its own, so that a change of endpoint never sends a key to a stranger. */
export const secretNameOf = (endpoint: string): string => `apiKey:${completionsUrl(endpoint).origin}`;
