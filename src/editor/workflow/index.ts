import { UserError } from '../../core/errors';
import { requireTrust, type Services } from '../frame/services';
import { pick } from '../frame/targets';
import { ActiveRuns } from './activeRuns';
import { chooseResumable, chooseWorkflow, isNamedBy } from './choose';
import { GraphPanels } from './graphPanels';
import { launch } from './launch';

export function registerWorkflow(services: Services): void {
  const { command, context, roots } = services;
  const active = new ActiveRuns(services);
  const panels = new GraphPanels(services, active);
  context.subscriptions.push(active, panels);

  command('runWorkflow', async (target) => {
    requireTrust('Run Workflow');
    return launch(services, { active, panels }, await chooseWorkflow(roots, target));
  });

  command('resumeWorkflow', async (target) => {
    requireTrust('Resume Workflow Run');
    const { resume, ...source } = await chooseResumable(roots, target);
    return launch(services, { active, panels }, source, resume);
  });

  command('cancelWorkflow', async (target) => {
    const items = active.all.filter((run) => isNamedBy(run, target)).map((run) => ({ run, label: run.file }));
    if (!items.length) throw new UserError('No workflow is running in this window.');
    const { run } = items.length === 1 ? items[0]! : await pick('Cancel which workflow?', items);
    run.stopper.abort();
  });

  command('showWorkflow', async (target) => panels.show(await chooseWorkflow(roots, target)));
}
