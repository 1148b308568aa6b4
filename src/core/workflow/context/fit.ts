import { UserError } from '../../errors';
import { countTokens } from '../../text/tokens';
import { count } from '../../text/words';
import { render, type Fragment } from './fragments';
import { joinParts, partsWithin } from './parts';

const CUT = 'cut to fit the budget';

/** What a fragment's tags take. */
function overheadOf(fragment: Fragment): number {
  return countTokens(`\n\n${render([{ ...fragment, text: '' }])}`);
}

export function sizeOf(fragments: Fragment[]): number {
  return fragments.reduce((sum, fragment) => sum + fragment.tokens + overheadOf(fragment), 0);
}

function cutDown(fragment: Fragment, room: number): Fragment | undefined {
  if (sizeOf([fragment]) <= room) return fragment;
  const cut = { ...fragment, note: fragment.note ? `${fragment.note}, ${CUT}` : CUT };
  const text = joinParts(partsWithin(fragment.parts?.() ?? [], room - overheadOf(cut)));
  return text ? { ...cut, text, tokens: countTokens(text) } : undefined;
}

/** Fragments of one priority share the room evenly, and what a small one leaves goes to the larger ones. */
function fill(fragments: Fragment[], spareTokens: number): Fragment[] {
  const loaded = new Map<Fragment, Fragment>();
  let room = spareTokens;
  for (const priority of ['important', 'optional']) {
    const rivals = fragments.filter((fragment) => fragment.priority === priority).sort((a, b) => a.tokens - b.tokens);
    for (const [index, fragment] of rivals.entries()) {
      const fitting = cutDown(fragment, Math.floor(room / (rivals.length - index)));
      if (!fitting) continue;
      loaded.set(fragment, fitting);
      room -= sizeOf([fitting]);
    }
  }
  return fragments.flatMap((fragment) => (fragment.priority === 'essential' ? fragment : (loaded.get(fragment) ?? [])));
}

/** The fragments, in their order, cut so that their rendered text has at most `maxTokens`. */
export function fit(fragments: Fragment[], maxTokens: number): Fragment[] {
  const budget = `its budget of ${count(maxTokens, 'token')} (maxInputTokens)`;
  const essentialTokens = countTokens(render(fragments.filter(({ priority }) => priority === 'essential')));
  if (essentialTokens > maxTokens)
    throw new UserError(
      `The essential part of its context, ${count(essentialTokens, 'token')}, does not fit ${budget}.`,
    );

  for (let room = maxTokens - essentialTokens; ;) {
    const loaded = fill(fragments, room);
    const lost = fragments.find(
      ({ isNeeded, tag, from }) => isNeeded && !loaded.some((kept) => kept.tag === tag && kept.from === from),
    );
    if (lost)
      throw new UserError(`Beside the essential part of its context, nothing from ${lost.from} fits ${budget}.`);
    const excess = countTokens(render(loaded)) - maxTokens;
    if (excess <= 0) return loaded;
    room -= excess;
  }
}
