// Conflicts and problems as an agent reads them. What an artifact says stays on one line, and in quotes.
import { agentsOf } from '../conflicts/describe';
import type { Conflict, Side } from '../conflicts/types';
import type { Problem } from '../problem';
import { printable } from '../text/terminal';
import { count, excerpt } from '../text/words';

const SIDES_SHOWN = 5;
const CLAIMS_SHOWN = 2;

export const quoted = (text: string, length = 200): string => printable(JSON.stringify(excerpt(text, length)));

/** Claims in `firstFile` come first, since they are the ones that the reader can change. */
function sideLines(side: Side, firstFile: string | undefined): string[] {
  const claims = side.claims.toSorted((a, b) => Number(b.file === firstFile) - Number(a.file === firstFile));
  const more = claims.length - CLAIMS_SHOWN;
  return [
    `  - ${quoted(side.value)} (${printable(excerpt(agentsOf(side).join(', '), 120))})`,
    ...claims.slice(0, CLAIMS_SHOWN).map(({ file, line, quote }) => `    ${printable(file)}:${line} ${quoted(quote)}`),
    ...(more > 0 ? [`    and ${count(more, 'more place')}`] : []),
  ];
}

export function conflictEntry({ id, subject, severity, sides, suggestion }: Conflict, firstFile?: string): string {
  const winner = suggestion.side === null ? undefined : sides[suggestion.side];
  const advice = winner ? `Suggested: ${quoted(winner.value)}.` : 'A person has to decide.';
  return [
    `Conflict ${id} (${severity}) on ${quoted(subject)}:`,
    ...sides.slice(0, SIDES_SHOWN).flatMap((side) => sideLines(side, firstFile)),
    ...(sides.length > SIDES_SHOWN ? [`  and ${count(sides.length - SIDES_SHOWN, 'more side')}`] : []),
    `  ${advice} ${printable(excerpt(suggestion.reason, 300))}`,
  ].join('\n');
}

export function problemEntry({ file, line, column, severity, code, message }: Problem): string {
  return printable(`Problem ${code} (${severity}) at ${file}:${line}:${column}: ${excerpt(message, 400)}`);
}
