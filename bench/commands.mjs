// Whole commands, from a cold start, beside tools that do comparable work.
import fs from 'node:fs';
import path from 'node:path';
import { writeRuns } from './generate.mjs';
import { CLI, newFolder, race, rival } from './measure.mjs';

const ratio = (ours, theirs) => ({ value: ours / theirs, detail: `${ours.toFixed(0)} ms / ${theirs.toFixed(0)} ms` });

function generatedRuns() {
  const root = newFolder();
  writeRuns(root, { runs: 23, files: 4, sections: 15 });
  return path.join(root, 'specs');
}

/** Each subfolder of `folder` is a run. */
export function coldCheck(folder = generatedRuns()) {
  const runs = fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? entry.name : []));
  const [check, parse, lint] = race([
    [[CLI, 'check', ...runs, '--format', 'json'], { cwd: folder }],
    [[path.join(import.meta.dirname, 'parseOnly.mjs'), folder]],
    [[rival('markdownlint-cli2', '0.18.1'), '**/*.md'], { cwd: folder }],
  ]);
  return [
    { name: `check of ${runs.length} runs / markdown-it`, ...ratio(check, parse), atMost: 2.5 },
    { name: 'markdownlint-cli2 / that check', ...ratio(lint, check), atLeast: 3 },
  ];
}

export function validate() {
  const cwd = newFolder();
  const issue = {
    type: 'object',
    required: ['line', 'message'],
    properties: { line: { type: 'integer' }, message: { type: 'string' } },
  };
  const properties = {
    status: { enum: ['pass', 'warn', 'fail'] },
    summary: { type: 'string', minLength: 1 },
    issues: { type: 'array', items: issue },
  };
  fs.writeFileSync(
    path.join(cwd, 'schema.json'),
    JSON.stringify({ type: 'object', required: ['status', 'summary'], properties }),
  );
  fs.mkdirSync(path.join(cwd, 'out'));
  const files = Array.from({ length: 1000 }, (_, index) => `out/${index}.json`);
  for (const [index, file] of files.entries()) {
    const issues = Array.from({ length: 20 }, (_, line) => ({ line, message: `Finding ${line} of output ${index}` }));
    fs.writeFileSync(
      path.join(cwd, file),
      JSON.stringify({ status: index % 20 ? 'pass' : 'passed', summary: 'Done.', issues }, null, 2),
    );
  }
  const [ours, theirs] = race([
    [[CLI, 'validate', ...files, '--schema', 'schema.json'], { cwd }],
    [[rival('ajv-cli', '5.0.0'), 'validate', '-s', 'schema.json', '-d', 'out/*.json'], { cwd }],
  ]);
  return [{ name: 'validate of 1,000 files / ajv-cli', ...ratio(ours, theirs), atMost: 1 }];
}

export function hook() {
  const cwd = newFolder();
  fs.writeFileSync(path.join(cwd, 'app.ts'), '');
  fs.writeFileSync(path.join(cwd, 'empty.js'), '');
  const input = JSON.stringify({
    cwd,
    hook_event_name: 'PostToolUse',
    tool_name: 'Write',
    tool_input: { file_path: path.join(cwd, 'app.ts') },
  });
  const [ours, bare] = race(
    [
      [[CLI, 'hook'], { cwd, input }],
      [['empty.js'], { cwd, input }],
    ],
    21,
  );
  return [{ name: "hook on a source file / Node's start", ...ratio(ours, bare), atMost: 1.5 }];
}
