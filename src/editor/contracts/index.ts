import type { Services } from '../frame/services';
import { checkCompatibility } from './checkCompatibility';
import { copyFeedback } from './copyFeedback';
import { createContract } from './createContract';

export function registerContracts(services: Services): void {
  services.command('createContract', (target, _clicked, selection) => createContract(services, target, selection));
  services.command('copyFeedback', (target) => copyFeedback(services, target));
  services.command('checkCompatibility', (target) => checkCompatibility(services, target));
}
