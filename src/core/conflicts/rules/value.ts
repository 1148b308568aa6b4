import type { Rule } from '../types';

// PENDING
export const value: Rule = { id: 'value', find: () => [] };
