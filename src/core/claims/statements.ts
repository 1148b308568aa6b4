import { blocksOf } from '../artifacts/blocks';
import { parseBlocks } from '../artifacts/markdown';
import type { Artifact } from '../artifacts/types';
import type { Anchor, Evidence } from '../conflicts/types';
import type { Passage } from '../text/passage';
import type { Span } from '../text/positions';
import { dataStatements } from './fromData';
import { proseStatements } from './fromProse';
import type { Statement } from './types';

// Keyed by the body, which outlives the renamed copies that runs make of an artifact.
const statementsByBody = new WeakMap<Passage, Statement[]>();

/** What is said around the data. The data and its fence are blanked out, so that every offset is kept. */
function chatterAround(text: string, { start, end }: Span): Statement[] {
  const before = text.slice(0, start);
  const after = text.slice(end);
  if (!/\w \w/.test(before) && !/\w \w/.test(after)) return [];
  const blank = (part: string): string => ' '.repeat(part.length);
  const opening = before.replace(/(?:```|~~~)\w{0,10}\s{0,80}$/, blank);
  const chatter = `${opening}${' '.repeat(Math.max(0, end - start - 2))}\n\n${after.replace(/^\s*(?:```|~~~)/, blank)}`;
  return proseStatements(text, parseBlocks(chatter));
}

function read(artifact: Artifact): Statement[] {
  const { body, data } = artifact;
  if (!data) return proseStatements(body.text, blocksOf(artifact));
  const values = dataStatements(body.text, data.tree());
  // Around the data inside an envelope stands only the envelope.
  if (artifact.envelope && body.text.length === artifact.text.length) return values;
  return values.concat(chatterAround(body.text, data.span)).sort((a, b) => a.start - b.start);
}

/** Everything that the artifact says, in order. */
export function statementsOf(artifact: Artifact): Statement[] {
  if (!statementsByBody.has(artifact.body)) statementsByBody.set(artifact.body, read(artifact));
  return statementsByBody.get(artifact.body)!;
}

/** Where a span of the statement's text lies in the body. */
export function spanIn(statement: Statement, { start, end }: Span): Span {
  return statement.locate?.({ start, end }) ?? { start: statement.start + start, end: statement.start + end };
}

/** Evidence that underlines `words`, a span of the statement's text. */
export function evidenceOf(artifact: Artifact, statement: Statement, words: Span, form: Anchor['form']): Evidence {
  return { artifact, span: spanIn(statement, words), statement: { start: statement.start, end: statement.end }, form };
}
