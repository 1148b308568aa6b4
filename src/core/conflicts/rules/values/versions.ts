// One product in versions that no release satisfies together.
import type { Artifact } from '../../../artifacts/types';
import { plainText } from '../../../claims/terms';
import type { Statement } from '../../../claims/types';
import { groupBy } from '../../../collections';
import type { Run } from '../../../runs/types';
import type { Finding } from '../../types';
import { findingOf, isHeld } from '../names/mismatches';
import { hitsIn, perText, siblingOf, type Hit } from '../names/scan';
import type { Named } from '../names/types';
import { overlap } from './bounds';
import { NOT_PRODUCTS, PRODUCT_ALIASES, PRODUCTS } from './lexicon/products';
import { unitsBySpelling } from './lexicon/units';
import type { Interval } from './types';

/** Its `id` is the product, and its `name` the version. */
interface Version extends Named {
  product: string;
  releases: Interval;
  /** It tells of a release, as in `added in 1.21`, and does not choose it. */
  isHistory: boolean;
}

const VERSION = /\d(?<![\d.,a-uw-zA-Z_/#-]\d)\d{0,3}(?:\.(?:\d{1,4}|[x*])){0,2}(?![\w%]|[.,/:-]\d)/g;
const NAME_BEFORE =
  /(?<![\w@./#-])([@.]?[a-zA-Z][\w./#-]{0,50}(?: CSS| Boot| Native| Router)?)[*`"]{0,3}((?: version(?: is)?)?(?::? \(?|@|:)?[*`"]{0,3}(?:[=~>]=|[\^~≥])? ?v?)$/;
const HISTORY = /\b(?:since|in|from|before|after|until|as of|than|older|pre|unlike|or|upgrad\w+ to)\W{1,4}$/i;
const PRODUCT_COLUMN = /technology|library|package|name|tool|dependency|framework|crate/i;
const PART = 1e4;
const LOOK_BEHIND = 70;

function productId(written: string): string {
  const name = written.toLowerCase().replace(/(?<=\w)\.?js$| css$/, '');
  return PRODUCT_ALIASES.get(name) ?? name;
}

/** The releases that a version stands for: `18` is any 18, `^1.2` any later 1, and `3.11+` any from there on. */
function releasesOf(version: string, mark: string, after: string): Interval {
  const parts = version
    .split('.')
    .filter((part) => /\d/.test(part))
    .map(Number);
  const valueOf = (known: number, rest: number): number =>
    [0, 1, 2].reduce((value, index) => value * PART + (index < known ? parts[index]! : rest), 0);
  const low = valueOf(parts.length, 0);
  if (
    />=|≥|at least|minimum/i.test(mark) ||
    /^\+|^\W{0,3}(?:LTS )?(?:or|and) (?:later|newer|higher|above|greater)/.test(after)
  )
    return [low, Infinity];
  if (mark.includes('^')) return [low, valueOf(Math.min(parts.length, parts[0] ? 1 : 2), PART - 1)];
  // Patch releases replace one another.
  return [valueOf(Math.min(parts.length, 2), 0), valueOf(Math.min(parts.length, 2), PART - 1)];
}

/** The product that a `Version` cell, a dependency's key or a `version` field belongs to. */
function productAround(statement: Statement): string | undefined {
  const { row, column, label, path } = statement;
  if (row) {
    if (!/^\W*version/i.test(row.columns[column!] ?? '')) return undefined;
    const named = row.columns.findIndex((title) => PRODUCT_COLUMN.test(title));
    return plainText(row.cells[named < 0 ? 0 : named] ?? '');
  }
  if (!path || !label) return undefined;
  const own = /^(.+?)[_ -]?version$/i.exec(label)?.[1];
  if (!/^version$/i.test(label))
    return own ?? (PRODUCTS.has(productId(label)) || /dependencies$/i.test(String(path.at(-2))) ? label : undefined);

  if (path.length < 2) return undefined;
  const parent = String(path.at(-2));
  return siblingOf(statement, PRODUCT_COLUMN) ?? (PRODUCTS.has(productId(parent)) ? parent : undefined);
}

/** The name that ends `text`, and the marks after it. It starts within the last four words. */
function nameBefore(text: string): RegExpExecArray | null {
  let start = text.length - 1;
  for (let words = 0; words < 4 && start > 0; words++) start = text.lastIndexOf(' ', start - 1);
  return NAME_BEFORE.exec(text.slice(start + 1));
}

function versionAt({ statement, start, end, match: [name] }: Hit): Omit<Version, 'artifact'> | undefined {
  const { text } = statement;
  if (!start && !statement.row && !statement.path) return undefined;
  const before = text.slice(Math.max(0, start - LOOK_BEHIND), start);
  const after = text.slice(end, end + 30);
  const opensValue = /^[*`]{0,3}(?:[>=~^≥]{1,2} ?)?v?$/.test(before);
  const [written, inline, mark = before] = (opensValue ? undefined : nameBefore(before)) ?? [];
  const product = opensValue ? productAround(statement) : inline;
  const isApiVersion = product === 'API' && /version.* v$/.test(mark);
  if (!product || (NOT_PRODUCTS.has(product.toLowerCase()) && !isApiVersion)) return undefined;

  const id = productId(product);
  const isMarked =
    opensValue || /[@^=]|version/.test(mark) || (name.includes('.') && /v$|~/.test(mark)) || /\..*\./.test(name);
  const isKnown =
    PRODUCTS.has(id.split(' ')[0]) && (/^[A-Z.]|^i[A-Z]/.test(product) || name.includes('.') || mark === ':');
  if (!(isMarked || isKnown) || unitsBySpelling().has(/^\s?([a-z]+)/i.exec(after)?.[1]?.toLowerCase() ?? ''))
    return undefined;
  const lead = before.slice(0, before.length - (written?.length ?? 0));
  const releases = releasesOf(name, `${lead.slice(-12)}${mark}`, after);
  return { statement, start, end, name, id, product, releases, isHistory: HISTORY.test(lead) };
}

const versionsOf = perText((artifact: Artifact) => hitsIn(artifact, VERSION).flatMap((hit) => versionAt(hit) ?? []));

const MOST_SIDES = 6;

/** An author who names several versions of a product compares them, and takes no side. */
function sidesOf(versions: Version[]): Version[][] {
  const sides: { releases: Interval; versions: Version[] }[] = [];
  const narrowestFirst = (a: Version, b: Version): number =>
    Number(a.releases[1] === Infinity) - Number(b.releases[1] === Infinity);
  const chosen = [...groupBy(versions, ({ artifact }) => artifact).values()].flatMap((own) => {
    const [first] = own.sort(narrowestFirst);
    const isOneVersion = own.every(({ releases }) => overlap([releases], [first!.releases]));
    return isOneVersion ? own.filter((version) => !version.isHistory && isHeld(version)) : [];
  });
  for (const version of chosen.sort(narrowestFirst)) {
    const fitting = sides.filter(({ releases }) => overlap([releases], [version.releases]));
    if (fitting.length === 1) fitting[0]!.versions.push(version);
    else if (!fitting.length && sides.length < MOST_SIDES)
      sides.push({ releases: version.releases, versions: [version] });
  }
  return sides.map((side) => side.versions);
}

export function findVersionConflicts(run: Run): Finding[] {
  return [...groupBy(run.rivals.flatMap(versionsOf), ({ id }) => id)].flatMap(([about, versions]) => {
    const allAgree = versions.every(({ releases }) => releases[0] === versions[0]!.releases[0]);
    const sides =
      allAgree || versions.every(({ artifact }) => artifact === versions[0]!.artifact) ? [] : sidesOf(versions);
    if (sides.length < 2) return [];
    const { product } = versions[0]!;
    const reason = `No release of ${product} is both of these versions.`;
    const finding = findingOf(`${product} version`, { sides, about, reason });
    finding.sides.forEach(
      (side, index) => (side.value += sides[index]![0]!.releases[1] === Infinity ? ' or later' : ''),
    );
    return { ...finding, rule: 'value', key: `version ${about}`, domain: 'technical' };
  });
}
