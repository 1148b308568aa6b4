import { isUnsettled } from '../../conflicts/describe';
import type { Feedback } from '../../feedback/types';
import { count } from '../../text/words';
import type { RunResult } from '../../workspace/results';
import { html, type Content, type Html } from '../html';
import { describeDeepCheck, describeTally, tallyOf } from '../wording';
import { agreements } from './agreements';
import { button, changesView, notice, type Setting } from './controls';
import { feedbackTab } from './feedback';
import { findings } from './findings';
import type { Tab } from './view';

/** A run's report in the editor. `feedback` is needed only on its tab. */
export function liveReport(setting: Setting, run: RunResult, feedback?: Feedback): Html {
  const { conflicts, problems } = tallyOf([run]);
  const { tab: current } = setting.view;
  const tab = (name: Tab, label: string, amount?: number): Html =>
    html`<button
      role="tab"
      id="tab-${name}"
      aria-selected="${String(name === current)}"
      tabindex="${name === current ? 0 : -1}"
      ${changesView({ tab: name })}
    >
      ${label} ${amount !== undefined && html`<span class="amount">${amount}</span>`}
    </button>`;
  return html`${heading(setting, run)}
    <nav role="tablist">
      ${tab('findings', 'Findings', conflicts + problems)} ${tab('agreements', 'Agreements', run.agreements.length)}
      ${tab('feedback', 'Feedback')}
    </nav>
    <div role="tabpanel" id="panel" tabindex="-1" aria-labelledby="tab-${current}">
      ${current === 'findings' && findings(setting, run)} ${current === 'agreements' && agreements(setting, run)}
      ${current === 'feedback' && feedbackTab(setting, run, feedback)}
    </div>`;
}

/** One HTML file that needs nothing else, and runs no script. */
export function savedReport(setting: Setting, run: RunResult, stylesheet: string): string {
  const style: Html = { markup: `<style>${stylesheet}</style>` };
  return html`<!doctype html>
    <html lang="en" class="saved">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Crosscheck: ${run.id}</title>
        ${style}
      </head>
      <body>
        <main>
          ${heading(setting, run)} ${findings(setting, run)}
          <section>
            <h2>Agreements</h2>
            ${agreements(setting, run)}
          </section>
        </main>
      </body>
    </html>`.markup;
}

function heading(setting: Setting, run: RunResult): Html {
  const decided = run.conflicts.filter((conflict) => !isUnsettled(conflict)).length;
  const facts = [
    describeTally(tallyOf([run])),
    decided > 0 && `${decided} decided`,
    count(run.artifacts.length, 'artifact'),
    run.context.length > 0 && `context: ${run.context.join(', ')}`,
  ];
  const hasSuggestion = run.conflicts.some(({ status, suggestion }) => status === 'open' && suggestion.side !== null);
  return html`<header class="top" id="top" tabindex="-1">
      <div>
        <h1>${run.id === '.' ? 'Workspace root' : run.id}</h1>
        <p class="quiet" role="status">${facts.filter(Boolean).join(' · ')}</p>
      </div>
      <p class="toolbar">
        ${hasSuggestion && button(setting, 'Apply all suggestions…', { command: 'applyAllSuggestions' })}
        ${button(setting, 'Deep Check', { command: 'deepCheck' }, { title: 'Have your own model read the whole run' })}
        ${button(setting, 'Context…', { command: 'setRunContext' }, { title: 'Greenfield, an incident, new code' })}
        ${button(setting, 'Summary', { command: 'exportSummary' }, { title: 'Export a summary in Markdown' })}
        ${button(setting, 'Save…', { command: 'saveReport' }, { title: 'Save this report as one HTML file' })}
      </p>
    </header>
    ${deepCheckNotice(run)}`;
}

function deepCheckNotice(run: RunResult): Content {
  if (!run.deepCheck) return undefined;
  const { outdated, dropped, unread } = run.deepCheck;
  return notice(
    outdated || unread.length ? 'warning' : 'plain',
    describeDeepCheck(run),
    dropped > 0 && ` It dropped ${count(dropped, 'finding')} that could not be verified.`,
    unread.length > 0 && ` It left parts of ${unread.map(({ file }) => file).join(', ')} unread.`,
  );
}
