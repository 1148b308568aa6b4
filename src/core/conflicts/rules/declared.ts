import type { Rule } from '../types';

// PENDING
export const declared: Rule = { id: 'declared', find: () => [] };
