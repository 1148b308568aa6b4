import { describeConflict } from '../../core/conflicts/describe';
import type { Conflict } from '../../core/conflicts/types';
import type { Services } from '../frame/services';
import { chooseConflict, chooseSide } from '../frame/targets';
import { askForText, carryOut } from './carryOut';

const hasSuggestedSide = ({ status, suggestion }: Conflict): boolean =>
  (status === 'open' || status === 'escalated') && suggestion.side !== null;

export function registerResolution(services: Services): void {
  const { command, roots } = services;

  command('useSide', async (target) => {
    const chosen = await chooseConflict(roots, target);
    await carryOut(chosen, { action: 'resolve', side: await chooseSide(chosen.conflict, target) });
  });
  command('useSuggested', async (target) => {
    await carryOut(await chooseConflict(roots, target, hasSuggestedSide), { action: 'resolve' });
  });
  command('writeResolution', async (target) => {
    const chosen = await chooseConflict(roots, target);
    const resolution = await askForText(
      'Write a Resolution',
      `${describeConflict(chosen.conflict)}. What holds instead?`,
    );
    await carryOut(chosen, { action: 'resolve', resolution });
  });
  command('dismiss', async (target) => {
    const chosen = await chooseConflict(roots, target);
    const reason = await askForText(
      'Dismiss Conflict',
      `${describeConflict(chosen.conflict)}. Why can it be dismissed?`,
    );
    await carryOut(chosen, { action: 'dismiss', reason });
  });
  command('escalate', async (target) => {
    await carryOut(await chooseConflict(roots, target, ({ status }) => status === 'open'), { action: 'escalate' });
  });
  command('reopen', async (target) => {
    await carryOut(await chooseConflict(roots, target, ({ status }) => status !== 'open'), { action: 'reopen' });
  });
}
