import { stringify, type ScalarTag } from 'yaml';
import { UserError } from '../errors';
import { jsonOf } from '../text/terminal';
import { digitsOf, ExactNumber, isNumeric, isObject } from './values';

/** Like `JSON.stringify`, but no number is bent. An empty `indent` gives one line. */
export function toJson(value: unknown, indent = '  '): string {
  const write = (part: unknown, margin: string): string => {
    if (typeof part === 'number' && !Number.isFinite(part))
      throw new UserError(`JSON cannot hold the number ${part}; use YAML.`);
    if (isNumeric(part)) return digitsOf(part);
    const inner = margin + indent;
    const enclose = (open: string, members: string[], close: string): string =>
      members.length ? `${open}${inner}${members.join(`,${inner}`)}${margin}${close}` : open + close;
    if (Array.isArray(part))
      return enclose(
        '[',
        part.map((item) => write(item, inner)),
        ']',
      );
    if (!isObject(part) || part instanceof Date) return jsonOf(part ?? null);
    const fields = Object.entries(part).filter(([, field]) => field !== undefined);
    return enclose(
      '{',
      fields.map(([key, field]) => `${jsonOf(key)}:${indent && ' '}${write(field, inner)}`),
      '}',
    );
  };
  return write(value, indent && '\n');
}

const exactNumbers: ScalarTag = {
  tag: 'tag:yaml.org,2002:float',
  default: true,
  identify: (value) => value instanceof ExactNumber,
  resolve: (digits) => new ExactNumber(digits),
  stringify: ({ value }) => (value as ExactNumber).digits,
};

export function toYaml(value: unknown): string {
  return stringify(value, {
    customTags: (tags) => [exactNumbers, ...tags],
    aliasDuplicateObjects: false,
    lineWidth: 0,
  });
}
