import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { withHook, withMcpServer } from '../../src/core/tools/agentSettings';

const launcher = { command: ['crosscheck'] };

test("the hook joins the user's own hooks, in the file's indentation and line ends, and only once", () => {
  const own = { matcher: 'Bash', hooks: [{ type: 'command', command: 'lint' }] };
  const before = JSON.stringify({ model: 'a', hooks: { PostToolUse: [own] } }, null, '\t').replaceAll('\n', '\r\n');
  const after = withHook('settings.json', before, launcher);
  const hooks = [{ type: 'command', command: 'crosscheck hook', timeout: 30 }];
  expect(JSON.parse(after)).toEqual({
    model: 'a',
    hooks: {
      PostToolUse: [own, { matcher: 'Write|Edit|MultiEdit', hooks }],
      Stop: [{ hooks }],
      SubagentStop: [{ hooks }],
    },
  });
  expect(after).not.toMatch(/[^\r]\n|\n /);
  expect(withHook('settings.json', after, { command: ['node', '/elsewhere/crosscheck/cli.js'] })).toBe(after);
});

test("the server is added to a new file, and the user's own entry stays", () => {
  const added = withMcpServer('.mcp.json', '', launcher);
  expect(JSON.parse(added)).toEqual({ mcpServers: { crosscheck: { command: 'crosscheck', args: ['mcp'] } } });
  expect(withMcpServer('.mcp.json', added, { command: ['other'] })).toBe(added);
});

test.skipIf(process.platform === 'win32')('a path with quotes and spaces survives the shell', () => {
  const folder = `/it's a "$HOME"`;
  const { hooks } = JSON.parse(withHook('settings.json', '', { command: ['echo', folder], env: { A: 'b c' } }));
  expect(execFileSync('/bin/sh', ['-c', hooks.Stop[0].hooks[0].command]).toString()).toBe(`${folder} hook\n`);
});

test.each(['{"hooks": ', '[]', '{"hooks": 1}', '{"hooks": {"Stop": {}}}'])('%s is left alone', (text) => {
  expect(() => withHook('settings.json', text, launcher)).toThrow('nothing was changed');
});
