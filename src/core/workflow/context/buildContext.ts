import { groupBy } from '../../collections';
import { SUMMARY_LEVELS, type SummaryLevel } from '../definition';
import { tokensOf } from '../outputs';
import type { NodeState, Tokens } from '../state';
import { fit, sizeOf } from './fit';
import { essential, fragmentOf, isSummarized, preservedOf, render, type Fragment, type Source } from './fragments';
import { SUMMARY_TOKENS, type Summarize } from './summaries';

export interface ContextRequest {
  prompt: string;
  sources: Source[];
  /** What follows the outputs: rulings, the contract, feedback. */
  closing: Fragment[];
  maxTokens?: number;
  summarize: Summarize;
}

export interface Context extends Pick<NodeState, 'inheritedFrom'> {
  /** All that the node is sent. */
  text: string;
  tokens: Pick<Tokens, 'inherited' | 'saved' | 'omitted'>;
}

const total = (items: { tokens: number }[]): number => items.reduce((sum, { tokens }) => sum + tokens, 0);
const inheritedIn = (fragments: Fragment[]): Fragment[] => fragments.filter(({ from }) => from);

/** The shorter of the two. */
function levelFor({ context }: Source, level: SummaryLevel): SummaryLevel {
  return SUMMARY_TOKENS[context.level] < SUMMARY_TOKENS[level] ? context.level : level;
}

/** `summaries` holds the text of each source that is too long to pass whole at this level. */
function fragmentsAt(request: ContextRequest, level: SummaryLevel, summaries: Map<Source, string>): Fragment[] {
  const { prompt, sources, closing } = request;
  const inherited = sources.flatMap((source) => {
    const text = summaries.get(source);
    const summary = text === undefined ? undefined : { level: levelFor(source, level), text };
    return [fragmentOf(source, prompt, summary), ...preservedOf(source)];
  });
  return [essential(prompt), ...inherited, ...closing];
}

function tooLongAt({ sources }: ContextRequest, level: SummaryLevel): Source[] {
  return sources.filter((source) => isSummarized(source, levelFor(source, level)));
}

/** Judged by the levels' limits, so that no model is paid for a summary that then does not fit. */
function richestLevel(request: ContextRequest): SummaryLevel {
  const { sources, maxTokens } = request;
  if (maxTokens === undefined || !sources.some(({ context }) => context.mode === 'summarized')) return 'detailed';
  const fits = (level: SummaryLevel): boolean => {
    const long = tooLongAt(request, level);
    const reserved = long.reduce((sum, source) => sum + SUMMARY_TOKENS[levelFor(source, level)], 0);
    return reserved + sizeOf(fragmentsAt(request, level, new Map(long.map((source) => [source, ''])))) <= maxTokens;
  };
  return SUMMARY_LEVELS.find(fits) ?? 'brief';
}

/** Throws a UserError when what is essential does not fit. */
export async function buildContext(request: ContextRequest): Promise<Context> {
  const level = richestLevel(request);
  const summaries = new Map<Source, string>();
  for (const source of tooLongAt(request, level))
    summaries.set(source, await request.summarize(source.output, levelFor(source, level), source.context.summarizer));

  const wanted = fragmentsAt(request, level, summaries);
  const loaded = request.maxTokens === undefined ? wanted : fit(wanted, request.maxTokens);
  const inherited = inheritedIn(loaded);
  const savings = [...summaries.keys()].map(({ node, output }) => ({
    tokens: Math.max(0, tokensOf(output) - total(wanted.filter(({ from }) => from === node))),
  }));
  return {
    text: render(loaded),
    tokens: {
      inherited: total(inherited),
      saved: total(savings),
      omitted: Math.max(0, total(inheritedIn(wanted)) - total(inherited)),
    },
    inheritedFrom: [...groupBy(inherited, ({ from }) => from!)].map(([node, own]) => ({ node, tokens: total(own) })),
  };
}
