import { once } from '../collections';
import { messageOf, UserError } from '../errors';
import { resolvePath } from '../paths';
import type { Project } from '../workspace/project';
import { sideWins, type Judge } from './clashes';
import { isObject, meaningOf } from './values';

type Resolver = (clash: { path: string; values: { agent: string; value: unknown }[] }) => unknown;

function loadResolver(module: string | undefined, { host, config }: Project): Resolver {
  const { loadModule } = host;
  if (!module) throw new UserError('The rule custom needs a resolver: the path of a workspace module.');
  if (!loadModule)
    throw new UserError(`The resolver ${module} runs only in a trusted workspace (on the command line, pass --trust).`);
  const file = resolvePath('', module);
  if (file === undefined) throw new UserError(`The resolver ${module} is outside the workspace.`);
  let exported: unknown;
  try {
    exported = host.within(config.limits.checkMs, () => loadModule(file));
  } catch (error) {
    throw new UserError(`The resolver ${module} could not be loaded: ${messageOf(error).split('\n')[0]}`);
  }
  const resolver = isObject(exported) ? exported.default : exported;
  if (typeof resolver !== 'function') throw new UserError(`The resolver ${module} must export a function.`);
  return resolver as Resolver;
}

/** The rule `custom`: a workspace module returns the value to take, or undefined to leave the clash open. */
export function customJudge(module: string | undefined, project: Project): Judge {
  const resolver = once(() => loadResolver(module, project));
  return (sides, path) => {
    const resolve = resolver();
    const values = sides.flat().map(({ input, value }) => ({ agent: input.agent, value }));
    let value: unknown;
    try {
      value = project.host.within(project.config.limits.checkMs, () => resolve({ path, values }));
    } catch (error) {
      throw new UserError(`The resolver ${module} failed at ${path}: ${messageOf(error)}`);
    }
    if (value instanceof Promise) {
      value.catch(() => undefined);
      throw new UserError(`The resolver ${module} must return its value, not a promise.`);
    }
    if (value === undefined || Number.isNaN(value)) return { reason: `${module} gave no value.` };
    const winner = sides.find(([first]) => meaningOf(first!.value) === meaningOf(value));
    return winner
      ? sideWins(winner, `${module} chose it.`)
      : { value, from: sides.flat(), reason: `${module} computed it.` };
  };
}
