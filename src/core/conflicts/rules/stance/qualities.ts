import type { Artifact } from '../../../artifacts/types';
import { contextTopicsOf, indexOf } from '../../../claims/claimIndex';
import { tellingTopics } from '../../../claims/phrases';
import { statementsOf } from '../../../claims/statements';
import { tokenise } from '../../../claims/terms';
import { groupBy } from '../../../collections';
import type { Run } from '../../../runs/types';
import type { Finding } from '../../types';
import { attributionsIn, type Attribution } from './attributions';
import { stanceFinding } from './finding';

type Placed = Attribution & { artifact: Artifact };

const MOST_COMPARED = 60;

/** A word in no more statements than this is taken to name one thing. */
const RARE = 12;

/** `Safe` rules out `vulnerable to X`, but `required` leaves room for `optional for guests`. */
function isSameRespect(a: Attribution, b: Attribution): boolean {
  if (a.respect.length && b.respect.length) {
    const shared = a.respect.filter((topic) => b.respect.includes(topic));
    return shared.length * 2 > Math.min(a.respect.length, b.respect.length);
  }
  const narrowed = [a, b].find(({ respect }) => respect.length);
  return !narrowed || (a.quality.isFact === true && narrowed.pole === 1);
}

/** One word, such as `name`, may be a field of many things; then the statements must stand under the same one. */
function isSameThing(run: Run, a: Attribution, b: Attribution): boolean {
  const index = indexOf(run);
  if (index.isBrief || a.key.includes(' ') || index.count(a.key) <= RARE) return true;
  const context = tellingTopics(tokenise(a.phrase.statement.headings.at(-1) ?? ''));
  return context.some((topic) => contextTopicsOf(b.phrase.statement).includes(topic));
}

function findingAmong(run: Run, group: Placed[]): Finding[] {
  // An author who says both is speaking of two things.
  const polesByFile = groupBy(group, ({ artifact }) => artifact);
  const firm = group.filter(({ artifact, pole }) => polesByFile.get(artifact)!.every((other) => other.pole === pole));
  const opposed = firm.filter((a) =>
    firm.some((b) => a.pole !== b.pole && isSameRespect(a, b) && isSameThing(run, a, b)),
  );
  const camps = [...groupBy(opposed, ({ pole }) => pole).values()];
  if (camps.length < 2) return [];
  const { subject, key, quality } = opposed[0]!;
  const [one, other] = camps.map((camp) => camp[0]!.value);
  return [
    stanceFinding(
      {
        subject,
        key: `${quality.poles[0].split(' ')[0]} ${key}`,
        severity: quality.severity ?? 'medium',
        reason: `Both describe ${subject}, and “${one}” is the opposite of “${other}”.`,
      },
      ...camps.map((mentions) => ({ value: mentions[0]!.value, mentions })),
    ),
  ];
}

/** One subject with opposite qualities: safe and vulnerable, required and optional, correct and faulty. */
export function oppositeQualities(run: Run): Finding[] {
  const attributions = run.rivals.flatMap((artifact) =>
    attributionsIn(statementsOf(artifact)).map((attribution) => ({ ...attribution, artifact })),
  );
  const groups = groupBy(attributions, ({ quality, key }) => `${quality.poles[0]}:${key}`);
  return [...groups.values()].flatMap((group) => findingAmong(run, group.slice(0, MOST_COMPARED)));
}
