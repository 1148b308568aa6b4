// Replacing a value or a name by the winner's.
import { escapeJson } from '../../artifacts/json';
import type { Artifact, DataNode } from '../../artifacts/types';
import type { Anchor } from '../../conflicts/types';
import type { Span } from '../../text/positions';
import { articleFor } from './article';
import { contains, insideQuotes, isJson, nodeAround, stringAround, textOf, type Change } from './change';
import { JSON_NUMBER, writeValue, type Value } from './writeValue';

/** The value that fills the span, if one does. */
function wholeNode(artifact: Artifact, span: Span): DataNode | undefined {
  const node = nodeAround(artifact, span);
  if (!node) return undefined;
  return contains(span, node.kind === 'string' ? insideQuotes(node, node) : node) ? node : undefined;
}

/** The span's text as it reads, without the escapes of a string around it. */
function readSpan(artifact: Artifact, span: Span): string {
  const node = stringAround(artifact, span);
  if (!node) return textOf(artifact, span);
  const content = node.content();
  const offsetOf = (position: number): number => {
    let [low, high] = [0, node.value.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (content.locate({ start: middle, end: middle + 1 }).start < position) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return node.value.slice(offsetOf(span.start), offsetOf(span.end));
}

/** What the claim states, in a form that can take another's place. Prose and records have none. */
export function valueOf(artifact: Artifact, { form, span }: Anchor): Value | string | undefined {
  if (form !== 'token' && form !== 'data') return undefined;
  const node = form === 'data' ? wholeNode(artifact, span) : undefined;
  return node ?? readSpan(artifact, span).replace(/\s*\n[\s>]*/g, ' ');
}

/** Text from prose has no type of its own, so it takes that of the value that it replaces. */
function typedLike(text: string, node: DataNode): Value {
  const digits = text.replace(/(?<=\d),(?=\d{3}\b)/g, '');
  if (node.kind === 'number' && JSON_NUMBER.test(digits)) return { kind: 'number', value: Number(digits), digits };
  if (node.kind === 'boolean' && /^(?:true|false)$/.test(text)) return { kind: 'boolean', value: text === 'true' };
  return { kind: 'string', value: text };
}

function asText(value: Value): string | undefined {
  if (value.kind === 'object' || value.kind === 'array') return undefined;
  return value.kind === 'number' ? value.digits : String(value.value);
}

/** The change that keeps "a" or "an" right before the new text. */
function articleChange(artifact: Artifact, { start }: Span, text: string): Change[] {
  const before = artifact.body.text.slice(Math.max(0, start - 16), start);
  const [matched, written] = /(?<![^\s("*])(an?|An?)\s+[*_`"“]{0,3}$/.exec(before) ?? [];
  // A capital in the middle of a sentence is a name, as in "plan A".
  if (!matched || !written || (written[0] === 'A' && /\w $/.test(before.slice(0, -matched.length)))) return [];
  const article = written[0]! + articleFor(text).slice(1);
  const span = { start: start - matched.length, end: start - matched.length + written.length };
  return article === written ? [] : [{ kind: 'swap', artifact, span, text: article }];
}

function swapToken(artifact: Artifact, span: Span, text: string): Change[] {
  const node = stringAround(artifact, span);
  const old = textOf(artifact, span);
  const line = artifact.body.text
    .slice(Math.max(0, span.start - 2000), span.start)
    .split('\n')
    .at(-1)!;
  const isBareKey = isJson(artifact) && !old.startsWith('"');
  let written = text;
  if (node) written = node.content().encode(text);
  else if (isJson(artifact)) written = isBareKey ? escapeJson(text) : JSON.stringify(text);
  else if (line.trimStart().startsWith('|')) written = text.replace(/(?<!\\)\|/g, '\\|');
  return [
    ...articleChange(artifact, span, text),
    { kind: 'swap', artifact, span: node ? insideQuotes(node, span) : span, text: written },
  ];
}

/**
 * The changes that make the claim state `winner`, which is data, or text from prose. Undefined when it does not fit
 * there, as a list does not fit into a sentence.
 */
export function swap(artifact: Artifact, { span }: Anchor, winner: Value | string): Change[] | undefined {
  const node = wholeNode(artifact, span);
  if (node) {
    const value = typeof winner === 'string' ? typedLike(winner, node) : winner;
    // "30 minutes" is no value for a field that holds a number.
    if (typeof winner === 'string' && value.kind !== node.kind) return undefined;
    const whole = { start: node.start, end: node.end };
    return [{ kind: 'swap', artifact, span: whole, text: writeValue(value, artifact, node) }];
  }
  const text = typeof winner === 'string' ? winner : asText(winner);
  return text && !text.includes('\n') ? swapToken(artifact, span, text) : undefined;
}
