// Adds the hook and the MCP server to Claude Code's settings, and leaves the rest of each file as it is.
import { applyEdits, modify, parse, type JSONPath, type ParseError } from 'jsonc-parser';
import { isRecord } from '../artifacts/dataPath';
import { UserError } from '../errors';

/** How to start the command line. */
export interface Launcher {
  command: string[];
  env?: Record<string, string>;
}

const HOOK_EVENTS = { PostToolUse: { matcher: 'Write|Edit|MultiEdit' }, Stop: {}, SubagentStop: {} };
const HOOK_SECONDS = 30;

/** Claude Code gives a hook's command to a POSIX shell. */
const shellWord = (word: string): string => (/^[\w./:-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`);

function valueAt(file: string, text: string, path: string[]): unknown {
  const errors: ParseError[] = [];
  let value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length) throw new UserError(`${file} is not valid JSON, so nothing was changed.`);
  for (const key of path) {
    if (value === undefined) break;
    if (!isRecord(value)) throw new UserError(`${file} has no object to put "${key}" in, so nothing was changed.`);
    value = value[key];
  }
  return value;
}

function withValue(text: string, path: JSONPath, value: unknown): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length, eol: '\n' };
  const base = text.trim() ? text : '{}\n';
  return applyEdits(base, modify(base, path, value, { formattingOptions }));
}

/** An event that already calls the hook stays as the user set it. */
export function withHook(file: string, text: string, { command, env = {} }: Launcher): string {
  const variables = Object.entries(env).map(([name, value]) => `${name}=${shellWord(value)}`);
  const line = [...variables, ...command.map(shellWord), 'hook'].join(' ');
  const hooks = [{ type: 'command', command: line, timeout: HOOK_SECONDS }];
  let merged = text;
  for (const [event, filter] of Object.entries(HOOK_EVENTS)) {
    const groups = valueAt(file, merged, ['hooks', event]) ?? [];
    if (!Array.isArray(groups)) throw new UserError(`hooks.${event} in ${file} is no list, so nothing was changed.`);
    const isThere = /crosscheck[^,]* hook\b/.test(JSON.stringify(groups));
    if (!isThere) merged = withValue(merged, ['hooks', event, groups.length], { ...filter, hooks });
  }
  return merged;
}

export function withMcpServer(file: string, text: string, { command: [command, ...args], env }: Launcher): string {
  const path = ['mcpServers', 'crosscheck'];
  return valueAt(file, text, path) ? text : withValue(text, path, { command, args: [...args, 'mcp'], env });
}
