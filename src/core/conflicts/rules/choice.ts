import type { Rule } from '../types';

// PENDING
export const choice: Rule = { id: 'choice', find: () => [] };
