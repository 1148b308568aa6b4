import type { Command } from 'commander';
import type { Severity } from '../../core/conflicts/types';
import { contractsFor } from '../../core/contracts/checkContracts';
import { requireSound } from '../../core/contracts/loadContract';
import type { Validation } from '../../core/contracts/types';
import { validateArtifacts } from '../../core/contracts/validateArtifact';
import { artifactIn, validateFile } from '../../core/contracts/validateFile';
import { UserError } from '../../core/errors';
import { fails, toCheckReport } from '../../core/reports/checkReport';
import { formatText } from '../../core/reports/text';
import { count } from '../../core/text/words';
import { orderProblems } from '../../core/workspace/analyseRun';
import { openAround, type OpenWorkspace } from '../../node/openWorkspace';
import { CONTRACT_NAMES, namedContract, requireFile, schemaFiles } from '../contractArgument';
import { EXIT, failOnOption, formatOption, print, printJson, trustOption, usesColour } from '../output';

interface Options {
  schema?: string;
  format: 'text' | 'json';
  failOn: Severity | 'never';
  trust?: boolean;
}

export function register(program: Command): void {
  program
    .command('validate')
    .description('check files against a contract')
    .argument('<files...>')
    .option(
      '--schema <schema>',
      `a JSON Schema file or one of ${CONTRACT_NAMES}; without it, each file's own contracts`,
    )
    .addOption(formatOption('text', 'json'))
    .addOption(failOnOption())
    .addOption(trustOption())
    .action(validate);
}

function validate(given: string[], options: Options): void {
  const opened = openAround([...given, ...schemaFiles(options.schema)], { trusted: options.trust });
  const { project } = opened.workspace;
  const named = new Map(given.map((path) => [opened.inside(path), path]));
  for (const [file, path] of named) if (typeof project.text(file) !== 'string') requireFile(path);
  const files = [...named.keys()];
  const contract = options.schema === undefined ? undefined : namedContract(options.schema, opened);
  const results = contract
    ? validateArtifacts(
        files.map((file) => project.artifact(file)),
        contract,
        project,
      )
    : files.map((file) => byOwnContracts(file, opened));

  const problems = orderProblems(results.flatMap((result) => result.problems));
  const report = toCheckReport({ runs: [], problems }, opened.shown);
  const verdicts = results.map(({ valid, score }, index) => ({ file: opened.shown(files[index]!), valid, score }));
  if (options.format === 'json') printJson({ ...report, files: verdicts });
  else {
    if (problems.length) print(formatText(report, { colour: usesColour() }));
    print(`${verdicts.filter(({ valid }) => valid).length} of ${count(files.length, 'file')} valid.\n`);
  }
  // The report has shown the fault of the schema; it is also why no file could be judged.
  if (contract) requireSound(contract, opened.shown);
  process.exitCode = fails(report, options.failOn) ? EXIT.findings : EXIT.clean;
}

function byOwnContracts(file: string, { workspace, shown }: OpenWorkspace): Validation {
  const { artifact } = artifactIn(workspace, file);
  if (!artifact.problems.length && !contractsFor(artifact, workspace.project).length)
    throw new UserError(
      `No contract applies to ${shown(file)}. Name one with --schema, or add one to crosscheck.yaml.`,
    );
  return validateFile(workspace, file);
}
