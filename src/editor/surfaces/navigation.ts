import * as vscode from 'vscode';
import { agentsOf, titleOf } from '../../core/conflicts/describe';
import type { Side } from '../../core/conflicts/types';
import { UserError } from '../../core/errors';
import { compareText } from '../../core/paths';
import type { Place } from '../../core/text/positions';
import { excerpt } from '../../core/text/words';
import { reveal } from '../frame/places';
import type { Root } from '../frame/root';
import type { Roots } from '../frame/roots';
import type { Services } from '../frame/services';
import { chooseConflict, chooseRoot, namedOrActiveFile, pick, type Target } from '../frame/targets';
import { marksByFile } from './marks';

interface Stop {
  root: Root;
  place: Pick<Place, 'file' | 'line' | 'column'>;
}

export function registerNavigation(services: Services): void {
  const { roots, command } = services;
  command('nextConflict', (target, _, from) => step(roots, 1, startOf(roots, target, from as Place | undefined)));
  command('previousConflict', (target, _, from) => step(roots, -1, startOf(roots, target, from as Place | undefined)));
  command('revealPlace', async (target, _, place) => reveal(await chooseRoot(roots, target), place as Place));
  command('compareSides', (target) => compareSides(services, target));
}

/** A lens gives its own place, because a click on it does not move the cursor. */
function startOf(roots: Roots, target: Target, given?: Place): Stop | undefined {
  const near = namedOrActiveFile(roots, target);
  if (!near) return undefined;
  const { line = 0, character = 0 } = vscode.window.activeTextEditor?.selection.start ?? {};
  return { root: near.root, place: given?.line ? given : { file: near.file, line: line + 1, column: character + 1 } };
}

/** Goes through every file of every root, and round again. */
async function step(roots: Roots, direction: 1 | -1, start?: Stop): Promise<void> {
  await Promise.all(roots.all.map((root) => root.refresh()));
  const compare = (a: Stop, b: Stop): number =>
    direction *
    (a.root.folder.index - b.root.folder.index ||
      compareText(a.place.file, b.place.file) ||
      a.place.line - b.place.line ||
      a.place.column - b.place.column);
  const stops = roots.all.flatMap((root) =>
    [...root.runs.values()]
      .flatMap((run) => [...marksByFile(run).values()].flat())
      .map(({ claim }) => ({ root, place: claim })),
  );
  if (!stops.length) throw new UserError('There are no open conflicts.');
  const ahead = stops.filter((stop) => !start || compare(stop, start) > 0);
  const next = (ahead.length ? ahead : stops).reduce((best, stop) => (compare(stop, best) < 0 ? stop : best));
  await reveal(next.root, next.place);
}

async function compareSides({ roots, previews }: Services, target: Target): Promise<void> {
  const { conflict } = await chooseConflict(roots, target);
  const left = conflict.sides[target.side ?? 0] ?? conflict.sides[0]!;
  const nameOf = (side: Side): string => excerpt(agentsOf(side).join(', '), 40);
  const others = conflict.sides
    .filter((side) => side !== left)
    .map((side) => ({ side, label: side.value, description: nameOf(side) }));
  const right = (others.length === 1 ? others[0]! : await pick(`Compare ${nameOf(left)} with which side?`, others))
    .side;

  const documentOf = (side: Side): vscode.Uri =>
    previews.add(
      `${nameOf(side)}.md`,
      side.claims.map(({ file, line, quote }) => `${file}:${line}\n\n${quote}\n`).join('\n'),
    );
  const title = `${excerpt(titleOf(conflict.subject), 60)}: ${nameOf(left)} ↔ ${nameOf(right)}`;
  await previews.showDiff(title, documentOf(left), documentOf(right));
}
