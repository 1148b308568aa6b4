import type { Rule } from '../types';

// PENDING
export const severity: Rule = { id: 'severity', find: () => [] };
