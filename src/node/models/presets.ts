import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import type { Model, ModelReply } from '../../core/review/model';
import { modelOf } from '../../core/review/retry';
import { findOnPath } from '../process';
import { askCommand, type CommandOptions, type Dialect } from './command';

export const PRESET_NAMES = ['claude', 'codex', 'gemini'] as const;
export type PresetName = (typeof PRESET_NAMES)[number];

/** What the agent may do in its working directory. A program that cannot turn its tools off runs read-only. */
export type ToolAccess = 'off' | 'read' | 'write';

interface Preset extends Dialect {
  title: string;
  options: string[];
  tools: Record<ToolAccess, string[]>;
  /** Comes after every option. */
  last?: string[];
  /** The program decides by itself whether to trust a folder, and would refuse a new one. */
  checksTrust?: boolean;
}

const PRESETS: Record<PresetName, Preset> = {
  claude: {
    title: 'Claude Code',
    options: ['-p', '--output-format', 'json'],
    tools: {
      off: ['--tools', '', '--strict-mcp-config'],
      read: ['--tools', 'Read,Grep,Glob', '--strict-mcp-config'],
      write: ['--permission-mode', 'acceptEdits'],
    },
  },
  codex: {
    title: 'Codex',
    options: ['exec', '--json', '--skip-git-repo-check'],
    tools: { off: ['-s', 'read-only'], read: ['-s', 'read-only'], write: ['-s', 'workspace-write'] },
    last: ['-'],
  },
  gemini: {
    title: 'Gemini CLI',
    options: ['-p', 'Answer the request above.', '--output-format', 'json'],
    tools: {
      off: ['--approval-mode', 'default'],
      read: ['--approval-mode', 'default'],
      write: ['--approval-mode', 'auto_edit'],
    },
    checksTrust: true,
    exitCodes: {
      41: 'it is not signed in. Start gemini once to sign in.',
      42: 'it refused its input.',
      52: 'its configuration is invalid.',
      53: 'it reached its turn limit.',
      55: 'it does not trust this folder. Start gemini there once and trust the folder.',
    },
  },
};

export interface PresetOptions extends CommandOptions {
  /** The model that the program should use. */
  name?: string;
  /** `off` unless given. */
  tools?: ToolAccess;
  /** Replaces the preset's whole command, for a version with other flags. */
  command?: string[];
}

export const presetTitle = (preset: PresetName): string => PRESETS[preset].title;

export function presetCommand(preset: PresetName, { name, tools = 'off', command }: PresetOptions = {}): string[] {
  const { options, last = [], tools: toolOptions } = PRESETS[preset];
  return command ?? [preset, ...options, ...toolOptions[tools], ...(name ? ['--model', name] : []), ...last];
}

export function installedPresets(): PresetName[] {
  return PRESET_NAMES.filter(findOnPath);
}

export function presetModel(preset: PresetName, options: PresetOptions = {}): Model {
  const { title, checksTrust, exitCodes } = PRESETS[preset];
  const name = options.name ? `${preset} (${options.name})` : preset;
  // Windows would look in the working directory first, where a workspace could put a program of that name.
  const command = options.command ?? presetCommand(preset, options).with(0, findOnPath(preset) ?? preset);
  // In the workspace the program would load that project's hooks and instructions, which a plain question must not.
  const runsApart = (options.tools ?? 'off') === 'off' && !checksTrust && !options.command;

  function askOnce(input: string, signal: AbortSignal): Promise<ModelReply> {
    const askIn = (cwd?: string): Promise<ModelReply> =>
      askCommand({ ...options, name, command, cwd, input, signal }, { hasEnvelope: true, exitCodes });
    return runsApart ? inEmptyFolder(askIn) : askIn(options.cwd);
  }
  const program = options.command ? `the command "${command.join(' ')}"` : title;
  return modelOf({ name, destination: `${program} and the service that it is signed in to` }, askOnce, options);
}

async function inEmptyFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'crosscheck-model-'));
  try {
    return await work(folder);
  } finally {
    await fs.rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
