import type { Rule } from '../types';
import { action } from './action';
import { choice } from './choice';
import { declared } from './declared';
import { divergence } from './divergence';
import { field } from './field';
import { name } from './name';
import { severity } from './severity';
import { stance } from './stance';
import { value } from './value';
import { verdict } from './verdict';

/** Where two rules report the same claims, the earlier one names the conflict. */
export const RULES: Rule[] = [declared, action, verdict, severity, field, value, name, choice, stance, divergence];
