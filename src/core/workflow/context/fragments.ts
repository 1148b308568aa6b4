import type { Artifact } from '../../artifacts/types';
import { once } from '../../collections';
import { toJson } from '../../merge/serialise';
import { parsePath, valueAt } from '../../merge/values';
import { countTokens } from '../../text/tokens';
import type { ContextSettings, SummaryLevel } from '../definition';
import { answerOf, tokensOf, valueOf } from '../outputs';
import { joinParts, partsOf, partsOfProse, type Part } from './parts';
import { relevantParts } from './select';
import { byImportance, SUMMARY_TOKENS } from './summaries';

/** An output from upstream, and how it is to be passed on. */
export interface Source {
  node: string;
  output: Artifact;
  context: ContextSettings;
  /** The node needs it itself, not through another node. */
  isDirect: boolean;
}

/** One section of what a node is sent. */
export interface Fragment {
  /** The name of the tag around it; the prompt has none. */
  tag?: string;
  /** The node that it came from. */
  from?: string;
  /** How it differs from the whole output. */
  note?: string;
  priority: 'essential' | 'important' | 'optional';
  text: string;
  tokens: number;
  /** What it can be cut down to, the part to keep first. */
  parts?: () => Part[];
  /** The node cannot work without at least one part of it. */
  isNeeded?: boolean;
}

export function essential(text: string, tag?: string): Fragment {
  // Without a budget nobody asks, and a first node can start before the tokenizer has loaded.
  const counted = once(() => countTokens(text));
  return {
    tag,
    priority: 'essential',
    text,
    get tokens() {
      return counted();
    },
  };
}

export function render(fragments: Fragment[]): string {
  const sections = fragments.map(({ tag, from, note, text }) => {
    const attributes = (from ? ` from="${from}"` : '') + (note ? ` note="${note}"` : '');
    return tag ? `<${tag}${attributes}>\n${text}\n</${tag}>` : text;
  });
  return sections.filter(Boolean).join('\n\n');
}

export function isSummarized({ context, output }: Source, level: SummaryLevel): boolean {
  return context.mode === 'summarized' && tokensOf(output) > SUMMARY_TOKENS[level];
}

/** The fields of `preserveFields` that the output has. */
export function preservedOf({ node, output, context }: Source): Fragment[] {
  const data = context.preserveFields.length ? valueOf(output) : undefined;
  const fields = context.preserveFields
    .map((path): [string, unknown] => [path, valueAt(data, parsePath(path))])
    .filter(([, value]) => value !== undefined);
  return fields.length ? [{ ...essential(toJson(Object.fromEntries(fields), ''), 'fields'), from: node }] : [];
}

/** What is passed of an output when the budget is no concern. */
export function fragmentOf(source: Source, prompt: string, summary?: { level: SummaryLevel; text: string }): Fragment {
  const { node, output, context, isDirect } = source;
  const base = { tag: 'output', from: node, priority: isDirect ? 'important' : 'optional' } as const;
  if (context.mode === 'selective') {
    const parts = relevantParts(partsOf(output), prompt, context.threshold);
    const text = joinParts(parts);
    return { ...base, note: 'the parts relevant to the task', text, tokens: countTokens(text), parts: () => parts };
  }
  if (summary) {
    const { level, text } = summary;
    const parts = (): Part[] => partsOfProse(text.replaceAll('\n', '\n\n'));
    return { ...base, note: `${level} summary`, text, tokens: countTokens(text), parts, isNeeded: true };
  }
  const parts = (): Part[] => byImportance(partsOf(output));
  return { ...base, text: answerOf(output), tokens: tokensOf(output), parts, isNeeded: isDirect };
}
