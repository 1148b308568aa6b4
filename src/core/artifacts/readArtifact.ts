import { DEFAULT_LIMITS } from '../config/types';
import { extensionOf, stemOf } from '../paths';
import type { Problem } from '../problem';
import { nested, verbatim, type Passage } from '../text/passage';
import { Lines } from '../text/positions';
import { withoutEscapeCodes } from '../text/terminal';
import { excerpt } from '../text/words';
import { unwrap } from './envelopes';
import { readJson, readJsonInProse, readJsonLines } from './findJson';
import { FORMATS, type Format } from './formats';
import { fencesOf, frontMatterOf } from './markdown';
import type { Fault, Reading } from './reading';
import type { Artifact } from './types';
import { readYaml } from './yaml';

export interface ReadOptions {
  maxDepth?: number;
  /** The answer is meant to be JSON, so JSON is looked for in prose of any length, and its absence is a problem. */
  expectJson?: boolean;
}

/** Reads a file's text by its content, and never throws. The agent is named after the file until a run names it. */
export function readArtifact(file: string, text: string, options: ReadOptions = {}): Artifact {
  const lines = new Lines(text);
  const problems: Problem[] = [];
  const report = (passage: Passage, faults: Fault[]): void => {
    for (const { span, severity = 'error', ...fault } of faults) {
      problems.push({ file, ...lines.rangeOf(passage.locate(span)), severity, ...fault });
    }
  };

  let body = withoutEscapeCodes(text);
  let content = readContent(body.text, FORMATS.get(extensionOf(file)) ?? 'text', options);
  report(body, content.faults);

  const unwrapped = content.data && unwrap(content.data);
  if (unwrapped?.failureSpan) {
    const message = `The agent failed, so this output takes no side: ${excerpt(unwrapped.envelope.failure!, 300)}`;
    report(body, [{ span: unwrapped.failureSpan, code: 'AGENT_FAILED', message }]);
  }
  if (unwrapped?.text) {
    body = nested(unwrapped.text, body);
    content = readContent(body.text, 'markdown', options);
    report(body, content.faults);
  } else if (unwrapped) {
    content = { ...content, format: content.format === 'jsonl' ? 'json' : content.format, data: unwrapped.data };
  }

  const { format, data, frontMatter } = content;
  const failed = unwrapped?.failureSpan !== undefined;
  return {
    file,
    text,
    lines,
    body,
    format,
    agent: stemOf(file),
    data,
    frontMatter,
    envelope: unwrapped?.envelope,
    failed,
    problems,
  };
}

/** Stands for a file that could not be read. */
export function unreadArtifact(problem: Problem): Artifact {
  const { file } = problem;
  return {
    file,
    text: '',
    lines: new Lines(''),
    body: verbatim(''),
    format: 'text',
    agent: stemOf(file),
    failed: true,
    problems: [problem],
  };
}

function readContent(
  text: string,
  named: Format,
  { maxDepth = DEFAULT_LIMITS.nesting, expectJson }: ReadOptions,
): Reading & Pick<Artifact, 'format' | 'frontMatter'> {
  const isProse = named === 'markdown' || named === 'text';
  if (!/\S/.test(text)) {
    const severity = isProse && !expectJson ? 'warning' : 'error';
    return {
      format: named,
      faults: [{ span: { start: 0, end: 0 }, code: 'EMPTY_OUTPUT', severity, message: 'The output is empty' }],
    };
  }
  if (named === 'jsonl') return readJsonLines(text, maxDepth);
  if (named === 'yaml') {
    const fence = /^(?:.*\r?\n){0,4}```/.test(text)
      ? fencesOf(text).find(({ opening }) => text[opening.start] === '`')
      : undefined;
    return { format: named, ...readYaml(text, fence?.content ?? { start: 0, end: text.length }, maxDepth) };
  }
  if (!isProse || expectJson) return readJson(text, maxDepth);

  const json = readJsonInProse(text, maxDepth);
  if (json) return json;
  // Front matter that is no YAML is common and harms nothing, so it is passed over.
  const header = frontMatterOf(text);
  return {
    format: named,
    frontMatter: header && readYaml(text, header.content, maxDepth).data,
    faults: unclosedFence(text),
  };
}

function unclosedFence(text: string): Fault[] {
  const last = text.includes('```') ? fencesOf(text).at(-1) : undefined;
  // A bare fence at the end is more often the stray closer of a nested block than an opener.
  if (!last || last.closed || !last.language) return [];
  const message = 'This code block is never closed; the file may be cut off';
  return [{ span: last.opening, code: 'UNCLOSED_FENCE', severity: 'warning', message }];
}
