import type { Rule } from '../types';

// PENDING
export const stance: Rule = { id: 'stance', find: () => [] };
