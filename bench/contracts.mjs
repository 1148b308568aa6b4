// Measures contracts on outside cases: node bench/contracts.mjs FOLDER, after `npm run build`.
// FOLDER holds containment-draft7.jsonl ({producer, consumer, compatible}) and model-replies.jsonl ({raw, schema}).
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { checkCompatibility, validateOutput } from '../dist/index.js';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: node bench/contracts.mjs FOLDER');
  process.exit(2);
}

function casesIn(file) {
  const lines = fs.readFileSync(path.join(folder, file), 'utf8').trim().split('\n');
  return lines.map((line, index) => ({ line: index + 1, ...JSON.parse(line) }));
}

/** The judge: ajv as it comes, with none of Crosscheck's settings. */
function accepts(schema, value, { formats }) {
  const ajv = new Ajv({ strict: false, logger: false, validateSchema: false });
  return (formats ? addFormats(ajv) : ajv).validate(schema, value);
}

/** Prints how many cases had each outcome, and the lines of the rare ones. */
function report(title, cases, outcomeOf) {
  const outcomes = new Map();
  for (const one of cases) {
    const outcome = outcomeOf(one);
    outcomes.set(outcome, [...(outcomes.get(outcome) ?? []), one.line]);
  }
  console.log(`${title}: ${cases.length} cases`);
  for (const [outcome, lines] of [...outcomes].sort(([a], [b]) => a.localeCompare(b))) {
    const share = `${((100 * lines.length) / cases.length).toFixed(1)}%`;
    const where = lines.length <= 25 ? ` (lines ${lines.join(', ')})` : '';
    console.log(`${String(lines.length).padStart(6)} ${share.padStart(6)}  ${outcome}${where}`);
    if (outcome.startsWith('WRONG')) process.exitCode = 1;
  }
}

function containmentOutcome({ producer, consumer, compatible }) {
  let answer;
  try {
    answer = checkCompatibility({ schema: producer }, { schema: consumer });
  } catch (error) {
    if (error.name !== 'UserError') throw error;
    return `undecided: a schema is refused (${/is not fetched|does not exist|leads to no schema/.exec(error.message) ?? error.message})`;
  }
  const { result, reasons, counterexample } = answer;
  if (result === 'unknown')
    return `undecided: ${/format|\$ref/.exec(reasons.join())?.[0] ?? 'no proof and no example'}`;
  if (result === 'compatible') return compatible ? 'right: compatible' : 'WRONG: compatible';
  const isValid = (schema) => accepts(schema, counterexample, { formats: false });
  if (!isValid(producer) || isValid(consumer)) return 'WRONG: ajv does not confirm the counterexample';
  return compatible ? 'label disproved by a counterexample' : 'right: incompatible, with a confirmed counterexample';
}

/** The reply itself, or else what stands between its outermost brackets, where either is JSON. */
function expectedValue(raw) {
  const answer = raw.replace(/^\s*<think>[^]*?<\/think>/, '');
  for (const text of [raw, /[{[][^]*[}\]]/.exec(answer)?.[0]]) {
    try {
      return { value: JSON.parse(text), isBare: text === raw };
    } catch {
      // The next form is tried.
    }
  }
}

function replyOutcome({ raw, schema }) {
  let read;
  const { valid, problems } = validateOutput(raw, { schema, validators: [(value) => void (read = { value })] });
  const expected = expectedValue(raw);
  if (!read) return `${expected ? 'WRONG: not read' : 'refused'}: ${problems[0].message}`;
  if (!expected) return `read, though JSON.parse cannot: ${problems.map(({ code }) => code).join(', ')}`;
  if (!isDeepStrictEqual(read.value, expected.value)) return 'WRONG: another value was read';
  if (valid !== accepts(schema, expected.value, { formats: true })) return 'WRONG: ajv gives another verdict';
  const isWarned = problems.some(({ code }) => code === 'TEXT_AROUND_DATA');
  if (isWarned === expected.isBare) return 'WRONG: the warning of a fence or chatter';
  return `right: ${valid ? 'valid' : 'breaks its schema'}${isWarned ? ', in a fence or chatter' : ''}`;
}

report('Replies', casesIn('model-replies.jsonl'), replyOutcome);
report('Containment', casesIn('containment-draft7.jsonl'), containmentOutcome);
