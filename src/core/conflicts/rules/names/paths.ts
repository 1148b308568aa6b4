// One file in different folders, or under different spellings.
import type { Artifact } from '../../../artifacts/types';
import { groupBy, memoize } from '../../../collections';
import { nameOf } from '../../../paths';
import type { Run } from '../../../runs/types';
import type { Finding } from '../../types';
import { COMMON_FILES, SOURCE_EXTENSIONS } from './lexicon/nameWords';
import { findingOf, isHeld, pairByDescription, pairByKey, writtenAs } from './mismatches';
import { hitsIn, isShort, perText } from './scan';
import { lettersOf } from './spelling';
import { foldersInTrees } from './trees';
import type { Mismatch, Named } from './types';

interface FilePath extends Named {
  file: string;
  /** Undefined for a bare file name, and empty for a file said to be in the root. */
  folders?: string[];
  /** From a tree listing, whose top folder may be the project's own. */
  inTree: boolean;
}

const EXTENSION = new RegExp(String.raw`\.(?:${SOURCE_EXTENSIONS})(?![\w(/-]|\.\w)`, 'g');
const PATH_CHARACTER = /[\w./@~[\]-]/;
const IN_THE_ROOT = /^\W{0,3}(?:\w+ ){0,4}(?:in|at) (?:the )?(?:\w+(?:['’]s)? )?root\b/;
const TEST_FILE = /^test_|[._](?:test|spec)\.|Tests?\./;
const TIERS = [/^(?:frontend|client|web|mobile)$/, /^(?:backend|server|api)$/];
const LONGEST_PATH = 200;
/** A file that names more paths than this names many in passing. */
const FEW_PATHS = 3;

function read(artifact: Artifact): Omit<FilePath, 'artifact'>[] {
  const treeFolders = foldersInTrees(artifact);
  return hitsIn(artifact, EXTENSION).flatMap(({ statement, start: dot, end }) => {
    const { text } = statement;
    let start = dot;
    while (start > 0 && dot - start < LONGEST_PATH && PATH_CHARACTER.test(text[start - 1]!)) start--;
    while (text[start] === '[') start++;
    // An address, an import or a pattern is relative to something else.
    if (
      start === dot ||
      /[:*})>$]/.test(text[start - 1] ?? '') ||
      /^(?:\.\.|@|\/\/)/.test(text.slice(start, start + 2))
    )
      return [];
    const treeFolder = treeFolders.get(statement.start + start);
    const name = (treeFolder ?? '') + text.slice(start, end);
    const steps = name.split('/').filter((step) => step && step !== '.');
    const file = steps.pop()!;
    const folders = steps.length || IN_THE_ROOT.test(text.slice(end, end + 80)) ? steps : undefined;
    return { statement, start, end, name, id: [...steps, file].join('/'), file, folders, inTree: Boolean(treeFolder) };
  });
}

const pathsOf = perText(read);
const namesFewPaths = (artifact: Artifact): boolean => pathsOf(artifact).length <= FEW_PATHS;
const isAmongTests = ({ folders }: FilePath): boolean =>
  folders!.some((folder) => /^(?:tests?|e2e|__tests__)$/.test(folder));
const tierOf = ({ folders }: FilePath): number =>
  TIERS.findIndex((tier) => folders!.slice(0, 2).some((folder) => tier.test(folder)));

/** Writers shorten a path by leaving out folders, at its start or in its middle. */
function mayBeOnePlace(a: FilePath, b: FilePath): boolean {
  const [short, long] = [a, b].sort((one, other) => one.folders!.length - other.folders!.length) as [
    FilePath,
    FilePath,
  ];
  const foldersOf = ({ folders, inTree }: FilePath): string[] =>
    folders!.slice(Number(inTree && folders!.length > 1)).map(lettersOf);
  if (!short.folders!.length) return long.folders!.length <= Number(long.inTree);
  const endsWith = (whole: string[], end: string[]): boolean => `/${whole.join('/')}`.endsWith(`/${end.join('/')}`);
  let next = 0;
  const wanted = foldersOf(short);
  // `Shop.Api` is shortened to `Api`.
  const isWanted = (folder: string, index: number): boolean =>
    [folder, folder.slice(folder.lastIndexOf('.') + 1)].some((name) => lettersOf(name) === wanted[index]);
  for (const folder of long.folders!) if (isWanted(folder, next)) next++;
  return (next === wanted.length && isWanted(long.folders!.at(-1)!, next - 1)) || endsWith(wanted, foldersOf(long));
}

/** The places of one file name as sides, when each author knows just one of them. */
function placesOf(uses: FilePath[]): FilePath[][] | undefined {
  const places: FilePath[][] = [];
  for (const path of uses.toSorted((a, b) => b.folders!.length - a.folders!.length)) {
    const place = places.find(([first]) => mayBeOnePlace(first!, path));
    if (place) place.push(path);
    else if (places.push([path]) > 3) return undefined;
  }
  const authorsOf = (paths: FilePath[]): number => new Set(paths.map(({ artifact }) => artifact)).size;
  if (places.length < 2 || places.reduce((sum, place) => sum + authorsOf(place), 0) > authorsOf(uses)) return undefined;
  // A front end and a back end may each have their own.
  if (new Set(uses.map(tierOf).filter((tier) => tier >= 0)).size > 1) return undefined;
  // So may the tests and the code that they test.
  if (!TEST_FILE.test(uses[0]!.file) && new Set(uses.map(isAmongTests)).size > 1) return undefined;
  const sides = places.map((place) => place.filter(isHeld)).filter(({ length }) => length);
  return sides.length > 1 ? sides : undefined;
}

/** A project has only one file of this name, whichever folder it is in. */
const isTelling = ({ file, artifact }: FilePath): boolean =>
  !COMMON_FILES.has(file.toLowerCase().split('.')[0]) && (!TEST_FILE.test(file) || namesFewPaths(artifact));

function misplaced(all: FilePath[]): Mismatch<FilePath>[] {
  const placed = all.filter((path) => path.folders && isTelling(path));
  return [...groupBy(placed, ({ file }) => file)].flatMap(([about, uses]) => {
    const sides = uses.length > 1 && placesOf(uses);
    return sides
      ? { sides, about, reason: 'One file name stands in different folders, and no author knows of both.' }
      : [];
  });
}

/** Files that moved together make one conflict, about their folder. */
function byFolder(mismatches: Mismatch<FilePath>[]): Mismatch<FilePath>[] {
  const folderOf = ([first]: FilePath[]): string => first!.folders!.join('/');
  const moveOf = (sides: FilePath[][]): string =>
    sides
      .map(([path]) => path!.folders!.filter((folder) => !sides.every(([other]) => other!.folders!.includes(folder))))
      .join(' ');
  const sorted = mismatches.map((one) => ({
    ...one,
    sides: one.sides.toSorted((a, b) => (folderOf(a) < folderOf(b) ? -1 : 1)),
  }));
  return [...groupBy(sorted, ({ sides }) => moveOf(sides)).values()].map((group) => ({
    ...group[0]!,
    sides: group[0]!.sides.map((_side, index) => group.flatMap(({ sides }) => sides[index]!)),
  }));
}

const byFileName = memoize((paths: FilePath[]) => groupBy(paths, ({ file }) => file));

function moveTo(loser: FilePath, { folders, inTree }: FilePath): string | undefined {
  // Neither a tree's entry nor `x in the root` moves by a change of its own words, and a tree's top may be no folder.
  if (loser.inTree || !loser.folders?.length || (inTree && folders![0] !== loser.folders[0])) return undefined;
  return [...folders!, loser.file].join('/');
}

const stemOfFile = ({ file }: FilePath): string => lettersOf(file.slice(0, file.lastIndexOf('.')));
const FAMILIES = [/^[mc]?[jt]sx?$/, /^(?:json|ya?ml|toml|ini)$/, /^(?:db|sqlite)$/, /^s?css$/];

function familyOf({ file }: FilePath): string {
  const extension = file.slice(file.lastIndexOf('.') + 1);
  return String(FAMILIES.find((family) => family.test(extension)) ?? extension);
}

function misspelled(all: FilePath[]): Mismatch<FilePath>[] {
  const uses = groupBy(
    all.map((path) => ({ ...path, id: path.file })),
    ({ id }) => id,
  );
  const shareFolder = (a: FilePath[], b: FilePath[]): boolean => {
    const folders = new Set(a.flatMap(({ folders }) => folders?.at(-1) ?? []));
    const isLoose = (paths: FilePath[]): boolean =>
      paths.every((path) => !path.folders && namesFewPaths(path.artifact));
    return b.some((path) => folders.has(path.folders?.at(-1) ?? '')) || (isLoose(a) && isLoose(b));
  };
  const reason = 'The file names differ only in case, separators or extension, and no author knows of both.';
  return pairByKey(
    uses,
    (path) => `${stemOfFile(path)} ${familyOf(path)}`,
    (a, b) => (shareFolder(a, b) ? reason : undefined),
  );
}

/** A review, or a path with a line number, points at files that exist; two of those are two files. */
const citesLines = (artifact: Artifact): boolean =>
  (/review|audit/i.test(nameOf(artifact.file)) && !isShort(artifact)) ||
  pathsOf(artifact).some(({ statement, end }) =>
    /^`?(?::\d|#L\d|,? \(?lines? \d)/.test(statement.text.slice(end, end + 12)),
  );

export function findPathConflicts(run: Run): Finding[] {
  const all = run.rivals.filter((artifact) => !citesLines(artifact)).flatMap(pathsOf);
  const rename = (loser: FilePath, { file }: FilePath): string => writtenAs(loser).slice(0, -loser.file.length) + file;
  // `misplaced` has the files whose name alone tells that they are one.
  const isMoved = (a: FilePath, b: FilePath): boolean =>
    !isTelling(a) && Boolean(a.folders && b.folders) && !mayBeOnePlace(a, b);
  const described = pairByDescription(
    groupBy(all, ({ id }) => id),
    (a, b) => (a.file === b.file ? isMoved(a, b) : familyOf(a) === familyOf(b) && stemOfFile(a) !== stemOfFile(b)),
  );
  return [
    ...byFolder(misplaced(all)).map((mismatch) =>
      findingOf(`place of ${mismatch.about}`, { ...mismatch, about: '' }, (loser, winner, side) =>
        moveTo(loser, byFileName(side).get(loser.file)?.[0] ?? winner),
      ),
    ),
    ...misspelled(all).map((mismatch) => findingOf('file name', mismatch, rename)),
    ...described.map((mismatch) =>
      findingOf('file path', mismatch, (loser, { name }) => (loser.inTree ? undefined : name)),
    ),
  ];
}
