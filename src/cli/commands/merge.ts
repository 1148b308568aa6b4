import { InvalidArgumentError, Option, type Command } from 'commander';
import { UserError } from '../../core/errors';
import { mergeFiles, refuseInput, savedMerge } from '../../core/merge/mergeFiles';
import { formatData, formatOfFile, type MergeFormat } from '../../core/merge/output';
import { toJson, toYaml } from '../../core/merge/serialise';
import { CLASH_RULES, STRATEGIES, type MergeOptions, type MergeSettings } from '../../core/merge/settings';
import type { MergeResult } from '../../core/merge/types';
import { isBuiltIn } from '../../core/contracts/builtIns';
import { excerpt } from '../../core/text/words';
import { openAround, type OpenWorkspace } from '../../node/openWorkspace';
import { EXIT, formatOption, print, tell, trustOption } from '../output';

interface Options extends Omit<MergeOptions, 'paths' | 'transformations'> {
  saved?: string;
  weights?: number[];
  output?: string;
  format: MergeFormat;
  trust?: boolean;
}

function parseAmount(text: string, most = Infinity): number {
  const amount = text.trim() ? Number(text) : NaN;
  if (Number.isFinite(amount) && amount >= 0 && amount <= most) return amount;
  throw new InvalidArgumentError(`Give a number from 0${most === Infinity ? ' up' : ` to ${most}`}.`);
}

export function register(program: Command): void {
  program
    .command('merge')
    .description('merge parallel outputs into one result')
    .argument('[files...]', 'the inputs, the highest priority first')
    .option('--saved <name>', 'run a merge saved in crosscheck.yaml')
    .addOption(new Option('--strategy <strategy>', "picked by the data's type when absent").choices(STRATEGIES))
    .addOption(
      new Option('--on-conflict <rule>', 'what to do when inputs clash (default: policy)').choices(CLASH_RULES),
    )
    .option('--key <field>', 'the field that tells the items of a list apart')
    .option('--field <path>', 'the part of each input to merge')
    .option('--weights <numbers>', 'one for each file, such as 2,1,1', (text) =>
      text.split(',').map((weight) => parseAmount(weight)),
    )
    .option('--resolver <module>', 'the workspace module behind --on-conflict custom')
    .option('--contract <schema>', 'the contract of the merged data')
    .option('--minimum-success-rate <share>', 'the share of inputs that must be usable', (text) => parseAmount(text, 1))
    .option('-o, --output <file>', 'write the merged data to a .json, .yaml or .md file')
    .addOption(formatOption('json', 'yaml', 'markdown'))
    .addOption(trustOption())
    .action(merge);
}

function merge(files: string[], { format, trust, ...options }: Options): void {
  const schema = options.contract === undefined || isBuiltIn(options.contract) ? undefined : options.contract;
  const opened = openAround(
    [...files, options.output, options.resolver, schema].flatMap((file) => file ?? []),
    { trusted: trust },
  );
  const settings = settingsOf(files, { ...options, ...(schema && { contract: opened.inside(schema) }) }, opened);
  const result = mergeFiles(opened.workspace, settings);

  const printed = formatResult(result, format, opened);
  if (settings.output !== undefined && result.status === 'merged') {
    const disk = opened.workspace.project.host.files;
    refuseInput(settings.output, result, disk);
    disk.write([{ file: settings.output, bytes: Buffer.from(formatData(result, formatOfFile(settings.output))) }]);
    tell(`Wrote ${opened.shown(settings.output)}.`);
  }
  print(printed);
  explain(result);
  process.exitCode = result.status === 'merged' ? EXIT.clean : EXIT.findings;
}

function settingsOf(
  files: string[],
  { saved, weights, output, resolver, ...options }: Omit<Options, 'format'>,
  { workspace, inside }: OpenWorkspace,
): MergeSettings {
  if (Boolean(saved) === files.length > 0)
    throw new UserError('Name the files to merge, or a saved merge with --saved.');
  if (weights && weights.length !== files.length) throw new UserError('--weights needs one number for each file.');
  const inputs = files.map((file, index) => ({ file: inside(file), weight: weights?.[index] }));
  return {
    ...(saved ? savedMerge(workspace.project, saved) : { inputs }),
    ...options,
    ...(output && { output: inside(output) }),
    ...(resolver && { resolver: inside(resolver) }),
  };
}

function formatResult(result: MergeResult, format: MergeFormat, { shown }: OpenWorkspace): string {
  if (format === 'markdown') return result.status === 'merged' ? formatData(result, format) : '';
  const sources = result.sources.map((source) => ({ ...source, file: source.file && shown(source.file) }));
  return format === 'json' ? `${toJson({ ...result, sources })}\n` : toYaml({ ...result, sources });
}

function explain({ strategy, strategyReason, sources, conflicts, error }: MergeResult): void {
  if (strategyReason) tell(`Strategy: ${strategy}. ${strategyReason}`);
  for (const { agent, reason } of sources) if (reason) tell(`Left out: ${agent}. ${reason}`);
  for (const { path, values, reason } of conflicts.filter(({ status }) => status === 'open')) {
    tell(
      `Open: ${path}: ${values.map(({ agent, value }) => `${agent} has ${excerpt(toJson(value, ''), 60)}`).join(', ')}. ${reason}`,
    );
  }
  if (error) tell(`The merge failed. ${error}`);
}
