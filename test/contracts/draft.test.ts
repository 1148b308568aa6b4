import fc from 'fast-check';
import { expect, test } from 'vitest';
import { draftFromDescription, readDraft } from '../../src/core/contracts/draft/fromDescription';
import { inferSchema } from '../../src/core/contracts/draft/inferSchema';
import { validateOutput } from '../../src/node/contractLibrary';
import { contractOperations } from '../../src/node/worker/operations/contracts';
import { workspaceWith } from '../support/workspace';
import { object, required } from './support';

const fromSamples = (files) => contractOperations.draftFromSamples(workspaceWith(files).workspace, Object.keys(files));

test('a schema has the structure of its samples, and requires what all of them have', () => {
  const { schema } = fromSamples({
    'a.json': {
      $schema: 's.json',
      status: 'pass',
      owner: null,
      issues: [{ line: 1, fix: 'f' }],
      sizes: { 'src/a.ts': 1 },
    },
    'b.jsonl': '{"status": "fail", "issues": [{"line": null}]}\n{"status": "fail", "issues": []}',
  });
  const issue = object({ line: { type: ['null', 'number'] }, fix: { type: 'string' } }, { required: ['line'] });
  const properties = {
    status: { type: 'string' },
    owner: {},
    issues: { type: 'array', items: issue },
    sizes: { type: 'object', additionalProperties: { type: 'number' } },
  };
  expect(schema).toEqual(object(properties, { required: ['status', 'issues'] }));
});

test('every sample keeps the schema that it helped to make', () => {
  const keepsIt = (samples) => {
    const schema = inferSchema(samples);
    return samples.every((sample) => validateOutput(sample, { schema }).valid);
  };
  const sample = fc.record({ value: fc.jsonValue({ maxDepth: 3 }) });
  fc.assert(fc.property(fc.array(sample, { minLength: 1, maxLength: 3 }), keepsIt), { seed: 1, numRuns: 50 });
});

test('Markdown samples give the sections that they share', () => {
  const terms = fromSamples({
    'a.md': '# A\n\n## Summary\n\n## Extra\n\n## Risks',
    'b.md': '# B\n\n## risks:\n\n## Summary',
  });
  expect(terms).toEqual({ format: 'markdown', content: { requiredSections: ['Summary', 'Risks'] } });
});

test('a broken sample is refused', () => {
  expect(() => fromSamples({ 'a.json': '{"a": ' })).toThrow(/a.json cannot serve as a sample.*cut off/);
});

test('a new contract overwrites no schema and keeps the configuration', () => {
  const { workspace } = workspaceWith({ 'schemas/qa.schema.json': {}, 'crosscheck.yaml': '# ours\nversion: 1\n' });
  const [schema, config] = contractOperations.planContract(workspace, 'QA', ['out/qa.json'], {
    schema: { type: 'object' },
  });
  expect(schema.file).toBe('schemas/qa-2.schema.json');
  expect(config.after).toMatch(/^# ours[^]*files: out\/qa.json\s+schema: schemas\/qa-2.schema.json/);
});

function describeTo(...replies) {
  const { project } = workspaceWith({}).workspace;
  const prompts = [];
  const ask = async (prompt) => replies[prompts.push(prompt) - 1];
  return { prompts, drafted: draftFromDescription('a list of tips', ask, (reply) => readDraft(reply, project)) };
}

const TIPS = JSON.stringify(required({ data: required({ tips: { type: 'array' } }) }));

test("a model's schema goes on top of standard", async () => {
  const schema = await describeTo(`Here you are:\n\`\`\`json\n${TIPS}\n\`\`\``).drafted;
  expect(validateOutput({ data: {} }, { schema }).problems.map(({ path }) => path)).toEqual([
    '$.status',
    '$.summary',
    '$.data.tips',
  ]);
});

test.each([
  ['Sorry.', /No JSON/],
  [JSON.stringify(object({ tips: { type: 'list' } })), /tips.type must be/],
  [JSON.stringify(object({ tips: { $ref: 'https://example.com/tips' } })), /not fetched/],
  [JSON.stringify(object({ status: { enum: ['done'] } })), /keep the fields/],
  [JSON.stringify(object({}, { required: ['tips'], additionalProperties: false })), /No output can match/],
])('%s is sent back once, then refused', async (reply, fault) => {
  const mended = describeTo(reply, TIPS);
  expect((await mended.drafted).required).toContain('data');
  expect(mended.prompts[1]).toMatch(fault);
  await expect(describeTo(reply, reply).drafted).rejects.toThrow(fault);
});
