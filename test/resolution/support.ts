import fs from 'node:fs';
import path from 'node:path';
import { claimOf } from '../../src/core/conflicts/detect/claimOf';
import { LEDGER_FILE } from '../../src/core/resolution/ledger';
import { planChoices } from '../../src/core/resolution/plan';
import { withSuggestions } from '../../src/core/resolution/settle';
import { writePlan } from '../../src/core/resolution/writePlan';
import { workspaceWith, writeFiles } from '../support/workspace';

export const SESSION = {
  'spec.md': '# Login\n\nSessions expire after 30 minutes.\n',
  'plan.md': '# Plan\n\nSession lifetime: 2 hours\n',
};

/** These files as one run on disk, with the ways in which a person acts on it. */
export function openRun(files) {
  const { root, workspace } = workspaceWith(files, { scopes: [{ path: '', otherwiseOneRun: true }] });
  const conflicts = () => workspace.result('.').conflicts;
  const plan = (choice, conflict = conflicts()[0]) => planChoices(workspace, '.', [{ conflict, choice }], 'tester');
  const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
  return {
    root,
    workspace,
    conflicts,
    plan,
    read,
    choose: (choice, conflict?) => writePlan(workspace, plan(choice, conflict)),
    ledger: () =>
      read(LEDGER_FILE)
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    write(changed) {
      writeFiles(root, changed);
      workspace.changed(Object.keys(changed));
    },
  };
}

export const sideOf = ({ sides }, agent) =>
  sides.findIndex(({ claims }) => claims.some((claim) => claim.agent === agent));

/**
 * A conflict as a rule would report it, so that policy and edits are tested apart from the rules. A claim is
 * `{ file, statement?, form?, rewrites? }`; the statement is text of the file's body with «marks» around the span.
 */
export function conflictIn(run, sides, fields = {}) {
  const claim = ({ file, statement, form = 'prose', rewrites }) => {
    const artifact = run.artifacts.find((each) => each.file === file);
    const marked = statement ?? artifact.body.text.trim();
    const text = marked.replace(/[«»]/g, '');
    const start = artifact.body.text.indexOf(text);
    if (start < 0) throw new Error(`${file} does not say ${text}`);
    const whole = { start, end: start + text.length };
    const span = marked === text ? whole : { start: start + marked.indexOf('«'), end: start + marked.indexOf('»') - 1 };
    return claimOf({ artifact, span, statement: whole, form, rewrites });
  };
  const detected = {
    id: 'c0ffee00',
    run: '.',
    rule: 'stance',
    subject: 'the subject',
    severity: 'high',
    domain: 'technical',
    reason: 'They differ.',
    sides: sides.map(({ value, claims }) => ({ value, claims: claims.map(claim) })),
    ...fields,
  };
  return withSuggestions([detected], run)[0];
}
