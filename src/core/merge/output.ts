import { UserError } from '../errors';
import { extensionOf } from '../paths';
import { plain } from '../reports/plainMarkdown';
import { count } from '../text/words';
import type { MergedFinding } from './findings';
import { toJson, toYaml } from './serialise';
import type { MergeResult } from './types';

export type MergeFormat = 'json' | 'yaml' | 'markdown';

export function formatOfFile(file: string): MergeFormat {
  const extension = extensionOf(file);
  if (extension === 'yaml' || extension === 'yml') return 'yaml';
  return extension === 'md' || extension === 'markdown' ? 'markdown' : 'json';
}

/** The formats that the result's data can be written in, the most fitting first. */
export function formatsFor({ strategy, data }: MergeResult): MergeFormat[] {
  return strategy === 'findings' || typeof data === 'string' ? ['markdown', 'json', 'yaml'] : ['json', 'yaml'];
}

/** The merged data alone, as the text of a file. */
export function formatData(result: MergeResult, format: MergeFormat): string {
  if (!formatsFor(result).includes(format))
    throw new UserError('Only findings and text can be written as Markdown; use JSON or YAML.');
  if (format === 'json') return `${toJson(result.data)}\n`;
  if (format === 'yaml') return toYaml(result.data);
  return typeof result.data === 'string' ? result.data : findingsMarkdown(result.data as MergedFinding[], result);
}

function findingsMarkdown(findings: MergedFinding[], { sources, stats }: MergeResult): string {
  const sections = findings.map(({ title, severity, locations, raisedBy }, index) =>
    [
      `## ${index + 1}. ${plain(title)}`,
      '',
      ...(severity ? [`- Severity: ${severity}`] : []),
      ...(locations.length ? [`- Location: ${plain(locations.join(', '))}`] : []),
      `- Raised by ${raisedBy.length} of ${stats.successfulInputs}:`,
      ...raisedBy.map(
        (one) =>
          `  - **${plain(one.agent)}** (${plain([one.severity, `${one.file}:${one.line}`].filter(Boolean).join(', '))})${one.text && `: ${plain(one.text)}`}`,
      ),
    ].join('\n'),
  );
  const leftOut = sources.flatMap(({ agent, reason }) => (reason ? `Left out: ${plain(agent)}. ${plain(reason)}` : []));
  const summary = `${count(findings.length, 'finding')} from ${count(stats.successfulInputs, 'review')}.`;
  // The title marks the file as a synthesis, so that it is no rival of the reviews that it may lie beside.
  return `${['# Consolidated findings', summary, ...leftOut, ...sections].join('\n\n')}\n`;
}
