import type { Rule } from '../types';

// PENDING
export const field: Rule = { id: 'field', find: () => [] };
