import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { blocksOf } from '../../src/core/artifacts/blocks';
import { nodeAt } from '../../src/core/artifacts/dataPath';
import { editOf, placeOf } from '../../src/core/artifacts/place';
import { readArtifact } from '../../src/core/artifacts/readArtifact';
import { textAt } from '../support/workspace';

const SEED = { seed: 7, numRuns: 300 };
const source = (artifact, span) => textAt(artifact.text, placeOf(artifact, span));
const sourceAt = (artifact, ...path) => source(artifact, nodeAt(artifact.data.tree(), path).node);
const lines = (...events) => events.map((event) => JSON.stringify(event)).join('\n');

describe('data', () => {
  test.each([
    ['plain', 'a.json', '{"port": 8080}'],
    ['comments and a trailing comma', 'a.json', '// note\n{\n  /* here */ "port": 8080,\n}\n'],
    ['no-break spaces', 'a.json', '{\n\u00a0\u00a0"port":\u00a08080\n}'],
    ['a fence', 'a.json', '```json\r\n{"port": 8080}\r\n```\r\n'],
    ['a fence closed on the last line', 'a.json', '```json\n{"port": 8080}```'],
    ['chatter', 'a.json', 'Sure! Here is [the] {answer}: {"port": 8080} Anything else?'],
    ['a title', 'a.json', 'Result 🎉 結果\n======\n{"port": 8080}'],
    ['reasoning first', 'a.json', '<think>Maybe {"port": 1, "other": 2}?</think>\n{"port": 8080}'],
    ['colour codes', 'a.json', '\x1b[1m{\x1b[0m"port": \x1b[32m8080\x1b[0m}'],
    ['a .md file', 'a.md', '{"port": 8080}\n'],
    ['a fence in a .md file', 'A.MD', 'My answer:\n\n```json\n{"port": 8080}\n```\nThanks.'],
    ['YAML', 'a.yml', '# note\nport: 8080 # why\n'],
    ['YAML with a no-break space', 'a.yml', 'port:\u00a08080\n'],
    ['fenced YAML', 'a.yaml', 'Here:\n```yaml\nport: 8080\n```\n'],
  ])('%s', (_, file, text) => {
    const artifact = readArtifact(file, text);
    expect(artifact.problems).toEqual([]);
    expect(artifact.data.value).toEqual({ port: 8080 });
    expect(sourceAt(artifact, 'port')).toBe('8080');
  });

  test.each([
    ['a.jsonl', '{"n": 1}\n\n{"n": 22}\n'],
    ['a.json', '{"n": 1}\n{"n": 22}\n'],
    ['a.yaml', 'n: 1\n---\nn: 22\n---\n'],
  ])('several documents in %s are a list', (file, text) => {
    const artifact = readArtifact(file, text);
    expect(artifact.data.value).toEqual([{ n: 1 }, { n: 22 }]);
    expect(sourceAt(artifact, 1, 'n')).toBe('22');
  });

  test('a document that shows some JSON stays prose', () => {
    const artifact = readArtifact('plan.md', '# Plan\n\n- Keep it small\n\n```json\n{"port": 8080}\n```\n');
    expect([artifact.format, artifact.data]).toEqual(['markdown', undefined]);
  });

  test('a YAML merge key brings the fields of its anchor', () => {
    const artifact = readArtifact('a.yaml', 'base: &base { port: 80, host: a }\nweb:\n  <<: *base\n  host: b\n');
    expect([sourceAt(artifact, 'web', 'port'), sourceAt(artifact, 'web', 'host')]).toEqual(['80', 'b']);
  });

  test.each([
    'note: "Say \\"hi\\"\\n after 30 minutes"',
    "note: 'It''s\n  over after 30 minutes'",
    'note: >\n  Folded\n  text after 30 minutes\n',
    'note: |\r\n  First\r\n    then 30 minutes\r\n',
  ])('a range inside the YAML string %j', (text) => {
    const artifact = readArtifact('a.yaml', text);
    const content = nodeAt(artifact.data.tree(), ['note']).node.content();
    const start = content.text.indexOf('30 minutes');
    expect(source(artifact, content.locate({ start, end: start + 10 }))).toBe('30 minutes');
  });
});

describe('broken files', () => {
  test.each([
    ['a.json', '{\n  "a": [1, 2', 'INVALID_JSON', /cut off/, 2],
    ['a.json', '{\n  "a": "half a sen', 'INVALID_JSON', /cut off/, 2],
    ['a.json', '```json\n{"a": {"b": 1}, "c":', 'INVALID_JSON', /cut off/, 2],
    ['a.md', '{"a": {"b": 1},\n"c": tr', 'INVALID_JSON', /cut off/, 2],
    ['a.json', '{\n  "a": 1\n  "b": 2\n}', 'INVALID_JSON', /comma/, 3],
    ['a.json', '{"a": 1},\n "b": 2}', 'INVALID_JSON', /Invalid JSON/, 1],
    ['a.json', '{a: {"b": 1}}', 'INVALID_JSON', /double quotes/, 1],
    ['a.json', '{“a”: 1}', 'INVALID_JSON', /curly quotes/, 1],
    ['a.json', "{'a': 1}", 'INVALID_JSON', /single quotes/, 1],
    ['a.json', '{"a": "a "b" c"}', 'INVALID_JSON', /not escaped/, 1],
    ['a.json', 'I cannot help with that.', 'INVALID_JSON', /No JSON/, 1],
    ['a.json', ' \n', 'EMPTY_OUTPUT', /empty/, 1],
    ['a.yaml', 'a: 1\nb: "open', 'INVALID_YAML', /cut off/, 2],
    ['a.yaml', 'a: 1\nb: c: d\n', 'INVALID_YAML', /Invalid YAML/, 2],
    ['a.md', '# Plan\n\n```ts\nconst a =', 'UNCLOSED_FENCE', /cut off/, 3],
    ['a.json', '['.repeat(100_000), 'NESTING_LIMIT', /200 levels/, 1],
    ['a.yaml', `a: ${'['.repeat(100_000)}`, 'NESTING_LIMIT', /200 levels/, 1],
    ['a.yaml', `${'- '.repeat(300)}x`, 'NESTING_LIMIT', /200 levels/, 1],
    ['a.yaml', '&loop [*loop]', 'ALIAS_LIMIT', /aliases/, 1],
  ])('%s, case %#', (file, text, code, message, line) => {
    const { data, problems } = readArtifact(file, text);
    expect(data).toBeUndefined();
    expect(problems).toMatchObject([{ code, message: expect.stringMatching(message), line }]);
  });

  test('aliases that multiply are refused', () => {
    const levels = Array.from({ length: 30 }, (_, level) => `l${level + 1}: &l${level + 1} [*l${level}, *l${level}]`);
    expect(readArtifact('a.yaml', ['l0: &l0 x', ...levels].join('\n')).problems).toMatchObject([
      { code: 'ALIAS_LIMIT' },
    ]);
  });

  test('a broken line of JSON Lines costs only itself', () => {
    const { data, problems } = readArtifact('a.jsonl', '{"n": 1}\n{"n": \n{"n": 3}');
    expect(data.value).toEqual([{ n: 1 }, { n: 3 }]);
    expect(problems).toMatchObject([{ code: 'INVALID_JSON', line: 2 }]);
  });
});

describe('envelopes', () => {
  const answer = '{"style": "REST"}';
  const claude = {
    type: 'result',
    subtype: 'success',
    is_error: false,
    result: answer,
    usage: { input_tokens: 5, output_tokens: 2 },
  };

  test.each([
    ['an output', lines({ agentId: 'a', output: { style: 'REST' }, cost: { totalTokens: 7 } })],
    [
      'an output as text',
      lines({ agentId: 'a', status: 'completed', output: `\`\`\`json\n${answer}\n\`\`\``, cost: { totalTokens: 7 } }),
    ],
    ['Claude Code', lines(claude)],
    [
      'Claude Code, structured',
      lines({
        ...claude,
        result: 'Done.',
        structured_output: { style: 'REST' },
        usage: {},
        modelUsage: { m: { inputTokens: 3, outputTokens: 4, costUSD: 1 } },
      }),
    ],
    ['Claude Code, streamed', lines({ type: 'system', subtype: 'init' }, claude)],
    [
      'Codex',
      lines(
        { type: 'item.completed', item: { type: 'agent_message', text: 'Looking.' } },
        { type: 'error', message: 'Retrying' },
        { type: 'item.completed', item: { type: 'agent_message', text: answer } },
        { type: 'turn.completed', usage: { input_tokens: 5, cached_input_tokens: 4, output_tokens: 2 } },
      ),
    ],
    ['Gemini', lines({ response: answer, stats: { models: { m: { tokens: { total: 7 } } } } })],
    [
      'Gemini, streamed',
      lines(
        { type: 'init' },
        { type: 'message', role: 'user', content: 'Which style?' },
        { type: 'message', role: 'assistant', content: answer.slice(0, 6) },
        { type: 'message', role: 'assistant', content: answer.slice(6) },
        { type: 'result', status: 'success', stats: { total_tokens: 7 } },
      ),
    ],
  ])('%s', (_, text) => {
    const artifact = readArtifact('a.json', text);
    expect(artifact).toMatchObject({
      failed: false,
      problems: [],
      envelope: { totalTokens: 7 },
      data: { value: { style: 'REST' } },
    });
    expect(sourceAt(artifact, 'style')).toMatch(/^\\?"REST\\?"$/);
  });

  test.each([
    [lines({ agentId: 'a', status: 'failed', error: 'out of credit', output: { style: 'REST' } }), /out of credit/],
    [lines({ ...claude, is_error: true, api_error_status: 429, result: 'slow down' }), /slow down \(HTTP 429\)/],
    [lines({ type: 'thread.started' }, { type: 'turn.failed', error: { message: 'no access' } }), /no access/],
    [
      lines({ type: 'thread.started' }, { type: 'item.completed', item: { type: 'agent_message', text: 'Hm' } }),
      /cut off/,
    ],
    [lines({ error: { type: 'Auth', message: 'sign in' } }), /sign in/],
  ])('a failure is a problem, case %#', (text, message) => {
    expect(readArtifact('a.json', text)).toMatchObject({
      failed: true,
      data: undefined,
      problems: [{ code: 'AGENT_FAILED', message: expect.stringMatching(message) }],
    });
  });

  test('an edit inside an envelope is escaped', () => {
    const artifact = readArtifact('a.json', lines({ agentId: 'a', output: '# Plan\n\nUse "REST" here.' }));
    expect(editOf(artifact, blocksOf(artifact)[1], 'Use "gRPC".')).toMatchObject({
      oldText: 'Use \\"REST\\" here.',
      newText: 'Use \\"gRPC\\".',
    });
  });
});

test.each(['\n', '\r\n', '\r'])('Markdown blocks with line ends %j', (lineEnd) => {
  const text = [
    '# Plan',
    '<!-- a hint -->',
    '## Data',
    '- One',
    '  - Two',
    '',
    '> Said',
    '',
    '| A | B |',
    '|---|---|',
    '| x | |',
    '',
    '```ts',
    'let a;',
    '```',
    'Verdict: fine',
    '---',
  ];
  const artifact = readArtifact('a.md', text.join(lineEnd));
  const blocks = blocksOf(artifact);
  expect(blocks.map((block) => [block.kind, source(artifact, block).trim()])).toEqual([
    ['heading', 'Plan'],
    ['heading', 'Data'],
    ['paragraph', 'One'],
    ['paragraph', 'Two'],
    ['paragraph', 'Said'],
    ['row', '| x | |'],
    ['code', 'let a;'],
    ['paragraph', 'Verdict: fine'],
  ]);
  expect(blocks[3]).toMatchObject({ parent: blocks[2], headings: [{ title: 'Plan' }, { title: 'Data' }] });
  expect([blocks[4].quoted, blocks[5].columns, blocks[5].cells.length]).toEqual([true, ['A', 'B'], 2]);
});

describe('properties', () => {
  const extension = fc.constantFrom('md', 'json', 'jsonl', 'yaml', 'txt');

  test('readers never throw', () => {
    const marks = [
      '{',
      '}',
      '[',
      ']',
      '"',
      ':',
      ',',
      '\n',
      '\r',
      '```',
      'json',
      '- ',
      '# ',
      '|',
      '---',
      '&a ',
      '*a',
      '? ',
      '\\',
      '<!--',
      '> ',
      '!!set ',
      '\x1b[1m',
      '"agentId":"a","output":',
    ];
    const text = fc
      .array(fc.oneof(fc.constantFrom(...marks), fc.string({ maxLength: 3 })), { maxLength: 30 })
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(extension, text, (kind, content) => {
        const artifact = readArtifact(`a.${kind}`, content);
        const spans = [...blocksOf(artifact), ...(artifact.data ? [artifact.data.tree()] : [])];
        for (const { start, end } of spans)
          expect(0 <= start && start <= end && end <= artifact.body.text.length).toBe(true);
      }),
      { ...SEED, numRuns: 3000 },
    );
  });

  test('cut-off JSON is never read as data', () => {
    fc.assert(
      fc.property(fc.dictionary(fc.string(), fc.jsonValue(), { minKeys: 1 }), fc.nat(), (value, cut) => {
        const text = JSON.stringify(value, null, 2);
        expect(readArtifact('a.json', text.slice(0, 1 + (cut % (text.length - 1)))).data).toBeUndefined();
      }),
      SEED,
    );
  });

  test('a word inside a string is found in the file', () => {
    const around = fc.string({ unit: fc.constantFrom('a', ' ', '\n', '"', "'", '\\', '😀', ':', '#', '\t') });
    fc.assert(
      fc.property(around, around, fc.constantFrom('json', 'yaml'), (before, after, kind) => {
        const value = { note: `${before}WORD${after}` };
        const artifact = readArtifact(`a.${kind}`, kind === 'json' ? JSON.stringify(value) : stringify(value));
        const content = nodeAt(artifact.data.tree(), ['note']).node.content();
        expect(source(artifact, content.locate({ start: before.length, end: before.length + 4 }))).toBe('WORD');
      }),
      SEED,
    );
  });
});
