// One subject with a different quantity, version, port, status code or date.
import type { Rule } from '../types';
import { findQuantityConflicts } from './values/quantities';

export const value: Rule = { id: 'value', find: (run) => findQuantityConflicts(run) };
