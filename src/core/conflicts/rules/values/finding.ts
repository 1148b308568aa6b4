// Puts a disagreement between measures into words.
import { evidenceOf } from '../../../claims/statements';
import { plainText } from '../../../claims/terms';
import type { Evidence, Finding } from '../../types';
import { rewrite, shown, writtenAs } from './rewrite';
import { sharedThings } from './sameSubject';
import type { Stated } from './types';

const MOST_LABEL_WORDS = 4;

function subjectNameOf(a: Stated, b: Stated): string {
  const shared = sharedThings(a.subject, b.subject);
  const things = shared.length ? shared : [...a.subject.things, ...b.subject.things];
  const labelled = [a, b].find(({ statement: { label, path }, subject }) => {
    const words = label?.toLowerCase().split(/\s+/) ?? [];
    const spellings = things.map((thing) => subject.spellings.get(thing)?.toLowerCase());
    const isSentenceLabel = !path && words.length > 1 && words.length <= MOST_LABEL_WORDS;
    return isSentenceLabel && spellings.every((spelling) => words.includes(spelling!));
  });
  const { dimension } = a.measure;
  const attribute = a.subject.attributes.find((one) => b.subject.attributes.includes(one)) ?? a.subject.attributes[0];
  const kind = { status: 'status code', port: 'port', date: 'date' }[dimension] ?? attribute ?? '';
  const spellings = new Set(things.map((thing) => a.subject.spellings.get(thing) ?? b.subject.spellings.get(thing)!));
  const nouns = [...spellings].slice(0, MOST_LABEL_WORDS).join(' ');
  const name = labelled?.statement.label ?? `${kind ? nouns.replace(/(?<=[^su])s$/, '') : nouns} ${kind}`;
  return (plainText(name) || dimension).replace(/\b[A-Z](?:[a-z]+|[A-Z]{4,})\b/g, (word) => word.toLowerCase());
}

function evidenceFor(stated: Stated, own: number, sides: Stated[][]): Evidence {
  const rewrites: Record<number, string> = {};
  let form: Evidence['form'] = 'token';
  sides.forEach((side, index) => {
    if (index === own) return;
    const text = rewrite(stated, side[0]!);
    if (text === undefined) form = 'prose';
    else if (text !== writtenAs(side[0]!)) rewrites[index] = text;
  });
  const evidence = evidenceOf(stated.artifact, stated.statement, stated.measure, form);
  return Object.keys(rewrites).length ? { ...evidence, rewrites } : evidence;
}

export function findingOf(sides: Stated[][]): Finding {
  const [a, b] = [sides[0]![0]!, sides[1]![0]!];
  const subject = subjectNameOf(a, b);
  const attributes = a.subject.attributes.filter((attribute) => b.subject.attributes.includes(attribute));
  const boundsDiffer = a.bound?.side !== b.bound?.side;
  const valueOf = (stated: Stated): string => {
    const bound = boundsDiffer && stated.bound && (stated.bound.side === 'upper' ? 'at most' : 'at least');
    return bound ? `${bound} ${shown(stated)}` : shown(stated);
  };
  return {
    rule: 'value',
    subject,
    key: [a.measure.dimension, ...[...sharedThings(a.subject, b.subject), ...attributes].sort()].join(' '),
    severity: a.subject.attributes.length || b.subject.attributes.length ? 'high' : 'medium',
    reason: `Each statement gives a value for "${subject}", and no one value satisfies them all.`,
    sides: sides.map((side, own) => ({
      value: valueOf(side[0]!),
      evidence: side.map((stated) => evidenceFor(stated, own, sides)),
    })),
  };
}
