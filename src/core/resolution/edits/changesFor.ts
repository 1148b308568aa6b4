import { agentsOf } from '../../conflicts/describe';
import type { Artifact } from '../../artifacts/types';
import type { Claim, Conflict } from '../../conflicts/types';
import type { Run } from '../../runs/types';
import type { Decision } from '../types';
import { stringAround, textOf, type Change } from './change';
import { noteOf, supersede } from './supersede';
import { swap, valueOf } from './swap';
import type { Value } from './writeValue';

/** The same for "45 minutes" and "2 hours", and for any two single words. */
function shapeOf(text: string): string {
  const words = text.trim().split(/\s+/);
  return words.map((word) => (/^\D?\d/.test(word) ? 'number' : 'word')).join(' ');
}

/** A person's own words take a value's place only when they look like one; anything else would garble the sentence. */
function ownValue(resolution: string, artifact: Artifact, { anchor }: Claim): string | undefined {
  const old = valueOf(artifact, anchor);
  if (old === undefined) return undefined;
  const written = typeof old === 'object' && old.kind === 'string' ? old.value : textOf(artifact, anchor.span);
  return shapeOf(written) === shapeOf(resolution) && !/[.!?]$/.test(resolution) ? resolution : undefined;
}

function isOneWord(artifact: Artifact, { anchor }: Claim): boolean {
  return /^\S+$/.test(stringAround(artifact, anchor.span)?.value ?? '');
}

/** What makes every losing claim give way. Records, and data that the outcome does not fit, stay as they are. */
export function changesFor({ rule, sides }: Conflict, { winner, resolution = '' }: Decision, run: Run): Change[] {
  const artifacts = new Map(run.artifacts.map((artifact) => [artifact.file, artifact]));
  const winning = winner === null ? undefined : sides[winner]!;
  const note = winning ? noteOf(agentsOf(winning)[0]!, winning.value) : noteOf('decision', resolution);

  const replacementFor = (claim: Claim): Value | string | undefined => {
    const { form, rewrites } = claim.anchor;
    if (form === 'prose') return undefined;
    if (!winning) return ownValue(resolution, artifacts.get(claim.file)!, claim);
    // The winner may state its value in several forms; the loser's own needs no conversion.
    const model =
      winning.claims.find(({ anchor }) => anchor.form === form) ??
      winning.claims.find(({ anchor }) => anchor.form === 'token' || anchor.form === 'data');
    return rewrites?.[winner!] ?? (model && valueOf(artifacts.get(model.file)!, model.anchor));
  };

  const losers = sides.filter((side) => side !== winning && side.value !== resolution).flatMap(({ claims }) => claims);
  return losers.flatMap((claim) => {
    if (claim.anchor.form === 'record') return [];
    const artifact = artifacts.get(claim.file)!;
    const replacement = replacementFor(claim);
    const swapped = replacement === undefined ? undefined : swap(artifact, claim.anchor, replacement);
    // A note inside a field's value or a schema's type would break whatever reads it.
    const isForPrograms = claim.anchor.form === 'data' || (rule === 'name' && isOneWord(artifact, claim));
    return swapped ?? (isForPrograms ? [] : supersede(artifact, claim.anchor, note));
  });
}
