import type { Compatibility } from './types';

/** The answer as lines of text for a person. */
export function describeCompatibility(answer: Compatibility, producer: string, consumer: string): string[] {
  const verdict = {
    compatible: `Compatible: every output of ${producer} is a valid input of ${consumer}.`,
    incompatible: `Incompatible: an output of ${producer} can be invalid for ${consumer}.`,
    unknown: `Unknown: it could be neither proven nor disproven that ${producer} fits ${consumer}.`,
  }[answer.result];
  const section = (title: string, lines: string[]): string[] =>
    lines.length ? ['', title, ...lines.map((line) => `  ${line}`)] : [];
  const example = 'counterexample' in answer ? JSON.stringify(answer.counterexample, null, 2).split('\n') : [];
  return [
    verdict,
    ...section('Why', answer.reasons),
    ...section('To make it fit', answer.suggestions),
    ...section('An output that the consumer refuses', example),
  ];
}
