// One thing spelled or typed differently.
import type { Rule } from '../types';
import { findEndpointConflicts } from './names/endpoints';
import { findEnumConflicts } from './names/enums';
import { findIdentifierConflicts } from './names/identifiers';
import { findModelConflicts } from './names/models/modelConflicts';
import { findPathConflicts } from './names/paths';

const FINDERS = [
  findModelConflicts,
  findEnumConflicts,
  findEndpointConflicts,
  findPathConflicts,
  findIdentifierConflicts,
];

export const name: Rule = { id: 'name', find: (run) => FINDERS.flatMap((find) => find(run)) };
