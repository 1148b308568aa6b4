import type { Rule } from '../types';

// PENDING
export const name: Rule = { id: 'name', find: () => [] };
