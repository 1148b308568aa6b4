import type { Artifact } from '../../../artifacts/types';
import { isDirected, isHeld } from '../../../claims/positions';
import { statementsOf } from '../../../claims/statements';
import { groupBy } from '../../../collections';
import type { Pick, Rivalry } from './picks';
import { isAwayFromProduction, layerOf, purposeOf } from './purposes';
import { areCompanions, type Option } from './slots';

/** What one artifact says about the options of a slot. */
interface Outlook {
  chosen: Map<Option, Pick[]>;
  /** The options that it could live with, the chosen ones included. */
  accepted: Set<Option>;
  rejections: Pick[];
}

/** Artifacts beyond this many add no new rivalry, only more of the same sides. */
const MOST_OUTLOOKS = 200;

/** A review names the tools that it finds in the code, and chooses one only by saying so. */
function isReview(artifact: Artifact, layout: string): boolean {
  const title = statementsOf(artifact)[0]?.text;
  return /\b(?:reviews?|reviewer|audit|findings|assessment)\b/i.test(`${layout} ${artifact.file} ${title}`);
}

function outlookOf(picks: Pick[], isBrief: boolean, layout: string): Outlook {
  const outlook: Outlook = { chosen: new Map(), accepted: new Set(), rejections: [] };
  for (const [option, own] of groupBy(picks, (pick) => pick.option)) {
    const rejections = own.filter(({ position }) => position === 'rejects');
    const held = own.filter((pick) => isHeld(pick.position) && !isAwayFromProduction(pick));
    const adoptions = held.filter(({ position }) => position === 'adopts');
    const isNone = /^no /.test(option.name);
    let isChosen =
      adoptions.length > rejections.length || (!rejections.length && held.length >= (isBrief || isNone ? 1 : 2));
    const needsSaying = option.slot.origin === 'run' || isReview(own[0]!.artifact, layout);
    if (needsSaying && !isBrief) isChosen &&= adoptions.some(({ phrase }) => isDirected(phrase));
    if (isChosen) outlook.chosen.set(option, held);
    else outlook.rejections.push(...rejections.slice(0, 5));
    if (isChosen || (!rejections.length && own.some(({ position }) => position !== 'mentions')))
      outlook.accepted.add(option);
  }
  return outlook;
}

/** Every pick of both is tied to a purpose or a layer, and they have none in common. */
function areApart(a: Pick[], b: Pick[]): boolean {
  const differIn = (scopeOf: (pick: Pick) => string[]): boolean => {
    const [first, second] = [a, b].map((picks) => picks.slice(0, 20).map(scopeOf)) as [string[][], string[][]];
    return (
      [...first, ...second].every((scope) => scope.length) &&
      !first.flat().some((topic) => second.flat().includes(topic))
    );
  };
  return differIn(purposeOf) || differIn((pick) => [layerOf(pick) ?? []].flat());
}

/** Options of a slot that different artifacts choose for the whole project, none of them allowing the other's. */
export function projectRivalry(picks: Pick[], isBrief: boolean, layout: string): Rivalry | undefined {
  const outlooks = [...groupBy(picks, ({ artifact }) => artifact).values()].map((own) =>
    outlookOf(own, isBrief, layout),
  );
  const compared = outlooks.filter(({ chosen }) => chosen.size).slice(0, MOST_OUTLOOKS);
  const goTogether = (a: Option, b: Option): boolean =>
    areCompanions(a, b) || compared.some(({ chosen }) => chosen.has(a) && chosen.has(b));

  const opposes = (one: Outlook, option: Option, other: Outlook): boolean =>
    !other.accepted.has(option) &&
    [...other.chosen.keys()].every((rival) => !one.chosen.has(rival)) &&
    [...other.chosen].some(
      ([rival, rivalPicks]) =>
        !one.accepted.has(rival) && !goTogether(option, rival) && !areApart(one.chosen.get(option)!, rivalPicks),
    );
  const contested = new Set<Option>();
  for (const one of compared) {
    for (const option of one.chosen.keys()) {
      if (!contested.has(option) && compared.some((other) => opposes(one, option, other))) contested.add(option);
    }
  }
  if (contested.size < 2) return undefined;

  const sides = new Map([...contested].map((option): [Option, Pick[]] => [option, []]));
  for (const { chosen, rejections } of outlooks) {
    const option = [...chosen.keys()].find((own) => contested.has(own));
    // To turn down a rival is to speak for one's own side.
    if (option)
      sides.set(
        option,
        sides.get(option)!.concat(
          chosen.get(option)!,
          rejections.filter((pick) => contested.has(pick.option)),
        ),
      );
  }
  return { sides };
}
