import { describe, expect, it } from 'vitest';
import { readArtifact } from '../../src/core/artifacts/readArtifact';
import { detect } from '../../src/core/conflicts/detect';
import { buildRun } from '../../src/core/runs/buildRun';
import { checkRun } from '../support/workspace';

function runOf(files, settings = {}) {
  const artifacts = Object.entries(files).map(([file, text]) => readArtifact(file, text));
  const defaults = { rules: {}, choices: [], agents: {}, policy: {}, context: [], similarity: 'default' };
  return buildRun({ id: '.', folder: '', layout: 'named' }, artifacts, { ...defaults, ...settings });
}

/** What a model would report, each side quoting some words of one file. */
function modelFinding(run, quotes, rest = {}) {
  const sides = Object.entries(quotes).map(([file, words]) => {
    const artifact = run.artifacts.find((one) => one.file === file);
    const start = artifact.text.indexOf(words);
    const span = { start, end: start + words.length };
    return { value: words, evidence: [{ artifact, span, statement: span, form: 'prose' }] };
  });
  return {
    rule: 'model',
    model: 'stand-in',
    subject: 'mood',
    key: 'mood',
    severity: 'low',
    reason: 'They differ.',
    sides,
    ...rest,
  };
}

const SESSIONS = { 'plan.md': 'Session lifetime: 2 hours\n', 'spec.md': 'Sessions expire after 30 minutes.\n' };
const MOODS = { 'a.md': 'Calm. Warm.\n', 'b.md': 'Loud. Cold.\n' };

describe('settings', () => {
  it('switches a rule off, or re-rates it', () => {
    expect(detect(runOf(SESSIONS, { rules: { value: { enabled: false } } }))).toEqual([]);
    expect(detect(runOf(SESSIONS, { rules: { value: { enabled: true, severity: 'critical' } } }))).toMatchObject([
      { severity: 'critical' },
    ]);
  });

  it("switches off a model's findings too", () => {
    const run = runOf(MOODS, { rules: { model: { enabled: false } } });
    expect(detect(run, [modelFinding(run, { 'a.md': 'Calm', 'b.md': 'Loud' })])).toEqual([]);
  });
});

describe('merging', () => {
  it("keeps a rule's id and gains the model, and the agent that only the model saw", () => {
    const run = runOf({ ...SESSIONS, 'tasks.md': 'Nobody is ever signed out.\n' });
    const quotes = {
      'tasks.md': 'Nobody is ever signed out',
      'spec.md': 'Sessions expire',
      'plan.md': 'Session lifetime: 2 hours',
    };
    quotes['spec.md'] += ' after 30 minutes';
    const conflicts = detect(run, [modelFinding(run, quotes)]);
    expect(conflicts).toMatchObject([{ id: detect(run)[0].id, rule: 'value', model: 'stand-in' }]);
    expect(conflicts[0].sides.map(({ value, claims }) => [value, claims.length])).toEqual([
      ['2 hours', 1],
      ['30 minutes', 1],
      ['Nobody is ever signed out', 1],
    ]);
  });

  it('reports a repeated finding once, and keeps apart those that share only a key', () => {
    const run = runOf(MOODS);
    const [volume, heat] = [
      { 'a.md': 'Calm', 'b.md': 'Loud' },
      { 'a.md': 'Warm', 'b.md': 'Cold' },
    ].map((quotes) => modelFinding(run, quotes));
    const ids = detect(run, [volume, heat, volume]).map(({ id }) => id);
    expect(new Set(ids).size).toBe(2);
    expect(ids).toHaveLength(2);
    expect(ids).not.toContain(detect(run, [heat])[0].id);
  });

  it('reports divergence only where no finer rule explains it', () => {
    const rulesOn = (files) => detect(runOf(files, { sameTask: true })).map(({ rule }) => rule);
    expect(rulesOn(SESSIONS)).toEqual(['value']);
    expect(rulesOn(MOODS)).toEqual(['divergence']);
  });
});

describe('a conflict', () => {
  it('keeps its id through moved lines, unrelated edits and a changed value', () => {
    const [{ id }] = detect(runOf(SESSIONS));
    expect(id).toMatch(/^[\da-f]{8}$/);
    const edited = { ...SESSIONS, 'plan.md': '# Plan\n\nThe logo is green.\n\nSession lifetime: 8 hours\n' };
    expect(detect(runOf(edited))).toMatchObject([{ id }]);
  });

  it('comes in one order, the most severe first, with its rewrites following their sides', () => {
    const run = runOf(MOODS);
    const volume = modelFinding(run, { 'b.md': 'Loud', 'a.md': 'Calm' });
    volume.sides[0].evidence[0].rewrites = { 1: 'CALM' };
    const heat = modelFinding(run, { 'a.md': 'Warm', 'b.md': 'Cold' }, { key: 'heat', severity: 'high' });
    const conflicts = detect(run, [volume, heat]);
    expect(conflicts).toEqual(detect(run, [heat, volume]));
    expect(conflicts.map(({ sides }) => sides.map(({ value }) => value))).toEqual([
      ['Warm', 'Cold'],
      ['Calm', 'Loud'],
    ]);
    expect(conflicts[1].sides[1].claims[0].anchor.rewrites).toEqual({ 0: 'CALM' });
  });

  it('quotes a table cell with its row', () => {
    const run = runOf({ ...MOODS, 'a.md': '| Room | Mood |\n| - | - |\n| Hall | Calm |\n' });
    const [{ sides }] = detect(run, [modelFinding(run, { 'a.md': 'Calm', 'b.md': 'Loud' })]);
    expect(sides.map(({ claims }) => claims[0].quote)).toEqual(['| Hall | Calm |', 'Loud']);
  });

  it('quotes only the words around a claim in a long statement', () => {
    const long = `${'before '.repeat(500)}Calm ${'after '.repeat(500)}`;
    const run = runOf({ ...MOODS, 'a.md': long });
    const finding = modelFinding(run, { 'a.md': 'Calm', 'b.md': 'Loud' });
    finding.sides[0].evidence[0].statement = { start: 0, end: long.length };
    const { quote } = detect(run, [finding])[0].sides[0].claims[0];
    expect(quote).toMatch(/^(before )+Calm( after)+$/);
    expect(quote.length).toBeLessThanOrEqual(400);
  });

  it.each([
    ['REST', 'GraphQL', 'technical'],
    ['a modal', 'a separate page', 'design'],
    ['The column is nullable', 'The column has a unique constraint', 'data'],
    ['Guests may order', 'The feature is out of scope', 'requirements'],
  ])('about %s or %s is %s', (first, second, domain) => {
    const run = runOf({ 'a.md': first, 'b.md': second }, { rules: { choice: { enabled: false } } });
    expect(detect(run, [modelFinding(run, { 'a.md': first, 'b.md': second })])).toMatchObject([{ domain }]);
  });

  it('among three specialists is multi-domain, and among three documents is not', () => {
    const domainAmong = (names) => {
      const quotes = Object.fromEntries(names.map((name, index) => [`${name}.md`, ['Calm', 'Loud', 'Cold'][index]]));
      const run = runOf(quotes);
      return detect(run, [modelFinding(run, quotes)])[0].domain;
    };
    expect(domainAmong(['architect', 'security-architect', 'performance-engineer'])).toBe('multi-domain');
    expect(domainAmong(['architecture', 'prd', 'ux-spec'])).toBe('technical');
  });

  it('on a quantity that the product manager sets is a matter of requirements, however technical the other side', async () => {
    const { conflicts } = await checkRun({
      'product-manager.md': 'Avatars are limited to 2 MB.\n',
      'developer.md': 'Avatars are limited to 8 MB, which the API server checks in middleware.\n',
    });
    expect(conflicts).toMatchObject([{ rule: 'value', domain: 'requirements' }]);
  });

  it('on a limit of the product is a matter of requirements', async () => {
    expect((await checkRun(SESSIONS)).conflicts).toMatchObject([{ domain: 'requirements' }]);
  });
});
