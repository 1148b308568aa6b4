// One operation under different paths or methods.
import { nodeAt } from '../../../artifacts/dataPath';
import type { Artifact } from '../../../artifacts/types';
import { newStatement } from '../../../claims/newStatement';
import { groupBy } from '../../../collections';
import type { Run } from '../../../runs/types';
import type { Finding } from '../../types';
import { SOLE_ACTIONS } from './lexicon/nameWords';
import { findingOf, pairByDescription, pairByKey, writtenAs } from './mismatches';
import { hitsIn, isShort, perText, siblingOf } from './scan';
import { senseOf } from './spelling';
import type { Named } from './types';

interface Endpoint extends Named {
  /** Empty when none is given. */
  method: string;
  path: string;
  /** The leading `api/v1`, which many writers leave out. */
  base: string;
  /** The rest, with `*` for each parameter. */
  segments: string[];
}

type Unowned = Omit<Endpoint, 'artifact'>;

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];
const METHOD = METHODS.join('|');
const PATH = String.raw`/[\w{:<[$][\w/{}:<>[\]$.-]{0,200}`;
const ENDPOINT = new RegExp(String.raw`\b(${METHOD})[ \x60*]{1,5}(${PATH})|(?<![\w/.@~])(/(?:api|v\d)${PATH})`, 'g');
const ANNOUNCED_PATH = new RegExp(
  String.raw`(?<=\b(?:endpoint|route)(?: is| at|:)? \x60?)(?!/api/|/v\d/)()(${PATH})`,
  'g',
);
const METHOD_NEARBY = new RegExp(String.raw`\b(?:${METHOD})\b`, 'g');

function endpointOf(place: Pick<Named, 'statement' | 'start' | 'end'>, method: string, path: string): Unowned {
  const all = path.split('/').filter(Boolean);
  const plain = all.map((segment) => (/^[{:<[$]|^\d+$|^[\da-f-]{20,}$/.test(segment) ? '*' : segment));
  const baseLength = plain.findIndex((segment) => !/^(?:api|v\d+)$/.test(segment));
  const [base, segments] = [plain.slice(0, baseLength).join('/'), plain.slice(baseLength)];
  return {
    ...place,
    method,
    path,
    base,
    segments,
    name: `${method} ${path}`.trim(),
    id: `${method} ${plain.join('/')}`,
  };
}

function fromOpenApi({ data, body }: Artifact): Unowned[] {
  const { node, exact } = data ? nodeAt(data.tree(), ['paths']) : { node: undefined, exact: false };
  if (!exact || node?.kind !== 'object') return [];
  return node.entries.flatMap(({ key, keySpan, value }) => {
    const statement = newStatement('data', body.text.slice(keySpan.start, keySpan.end), keySpan.start, {});
    const start = statement.text.indexOf(key);
    const methods = value.kind === 'object' && start >= 0 ? value.entries.map((entry) => entry.key.toUpperCase()) : [];
    return methods
      .filter((method) => METHODS.includes(method))
      .map((method) => endpointOf({ statement, start, end: start + key.length }, method, key));
  });
}

/** The one method that the sentence, row or record around a bare path names. */
function methodAround(statement: Named['statement']): string {
  const around = siblingOf(statement, /^method$/i)?.toUpperCase() ?? statement.row?.cells.join(' ') ?? statement.text;
  const methods = around.slice(0, 500).match(METHOD_NEARBY);
  return methods?.length === 1 ? methods[0] : '';
}

const endpointsOf = perText((artifact) => [
  ...fromOpenApi(artifact),
  ...[...hitsIn(artifact, ENDPOINT), ...(isShort(artifact) ? hitsIn(artifact, ANNOUNCED_PATH) : [])].flatMap(
    ({ statement, start, end, match }) => {
      const written = match[2] ?? match[3]!;
      const path = written.replace(written.includes('[') ? /[.:/]{1,4}$/ : /[.:/\]]{1,4}$/, '');
      if (/\.\w+$/.test(path)) return [];
      const place = { statement, start, end: end - written.length + path.length };
      return endpointOf(place, match[1] || methodAround(statement), path);
    },
  ),
]);

const routeOf = ({ segments }: Endpoint): string => segments.join('/');
const senseOfRoute = ({ segments }: Endpoint): string =>
  segments.map((segment) => senseOf(segment.replace(/^(log|sign)-(?=in|out|up)/, '$1')) || '*').join('/');

/** `PUT` and `PATCH` are rivals everywhere. Other methods are on a path that ends in a verb, which has just one. */
function areRivalMethods(a: Endpoint, b: Endpoint): boolean {
  if (!a.method || !b.method || a.method === b.method) return false;
  const isAction = a.segments.length > 1 && !/[s*]$/.test(a.segments.at(-1)!);
  const methods = [a.method, b.method];
  return methods.every((method) => method === 'PUT' || method === 'PATCH' || (isAction && method === 'POST'));
}

/** `/lists/:id/reorder` against `/lists/reorder`. A parameter at the end makes another operation, as do reads of a whole collection. */
function withoutInnerParameters({ method, segments }: Endpoint): string | undefined {
  const isWrite = method.startsWith('P') && segments.at(-1) !== '*';
  return isWrite ? `${method} ${segments.filter((segment) => segment !== '*').join('/')}` : undefined;
}

/** The last segment, where it names something that a system does in one place only. */
function actionOf({ method, segments }: Endpoint): string | undefined {
  const action = senseOf(segments.at(-1)?.replace(/^(log|sign)-/, '$1') ?? '');
  return method && SOLE_ACTIONS.has(action.replace(/ /g, '-')) ? `${method} ${action}` : undefined;
}

/** Without a base, a shorter path may only be relative to its router. */
const differInParent = (a: Endpoint, b: Endpoint): boolean =>
  Boolean(a.base && b.base) || (a.segments.length > 1 && a.segments.length === b.segments.length);

function rewrite(loser: Endpoint, winner: Endpoint): string | undefined {
  const own = writtenAs(loser);
  const head = own.slice(0, own.length - loser.path.length);
  // The method stands elsewhere, and would stay as it is.
  if (!head && loser.method && winner.method && loser.method !== winner.method) return undefined;
  const parameters = loser.path.split('/').filter((segment) => /^[{:<[$]/.test(segment));
  const ownBase = loser.base && `/${loser.base}`;
  const winnerPath =
    winner.base && loser.base ? winner.path : ownBase + winner.path.slice((winner.base && winner.base.length + 1) || 0);
  const path = winnerPath.replace(/(?<=\/)[{:<[$][^/]*/g, (parameter) => parameters.shift() ?? parameter);
  return head.replace(loser.method, winner.method || loser.method) + path;
}

/** Endpoints that differ only in their base path make one conflict, however many they are. */
function baseConflicts(all: Endpoint[]): Finding[] {
  const based = all.filter(({ base }) => base);
  const basesByFile = new Map(
    [...groupBy(based, ({ artifact }) => artifact)].map(([file, own]) => [file, new Set(own.map(({ base }) => base))]),
  );
  const consistent = based.filter(({ artifact }) => basesByFile.get(artifact)!.size === 1);
  const disputed = [...groupBy(consistent, routeOf).values()].filter((group) =>
    group.some(({ base }) => base !== group[0]!.base),
  );
  const uses = groupBy(
    disputed.flat().map((endpoint) => ({ ...endpoint, id: endpoint.base })),
    ({ id }) => id,
  );
  const reason = 'The same endpoints stand under different base paths.';
  return pairByKey(
    uses,
    () => 'base',
    () => reason,
  ).map((mismatch) =>
    findingOf('endpoint base path', mismatch, (loser, { base }) => writtenAs(loser).replace(loser.base, base)),
  );
}

export function findEndpointConflicts(run: Run): Finding[] {
  const all = run.rivals.flatMap(endpointsOf);
  const uses = groupBy(
    all.map((endpoint) => ({ ...endpoint, id: `${endpoint.method} ${routeOf(endpoint)}` })),
    ({ id }) => id,
  );
  const routesByFile = new Map(run.rivals.map((artifact) => [artifact, new Set(endpointsOf(artifact).map(routeOf))]));
  const knows = (uses: Endpoint[], other: Endpoint): boolean =>
    uses.some(({ artifact }) => routesByFile.get(artifact)!.has(routeOf(other)));
  const areStrangers = (a: Endpoint[], b: Endpoint[]): boolean => !knows(a, b[0]!) && !knows(b, a[0]!);

  const mismatches = [
    ...pairByKey(
      uses,
      (endpoint) => `${endpoint.method} ${senseOfRoute(endpoint)}`,
      (a, b) => (areStrangers(a, b) ? 'The paths are spellings of one route, and no file uses both.' : undefined),
    ),
    ...pairByKey(
      uses,
      (endpoint) => (endpoint.method.startsWith('P') ? routeOf(endpoint) : undefined),
      ([a], [b]) =>
        areRivalMethods(a!, b!) ? 'One route is written to with different methods, and no file uses both.' : undefined,
    ),
    ...pairByKey(uses, withoutInnerParameters, (a, b) =>
      areStrangers(a, b) && a[0]!.segments[0] !== '*' && b[0]!.segments[0] !== '*'
        ? 'One path takes a parameter that the other lacks, and no file uses both.'
        : undefined,
    ),
    ...pairByKey(uses, actionOf, (a, b) =>
      areStrangers(a, b) && differInParent(a[0]!, b[0]!)
        ? 'One action stands under different paths, and no file uses both.'
        : undefined,
    ),
    ...pairByDescription(uses, (a, b) => a.method === b.method && areStrangers([a], [b])),
  ];
  return [...baseConflicts(all), ...mismatches.map((mismatch) => findingOf('endpoint', mismatch, rewrite))];
}
