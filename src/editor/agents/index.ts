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
  for (const register of [registerModelTools, registerMcpProvider]) {
    try {
      register(services);
    } catch (error) {
      // Forks have these APIs in part, and the rest of the extension does not need them.
      log.warn(`This editor's agents cannot be given the tools: ${messageOf(error)}`);
    }
  }
  renewCommandLine(context).catch((error) => log.warn(`The agents' command line was not renewed: ${messageOf(error)}`));
}
