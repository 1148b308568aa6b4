import type { Rule } from '../types';

// PENDING
export const verdict: Rule = { id: 'verdict', find: () => [] };
