import { groupBy } from '../../collections';
import { evaluate } from './evaluate';
import { conditionsOf, onlyKey, type Formula, type Literal } from './formulas';
import { firstFound, isValue, LARGEST_EXAMPLE, sizeLimits, type Found, type Search } from './search';

/** Says something of the values under the keys that satisfy `key`. */
interface Rule {
  key: Formula;
  value: Formula;
}

/** A key, and all that is asked of its value. */
type Slot = [key: string, demand: Formula];

export function findObject(literals: Literal[], search: Search): Found {
  const { logic } = search;
  const rules = conditionsOf(literals, 'entries', true);
  // A rule that must fail needs an entry that breaks it.
  const needs = conditionsOf(literals, 'entries', false).map(({ key, value }) => ({ key, value: logic.not(value) }));
  const byKey = groupBy([...rules, ...needs], onlyKey);
  const named = [...byKey.keys()].filter((key) => key !== undefined);
  const general = rules.filter((rule) => onlyKey(rule) === undefined);
  const demandOn = (key: string): Formula =>
    logic.and(
      [...(byKey.get(key) ?? []), ...general.filter((rule) => evaluate(rule.key, key))].map(({ value }) => value),
    );

  const slots = new Map(needs.flatMap((need) => onlyKey(need) ?? []).map((key): Slot => [key, demandOn(key)]));
  const { least, most } = sizeLimits(literals);
  if (Math.max(least, slots.size, needs.length && 1) > most) return 'none';
  if ([...slots.values()].some((demand) => search.find(demand) === 'none')) return 'none';

  /** A place for the need: under a key that is in use or has a rule, or else under a new one. */
  const findRoomFor = (need: Rule): Found<Slot> => {
    const isFull = slots.size >= most;
    const keys = [...new Set([...slots.keys(), ...(isFull ? [] : named)])];
    const underKnownKey = firstFound(
      keys.filter((key) => evaluate(need.key, key) !== false),
      (key) => slotIfPossible(key, logic.and([slots.get(key) ?? demandOn(key), need.value]), search),
    );
    if (isValue(underKnownKey) || isFull) return underKnownKey;
    const newKey = logic.and([need.key, logic.type('string'), logic.noneOf(keys)]);
    const underNewKey = findUnnamedSlot({ ...need, key: newKey }, general, search);
    return underNewKey === 'none' ? underKnownKey : underNewKey;
  };
  const floating = needs.filter((need) => onlyKey(need) === undefined);
  if (floating.some((need) => findRoomFor(need) === 'none')) return 'none';

  for (const need of floating) {
    const slot = findRoomFor(need);
    // An earlier need may have taken the wrong place, so this proves nothing.
    if (!isValue(slot)) return 'unknown';
    slots.set(...slot.value);
  }
  if (least > LARGEST_EXAMPLE) return 'unknown';
  while (slots.size < least) {
    const slot = findRoomFor({ key: logic.noneOf([...slots.keys()]), value: logic.always });
    // With `none`, every key that is possible at all is in use, and still they are too few.
    if (!isValue(slot)) return slot;
    slots.set(...slot.value);
  }
  return fill(slots, search);
}

function slotIfPossible(key: string, demand: Formula, search: Search): Found<Slot> {
  const found = search.find(demand);
  return isValue(found) ? { value: [key, demand] } : found;
}

/** Tries the key inside and outside of each rule's keys in turn. */
function findUnnamedSlot(need: Rule, [rule, ...rest]: Rule[], search: Search): Found<Slot> {
  const { logic } = search;
  const key = search.find(need.key);
  if (key === 'none' || search.find(need.value) === 'none') return 'none';
  if (!rule) return isValue(key) ? slotIfPossible(key.value as string, need.value, search) : key;
  const outside = { key: logic.and([need.key, logic.not(rule.key)]), value: need.value };
  const inside = { key: logic.and([need.key, rule.key]), value: logic.and([need.value, rule.value]) };
  return firstFound([outside, inside], (narrower) => findUnnamedSlot(narrower, rest, search));
}

function fill(slots: Map<string, Formula>, search: Search): Found {
  const entries: [string, unknown][] = [];
  for (const [key, demand] of slots) {
    const found = search.find(demand);
    if (!isValue(found)) return 'unknown';
    entries.push([key, found.value]);
  }
  return { value: Object.fromEntries(entries) };
}
