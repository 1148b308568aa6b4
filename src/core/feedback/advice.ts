// What to tell an agent for each kind of problem and each confidence factor.
import type { Category, FactorName } from './types';

interface Advice {
  category: Category;
  /** `{it}` stands for the field, and `{expected}` for what the contract expects. */
  suggestion: string;
  criterion: string;
}

const advice = (category: Category, suggestion: string, criterion: string): Advice => ({
  category,
  suggestion,
  criterion,
});

const unparsable = advice(
  'structural',
  'Send the whole answer again, as one complete and well-formed value.',
  'The output parses.',
);
const wrongValue = advice(
  'incorrect_content',
  'Give {it} a true value that fits: {expected}.',
  '{it} fits: {expected}.',
);
const tooLittle = advice(
  'completeness',
  'Extend {it} to {expected}, with substance and not padding.',
  '{it} has {expected}.',
);
const tooMuch = advice('clarity', 'Shorten {it} to {expected}, keeping what matters most.', '{it} has {expected}.');
const lacking = advice('missing_content', 'Add {expected} to {it}.', '{it} has {expected}.');
const noAnswer = advice('missing_content', 'Do the task again and give the whole answer.', 'There is an answer.');

export const OTHER_PROBLEM = advice(
  'incorrect_content',
  'Change {it} so that this no longer holds.',
  'The check of {it} passes.',
);

export const PROBLEM_ADVICE = new Map<string, Advice>(
  Object.entries({
    INVALID_JSON: unparsable,
    INVALID_YAML: unparsable,
    EMPTY_OUTPUT: noAnswer,
    AGENT_FAILED: noAnswer,
    REQUIRED_FIELD_MISSING: advice('missing_content', 'Add {it} ({expected}).', '{it} is present.'),
    TYPE_MISMATCH: advice('structural', 'Give {it} the type {expected}.', '{it} has the type {expected}.'),
    UNKNOWN_FIELD: advice('structural', 'Remove {it}, or rename it to a key of the contract.', 'There is no {it}.'),
    WRONG_FORMAT: advice('structural', 'Write the answer as a Markdown document.', 'The output is Markdown.'),
    ENUM_MISMATCH: wrongValue,
    PATTERN_MISMATCH: wrongValue,
    FORMAT_MISMATCH: wrongValue,
    NUMBER_TOO_SMALL: wrongValue,
    NUMBER_TOO_LARGE: wrongValue,
    NUMBER_NOT_MULTIPLE: wrongValue,
    STRING_TOO_SHORT: tooLittle,
    ARRAY_TOO_SHORT: tooLittle,
    TOO_FEW_FIELDS: tooLittle,
    CONTENT_TOO_SHORT: tooLittle,
    STRING_TOO_LONG: tooMuch,
    ARRAY_TOO_LONG: tooMuch,
    TOO_MANY_FIELDS: tooMuch,
    CONTENT_TOO_LONG: tooMuch,
    MISSING_SECTION: { ...lacking, suggestion: 'Add {expected} to {it}, under a Markdown heading.' },
    NO_CODE_BLOCK: lacking,
    MISSING_LINK: lacking,
    PROHIBITED_CONTENT: advice(
      'incorrect_content',
      'Take it out, here and wherever else it stands.',
      '{it} has {expected}.',
    ),
    PLACEHOLDER: advice('completeness', 'Replace it with the real content.', 'No placeholder is left.'),
    SCORE_TOO_LOW: advice('quality', 'Mend the warnings as well.', 'The score is {expected}.'),
    MORE_PROBLEMS: advice(
      'structural',
      'Look for the same faults in the rest of the output.',
      'The whole output keeps its contract.',
    ),
    TEXT_AROUND_DATA: advice('formatting', 'Reply with the data alone.', 'The output is {expected}.'),
    SEVERAL_JSON_VALUES: advice('formatting', 'Give one JSON value only.', 'The output has one JSON value.'),
    UNCLOSED_FENCE: advice(
      'formatting',
      'Finish the document and close the code block.',
      'Every code block is closed.',
    ),
  }),
);

export const FACTOR_ADVICE: Record<FactorName, Advice & { strength: string; example?: string }> = {
  reasoning: {
    ...advice('quality', 'Say why each conclusion follows.', 'Each conclusion comes with its reason.'),
    strength: 'Conclusions come with reasons',
    example: 'Use a queue, because the import takes longer than a request may.',
  },
  sources: {
    ...advice('accuracy', 'Back each main claim with a file and line, or a link.', 'Each main claim names its source.'),
    strength: 'Claims name their sources',
  },
  consistency: {
    ...advice(
      'accuracy',
      'Bring the statements into line with each other and with what was decided.',
      'No two statements contradict each other.',
    ),
    strength: 'The statements are consistent',
  },
  completeness: {
    ...advice(
      'completeness',
      'Go through the task again and cover what is left out.',
      'Every part of the task is answered.',
    ),
    strength: 'The task is covered',
  },
  uncertainty: {
    ...advice(
      'clarity',
      'State what you assumed and what you could not verify.',
      'Assumptions and open points are named.',
    ),
    strength: 'Assumptions and risks are stated',
  },
};
