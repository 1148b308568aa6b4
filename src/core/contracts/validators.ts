// Runs a contract's custom validators.
import { formatPath, isRecord } from '../artifacts/dataPath';
import { placeOf } from '../artifacts/place';
import type { Artifact } from '../artifacts/types';
import { messageOf } from '../errors';
import { fileProblem, type Problem } from '../problem';
import { excerpt } from '../text/words';
import type { Project } from '../workspace/project';
import { parsePath } from './content/texts';
import { wholeProblem } from './opening';
import { spanAt } from './schema/toProblem';
import { listOf, recordOf, shown } from './schema/values';
import type { Validator } from './settings';
import { underTimeLimit } from './timeLimit';

export function runValidator(given: string | Validator, artifact: Artifact, project: Project): Problem[] {
  const validator = typeof given === 'string' ? loadValidator(given, project) : given;
  if (typeof validator !== 'function') return [validator];
  const name = `The validator ${typeof given === 'string' ? given : given.name}`.trimEnd();
  const { file, agent, data, body } = artifact;
  // A copy, so that a validator cannot change what the rest of the engine sees.
  const output = data ? structuredClone(data.value) : body.text;
  const run = (): unknown => validator(output, { file, agent, text: body.text });
  const ran = underTimeLimit(name, artifact, project, () => findingsOf(run(), name));
  return 'problem' in ran ? [ran.problem] : ran.result.map((finding) => toProblem(finding, artifact));
}

function loadValidator(file: string, project: Project): Validator | Problem {
  const { host, config } = project;
  const { loadModule } = host;
  if (!loadModule) {
    const message =
      'This validator was not run, since the workspace is not trusted (on the command line, pass --trust)';
    return { ...fileProblem(file, 'VALIDATOR_SKIPPED', message), severity: 'warning' };
  }
  return project.derived(`validator\0${file}`, () => {
    // Asking for the text has the module loaded again when it changes.
    project.text(file);
    try {
      const exported = host.within(config.limits.checkMs, () => loadModule(file));
      const candidates = [exported, recordOf(exported).default, recordOf(exported).validate];
      const validator = candidates.find((candidate) => typeof candidate === 'function');
      return (
        (validator as Validator | undefined) ??
        fileProblem(file, 'VALIDATOR_FAILED', 'The validator exports no function')
      );
    } catch (error) {
      return fileProblem(file, 'VALIDATOR_FAILED', `The validator cannot be loaded: ${excerpt(messageOf(error), 300)}`);
    }
  });
}

function findingsOf(result: unknown, name: string): Record<string, unknown>[] {
  if (result instanceof Promise) {
    result.catch(() => undefined);
    throw new Error('it returned a promise, but it must answer at once');
  }
  if (result === true || result === null) return [];
  if (result === false) return [{ message: `${name} refused this output` }];
  return listOf(result).map((finding) => {
    if (typeof finding === 'string') return { message: finding };
    if (isRecord(finding) && typeof finding.message === 'string') return finding;
    throw new Error(`it returned ${shown(finding)}, where a message or { message, path } is expected`);
  });
}

function toProblem({ message, path, code, severity }: Record<string, unknown>, artifact: Artifact): Problem {
  const steps = typeof path === 'string' ? parsePath(path) : listOf<string | number>(path);
  return {
    ...wholeProblem(artifact, typeof code === 'string' ? code : 'CUSTOM_RULE', String(message)),
    ...(artifact.data && steps.length && placeOf(artifact, spanAt(artifact.data.tree(), steps))),
    severity: severity === 'warning' ? severity : 'error',
    path: formatPath(steps),
  };
}
