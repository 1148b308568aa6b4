import { describeConflict, isUnsettled } from '../../core/conflicts/describe';
import type { Conflict } from '../../core/conflicts/types';
import type { Services } from '../frame/services';
import { chooseConflict, chooseSide } from '../frame/targets';
import { applyAllSuggestions } from './applyAll';
import { askModel } from './askModel';
import { askForText, carryOut } from './carryOut';
import { setRunContext } from './runContext';
import { copyMessageForAgent, exportSummary } from './share';

const hasSuggestedSide = ({ status, suggestion }: Conflict): boolean =>
  isUnsettled({ status }) && (suggestion.side !== null || suggestion.resolution !== undefined);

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
  command('applyAllSuggestions', (target) => applyAllSuggestions(services, target));
  command('setRunContext', (target) => setRunContext(services, target));
  command('copyMessageForAgent', (target) => copyMessageForAgent(services, target));
  command('exportSummary', (target) => exportSummary(services, target));
  command('askAuthority', (target) => askModel(services, target, 'authority'));
  command('askCouncil', (target) => askModel(services, target, 'council'));
}
