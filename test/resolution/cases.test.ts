// From files, through the rules and policy, to the ledger.
import { expect, test } from 'vitest';
import { isUnsettled } from '../../src/core/conflicts/describe';
import { hasSuggestion } from '../../src/core/resolution/plan';
import { openRun, sideOf } from './support';

function expectWinner(files, winner, method) {
  const run = openRun(files);
  expect(run.conflicts()).toHaveLength(1);
  const side = sideOf(run.conflicts()[0], winner);
  expect(run.conflicts()[0].suggestion).toMatchObject({ side, method });
  run.choose({ action: 'resolve' });
  expect(run.ledger()).toMatchObject([{ action: 'resolve', winner: side, method }]);
  expect(run.conflicts().filter(isUnsettled)).toEqual([]);
  expect(run.read(`${winner}.md`)).toBe(files[`${winner}.md`]);
  return run;
}

test("an architect's REST beats a developer's GraphQL, and no sentence is half changed", () => {
  const { read } = expectWinner(
    {
      'architect.md': '# API\n\nThe orders service exposes a REST API.\n',
      'developer.md': '# API\n\nThe orders service exposes a GraphQL API with Apollo Server.\n',
    },
    'architect',
    'authority',
  );
  expect(read('developer.md')).toBe(
    '# API\n\n~~The orders service exposes a GraphQL API with Apollo Server.~~ (Superseded by architect: REST.)\n',
  );
});

test('a security reviewer keeps the check that a simplifier removes', () => {
  const { ledger } = expectWinner(
    {
      'simplifier.md': '# Review\n\n- Remove the `checkOwner` call in `src/orders.ts:42`; it is redundant.\n',
      'security-reviewer.md':
        '# Review\n\n- Keep the `checkOwner` call in `src/orders.ts:42`; it guards other tenants.\n',
    },
    'security-reviewer',
    'security',
  );
  expect(ledger()[0].class).toBe('security-vs-simplicity');
});

test('public e-mail addresses never win without a person', () => {
  const files = {
    'product-manager.md': '# Profiles\n\nUser email addresses must be publicly visible on the profile page.\n',
    'security-architect.md': '# Profiles\n\nUser email addresses must not be publicly visible on the profile page.\n',
  };
  expectWinner(files, 'security-architect', 'security');

  const { conflicts, choose, ledger } = openRun(files);
  const choice = { action: 'resolve', side: sideOf(conflicts()[0], 'product-manager') };
  expect(() => choose(choice)).toThrow(/confirmation and a reason/);
  choose({ ...choice, overruleSecurity: true, reason: 'Members opt in.' });
  expect(ledger()).toMatchObject([{ winner: choice.side, method: 'person', reason: 'Members opt in.' }]);
});

test("a UX expert's modal beats an architect's page", () => {
  expectWinner(
    {
      'ux-expert.md': '# Sign-in\n\nThe login form opens in a modal.\n',
      'architect.md': '# Sign-in\n\nThe login form opens on a separate page.\n',
    },
    'ux-expert',
    'authority',
  );
});

test('three specialists who split on microservices leave it to the council or a person', () => {
  const { conflicts, choose, ledger } = openRun({
    'architect.md': '# Shape\n\nBuild the backend as microservices.\n',
    'database-architect.md': '# Shape\n\nBuild the backend as a monolith.\n',
    'devops-engineer.md': '# Shape\n\nBuild the backend as serverless functions.\n',
  });
  expect(conflicts()).toMatchObject([{ domain: 'multi-domain', suggestion: { side: null, confidence: 0 } }]);
  expect(conflicts().filter(hasSuggestion)).toEqual([]);
  choose({ action: 'resolve', resolution: 'Start with one deployable, split later' });
  expect(ledger()).toMatchObject([{ winner: null, method: 'person' }]);
  expect(conflicts()).toMatchObject([{ status: 'resolved' }]);
});

test("a verdict is decided in the ledger alone, and the reviewers' files stay", () => {
  const files = { 'codex.md': 'Verdict: APPROVE\n', 'gemini.md': 'Verdict: REQUEST_CHANGES\n' };
  const { conflicts, choose, read } = openRun(files);
  choose({ action: 'resolve', side: 1 });
  expect(Object.keys(files).map(read)).toEqual(Object.values(files));
  expect(conflicts()).toMatchObject([{ status: 'resolved', decision: { edits: [] } }]);
});
