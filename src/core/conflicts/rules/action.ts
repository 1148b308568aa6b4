import type { Rule } from '../types';

// PENDING
export const action: Rule = { id: 'action', find: () => [] };
