import { skipTrivia } from '../artifacts/json';
import { fencesOf } from '../artifacts/markdown';
import { editOf, placeOf } from '../artifacts/place';
import type { Artifact } from '../artifacts/types';
import type { Problem } from '../problem';
import type { Span } from '../text/positions';
import { withoutEscapeCodes } from '../text/terminal';

/** The text before and after the data, when it is more than white space and comments. */
export function surroundingsOf({ data, body, format, envelope, text: file }: Artifact): Span[] {
  const { text } = body;
  if (!data || (envelope && text === withoutEscapeCodes(file).text)) return [];
  let kept = data.span;
  if (format === 'yaml') {
    const fence = fencesOf(text).find(({ content }) => content.start <= kept.start && kept.end <= content.end);
    if (!fence) return [];
    kept = { start: text.indexOf('\n', fence.content.start) + 1, end: kept.end };
  }
  return [
    { start: 0, end: kept.start },
    { start: kept.end, end: text.trimEnd().length },
  ].filter(({ start, end }) => skipTrivia(text, start, end) < end);
}

/** A warning for a code fence or chatter around the data, which a strict parser would choke on. */
export function checkWrapping(artifact: Artifact): Problem[] {
  const spans = surroundingsOf(artifact);
  if (!spans.length) return [];
  const { text } = artifact.body;
  const around = spans.map(({ start, end }) => text.slice(start, end)).join('\n');
  const hasFence = /```|~~~/.test(around);
  const hasChatter = /\S/.test(around.replace(/[`~]{3,}\w*/g, ''));
  const what = [...(hasFence ? ['code fence'] : []), ...(hasChatter ? ['text'] : [])].join(' and ');
  const format = artifact.format === 'yaml' ? 'YAML' : 'JSON';

  const start = skipTrivia(text, spans[0]!.start);
  const firstLine = /^[^\r\n]*/.exec(text.slice(start, spans[0]!.end))![0].trimEnd();
  // With a second value in the text, stripping would choose between them.
  const isAmbiguous = artifact.problems.some(({ code }) => code === 'SEVERAL_JSON_VALUES');
  const fix = {
    title: `Remove the ${what} around the ${format}`,
    edits: spans.map((span) => editOf(artifact, span, '')),
  };
  return [
    {
      ...placeOf(artifact, { start, end: start + firstLine.length }),
      code: 'TEXT_AROUND_DATA',
      severity: 'warning',
      message: `The ${format} has ${hasFence ? 'a ' : ''}${what} around it`,
      path: '$',
      expected: `only ${format}`,
      actual: what,
      fixes: isAmbiguous ? undefined : [fix],
    },
  ];
}
