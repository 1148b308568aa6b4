import { messageOf } from '../../core/errors';
import type { Services } from '../frame/services';
import { chooseRoot } from '../frame/targets';
import { renewCommandLine } from './commandLine';
import { registerMcpProvider } from './mcpProvider';
import { registerModelTools } from './modelTools';
import { setUpForAgents } from './setUp';

export function registerAgents(services: Services): void {
  const { command, context, log, roots } = services;
  command('setUpForAgents', async (target) => setUpForAgents(services, await chooseRoot(roots, target)));
  registerModelTools(services);
  registerMcpProvider(services);
  renewCommandLine(context).catch((error) => log.warn(`The agents' command line was not renewed: ${messageOf(error)}`));
}
