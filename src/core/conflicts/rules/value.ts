// One subject with a different quantity, version, port, status code or date.
import type { Rule } from '../types';
import { findQuantityConflicts } from './values/quantities';
import { findVersionConflicts } from './values/versions';

export const value: Rule = {
  id: 'value',
  find: (run) => [...findVersionConflicts(run), ...findQuantityConflicts(run)],
};
