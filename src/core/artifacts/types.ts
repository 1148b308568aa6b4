import type { Problem } from '../problem';
import type { Passage } from '../text/passage';
import type { Lines, Span } from '../text/positions';

/** One file that an agent wrote. Every span that belongs to it is a span of `body.text`; `placeOf` maps it to the file. */
export interface Artifact {
  file: string;
  /** The whole file, decoded, without a byte-order mark, with its own line ends. */
  text: string;
  lines: Lines;
  /** What the agent said: the whole file, or the string inside its envelope. */
  body: Passage;
  /** The format of the body, by its content: a `.md` file that holds JSON is `json`. */
  format: 'markdown' | 'json' | 'jsonl' | 'yaml' | 'text';
  agent: string;
  /** The body's value. Absent for prose, and for data that does not parse. */
  data?: Data;
  /** The front matter of a Markdown body. */
  frontMatter?: Data;
  envelope?: Envelope;
  /** The envelope reports a failure, so the artifact takes no side. */
  failed: boolean;
  /** What reading found; contracts are checked apart from it. */
  problems: Problem[];
}

export interface Envelope {
  kind: 'output' | 'claude' | 'codex' | 'gemini';
  agentId?: string;
  agentName?: string;
  /** Outputs that name the same task are answers to it, and to no other. */
  task?: string;
  totalTokens?: number;
  costUsd?: number;
  /** Why the agent failed, when it did. */
  failure?: string;
}

export interface Data {
  /** As `JSON.parse` gives it. JSON Lines and several YAML documents give a list. */
  value: unknown;
  /** The part of the body that holds the data, without a fence or chatter around it. */
  span: Span;
  /** The same value with ranges, built on first use. */
  tree(): DataNode;
}

export type DataPath = (string | number)[];

export interface DataEntry {
  key: string;
  keySpan: Span;
  value: DataNode;
}

export interface StringNode extends Span {
  kind: 'string';
  value: string;
  /** The value as text within the body, for ranges inside it. */
  content(): Passage;
}

export type DataNode =
  | (Span & { kind: 'object'; entries: DataEntry[] })
  | (Span & { kind: 'array'; items: DataNode[] })
  | StringNode
  // `digits` is the number as written, which `value` may have rounded.
  | (Span & { kind: 'number'; value: number; digits: string })
  | (Span & { kind: 'boolean'; value: boolean })
  | (Span & { kind: 'null'; value: null });

/** The library's form of an artifact. */
export interface AgentOutput {
  agentId: string;
  agentName?: string;
  output: unknown;
  status?: string;
  cost?: { totalTokens?: number };
}
