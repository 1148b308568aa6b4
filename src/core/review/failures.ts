import { withoutEscapeCodes } from '../text/terminal';
import { excerpt } from '../text/words';

type FailureKind = 'transient' | 'fatal';

/** Waiting does not help with these, even where they come with the status 429. */
const LASTING = /insufficient.quota|credit balance|billing|invalid api key|unauthori[sz]ed|not logged in/i;
const PASSING = [
  /\b(?:HTTP|status|code|error)\W{0,3}(?:408|429|50[0234]|529)\b/i,
  /rate.?limit|too many requests|overloaded|resource.exhausted|temporar|try again|service unavailable/i,
  /ECONNRESET|ETIMEDOUT|EAI_AGAIN|socket hang up|stream disconnected|timed out/i,
];

/** Classes a failure by its words, which is all that a command line or the editor gives. */
export function failureKind(message: string, otherwise: FailureKind = 'fatal'): FailureKind {
  if (LASTING.test(message)) return 'fatal';
  return PASSING.some((pattern) => pattern.test(message)) ? 'transient' : otherwise;
}

/** A program's or a server's own words, short and on one line. */
export function briefly(output: string): string {
  const lastLines = withoutEscapeCodes(output).text.trim().split('\n').slice(-12);
  const telling = lastLines.filter((line) => /\w/.test(line) && !/^\s+at |^Node\.js v/.test(line));
  return excerpt(telling.slice(-3).join(' '), 300);
}
