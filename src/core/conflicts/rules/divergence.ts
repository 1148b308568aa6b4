import type { Rule } from '../types';

// PENDING
export const divergence: Rule = { id: 'divergence', find: () => [] };
