import fs from 'node:fs';
import path from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json';
import { inputSchemaOf, TOOLS } from '../../src/core/tools';
import { BOARDING, FERRY, replyOf, reported, standIn } from '../review/support';
import { CLI, crosscheck, folderWith, writeFiles } from '../support/workspace';

const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${folder}/${file}`, text]));
const PIPELINE = {
  'crosscheck.yaml': { runs: ['out'], contracts: [{ files: 'out/qa.json', schema: 'standard' }] },
  'out/architect.json': { database: 'postgres' },
  'out/developer.json': { database: 'mongodb' },
  'out/qa.json': { status: 'passed', summary: 'All tests ran.' },
};

async function connect(root) {
  const client = new Client({ name: 'test-agent', version: '1' });
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [CLI, 'mcp'], cwd: root }));
  onTestFinished(() => client.close());
  async function call(name, input = {}) {
    const { content, isError } = await client.callTool({ name, arguments: input });
    return `${isError ? 'ERROR ' : ''}${content[0].text}`;
  }
  return { client, call };
}

const conflictsIn = (root, ...paths) => crosscheck(root, ['check', ...paths, '--format', 'json']).json().conflicts;

test('the server and the extension offer the same tools, of which only one writes', async () => {
  const { tools } = await (await connect(folderWith())).client.listTools();
  expect(tools.filter(({ annotations }) => !annotations.readOnlyHint).map(({ name }) => name)).toEqual([
    'report_conflict',
  ]);
  expect(tools).toMatchObject(TOOLS.map((tool) => ({ name: tool.name, inputSchema: inputSchemaOf(tool) })));
  expect(manifest.contributes.languageModelTools).toEqual(
    TOOLS.map((tool) =>
      expect.objectContaining({
        name: `crosscheck_${tool.name}`,
        displayName: tool.title,
        modelDescription: tool.description,
        inputSchema: inputSchemaOf(tool),
      }),
    ),
  );
});

test('an agent checks, validates, gets feedback, and sees its own writes and a decision', async () => {
  const root = folderWith(PIPELINE);
  const { call } = await connect(root);
  const checked = await call('check_run');
  expect(checked).toMatch(/^1 open conflict and 1 problem in 1 run/);
  expect(checked).toMatch(/out\/architect.json:2 .*postgres/);
  expect(await call('check_run', { run: path.join(root, 'out/qa.json') })).toBe(checked);
  expect(await call('validate_output', { file: 'out/qa.json' })).toMatch(/not valid.*\n.*ENUM_MISMATCH.*qa.json:2:13/);
  expect(await call('validate_output', { file: 'out/architect.json' })).toContain('No contract applies');
  expect(await call('get_feedback', { file: 'out/qa.json' })).toContain('status');

  const text = JSON.stringify({ status: 'pass', summary: 'All tests ran.' });
  expect(await call('validate_output', { file: 'out/qa.json', text })).toContain('is valid');
  expect(await call('validate_output', { text: '{"status": "pass"}', schema: 'standard' })).toContain('summary');
  expect(await call('check_run')).toBe(checked);

  expect(await call('list_decisions')).toBe('0 decisions.');
  writeFiles(root, { 'out/qa.json': text });
  const [{ id }] = conflictsIn(root);
  crosscheck(root, ['resolve', 'out', '--id', id, '--suggested', '--write']);
  expect(await call('check_run', { run: 'out' })).toMatch(/^0 open conflicts and 0 problems/);
  expect(await call('list_decisions', { run: 'out' })).toMatch(new RegExp(`^1 decision.\nConflict ${id}.*postgres`));
});

test('a reported conflict is verified, kept once, and survives a deep check', async () => {
  const root = folderWith(under('specs/ferry', FERRY));
  const { call } = await connect(root);
  expect(await call('read_run')).toMatch(/not conflicts[^]*"specs\/ferry\/plan.md".*\n1\| # Plan\n3\| The gate/);
  const invented = reported(['plan.md', 'The gate phones home'], ['research.md', 'Nobody boards']);
  expect(await call('report_conflict', invented)).toMatch(/^ERROR .*research.md does not say "Nobody boards"/);
  expect(await call('report_conflict', BOARDING)).toMatch(/^Recorded in the run specs\/ferry/);
  expect(await call('report_conflict', BOARDING)).toMatch(/^Already known \(open\)/);

  writeFiles(root, { 'specs/ferry/plan.md': 'The gate phones home at dawn.' });
  crosscheck(root, ['check', '--deep', '--model-command', standIn({ stdout: replyOf() }).line]);
  expect(conflictsIn(root)).toMatchObject([{ rule: 'model', model: 'test-agent', subject: 'offline boarding' }]);
  expect(fs.readFileSync(path.join(root, 'specs/ferry/research.md'), 'utf8')).toBe(FERRY['research.md']);
});

test('a folder in no known layout is a run, and an ambiguous report is sent back', async () => {
  const root = folderWith({ ...under('notes', FERRY), ...under('specs/a', FERRY), ...under('specs/b', FERRY) });
  const { call } = await connect(root);
  expect(await call('report_conflict', BOARDING)).toMatch(/^ERROR Several runs fit.*specs\/a, specs\/b/);
  const inNotes = reported(['notes/plan.md', 'The gate'], ['notes/research.md', 'Passengers may']);
  expect(await call('report_conflict', inNotes)).toMatch(/^Recorded in the run notes/);
  expect(await call('check_run', { run: 'notes' })).toContain('offline boarding');
  expect(conflictsIn(root, 'notes')).toHaveLength(1);
});

test('servers that report at once lose nothing', async () => {
  const numbers = Array.from({ length: 20 }, (_, index) => index);
  const nameOf = (index) => `buoy${String.fromCharCode(97 + index)}`;
  const lines = (verb) => numbers.map((index) => `The ${nameOf(index)} ${verb}.`).join('\n\n');
  const root = folderWith(under('specs/ferry', { 'plan.md': lines('glows'), 'research.md': lines('hums') }));
  const servers = await Promise.all([connect(root), connect(root)]);
  const report = (index) => reported(['plan.md', nameOf(index)], ['research.md', nameOf(index)]);
  await Promise.all(numbers.map((index) => servers[index % 2].call('report_conflict', report(index))));
  expect(conflictsIn(root).filter(({ rule }) => rule === 'model')).toHaveLength(20);
});

test('long answers come in pages that leave nothing out', async () => {
  const rows = Array.from({ length: 1500 }, (_, index) => `Row ${index} is swept every night.`);
  const { call } = await connect(folderWith(under('specs/ferry', { ...FERRY, 'tasks.md': rows.join('\n') })));
  const pages = [await call('read_run')];
  while (pages.at(-1).includes('Call again')) pages.push(await call('read_run', { page: pages.length + 1 }));
  expect(pages.length).toBeGreaterThan(2);
  expect(Math.max(...pages.map(({ length }) => length))).toBeLessThan(20_000);
  expect(pages.join().match(/Row \d+ is swept every night\./g)).toEqual(rows);
  expect(await call('read_run', { page: 99 })).toMatch(/^ERROR There is no page 99/);
});

test('no tool reads outside the workspace, and a bad call does not end the server', async () => {
  const outer = folderWith({ ...under('private', FERRY), ...under('work/specs/ferry', FERRY), 'work/.git/HEAD': '' });
  const root = path.join(outer, 'work');
  fs.symlinkSync(path.join(outer, 'private'), path.join(root, 'link'));
  const { call } = await connect(root);
  for (const folder of ['../private', path.join(outer, 'private'), 'link']) {
    const file = `${folder}/plan.md`;
    const answers = [
      await call('check_run', { run: folder }),
      await call('read_run', { run: folder }),
      await call('validate_output', { file }),
      await call('validate_output', { text: '{}', schema: file }),
      await call('get_feedback', { file }),
      await call('report_conflict', reported([file, 'The gate'], ['research.md', 'Tickets'])),
    ];
    for (const answer of answers) expect(answer).toMatch(/^ERROR .* is outside the workspace/);
  }
  expect(await call('check_run', { run: 7 })).toMatch(/^ERROR/);
  expect(await call('check_run', { run: 'nowhere' })).toMatch(/^ERROR The workspace has no run/);
  expect(await call('validate_output')).toMatch(/^ERROR Give "file"/);
  expect(await call('check_run')).toMatch(/in 1 run/);
});
