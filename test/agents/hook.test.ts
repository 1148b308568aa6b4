import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { crosscheck, folderWith, writeFiles } from '../support/workspace';

const FILES = {
  'crosscheck.yaml': { runs: ['out'], contracts: [{ files: ['out/qa.json', 'lone.json'], schema: 'standard' }] },
  'out/architect.json': { database: 'postgres' },
  'out/developer.json': { database: 'mongodb' },
  'out/notes.md': 'The hull is blue.',
};
const BROKEN = { status: 'passed', summary: 'All tests ran.' };

/** Says which of the built files were loaded. */
const SPY = "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));";

function sessionIn(files = FILES) {
  const root = folderWith(files);
  const temporary = folderWith({ 'spy.cjs': SPY });
  const env = { TMPDIR: temporary, TEMP: temporary };
  const run = (event, more = {}) =>
    crosscheck(root, ['hook'], {
      input: JSON.stringify({ cwd: root, session_id: 'one', ...event }),
      env: { ...env, ...more },
    });
  function send(event, more) {
    const { status, stdout, stderr } = run(event, more);
    expect([status, stderr]).toEqual([0, '']);
    return stdout ? JSON.parse(stdout) : undefined;
  }
  const writeOf = (file) => ({ hook_event_name: 'PostToolUse', tool_input: { file_path: path.join(root, file) } });
  function write(file, content, event = {}) {
    writeFiles(root, { [file]: content });
    return send({ ...writeOf(file), ...event })?.hookSpecificOutput.additionalContext;
  }
  function loadsEngine(file) {
    const { stderr } = run(writeOf(file), {
      NODE_OPTIONS: `--require ${JSON.stringify(path.join(temporary, 'spy.cjs'))}`,
    });
    return /dist.hook\.js/.test(stderr);
  }
  return { root, send, write, loadsEngine, stop: (event) => send({ hook_event_name: 'Stop', ...event }) };
}

describe('after a write', () => {
  test('the agent is told once of a conflict in that file, and again when it changes or returns', () => {
    const { write } = sessionIn();
    expect(write('out/developer.json', { database: 'mongodb' })).toMatch(
      /1 new finding[^]*architect.json:2 .*postgres/,
    );
    expect(write('out/developer.json', { by: 'me', database: 'mongodb' })).toBeUndefined();
    expect(write('out/notes.md', 'The hull is red.')).toBeUndefined();
    expect(write('out/developer.json', { database: 'sqlite' })).toContain('sqlite');
    expect(write('out/developer.json', { database: 'postgres' })).toBeUndefined();
    expect(write('out/developer.json', { database: 'sqlite' })).toContain('sqlite');
    expect(write('out/developer.json', { database: 'sqlite' }, { agent_id: 'other' })).toContain('sqlite');
  });

  test('problems are told for a lone file with a contract, and for a known layout without any configuration', () => {
    expect(sessionIn().write('lone.json', BROKEN)).toMatch(/ENUM_MISMATCH.*lone.json:2:13/);
    expect(sessionIn({}).write('.claude/context/artifacts/qa.json', '{"status": ')).toContain('.json:1:');
  });

  test('many findings stay under the limit of the host', () => {
    const required = Array.from({ length: 200 }, (_, index) => `field_${'long_'.repeat(30)}${index}`);
    const { write } = sessionIn({ 'crosscheck.yaml': { contracts: [{ files: 'a.json', schema: { required } }] } });
    const told = write('a.json', {});
    expect(told.length).toBeLessThan(10_000);
    expect(told).toMatch(/And \d+ more/);
  });

  test('another file loads no engine, until the configuration takes it in', () => {
    const { root, write, loadsEngine } = sessionIn({ ...FILES, 'src/a.ts': '', 'docs/a.md': '' });
    expect(loadsEngine('src/a.ts')).toBe(false);
    expect(write('docs/a.md', '')).toBeUndefined();
    expect([loadsEngine('docs/a.md'), loadsEngine('out/notes.md')]).toEqual([false, true]);
    writeFiles(root, { 'crosscheck.yaml': { runs: ['docs'] } });
    expect([loadsEngine('docs/a.md'), loadsEngine('docs/a.md')]).toEqual([true, true]);
    expect(sessionIn({ 'README.md': '' }).loadsEngine('README.md')).toBe(false);
  });
});

describe('on stop', () => {
  test('a broken contract blocks once, with the feedback; a conflict does not', () => {
    const { write, stop } = sessionIn();
    write('out/developer.json', { database: 'mongodb' });
    expect(stop()).toBeUndefined();
    write('out/qa.json', BROKEN);
    expect(stop({ stop_hook_active: true })).toBeUndefined();
    expect(stop()).toEqual({ decision: 'block', reason: expect.stringMatching(/out\/qa.json[^]*status/) });
    expect(stop()).toBeUndefined();
  });

  test("an agent is not held for another's file", () => {
    const { write, stop } = sessionIn();
    write('out/qa.json', BROKEN, { agent_id: 'qa' });
    expect(stop({ session_id: 'two' })).toBeUndefined();
    expect(stop({ hook_event_name: 'SubagentStop', agent_id: 'developer' })).toBeUndefined();
    expect(stop({ hook_event_name: 'SubagentStop', agent_id: 'qa' }).decision).toBe('block');
  });

  test('a file that the hook did not see written counts only if it is newer than the agent', () => {
    const { root, stop } = sessionIn({ ...FILES, 'lone.json': BROKEN });
    const event = { transcript_path: path.join(folderWith({ 'log.jsonl': '' }), 'log.jsonl') };
    const date = (year) => fs.utimesSync(path.join(root, 'lone.json'), new Date(year, 0), new Date(year, 0));
    date(2001);
    expect(stop(event)).toBeUndefined();
    date(2037);
    expect(stop(event).decision).toBe('block');
  });

  test('a contract that is itself broken, or a file over a limit, does not block', () => {
    const missing = { contracts: [{ files: 'a.json', schema: 'missing.json' }] };
    expect(sessionIn({ 'crosscheck.yaml': missing, 'a.json': {} }).stop()).toBeUndefined();
    const limited = { contracts: [{ files: 'a.json', schema: 'standard' }], limits: { artifactBytes: 500 } };
    expect(sessionIn({ 'crosscheck.yaml': limited, 'a.json': { a: 'x'.repeat(600) } }).stop()).toBeUndefined();
  });

  test('an agent that Crosscheck started is left alone', () => {
    const { send } = sessionIn({ ...FILES, 'lone.json': BROKEN });
    expect(send({ hook_event_name: 'Stop' }, { CROSSCHECK_CHILD: '1' })).toBeUndefined();
  });
});

test.each([
  [[], '', 0],
  [[], '{"hook_event_name": "SessionStart"}', 0],
  [[], '{"hook_event_name": "PostToolUse", "tool_input": {"file_path": "specs/a/gone.md"}}', 0],
  [[], '{"hook_event_name": "PostToolUse", "tool_input": null}', 0],
  [['--unknown', 'extra'], '{}', 0],
  [[], 'not JSON', 1],
  [[], 'null', 1],
  [[], '{"hook_event_name": "Stop", "cwd": "no/such/folder"}', 1],
])('with %j and the input %j it prints nothing and exits with %i', (flags, input, status) => {
  expect(crosscheck(folderWith(), ['hook', ...flags], { input })).toMatchObject({ status, stdout: '' });
});
