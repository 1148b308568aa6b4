import { indexOf } from '../../../claims/claimIndex';
import type { Mention } from '../../../claims/mentions';
import { phraseAt, termIndexAt } from '../../../claims/phrases';
import { standingOf } from '../../../claims/standing';
import { termsOf, topicsOf } from '../../../claims/terms';
import type { Statement } from '../../../claims/types';
import type { Run } from '../../../runs/types';
import type { Finding } from '../../types';
import { stanceFinding } from './finding';
import { IN_PUBLIC, KEPT_PRIVATE, OBJECTION, PERSONAL_DATA, SHOWING } from './lexicon/exposure';

/** Words further from the data than this many characters are about something else. */
const REACH = 70;

function exposureIn(statement: Statement, around: string): 'public' | 'private' | undefined {
  const standing = standingOf(statement);
  if (standing !== 'held' || /\b(?:if|unless|opts?[- ]in|consent)\b/i.test(around)) return undefined;
  const isPublic = IN_PUBLIC.test(around);
  const isShown = SHOWING.test(around) || (isPublic && termsOf(statement).length <= 3);
  if (OBJECTION.test(around)) return isShown && (isPublic || /expos/i.test(around)) ? 'private' : undefined;
  if (KEPT_PRIVATE.test(around)) return 'private';
  return isPublic && isShown ? 'public' : undefined;
}

/** Personal data that one agent shows in public and another keeps private. */
export function exposedData(run: Run): Finding[] {
  const index = indexOf(run);
  return PERSONAL_DATA.flatMap(([name, topics, pattern]) => {
    const camps = { public: [] as Mention[], private: [] as Mention[] };
    for (const { artifact, statement } of topics.flatMap((topic) => index.about(topic))) {
      const label = statement.valueStart ? '' : (statement.label ?? '').replaceAll('_', ' ');
      const match = pattern.exec(statement.text);
      if (!match && !(pattern.test(label) && topicsOf(statement).length)) continue;
      const at = match?.index ?? 0;
      const exposure = exposureIn(statement, `${label} ${statement.text.slice(Math.max(0, at - REACH), at + REACH)}`);
      const from = termIndexAt(statement, at);
      const to = match ? termIndexAt(statement, at + match[0].length) : termsOf(statement).length;
      if (exposure && to > from) camps[exposure].push({ artifact, phrase: phraseAt(statement, from, to) });
    }
    const objecting = new Set(camps.private.map(({ artifact }) => artifact));
    const showing = camps.public.filter(({ artifact }) => !objecting.has(artifact));
    if (!showing.length || !objecting.size) return [];
    return stanceFinding(
      {
        subject: `visibility of ${name}`,
        key: `exposure ${name}`,
        severity: 'high',
        reason: `Both are about who may see ${name}: one shows them in public, the other objects.`,
      },
      { value: `make ${name} public`, mentions: showing },
      { value: `keep ${name} private`, mentions: camps.private },
    );
  });
}
