import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { isUnsettled } from '../../src/core/conflicts/describe';
import { LEDGER_FILE } from '../../src/core/resolution/ledger';
import { writePlan } from '../../src/core/resolution/writePlan';
import { openRun, SESSION, sideOf } from './support';

const RESOLVE = { action: 'resolve' };
const NOBODY = 65534;
const bytesOf = (root, file) => fs.readFileSync(path.join(root, file));

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
};

describe('a fixed file', () => {
  test.each(Object.keys(ENCODINGS))('stays in %s, with its mixed line ends and its mode', (name) => {
    const plan = (value) => ENCODINGS[name](`# Café\r\n\r\nSession lifetime: ${value}\r\n\nÀ\tbientôt`);
    const { root, choose } = openRun({ ...SESSION, 'plan.md': plan('2 hours') });
    fs.chmodSync(path.join(root, 'plan.md'), 0o640);
    const { mode } = fs.statSync(path.join(root, 'plan.md'));
    choose(RESOLVE);
    expect(bytesOf(root, 'plan.md')).toEqual(plan('30 minutes'));
    expect(fs.statSync(path.join(root, 'plan.md')).mode).toBe(mode);
  });
});

describe('nothing is written', () => {
  const THREE = { ...SESSION, 'tasks.md': 'Session lifetime: 2 hours\n' };

  function expectRefusal({ root, workspace, plan }, spoil, message) {
    const planned = plan(RESOLVE);
    spoil();
    const snapshot = () => Object.keys(THREE).map((file) => bytesOf(root, file));
    const before = snapshot();
    expect(() => writePlan(workspace, planned)).toThrow(message);
    expect(snapshot()).toEqual(before);
    expect(workspace.result('.').conflicts).toMatchObject([{ status: 'open' }]);
    expect(workspace.result('.').conflicts[0].decision).toBeUndefined();
    expect(fs.readdirSync(root).filter((name) => /\.(?:new|old)$/.test(name))).toEqual([]);
  }

  test('when one file has changed since the analysis', () => {
    const run = openRun(THREE);
    expectRefusal(run, () => fs.appendFileSync(path.join(run.root, 'tasks.md'), 'More.'), /tasks.md has changed/);
  });

  test('when a file holds bytes that would not survive', () => {
    const broken = Buffer.concat([Buffer.from(`${THREE['tasks.md']}\nÉté é`), Buffer.from([0xc3])]);
    expectRefusal(openRun({ ...THREE, 'tasks.md': broken }), () => {}, /bytes that are not text/);
  });

  test('when the encoding lacks a character of the new text', () => {
    const run = openRun({ ...THREE, 'tasks.md': Buffer.from(`${THREE['tasks.md']}\nÉté`, 'latin1') });
    const plan = () => run.plan({ action: 'resolve', resolution: 'Ask 東京 about it' });
    expectRefusal({ ...run, plan }, () => {}, /cannot hold the new text/);
  });

  test('when the ledger cannot be written', () => {
    const run = openRun(THREE);
    expectRefusal(
      run,
      () => fs.mkdirSync(path.join(run.root, LEDGER_FILE), { recursive: true }),
      /Nothing was changed/,
    );
  });

  test.skipIf(process.platform === 'win32')('when the folder is read-only', () => {
    const run = openRun(THREE);
    const user = process.geteuid();
    const protect = () => {
      fs.chmodSync(run.root, 0o555);
      // Permissions do not bind root.
      if (user === 0) process.seteuid(NOBODY);
    };
    try {
      expectRefusal(run, protect, /permission is denied/);
    } finally {
      process.seteuid(user);
      fs.chmodSync(run.root, 0o755);
    }
  });

  test.each([1, 2, 3])('when the disk is full at write %i', (failing) => {
    const write = fs.writeFileSync;
    let writes = 0;
    const fillDisk = () =>
      vi.spyOn(fs, 'writeFileSync').mockImplementation((target, data, options) => {
        if (++writes !== failing) return write(target, data, options);
        write(target, data.slice(0, 10), options);
        throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
      });
    onTestFinished(() => vi.restoreAllMocks());
    expectRefusal(openRun(THREE), fillDisk, /the disk is full/);
  });
});

describe('applying a side removes the conflict and touches nothing else', () => {
  const FORMS = {
    'a paragraph': ['md', (said, noise) => `# Notes\n\n${noise}\n\n${said}\n\n${noise}\n`],
    'a list': ['md', (said, noise) => `- ${noise}\r\n- ${said}\r\n`],
    text: ['txt', (said, noise) => `${noise}\n\n${said}`],
    JSON: ['json', (said, noise) => `// kept\n${JSON.stringify({ remark: noise, rule: said }, null, '\t')}`],
    YAML: ['yaml', (said, noise) => `remark: ${JSON.stringify(noise)}\nrule: ${said} # kept\n`],
    'an envelope': ['json', (said, noise) => JSON.stringify({ agentId: 'plan', output: `${noise}\n\n${said}\n` })],
  };
  const noise = fc.array(fc.constantFrom('Café', '🙂', '漢字', '"quoted"', 'back\\slash', 'a\u00a0b', '*so*'), {
    minLength: 1,
  });
  const setting = fc.record({
    form: fc.constantFrom(...Object.keys(FORMS)),
    noise,
    encoding: fc.constantFrom(...Object.keys(ENCODINGS).slice(0, 4)),
  });

  function apply({ form, noise, encoding }, winning, losing) {
    const [extension, layOut] = FORMS[form];
    const file = `plan.${extension}`;
    const fileSaying = (said) => ENCODINGS[encoding](layOut(said, `${noise.join(' ')}.`));
    const run = openRun({ 'spec.md': winning, [file]: fileSaying(losing) });
    expect(run.conflicts()).toHaveLength(1);
    run.choose({ action: 'resolve', side: sideOf(run.conflicts()[0], 'spec') });
    expect(run.conflicts().filter(isUnsettled)).toEqual([]);
    expect(run.workspace.result('.').problems).toEqual([]);
    expect(run.read('spec.md')).toBe(winning);
    const after = bytesOf(run.root, file);
    run.choose({ action: 'reopen' });
    expect(bytesOf(run.root, file)).toEqual(fileSaying(losing));
    return { after, fileSaying };
  }

  test('for a value', { timeout: 60_000 }, () => {
    const amounts = fc.uniqueArray(fc.integer({ min: 2, max: 59 }), { minLength: 2, maxLength: 2 });
    const saying = (minutes) => `Sessions expire after ${minutes} minutes.`;
    const property = fc.property(setting, amounts, (chosen, [winning, losing]) => {
      const { after, fileSaying } = apply(chosen, saying(winning), saying(losing));
      expect(after).toEqual(fileSaying(saying(winning)));
    });
    fc.assert(property, { seed: 5, numRuns: 40 });
  });

  test('for prose', { timeout: 60_000 }, () => {
    const losing = 'Use Redis for the job queue.';
    const property = fc.property(setting, (chosen) => {
      const { after, fileSaying } = apply(chosen, 'Do not use Redis for the job queue.', losing);
      const note = 'Superseded by spec: avoid Redis.';
      const isMarkdown = ['a paragraph', 'a list', 'an envelope'].includes(chosen.form);
      const marked = isMarkdown ? `~~${losing}~~ (${note})` : `[${note}] ${losing}`;
      expect(after).toEqual(fileSaying(chosen.form === 'YAML' ? `"${marked}"` : marked));
    });
    fc.assert(property, { seed: 5, numRuns: 40 });
  });
});
