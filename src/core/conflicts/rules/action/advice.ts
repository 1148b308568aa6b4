import type { Artifact } from '../../../artifacts/types';
import { standingOf } from '../../../claims/standing';
import { evidenceOf, statementsOf } from '../../../claims/statements';
import { topicsOf } from '../../../claims/terms';
import type { Statement } from '../../../claims/types';
import { memoize, once } from '../../../collections';
import type { Span } from '../../../text/positions';
import type { Evidence } from '../../types';
import { isDeclaration } from '../declared/fromProse';
import { surroundingsOf } from './surroundings';
import { targetIn, type Target } from './target';
import { JUDGEMENTS, ORDERINGS, WORDINGS, type Action } from './words';

export interface Advice {
  action: Action;
  target: Target;
  evidence: Evidence;
}

/** Advice as one sentence gives it. The span is of the words that advise. */
interface Said {
  action: Action;
  span: Span;
  target: Target;
}

const forms = (form: 'verbs' | 'gerunds' | 'participles'): string =>
  WORDINGS.map((wording) => `(${wording[form]})`).join('|');
const patterns = once(() => ({
  active: new RegExp(`(?<![\\w\`./-])(?:${forms('verbs')})(?![\\w\`(/-])`, 'gi'),
  gerund: new RegExp(`\\b(?:${forms('gerunds')})\\b`, 'gi'),
  passive: new RegExp(`(?<= be (?:\\w+ly )?)(?:${forms('participles')})\\b`, 'gi'),
}));
const MAY_ADVISE =
  /remov|delet|drop|elimin|strip|rid of|out\b|keep|kept|retain|preserv|leav|\badd|restor|extract|split| own|inlin|cach|memoi|re-?(?:comput|calc|fetch)|renam|redundant|necessary|superfl|dead code|needed|essential|bearing| go\b|stay|remain|test|fix|patch|ship|deploy/i;

const CLAUSE_START = /(?:^|[:;,.—–]|\s-\s|\b(?:and|so|then|but|please|just|simply|always))\W*$/i;
const URGED =
  /\b(?:should|must|(?:we|you) (?:can|could)|(?:need|needs|have|safe|better|best) to|let['’]s|I['’]d|I would)(?: \w+ly| always| just)?\W*$/i;
const FORBIDDEN =
  /(?:(?:^|[^\w ] ?|\b(?:and|but|so|please) )\W*(?:do not|don['’]t|never)|\b(?:(?:should|must) (?:not|never)|shouldn['’]t|mustn['’]t|no need to))\W*$/i;
const SUGGESTED = /\b(?:consider|recommends?|suggests?|propose|advise|(avoid|against))\W*$/i;
const OUGHT =
  /\s(?:should|must|can|could|needs? to|ha(?:s|ve) to|ought to)(\s?not|n['’]t| never|['’]t)?(?: \w+ly| always)? be (?:\w+ly )?$/i;
const DISCOURAGED =
  /^.{0,80}?\b(?:(?:is|would be) (?:premature|overkill|unnecessary|unsafe|a mistake)|(?:only )?adds (?:needless|unnecessary|indirection))/i;
const OPENS_CLAUSE = /[:;,—–]\s|\s-+\s|\b(?:because|since|but|so|that|think|and) /g;

const lastClause = (text: string): string => text.slice(-160).split(OPENS_CLAUSE).at(-1)!;

function* verbsIn(
  text: string,
  pattern: RegExp,
): Generator<{ wording: (typeof WORDINGS)[number]; span: Span; before: string; after: string }> {
  for (const match of text.matchAll(pattern)) {
    const span = { start: match.index, end: match.index + match[0].length };
    const wording = WORDINGS[match.slice(1).findIndex(Boolean)]!;
    yield { wording, span, before: text.slice(Math.max(0, span.start - 200), span.start), after: text.slice(span.end) };
  }
}

/** `Keep it inline` says more than its verb does. */
function refined(action: Action, after: string): Action {
  return action === 'keep' && /^[^.,;]{0,80}\b(?:inline|in (?:one|a single|the same) )/i.test(after)
    ? 'inline'
    : action;
}

function adviceIn(text: string): Said[] {
  const said: Said[] = [];
  const isMoved = (action: Action): boolean => action === 'extract' || action === 'rename' || action === 'inline';
  for (const { wording, span, before, after } of verbsIn(text, patterns().active)) {
    const tail = before.slice(-40);
    const isForbidden = FORBIDDEN.test(tail);
    // `Cache misses are slow` opens with a noun.
    const isSubject =
      /^ (?:\w+ ){0,2}(?:is|are|was|has|can|will|should|must) |^\W{0,2}:/.test(after) &&
      !/^ (?:the|it|this) /.test(after);
    if (isSubject || !(isForbidden || URGED.test(tail) || CLAUSE_START.test(before.length > 40 ? `x${tail}` : tail)))
      continue;
    const action = isForbidden ? wording.negated : refined(wording.action, after);
    said.push({ action, span, target: targetIn(after, isMoved(wording.action)) });
  }
  for (const { wording, span, before, after } of verbsIn(text, patterns().gerund)) {
    const suggestion = SUGGESTED.exec(before.slice(-20));
    const isDiscouraged = suggestion ? Boolean(suggestion[1]) : DISCOURAGED.test(after);
    if (!suggestion && !isDiscouraged) continue;
    const target = targetIn(after.split(/\b(?:only|adds|would)\b/)[0]!, isMoved(wording.action));
    said.push({ action: isDiscouraged ? wording.negated : refined(wording.action, after), span, target });
  }
  for (const { wording, span, before, after } of verbsIn(text, patterns().passive)) {
    const ought = OUGHT.exec(before);
    const action = ought?.[1] ? wording.negated : refined(wording.action, after);
    if (ought) said.push({ action, span, target: targetIn(lastClause(before.slice(0, ought.index))) });
  }
  for (const [action, pattern] of JUDGEMENTS) {
    const match = pattern.exec(text);
    const span = match && { start: match.index + 1, end: match.index + match[0].length };
    if (span) said.push({ action, span, target: targetIn(lastClause(text.slice(0, match.index))) });
  }
  return said;
}

/** `Write the test before you fix it now` matches both; what is said first is the advice. */
function orderingIn(statement: Statement): Said[] {
  const matches = ORDERINGS.flatMap(([action, pattern]) => {
    const match = pattern.exec(statement.text);
    const isDenied =
      match && /\b(?:not|never|n['’]t)\W*$/i.test(statement.text.slice(Math.max(0, match.index - 12), match.index));
    return match && !isDenied ? { action, span: { start: match.index, end: match.index + match[0].length } } : [];
  });
  if (!matches.length) return [];
  const target = { ...targetIn(''), name: 'order of test and fix', thing: topicsOf(statement) };
  return matches
    .sort((a, b) => a.span.start - b.span.start)
    .slice(0, 1)
    .map((match) => ({ ...match, target }));
}

/** What the artifact advises doing to code. */
export const adviceOf = memoize((artifact: Artifact): Advice[] =>
  statementsOf(artifact).flatMap((statement) => {
    if (statement.kind === 'code' || !MAY_ADVISE.test(statement.text)) return [];
    const said = [...adviceIn(statement.text), ...orderingIn(statement)];
    if (!said.length || isDeclaration(statement)) return [];
    // `Add the tests later` puts nothing out of scope: it is the advice.
    const standing = standingOf(statement);
    if (standing !== 'held' && !(standing === 'other-scope' && said.at(-1)!.action === 'fix now')) return [];
    if (/^\W*(?:if|when|unless|once|either)\b/i.test(statement.text.slice(statement.valueStart))) return [];
    const around = surroundingsOf(artifact, statement);
    return said.map(({ action, span, target }) => ({
      action,
      target: {
        ...(target.thing.length ? target : around.target()),
        locations: target.locations.length ? target.locations : around.locations(),
      },
      evidence: evidenceOf(artifact, statement, span, 'prose'),
    }));
  }),
);
