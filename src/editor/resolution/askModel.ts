import * as vscode from 'vscode';
import { describeSide, isUnsettled, titleOf } from '../../core/conflicts/describe';
import { UserError } from '../../core/errors';
import { ADVICE_FILE } from '../../core/resolution/advice';
import { appearanceOf } from '../../core/resolution/describe';
import type { Suggestion } from '../../core/resolution/types';
import { consult, type Adviser } from '../../core/review/council';
import { plainMessage } from '../frame/plainText';
import type { Services } from '../frame/services';
import { chooseConflict, chooseSide, orCancel, type ChosenConflict, type Target } from '../frame/targets';
import { obtainModel, withModelProgress } from '../review/obtainModel';
import { carryOut } from './carryOut';

const TITLES = { authority: 'Ask the Authority', council: 'Ask the Council' };

async function offerAnswer(chosen: ChosenConflict, { side, resolution, reason, model }: Suggestion): Promise<void> {
  const { subject, sides } = chosen.conflict;
  const proposal = side === null ? resolution : describeSide(sides[side]!);
  const message = plainMessage(`${titleOf(subject)}: ${model} suggests "${proposal}". ${reason}`);
  orCancel(
    await vscode.window.showInformationMessage(message, side === null ? 'Use This Resolution' : 'Use This Side'),
  );
  await carryOut(chosen, { action: 'resolve', side: side ?? undefined, resolution });
}

async function handToPerson(chosen: ChosenConflict, failure = ''): Promise<void> {
  const message = plainMessage(`${titleOf(chosen.conflict.subject)} is yours to decide. ${failure}`);
  orCancel(await vscode.window.showWarningMessage(message, 'Use a Side…'));
  await carryOut(chosen, { action: 'resolve', side: await chooseSide(chosen.conflict, {}) });
}

/** Puts one conflict to the user's model. Its answer becomes the suggestion, and changes no file. */
export async function askModel(services: Services, target: Target, first: Adviser): Promise<void> {
  const chosen = await chooseConflict(services.roots, target);
  const { root, run, conflict } = chosen;
  if (!isUnsettled(conflict)) throw new UserError(`This conflict is ${conflict.status} already; reopen it first.`);
  const brief = await root.engine.call('briefOf', run.id, conflict.id);
  const model = await obtainModel(services, root, TITLES[first]);
  const { suggestion, timeouts, failure } = await withModelProgress(titleOf(conflict.subject), (signal, report) =>
    consult(model, brief, first, { signal, onAsk: (adviser) => report(`asking the ${adviser}`) }),
  );

  if (suggestion ?? timeouts.length) {
    const advice = { conflict: conflict.id, run: run.id, seen: appearanceOf(conflict), suggestion, timeouts };
    // An answer that cannot be kept is still worth showing.
    await root.engine.call('recordAdvice', advice).catch(services.showError);
    await root.refresh([ADVICE_FILE]);
  }
  // A notification may stay unanswered, so the command does not wait for it.
  (suggestion ? offerAnswer(chosen, suggestion) : handToPerson(chosen, failure)).catch(services.showError);
}
