import { count } from '../text/words';
import type { Feedback, Improvement } from './types';

export function describeImprovement(improvement: Improvement, index: number): string {
  const { priority, issue, line, suggestion, example, successCriterion } = improvement;
  return [
    `${index + 1}. [${priority}] ${issue.replaceAll('\n', '\n   ')}${line ? ` (line ${line})` : ''}`,
    `   Fix: ${suggestion}`,
    ...(example ? [`   Example: ${example}`] : []),
    `   Done when: ${successCriterion}`,
  ].join('\n');
}

function section(title: string, lines: string[]): string[] {
  return lines.length ? [`${title}:\n${lines.map((line) => `- ${line}`).join('\n')}`] : [];
}

export function promptOf({ summary, improvements, context }: Omit<Feedback, 'prompt'>, triesLeft?: number): string {
  if (!improvements.length)
    return summary.omitted
      ? 'Nothing urgent needs to change in your output.'
      : 'Nothing needs to change in your output.';
  const attempts = context.earlierAttempts.map(({ attempt, score, fixed, remaining }) => {
    const outcome = `${count(fixed.length, 'problem')} since fixed, ${remaining.length} still there`;
    return `Attempt ${attempt} scored ${score}: ${outcome}`;
  });
  const verdict = summary.valid ? 'can be improved' : `breaks its contract (score ${summary.score} of 1)`;
  const omitted = summary.omitted ? `Left out for now: ${count(summary.omitted, 'lesser point')}.` : '';
  const last = triesLeft === 1 ? 'This is your last try.' : '';
  return [
    `Your output ${verdict}. Make these changes, in this order:`,
    ...improvements.map(describeImprovement),
    ...section('Keep', context.preserve),
    ...section('Avoid', context.avoid),
    ...section('Earlier attempts', attempts),
    [omitted, last, 'Give the complete corrected output, not a list of changes.'].filter(Boolean).join(' '),
  ].join('\n\n');
}
