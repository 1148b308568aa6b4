import { setTimeout as pause } from 'node:timers/promises';
import * as vscode from 'vscode';
import { describeConflict } from '../../core/conflicts/describe';
import type { Problem } from '../../core/problem';
import { excerpt } from '../../core/text/words';
import type { RunResult } from '../../core/workspace/results';
import { toLocation, toRange } from '../frame/places';
import type { RootChange, Roots } from '../frame/roots';
import type { Services } from '../frame/services';
import { marksByFile, marksIn, problemsByFile, problemsIn, type RootMark } from './marks';

const { Error, Warning, Information } = vscode.DiagnosticSeverity;
const CONFLICT_SEVERITIES = { critical: Error, high: Warning, medium: Warning, low: Information };

/** The editor shows no more in one file; one beyond its limit makes it say that some are left out. */
const MOST_IN_A_FILE = 1001;
/** A file's diagnostics are sent in one go, and links are most of their cost. Further ones leave linking to the hover. */
const MOST_LINKED = 200;
const LINKS_PER_SIDE = 5;

export function registerDiagnostics({ context, roots }: Services): void {
  const collection = vscode.languages.createDiagnosticCollection('crosscheck');
  /** The files that have diagnostics from each run, and from each root's other problems. */
  const filesBySource = new Map<string, string[]>();
  const stale = new Map<string, vscode.Uri>();

  async function redrawStale(): Promise<void> {
    for (const [key, uri] of stale) {
      // A pause, not just a turn, so that the last file's diagnostics are on their way before the next are made.
      await pause(1);
      const diagnostics = diagnosticsOf(roots, uri);
      collection.set(uri, diagnostics.length ? diagnostics : undefined);
      stale.delete(key);
    }
  }

  function onChange({ root, changed, removed, problems }: RootChange): void {
    const isRedrawing = stale.size > 0;
    const replace = (source: string, files: string[]): void => {
      const key = `${root.id}\0${source}`;
      for (const file of [...(filesBySource.get(key) ?? []), ...files])
        stale.set(`${root.id}\0${file}`, root.uriOf(file));
      if (files.length) filesBySource.set(key, files);
      else filesBySource.delete(key);
    };
    for (const id of removed) replace(id, []);
    for (const run of changed) replace(run.id, filesOf(run));
    replace('', [...problemsByFile(problems).keys()]);
    if (!isRedrawing) void redrawStale();
  }

  context.subscriptions.push(roots.onDidChange(onChange), { dispose: () => stale.clear() }, collection);
}

function filesOf(run: RunResult): string[] {
  return [...marksByFile(run).keys(), ...problemsByFile(run.problems).keys()];
}

function diagnosticsOf(roots: Roots, uri: vscode.Uri): vscode.Diagnostic[] {
  const problems = problemsIn(roots, uri).slice(0, MOST_IN_A_FILE);
  const marks = marksIn(roots, uri).slice(0, MOST_IN_A_FILE - problems.length);
  return [
    ...problems.map(({ problem }) => problemDiagnostic(problem)),
    ...marks.map((mark, index) => (index < MOST_LINKED ? linkedDiagnostic(mark) : conflictDiagnostic(mark))),
  ];
}

export function problemDiagnostic(problem: Problem): vscode.Diagnostic {
  const severity = problem.severity === 'warning' ? Warning : Error;
  const diagnostic = new vscode.Diagnostic(toRange(problem), problem.message, severity);
  return Object.assign(diagnostic, { source: 'crosscheck', code: problem.code });
}

export function conflictDiagnostic({ conflict, side, claim }: RootMark): vscode.Diagnostic {
  const severity = CONFLICT_SEVERITIES[conflict.severity];
  const diagnostic = new vscode.Diagnostic(toRange(claim), describeConflict(conflict, side), severity);
  return Object.assign(diagnostic, { source: 'crosscheck', code: conflict.rule });
}

function linkedDiagnostic(mark: RootMark): vscode.Diagnostic {
  const { root, conflict, side } = mark;
  const relatedInformation = conflict.sides
    .flatMap(({ claims }, index) => (index === side ? [] : claims.slice(0, LINKS_PER_SIDE)))
    .map(
      (other) =>
        new vscode.DiagnosticRelatedInformation(
          toLocation(root, other),
          `${other.agent}: ${excerpt(other.quote, 120)}`,
        ),
    );
  return Object.assign(conflictDiagnostic(mark), { relatedInformation });
}
