import { describe, expect, it } from 'vitest';
import { checkRun, textAt } from '../support/workspace';

async function conflictsIn(files) {
  const { conflicts } = await checkRun(files);
  return conflicts.filter(({ rule }) => rule === 'value');
}

describe('value', () => {
  it('names the subject and underlines just the values', async () => {
    const files = { 'spec.md': 'Sessions expire after 30 minutes.\n', 'plan.md': 'Session lifetime: 2 hours\n' };
    const [conflict, ...others] = await conflictsIn(files);
    expect(others).toEqual([]);
    expect(conflict.subject).toBe('session lifetime');
    const sides = conflict.sides.map(({ value, claims: [claim] }) => [
      value,
      textAt(files[claim.file], claim),
      claim.anchor.form,
    ]);
    expect(sides.sort()).toEqual([
      ['2 hours', '2 hours', 'token'],
      ['30 minutes', '30 minutes', 'token'],
    ]);
  });
});
