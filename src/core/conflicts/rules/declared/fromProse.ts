// A `Conflicts With` section or a `Conflict Signal` table, as lines or rows of `Field: value`.
import type { Artifact } from '../../../artifacts/types';
import { evidenceOf, statementsOf } from '../../../claims/statements';
import { plainText } from '../../../claims/terms';
import type { Statement } from '../../../claims/types';
import { keyOf } from '../../reviews/keys';
import type { Evidence } from '../../types';
import type { Declaration } from './types';

type Field = keyof Declaration['terms'] | 'agent' | 'theirs' | 'mine';

const FIELDS: [Field, RegExp][] = [
  ['agent', /^(?:(?:conflicting|other|opposing)?agent|conflictswith)$/],
  ['theirs', /^(?:their|other|conflicting)(?:recommendation|position|advice)$/],
  ['mine', /^(?:my|our|this)(?:recommendation|position|advice)$/],
  ['class', /^(?:conflict)?class$/],
  ['rule', /^resolution(?:rule)?$/],
  ['winner', /^winner/],
  ['action', /^(?:suggested|recommended)?action$/],
  ['severity', /^severity$/],
];

const TITLE = /^\W*(?:\d+\W+)?(?:conflicts?[ _]?with|conflict[ _]?signals?)(?![a-z])/i;
// `If security-reviewer recommended keeping it:` or `security-reviewer: keeps it`.
const NAMED_IN_PROSE =
  /^(?:if (?:the )?)?([\w-]{2,40})(?: agent)?(?: (?:has )?(?:recommend(?:s|ed)?|suggest(?:s|ed)|advise[sd]|says|said|wants)(?: that| to)?|:| [—–-]) (.+?):?$/i;
const NAME_ALONE = /^[*`]*[\w-]{2,40}[*`]*$/;
const PLACEHOLDER = /^\W*(?:\[[^\]]*\]|<[^>]*>|none|n\/a|)\W*$/i;

/** The statement is part of a declaration, and reports advice rather than gives it. */
export function isDeclaration({ headings, leadIn, row, path, label }: Statement): boolean {
  const titles = [...headings.slice(-2), leadIn?.text, label, ...(path ?? [])];
  return (
    titles.some((title) => TITLE.test(String(title)) || title === 'conflict_details') ||
    (row?.columns.some(isConflictingAgent) ?? false)
  );
}

const isConflictingAgent = (title: string | undefined): boolean => keyOf(title ?? '') === 'conflictingagent';

function fieldOf(statement: Statement): Field | undefined {
  const { row, column, label } = statement;
  const isAcross = row?.columns.some((title) => FIELDS[0]![1].test(keyOf(title)));
  const key = keyOf((isAcross ? row!.columns[column!] : label) ?? '');
  return FIELDS.find(([, pattern]) => pattern.test(key))?.[0];
}

type Fields = Partial<Record<Field, { text: string; evidence: Evidence }>>;

export function proseDeclarations(artifact: Artifact): Declaration[] {
  const all: Fields[] = [{}];
  let section: readonly string[] | undefined;
  const set = (field: Field, text: string, statement: Statement): void => {
    if (PLACEHOLDER.test(text)) return;
    if (field === 'agent' && all.at(-1)!.agent) all.push({});
    const words = {
      start: statement.valueStart < statement.text.length ? statement.valueStart : 0,
      end: statement.text.length,
    };
    all.at(-1)![field] ??= { text: plainText(text), evidence: evidenceOf(artifact, statement, words, 'record') };
  };

  for (const statement of statementsOf(artifact)) {
    if (statement.superseded || statement.kind === 'code' || (statement.previous && !statement.valueStart)) continue;
    const value = statement.text.slice(statement.valueStart);
    if (statement.kind === 'heading' && TITLE.test(statement.text)) {
      const named = /with\W+([\w-]{2,40})\W*$/i.exec(statement.text);
      if (named) set('agent', named[1]!, statement);
      continue;
    }
    // A table is known by its first field, and a line by its label, wherever they stand.
    if (isConflictingAgent(statement.label) || TITLE.test(statement.label ?? '')) section = statement.headings;
    if (statement.headings !== section && !isDeclaration(statement)) continue;
    const field = fieldOf(statement);
    const named =
      field && field !== 'agent' ? null : NAMED_IN_PROSE.exec((field ? value : statement.text).replace(/[*`]/g, ''));
    if (named && !statement.row && (field || statement.headings !== section)) {
      set('agent', named[1]!, statement);
      set('theirs', named[2]!, statement);
    } else if (field) set(field, value, statement);
    else if (statement.kind === 'sentence' && NAME_ALONE.test(statement.text)) set('agent', statement.text, statement);
  }
  return all.flatMap(declarationOf);
}

function declarationOf({ agent, theirs, mine, ...terms }: Fields): Declaration[] {
  if (!agent) return [];
  const own = mine ?? terms.action ?? terms.class ?? agent;
  return [
    {
      parties: [
        { position: mine?.text, evidence: own.evidence },
        { agent: agent.text.replace(/\s*\(.*/, ''), position: theirs?.text, evidence: (theirs ?? agent).evidence },
      ],
      terms: Object.fromEntries(Object.entries(terms).map(([name, { text }]) => [name, text])),
    },
  ];
}
