import { evidenceFrom, type Mention } from '../../../claims/mentions';
import type { Finding } from '../../types';

export interface Camp {
  value: string;
  mentions: Mention[];
}

export function stanceFinding(about: Omit<Finding, 'rule' | 'sides'>, ...camps: Camp[]): Finding {
  return {
    rule: 'stance',
    ...about,
    sides: camps.map(({ value, mentions }) => ({ value, evidence: evidenceFrom(mentions) })),
  };
}
