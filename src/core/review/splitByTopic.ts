// Shares out a run that is too large for one request, so that what different files say on one topic is read together.
import { topicsIn } from '../claims/terms';
import { groupBy } from '../collections';
import { countTokens } from '../text/tokens';
import { gapBefore, headerOf, type Section } from './sections';

/** Bounds what one deep check can cost. */
export const MOST_REQUESTS = 24;
/** The share of a request for sections that are read there first. The rest repeats their kin from other requests. */
const OWN_SHARE = 0.7;
/** A word in more sections than this ties none of them together, and pairing them all would take too long. */
const MOST_SECTIONS_A_TOPIC = 60;
const TOPICS_A_SECTION = 60;
const LINKS_A_SECTION = 6;

interface Item {
  section: Section;
  order: number;
  tokens: number;
  links: Link[];
}

interface Link {
  from: Item;
  to: Item;
  strength: number;
}

interface Group {
  items: Item[];
  tokens: number;
}

const strongestFirst = (a: Link, b: Link): number => b.strength - a.strength;

/** Links each section to those of other files that share most of its rarer words. */
function link(items: Item[]): void {
  const mentions = items.flatMap((item) => topicsIn(item.section.text).map((topic) => ({ item, topic })));
  const shared = [...groupBy(mentions, ({ topic }) => topic).values()]
    .map((group) => group.map(({ item }) => item))
    .filter((holders) => holders.length <= MOST_SECTIONS_A_TOPIC)
    .filter((holders) => holders.some(({ section }) => section.artifact !== holders[0]!.section.artifact))
    .sort((a, b) => a.length - b.length);
  const memberships = shared.flatMap((holders) => holders.map((item) => ({ item, holders })));
  for (const [from, topics] of groupBy(memberships, ({ item }) => item)) {
    const weights = new Map<Item, number>();
    for (const { holders } of topics.slice(0, TOPICS_A_SECTION)) {
      const rarity = Math.log(1 + items.length / holders.length) ** 2;
      for (const to of holders)
        if (to.section.artifact !== from.section.artifact) weights.set(to, (weights.get(to) ?? 0) + rarity);
    }
    from.links = [...weights]
      .map(([to, weight]) => ({ from, to, strength: weight / (from.tokens * to.tokens) ** 0.25 }))
      .sort(strongestFirst)
      .slice(0, LINKS_A_SECTION);
  }
}

function absorb(group: Group, other: Group): void {
  group.items.push(...other.items);
  group.tokens += other.tokens;
}

/** Joins sections along the strongest links for as long as they fit together. */
function cluster(items: Item[], links: Link[], room: number): Group[] {
  const groupOf = new Map(items.map((item): [Item, Group] => [item, { items: [item], tokens: item.tokens }]));
  for (const { from, to } of links) {
    const [large, small] = [groupOf.get(from)!, groupOf.get(to)!].sort((a, b) => b.tokens - a.tokens) as [Group, Group];
    if (large === small || large.tokens + small.tokens > room) continue;
    absorb(large, small);
    for (const item of small.items) groupOf.set(item, large);
  }
  return [...new Set(groupOf.values())];
}

/** Groups that span files go first, since only they can hold a conflict. What finds no room is left out. */
function pack(groups: Group[], room: number): Group[] {
  const requests: Group[] = [];
  const spansFiles = ({ items }: Group): number => Number(items.length > 1);
  for (const group of groups.toSorted((a, b) => spansFiles(b) - spansFiles(a) || b.tokens - a.tokens)) {
    const request = requests.find(({ tokens }) => tokens + group.tokens <= room);
    if (request) absorb(request, group);
    else if (requests.length < MOST_REQUESTS && group.tokens <= room) requests.push(group);
  }
  return requests;
}

/** Fills a request up with the closest kin of its sections, and with any other file's if it would hold only one file. */
function withKin(request: Group, all: Item[], links: Link[], room: number): Item[] {
  const own = new Set(request.items);
  const chosen = new Set(own);
  let { tokens } = request;
  const add = (item: Item): void => {
    if (chosen.has(item) || tokens + item.tokens > room) return;
    chosen.add(item);
    tokens += item.tokens;
  };
  for (const { from, to } of links) if (own.has(from) || own.has(to)) add(own.has(from) ? to : from);
  const isOfAnotherFile = ({ section }: Item): boolean => section.artifact !== request.items[0]!.section.artifact;
  if (![...chosen].some(isOfAnotherFile)) all.filter(isOfAnotherFile).forEach(add);
  return [...chosen].sort((a, b) => a.order - b.order);
}

/** The sections of each request, which `render` turns into at most `room` tokens. */
export function splitByTopic(sections: Section[], room: number): Section[][] {
  // Any section may come to stand alone, under its file's name and after a gap.
  const items = sections.map((section, order): Item => ({
    section,
    order,
    tokens: countTokens(headerOf(section.artifact) + gapBefore(section) + section.text),
    links: [],
  }));
  link(items);
  const links = items.flatMap((item) => item.links).sort(strongestFirst);
  const ownRoom = room * OWN_SHARE;
  return pack(cluster(items, links, ownRoom), ownRoom).map((request) =>
    withKin(request, items, links, room).map(({ section }) => section),
  );
}
