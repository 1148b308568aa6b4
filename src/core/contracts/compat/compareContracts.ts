import type { Project } from '../../workspace/project';
import type { Contract } from '../types';
import type { Compatibility } from './types';

/** Whether every valid output of the producer is a valid input of the consumer. */
// PENDING
export const compareContracts: (producer: Contract, consumer: Contract, project: Project) => Compatibility = () => ({
  result: 'unknown',
  reasons: [],
  suggestions: [],
});
