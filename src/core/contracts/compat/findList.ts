import { conditionsOf, type Formula, type Literal } from './formulas';
import {
  firstFound,
  inconclusive,
  isValue,
  LARGEST_EXAMPLE,
  range,
  sizeLimits,
  type Found,
  type Search,
} from './search';

export function findList(literals: Literal[], search: Search): Found {
  const { logic } = search;
  const rules = conditionsOf(literals, 'items', true);
  // A rule that must fail needs an item that breaks it: at its one index, or anywhere from its first on.
  const needs = conditionsOf(literals, 'items', false).map((rule) => ({ ...rule, value: logic.not(rule.value) }));
  const fixed = needs.filter(({ to }) => to !== Infinity);
  const floating = needs.filter(({ to }) => to === Infinity);
  const needsRepeat = conditionsOf(literals, 'unique', false).length > 0;
  const demandAt = (index: number): Formula =>
    logic.and([...rules, ...fixed].filter(({ from, to }) => from <= index && index < to).map(({ value }) => value));

  const limits = sizeLimits(literals);
  const least = Math.max(limits.least, needsRepeat ? 2 : 0, ...needs.map(({ from }) => from + 1));
  // From this index on, the same is asked of every item.
  const tail = Math.max(0, ...[...rules, ...needs].map(({ from, to }) => (to === Infinity ? from : to)));
  const impossible = range(0, tail + 1).find((index) => search.find(demandAt(index)) === 'none');
  const most = Math.min(limits.most, impossible ?? Infinity);
  if (least > most) return 'none';

  const indexesFrom = (from: number, spare: number): number[] => range(from, Math.min(most, tail + spare));
  const hasNoPlace = ({ from, value }: (typeof needs)[number]): boolean =>
    firstFound(indexesFrom(from, 1), (index) => search.find(logic.and([demandAt(index), value]))) === 'none';
  if (floating.some(hasNoPlace)) return 'none';
  if (needsRepeat && findRepeat(indexesFrom(0, 2).map(demandAt), search) === 'none') return 'none';
  if (least > LARGEST_EXAMPLE) return 'unknown';

  // From here on choices are made and never taken back, so a failure proves nothing.
  const demands = range(0, least).map(demandAt);
  const reach = (index: number): void => void demands.push(...range(demands.length, index + 1).map(demandAt));
  for (const { from, value } of floating) {
    const narrowed = (index: number): Formula => logic.and([demands[index] ?? demandAt(index), value]);
    const index = indexesFrom(from, floating.length).find((one) => isValue(search.find(narrowed(one))));
    if (index === undefined) return 'unknown';
    reach(index);
    demands[index] = narrowed(index);
  }
  if (needsRepeat) {
    const indexes = indexesFrom(0, floating.length + 2);
    const repeat = findRepeat(
      indexes.map((index) => demands[index] ?? demandAt(index)),
      search,
    );
    if (!isValue(repeat)) return 'unknown';
    const { first, second, item } = repeat.value;
    reach(second);
    demands[first] = demands[second] = logic.oneOf([item]);
  }
  return inconclusive(fill(demands, conditionsOf(literals, 'unique', true).length > 0, search));
}

/** Two places that can hold the same item. */
function findRepeat(demands: Formula[], search: Search): Found<{ first: number; second: number; item: unknown }> {
  return firstFound(range(1, demands.length), (second) =>
    firstFound(range(0, second), (first) => {
      const found = search.find(search.logic.and([demands[first]!, demands[second]!]));
      return isValue(found) ? { value: { first, second, item: found.value } } : found;
    }),
  );
}

function fill(demands: Formula[], isUnique: boolean, search: Search): Found {
  const items: unknown[] = [];
  for (const demand of demands) {
    const found = search.find(isUnique ? search.logic.and([demand, search.logic.noneOf([...items])]) : demand);
    if (!isValue(found)) return found;
    items.push(found.value);
  }
  return { value: items };
}
