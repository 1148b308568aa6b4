import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readArtifact } from '../../src/core/artifacts/readArtifact';
import { countTokens } from '../../src/core/text/tokens';
import { buildContext } from '../../src/core/workflow/context/buildContext';
import { summarizer } from '../../src/core/workflow/context/summaries';
import { CONTEXT_MODES } from '../../src/core/workflow/definition';
import { answerOf, writeOutput } from '../../src/core/workflow/outputs';
import { diskStore } from '../../src/node/workflow/diskStore';
import { folderWith } from '../support/workspace';
import { after, node, run } from './support';

const lines = (amount) =>
  Array.from({ length: amount }, (_, n) => `Warehouse ${n} keeps ${n * 7} crates on shelf ${n % 9}.`);
const LONG = `# Stock\n\n${lines(400).join('\n\n')}\n\n# Conclusion\n\nMove the lamps north.`;

function stored(value) {
  const { extension, text } = writeOutput({ agentId: 'a', task: 'a', cost: { totalTokens: 1 } }, value);
  return readArtifact(`a.${extension}`, text);
}

function source(id, value, context = {}, isDirect = true) {
  const defaults = {
    mode: 'output-only',
    threshold: 0.1,
    level: 'detailed',
    summarizer: 'extractive',
    preserveFields: [],
  };
  return { node: id, output: stored(value), isDirect, context: { ...defaults, ...context } };
}

function build(sources, maxTokens, { prompt = 'Go on.', store = diskStore(folderWith()), model } = {}) {
  return buildContext({ prompt, sources, closing: [], maxTokens, summarize: summarizer(store, model) });
}

test('full passes everything upstream once, and the default only what is needed', async () => {
  const { nodes, inputsOf } = await run({
    nodes: [
      node('top'),
      node('left', undefined, after('top')),
      node('right', undefined, after('top')),
      node('all', '', { needs: ['left', 'right'], context: 'full' }),
      node('near', '', after('left', 'right')),
      node('mixed', '', after('left', { node: 'right', context: 'full' })),
    ],
  });
  const heardBy = (id) => inputsOf(id)[0].match(/(?<=said by )\w+/g);
  expect(heardBy('all')).toEqual(['top', 'left', 'right']);
  expect(heardBy('near')).toEqual(['left', 'right']);
  expect(heardBy('mixed')).toEqual(['top', 'left', 'right']);
  expect(nodes.top.tokens).toMatchObject({ inherited: 0, generated: 3, forwarded: 12 });
  expect(nodes.all.tokens.inherited).toBe(9);
});

test('selective passes what bears on the prompt', async () => {
  const notes =
    '# Notes\n\nPasswords are hashed with a salt.\n\nThe logo is green.\n\n## Sessions\n\nThey last an hour.';
  const { text } = await build([source('a', notes, { mode: 'selective' })], undefined, {
    prompt: 'Review password and session handling.',
  });
  expect(text).toMatch(/hashed.*Sessions\nThey last an hour/s);
  expect(text).not.toContain('logo');
});

test.each([
  [undefined, 'detailed', 2000],
  [1500, 'standard', 500],
  [300, 'brief', 100],
])('a budget of %s gets the %s summary', async (maxTokens, level, limit) => {
  const { text, tokens } = await build([source('a', LONG, { mode: 'summarized' })], maxTokens);
  expect(text).toContain(`note="${level} summary"`);
  expect(text).toContain('Move the lamps north.');
  expect(tokens.inherited).toBeLessThanOrEqual(limit);
  expect(tokens.inherited).toBeGreaterThan(limit * 0.8);
  expect(tokens.saved).toBe(countTokens(LONG) - tokens.inherited);
});

test("a model's summary is cached, and held to its level", async () => {
  let asked = 0;
  const model = { name: 'm', maxInputTokens: 100_000, ask: async () => (asked++, `In short: ${lines(50).join(' ')}`) };
  const options = { model, store: diskStore(folderWith()) };
  const sources = [source('a', LONG, { mode: 'summarized', level: 'brief', summarizer: 'model' })];
  const first = await build(sources, undefined, options);
  expect(await build(sources, undefined, options)).toEqual(first);
  expect(asked).toBe(1);
  expect(first.text).toContain('In short');
  expect(first.tokens.inherited).toBeLessThanOrEqual(100);
});

test('preserved fields pass untouched', async () => {
  const value = { notes: lines(400), data: { id: 9007199254740993n, files: ['a  b.ts'] } };
  const { text } = await build(
    [source('a', value, { mode: 'summarized', preserveFields: ['data.id', 'data.files'] })],
    120,
  );
  expect(text).toContain('<fields from="a">\n{"data.id":9007199254740993,"data.files":["a  b.ts"]}\n</fields>');
});

test('direct outputs share the budget before earlier ones get any', async () => {
  const { inheritedFrom, tokens, text } = await build(
    [source('far', LONG, {}, false), source('a', LONG), source('b', LONG)],
    400,
  );
  expect(inheritedFrom.map(({ node: id }) => id)).toEqual(['a', 'b']);
  expect(Math.abs(inheritedFrom[0].tokens - inheritedFrom[1].tokens)).toBeLessThan(40);
  expect(tokens.omitted).toBe(3 * countTokens(LONG) - tokens.inherited);
  expect(text).toContain('note="cut to fit the budget"');
});

test('a node whose essential context does not fit fails without starting', async () => {
  const { nodes, started } = await run({ nodes: [node('a', '', { prompt: lines(5).join(' '), maxInputTokens: 10 })] });
  expect(nodes.a).toMatchObject({ status: 'failed', message: expect.stringMatching(/essential.*budget of 10 tokens/) });
  expect(started).toEqual([]);
});

const prose = fc
  .array(fc.oneof(fc.lorem({ maxCount: 80 }), fc.string({ unit: 'grapheme' })), { maxLength: 12 })
  .map((parts) => parts.join('\n\n'));

test('no budget is ever exceeded', async () => {
  const store = diskStore(folderWith());
  const edges = fc.array(
    fc.tuple(fc.oneof(prose, fc.array(prose, { maxLength: 3 })), fc.constantFrom(...CONTEXT_MODES)),
    { maxLength: 3 },
  );
  const property = fc.asyncProperty(edges, fc.integer({ min: 1, max: 500 }), async (outputs, maxTokens) => {
    const sources = outputs.map(([value, mode], index) => source(`n${index}`, value, { mode }));
    const outcome = await build(sources, maxTokens, { store }).catch((error) => error);
    if (outcome instanceof Error) expect(outcome.message).toContain('essential');
    else expect(countTokens(outcome.text)).toBeLessThanOrEqual(maxTokens);
  });
  await fc.assert(property, { numRuns: 60 });
});

test('any text survives its envelope', () => {
  const pieces = fc.constantFrom('\n', '\r\n', '  ', '\t', '\u00a0', '```', '---', '# T', ': ', '"', '\\', '😀', 'a');
  fc.assert(
    fc.property(fc.array(pieces), (parts) => void expect(answerOf(stored(parts.join('')))).toBe(parts.join('').trim())),
  );
});
