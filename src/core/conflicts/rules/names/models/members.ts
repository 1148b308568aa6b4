// Reads fields and their types from the many notations of code and of data-model documents.
import type { Span } from '../../../../text/positions';
import { kindsByWord, NOT_FIELDS } from '../lexicon/typeWords';
import { LETTERS } from '../scan';
import { enumValuesIn } from './enumValues';
import type { Field, FieldType } from './types';

const LONGEST_BODY = 6000;
const LONGEST_TYPE = 400;
const DEEPEST = 4;

const MODIFIERS = /^(?:[-+]|(?:public|private|protected|readonly|final|required|pub|val|var|let)\s+)*/;
const NAME = String.raw`[${LETTERS}_\u3040-\ud7ff][${LETTERS}\w\u3040-\ud7ff]*`;
const NAME_FIRST = new RegExp(
  String.raw`^([*\x60"']{0,3})(${NAME})[?!]?[*\x60"']{0,3}\??(\s*:[*]{0,2}\s*|\s*\(|\s+|$)`,
);
const TYPE_FIRST = new RegExp(String.raw`^([\w.]+(?:<[^>]*>|\[\])?\??)\s+(${NAME})`);
const WRAPPERS = /^[*`\s]*(?:(?:Optional|Option|Mapped|Column)[[<(]|(?:z|models|sa|db)\.)*/;

/** The members of the body that opens at `open`: what commas, semicolons and line ends separate at its top level. */
function splitBody(text: string, open: number): { members: Span[]; end: number } {
  const members: Span[] = [];
  const limit = Math.min(text.length, open + LONGEST_BODY);
  const marks = /[{}()[\],;\n]|\/\/.*|--\s.*|#\s.*|\/\*.*|<[^<>{}\n]*>|```/g;
  const body = text.slice(open, limit);
  let depth = 0;
  let start = 1;
  for (let mark = marks.exec(body); mark; mark = marks.exec(body)) {
    const [sign] = mark;
    if (sign === '```') break;
    if ('{(['.includes(sign)) depth++;
    else if ('})]'.includes(sign)) depth--;
    const continuesUnion = sign === '\n' && /^\s*\|/.test(body.slice(mark.index, mark.index + 40));
    if (depth === 0 || (depth === 1 && ',;\n'.includes(sign) && !continuesUnion)) {
      members.push({ start: open + start, end: open + mark.index });
      start = mark.index + 1;
    }
    if (depth === 0) break;
  }
  return { members, end: open + start };
}

export function fieldsInBody(text: string, open: number, depth = 0): Field[] {
  return splitBody(text, open).members.flatMap((member) => readField(text, member, depth) ?? []);
}

export function readType(text: string, { start, end }: Span, depth = 0): FieldType | undefined {
  const whole = text.slice(start, Math.min(end, start + LONGEST_TYPE));
  const lead = WRAPPERS.exec(whole)![0].length;
  const written = whole.slice(lead);
  const at = (length: number, rest: Partial<FieldType>): FieldType => ({
    start: start + lead,
    end: start + lead + length,
    written: written.slice(0, length),
    ...rest,
  });
  if (written.startsWith('{')) {
    const bodyEnd = splitBody(text, start + lead).end;
    if (text.startsWith('[]', bodyEnd)) return at(1, { kind: 'list', written: 'a list' });
    const fields = depth < DEEPEST ? fieldsInBody(text, start + lead, depth + 1) : [];
    return at(1, { kind: 'object', fields, written: 'an object' });
  }
  const values = enumValuesIn(written);
  if (values) return at(values.end, { values: values.values });

  const [type, word] = /^(?:\[\])?([a-zA-Z]\w*)(?:\([\d, ]+\))?(?:\[\])?/.exec(written) ?? [];
  if (!type) return undefined;
  const rest = written.slice(type.length);
  if (type.includes('[]') || /^`? (?:array|list)\b/i.test(rest)) return at(type.length, { kind: 'list' });
  // A union of kinds, or the first word of a description, settles nothing.
  const isOpen =
    /^`?\s?(?:\\?\||\/|or\b)\s?(?!\s|null|None|undefined)/.test(rest) ||
    /^ (?!of\b)[a-z]+ [a-z]/.test(rest) ||
    /^(?:Number|Set|List|Date|Text) [a-z]/.test(written);
  const kind = isOpen ? undefined : kindsByWord().get(word!.toLowerCase());
  return at(type.length, { kind: kind === 'text' && /^\W{1,4}uuid/i.test(rest) ? 'uuid' : kind });
}

/** `name: type`, `name (type)`, `name type` or `type name`. */
export function readField(text: string, declaration: Span, depth = 0): Field | undefined {
  const line = text.slice(declaration.start, Math.min(declaration.end, declaration.start + LONGEST_TYPE));
  const indent = line.length - line.trimStart().length;
  const skipped = indent + MODIFIERS.exec(line.slice(indent))![0].length;
  const member = line.slice(skipped);
  const start = declaration.start + skipped;
  const fieldAt = (offset: number, name: string, type: Span): Field => ({
    name,
    start: start + offset,
    end: start + offset + name.length,
    declaration: { start, end: start + member.split('\n')[0]!.trimEnd().length },
    type: readType(text, type, depth),
  });

  const [, type = '', second = ''] = TYPE_FIRST.exec(member) ?? [];
  const isKnown = (word: string): boolean => kindsByWord().has(/^\w*/.exec(word)![0].toLowerCase());
  const isTypeFirst = type && (skipped > indent ? true : isKnown(type) && !isKnown(second));
  if (isTypeFirst) {
    const offset = member.indexOf(second, type.length);
    return member[offset + second.length] === '('
      ? undefined
      : fieldAt(offset, second, { start, end: start + type.length });
  }
  const [head, marks, name, separator] = NAME_FIRST.exec(member) ?? [];
  if (!name || separator === '(' || (!separator!.includes(':') && NOT_FIELDS.has(name.toLowerCase()))) return undefined;
  return fieldAt(marks!.length, name, { start: start + head!.length, end: declaration.end });
}
