// The wrappers that orchestrators and agent command lines put around an answer.
import { joined, type Passage } from '../text/passage';
import type { Span } from '../text/positions';
import { isRecord, nodeAt } from './dataPath';
import type { Data, DataPath, Envelope } from './types';

export interface Unwrapped {
  envelope: Envelope;
  /** The answer: data, or text that has yet to be read. Both are absent when the agent gave none. */
  data?: Data;
  text?: Passage;
  /** Where the envelope reports its failure. */
  failureSpan?: Span;
}

interface Contents {
  envelope: Envelope;
  /** The answer's path; several when it came in pieces. */
  answer: DataPath[];
  failureAt?: DataPath;
}

type Fields = Record<string, unknown>;

const fields = (value: unknown): Fields => (isRecord(value) ? value : {});
const text = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);
const amount = (value: unknown): number | undefined => (typeof value === 'number' && value >= 0 ? value : undefined);
const errorText = (error: unknown): string | undefined => text(error) ?? text(fields(error).message);

function sum(values: unknown[]): number | undefined {
  const known = values.flatMap((value) => amount(value) ?? []);
  return known.length ? known.reduce((total, value) => total + value) : undefined;
}

const FAILED_STATUS = /^(?:fail(?:ed|ure)?|error(?:ed)?|time[d_ -]*out|cancell?ed|aborted|crashed|skipped)$/i;

function agentOutput(value: Fields): Contents | undefined {
  const failed = FAILED_STATUS.test(text(value.status) ?? '');
  const agentId = typeof value.agentId === 'number' ? String(value.agentId) : text(value.agentId);
  if (!agentId || !('output' in value || (failed && !('summary' in value)))) return undefined;
  const cost = fields(value.cost);
  return {
    envelope: {
      kind: 'output',
      agentId,
      agentName: text(value.agentName),
      task: text(value.task),
      totalTokens: amount(cost.totalTokens) ?? sum([cost.inputTokens, cost.outputTokens]),
      costUsd: amount(cost.totalCost) ?? amount(cost.usd),
      failure: failed ? (errorText(value.error) ?? `its status is ${text(value.status)}`) : undefined,
    },
    answer: 'output' in value ? [['output']] : [],
    failureAt: ['status'],
  };
}

function claudeResult(result: Fields, at: DataPath): Contents | undefined {
  if (result.type !== 'result' || !text(result.subtype)) return undefined;
  const tokensOf = (usage: unknown): unknown[] =>
    Object.entries(fields(usage)).flatMap(([key, tokens]) =>
      /(?:input|output)_?tokens$/i.test(key) && !/^max/.test(key) ? [tokens] : [],
    );
  const errors = Array.isArray(result.errors)
    ? result.errors.flatMap((error) => errorText(error) ?? []).join('; ')
    : '';
  const failed = result.subtype !== 'success' || result.is_error === true;
  const status = amount(result.api_error_status);
  const cause = errors || text(result.result) || text(result.subtype)!;
  const key = ['structured_output', 'result'].find((name) => (result[name] ?? undefined) !== undefined);
  return {
    envelope: {
      kind: 'claude',
      totalTokens: sum(Object.values(fields(result.modelUsage)).flatMap(tokensOf)) ?? sum(tokensOf(result.usage)),
      costUsd: amount(result.total_cost_usd),
      failure: failed ? `${cause}${status ? ` (HTTP ${status})` : ''}` : undefined,
    },
    answer: key ? [[...at, key]] : [],
    failureAt: [...at, result.is_error ? 'is_error' : 'subtype'],
  };
}

const UNFINISHED = 'the output is cut off before its final event';

function claudeEvents(events: Fields[]): Contents | undefined {
  const last = events.findLastIndex(({ type }) => type === 'result');
  if (last >= 0) return claudeResult(events[last]!, [last]);
  if (events[0]?.type !== 'system' || events[0].subtype !== 'init') return undefined;
  return { envelope: { kind: 'claude', failure: UNFINISHED }, answer: [], failureAt: [events.length - 1, 'type'] };
}

function codexEvents(events: Fields[]): Contents | undefined {
  if (
    !events.some(({ type }) =>
      /^(?:thread\.started|turn\.(?:completed|failed)|item\.completed)$/.test(text(type) ?? ''),
    )
  )
    return undefined;
  const end = events.findLastIndex(({ type }) => type === 'turn.completed' || type === 'turn.failed');
  const message = events.findLastIndex(
    ({ type, item }) => type === 'item.completed' && fields(item).type === 'agent_message',
  );
  const failure =
    end < 0
      ? UNFINISHED
      : events[end]!.type === 'turn.failed'
        ? (errorText(events[end]!.error) ?? 'the turn failed')
        : undefined;
  // Cached tokens are a part of the input tokens.
  const totalTokens = sum(events.flatMap(({ usage }) => [fields(usage).input_tokens, fields(usage).output_tokens]));
  return {
    envelope: { kind: 'codex', totalTokens, failure },
    answer: message < 0 ? [] : [[message, 'item', 'text']],
    failureAt: [end < 0 ? events.length - 1 : end, 'type'],
  };
}

function geminiResponse(value: Fields): Contents | undefined {
  const keys = Object.keys(value);
  const isError = text(fields(value.error).type) && text(fields(value.error).message);
  const hasOnlyItsKeys = keys.every((key) => ['response', 'stats', 'error', 'session_id', 'warnings'].includes(key));
  if (!hasOnlyItsKeys || !(typeof value.response === 'string' || isError || fields(value.stats).models))
    return undefined;
  const totalTokens = sum(
    Object.values(fields(fields(value.stats).models)).map((model) => fields(fields(model).tokens).total),
  );
  return {
    envelope: { kind: 'gemini', totalTokens, failure: errorText(value.error) },
    answer: typeof value.response === 'string' ? [['response']] : [],
    failureAt: ['error', 'message'],
  };
}

function geminiEvents(events: Fields[]): Contents | undefined {
  const answer = events.flatMap(({ type, role, content }, index) =>
    type === 'message' && role === 'assistant' && typeof content === 'string' ? [[index, 'content']] : [],
  );
  const end = events.findLastIndex(({ type, status }) => type === 'result' && text(status));
  if (events[0]?.type !== 'init' && !(answer.length && end >= 0)) return undefined;
  const result = events[end];
  const failure = !result
    ? UNFINISHED
    : result.status === 'success'
      ? undefined
      : (errorText(result.error) ?? `its status is ${text(result.status)}`);
  return {
    envelope: { kind: 'gemini', totalTokens: amount(fields(result?.stats).total_tokens), failure },
    answer,
    failureAt: [end < 0 ? events.length - 1 : end, 'type'],
  };
}

function contentsOf(value: unknown): Contents | undefined {
  if (isRecord(value)) return agentOutput(value) ?? claudeResult(value, []) ?? geminiResponse(value);
  if (!Array.isArray(value) || !value.some((event) => text(fields(event).type))) return undefined;
  const events = value.map(fields);
  return claudeEvents(events) ?? codexEvents(events) ?? geminiEvents(events);
}

/** Undefined when the data is no envelope. */
export function unwrap(data: Data): Unwrapped | undefined {
  const contents = contentsOf(data.value);
  if (!contents) return undefined;
  const { envelope, answer, failureAt = [] } = contents;
  const nodeOf = (path: DataPath): ReturnType<Data['tree']> => nodeAt(data.tree(), path).node;
  if (envelope.failure) return { envelope, failureSpan: nodeOf(failureAt) };
  const nodes = answer.map(nodeOf);
  const [node] = nodes;
  if (!node)
    return {
      envelope: { ...envelope, failure: 'it gave no answer' },
      failureSpan: { start: data.span.start, end: data.span.start + 1 },
    };
  if (node.kind === 'string')
    return { envelope, text: joined(nodes.flatMap((part) => (part.kind === 'string' ? part.content() : []))) };
  const value = answer[0]!.reduce<unknown>((parent, step) => (parent as Fields)[step], data.value);
  return { envelope, data: { value, span: { start: node.start, end: node.end }, tree: () => node } };
}
