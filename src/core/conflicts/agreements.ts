import type { Run } from '../runs/types';
import type { Agreement } from './types';

// PENDING
export const findAgreements: (run: Run) => Agreement[] = () => [];
