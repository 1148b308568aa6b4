import { describe, expect, test } from 'vitest';
import { recordAdvice } from '../../src/core/resolution/advice';
import { appearanceOf } from '../../src/core/resolution/describe';
import { consult } from '../../src/core/review/council';
import { briefOf } from '../../src/core/review/councilBrief';
import { ModelError } from '../../src/core/review/model';
import { openRun, SESSION, sideOf } from './support';

const NEVER = new Promise(() => {});

/** A stand-in that answers by the role that it is given, and by whether the council is agreeing. */
function scripted(answer) {
  const prompts = [];
  const ask = async ({ prompt }) => {
    prompts.push(prompt);
    const role = /^You are the project's (.+?)\./.exec(prompt)[1];
    const reply = await answer({ role, isAgreeing: prompt.includes('must now agree'), call: prompts.length });
    return { text: typeof reply === 'string' ? reply : JSON.stringify(reply) };
  };
  return { name: 'scripted', destination: 'nowhere', maxInputTokens: 8000, ask, prompts };
}

function asking(answer, first, { domain, ...options } = {}) {
  const run = openRun(SESSION);
  const conflict = run.conflicts()[0];
  const model = scripted(answer);
  const brief = briefOf({ ...conflict, domain: domain ?? conflict.domain }, run.workspace.run('.'));
  return { ...run, conflict, model, outcome: consult(model, brief, first, options) };
}

const pick = (side) => ({ side, confidence: 0.8, reason: 'It is safer.' });

describe('the authority', () => {
  test('answers once, in the deciding role, having seen both statements', async () => {
    const { outcome, model } = asking(() => `Sure:\n\`\`\`json\n${JSON.stringify(pick(1))}\n\`\`\``, 'authority');
    expect(await outcome).toMatchObject({
      suggestion: { side: 1, method: 'authority', confidence: 0.8, model: 'scripted' },
      timeouts: [],
    });
    expect(model.prompts).toEqual([
      expect.stringMatching(/product manager[^]*(2 hours[^]*30 minutes|30 minutes[^]*2 hours)/),
    ]);
  });

  test.each(['No idea.', pick(7), pick(-1), { side: 0 }, '{"side": 0, "reason": "cut'])(
    '%j is no answer',
    async (reply) => {
      expect(await asking(() => reply, 'authority').outcome).toEqual({
        failure: expect.stringContaining('no usable'),
        timeouts: [],
      });
    },
  );

  test('gives way to the council when it runs out of time', async () => {
    const limitsMs = { authority: 20, council: 60_000 };
    const { outcome } = asking(({ call }) => (call === 1 ? NEVER : pick(0)), 'authority', { limitsMs });
    expect(await outcome).toMatchObject({
      suggestion: { side: 0, method: 'council', confidence: 1 },
      timeouts: [{ asked: 'authority', afterMs: 20 }],
    });
  });

  test('is passed over for a conflict of several domains', async () => {
    const { outcome } = asking(() => pick(0), 'authority', { domain: 'multi-domain' });
    expect((await outcome).suggestion.method).toBe('council');
  });
});

describe('the council', () => {
  const compromise = { side: null, resolution: '45 minutes', reason: 'It serves both.' };
  const separately = (role) => ({ 'product manager': pick(0), architect: pick(1), developer: compromise })[role];

  test('answers separately, then agrees, here on a compromise', async () => {
    const answer = ({ role, isAgreeing }) =>
      isAgreeing ? { proposal: role === 'architect' ? 1 : 2 } : separately(role);
    const { outcome, model } = asking(answer, 'council');
    expect((await outcome).suggestion).toMatchObject({ side: null, resolution: '45 minutes', confidence: 2 / 3 });
    expect(model.prompts.map((prompt) => prompt.includes('It serves both'))).toEqual([
      false,
      false,
      false,
      true,
      true,
      true,
    ]);
  });

  test('leaves it to the person when it does not agree', async () => {
    const answer = ({ role, isAgreeing, call }) => (isAgreeing ? { proposal: call % 3 } : separately(role));
    expect(await asking(answer, 'council').outcome).toEqual({ failure: 'The council did not agree.', timeouts: [] });
  });

  test('leaves it to the person when all time is up, and says so', async () => {
    const { outcome } = asking(() => NEVER, 'authority', { limitsMs: { authority: 10, council: 20 } });
    expect(await outcome).toEqual({
      failure: 'No answer came from the authority within 0.01 s, nor from the council within 0.02 s.',
      timeouts: [
        { asked: 'authority', afterMs: 10 },
        { asked: 'council', afterMs: 20 },
      ],
    });
  });

  test("outlasts one member's failure, and reports that of all", async () => {
    const fail = () => Promise.reject(new ModelError('The key is wrong.', 'fatal'));
    const answer = ({ role, isAgreeing }) =>
      role === 'developer' ? fail() : { ...pick(1), proposal: isAgreeing && 0 };
    expect((await asking(answer, 'council').outcome).suggestion).toMatchObject({ side: 1, confidence: 2 / 3 });
    expect((await asking(fail, 'council').outcome).failure).toBe('The key is wrong.');
  });

  test('stops when the person cancels', async () => {
    const stopper = new AbortController();
    const { outcome } = asking(() => NEVER, 'council', { signal: stopper.signal });
    stopper.abort();
    await expect(outcome).rejects.toMatchObject({ kind: 'cancelled' });
  });
});

describe("a model's answer", () => {
  function advised(files, fields) {
    const run = openRun(files);
    const [conflict] = run.conflicts();
    const suggestion = {
      method: 'council',
      confidence: 1,
      reason: 'All agree.',
      model: 'scripted',
      ...fields(conflict),
    };
    recordAdvice(run.workspace, {
      conflict: conflict.id,
      run: '.',
      seen: appearanceOf(conflict),
      suggestion,
      timeouts: [],
    });
    return run;
  }

  test('is the suggestion, and changes nothing until it is used', () => {
    const { conflicts, read, choose, ledger } = advised(SESSION, () => ({ side: null, resolution: '45 minutes' }));
    expect(conflicts()).toMatchObject([{ status: 'open', suggestion: { method: 'council' } }]);
    expect(read('plan.md')).toBe(SESSION['plan.md']);
    choose({ action: 'resolve' });
    expect([read('spec.md'), read('plan.md')]).toEqual(Array(2).fill(expect.stringContaining('45 minutes')));
    expect(ledger()).toMatchObject([{ winner: null, resolution: '45 minutes', method: 'council', model: 'scripted' }]);
  });

  test('lapses when a statement changes', () => {
    const { conflicts, write } = advised(SESSION, () => ({ side: 0 }));
    write({ 'plan.md': 'Session lifetime: 3 hours\n' });
    expect(conflicts()[0].suggestion.method).toBe('authority');
  });

  test('never displaces the security side', () => {
    const files = { 'security.md': SESSION['spec.md'], 'plan.md': SESSION['plan.md'] };
    const { conflicts } = advised(files, (conflict) => ({ side: sideOf(conflict, 'plan') }));
    expect(conflicts()[0].suggestion.method).toBe('security');
  });
});
