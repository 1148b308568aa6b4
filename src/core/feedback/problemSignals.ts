import type { Problem } from '../problem';
import { excerpt } from '../text/words';
import { OTHER_PROBLEM, PROBLEM_ADVICE } from './advice';
import type { Signal } from './types';

const WEIGHTS = {
  critical: { priority: 'critical', impact: 0.9 },
  error: { priority: 'high', impact: 0.6 },
  warning: { priority: 'low', impact: 0.3 },
} as const;

/** For these the first fix is a mere blank, which an agent would copy. */
const NO_EXAMPLE = ['REQUIRED_FIELD_MISSING', 'UNKNOWN_FIELD'];

export function signalOfProblem(problem: Problem): Signal {
  const { code, message, path, expected = 'what the contract asks', line, severity } = problem;
  const { category, suggestion, criterion } = PROBLEM_ADVICE.get(code) ?? OTHER_PROBLEM;
  const field = path?.replace(/^\$\.?(?!\[)/, '');
  const filled = (text: string): string =>
    text.replace(/\{it\}|\{expected\}/g, (slot, offset) => {
      if (slot === '{expected}') return expected;
      return field || (offset === 0 ? 'The output' : 'the output');
    });
  const found = /^(?:ENUM|PATTERN|FORMAT)_MISMATCH$/.test(code) ? `, but is ${problem.actual}` : '';
  const isCutOff = code.startsWith('INVALID_') && message.includes('cut off');
  return {
    source: 'contract',
    ...WEIGHTS[severity],
    category,
    issue: `${message}${found}`.replace(/(?<![.?])$/, '.'),
    suggestion: filled(suggestion) + (isCutOff ? ' Make it shorter if it did not fit.' : ''),
    example: exampleFor(problem),
    successCriterion: filled(criterion),
    path,
    line,
  };
}

/** The corrected text, where there is just one way to correct it. */
function exampleFor({ code, fixes = [] }: Problem): string | undefined {
  const edit = fixes.length === 1 && !NO_EXAMPLE.includes(code) ? fixes[0]!.edits[0] : undefined;
  if (!edit?.newText.trim()) return undefined;
  return edit.oldText ? fixes[0]!.title : excerpt(edit.newText.replace(/\\[nr]/g, ' '), 100);
}
