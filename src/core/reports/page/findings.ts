import { isUnsettled } from '../../conflicts/describe';
import type { Conflict } from '../../conflicts/types';
import { relativeTo } from '../../paths';
import type { Problem } from '../../problem';
import { count } from '../../text/words';
import type { ArtifactSummary, RunResult } from '../../workspace/results';
import { html, type Content, type Html } from '../html';
import { agentGrid, opposes } from './agentGrid';
import { conflictCard } from './conflictCard';
import { badge, button, changesView, notice, paged, sourceLink, type Setting } from './controls';

const EXCLUSIONS = { failed: 'failed, takes no side', summary: 'summary, takes no side' };

export function findings(setting: Setting, run: RunResult): Html {
  const open = run.conflicts.filter(isUnsettled);
  const decided = run.conflicts.filter((conflict) => !isUnsettled(conflict));
  return html`<div class="columns">
    <div>
      ${open.length ? conflictList(setting, open) : allClear(setting, run)}
      ${
        run.problems.length > 0 &&
        html`<section id="problems" tabindex="-1">
          <h2>Problems</h2>
          ${paged(setting, run.problems, (problem) => problemRow(setting, problem))}
        </section>`
      }
      ${
        decided.length > 0 &&
        html`<section>
          <h2>Decided</h2>
          ${paged(setting, decided, (conflict) => conflictCard(setting, conflict))}
        </section>`
      }
    </div>
    <aside>
      ${agentGrid(setting, open)}
      <section>
        <h2>Artifacts</h2>
        ${paged(setting, run.artifacts, (artifact) => artifactRow(setting, run, artifact))}
      </section>
    </aside>
  </div>`;
}

function conflictList(setting: Setting, open: Conflict[]): Html {
  const { pair, pinned, limit } = setting.view;
  const shown = pair.length ? open.filter((conflict) => opposes(conflict, pair)) : open;
  const beyondPage = shown.slice(limit).find(({ id }) => id === pinned);
  return html`<section id="conflicts" tabindex="-1">
    <h2>Conflicts</h2>
    ${
      pair.length > 0 &&
      notice(
        'plain',
        `${count(shown.length, 'conflict')} between ${pair.join(' and ')}. `,
        html`<button class="link" ${changesView({ pair: [] })}>Show all</button>`,
      )
    }
    ${beyondPage && conflictCard(setting, beyondPage)}
    ${paged(setting, shown, (conflict) => conflictCard(setting, conflict))}
  </section>`;
}

function allClear(setting: Setting, { conflicts, deepCheck, artifacts }: RunResult): Content {
  if (!artifacts.length) return undefined;
  const isReadByModel = deepCheck !== undefined && !deepCheck.outdated;
  return html`<section class="clear" id="conflicts" tabindex="-1">
    <h2>${conflicts.length ? 'Every conflict is decided' : 'No conflicts found'}</h2>
    ${artifacts.length === 1 && html`<p class="quiet">The run has one artifact so far.</p>`}
    ${
      artifacts.length > 1 &&
      !isReadByModel &&
      html`<p class="quiet">
        The rules miss contradictions that are put in different words. A deep check has your own model read the whole
        run.
      </p>`
    }
    ${artifacts.length > 1 && !isReadByModel && button(setting, 'Run a deep check', { command: 'deepCheck' })}
  </section>`;
}

function problemRow(setting: Setting, problem: Problem): Html {
  const { severity, message, code, path, fixes = [] } = problem;
  return html`<article class="card problem ${severity}">
    <header>
      <h3>${message}</h3>
      ${badge(severity)}
    </header>
    <p class="actions">
      ${sourceLink(setting, problem)} ${path !== undefined && html`<code>${path}</code>`}
      <span class="quiet">${code}</span>
      ${
        setting.isLive &&
        html`<span class="fixes">${fixes.map((fix) => button(setting, fix.title, { command: 'applyFix', fix }))}</span>`
      }
    </p>
  </article>`;
}

function artifactRow(setting: Setting, { folder }: RunResult, artifact: ArtifactSummary): Html {
  const { file, agent, totalTokens, excluded } = artifact;
  const start = { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
  const notes = [agent, totalTokens !== undefined && count(totalTokens, 'token'), excluded && EXCLUSIONS[excluded]];
  return html`<p class="artifact">
    ${sourceLink(setting, start, relativeTo(folder, file))}
    <span class="quiet">${notes.filter(Boolean).join(' · ')}</span>
  </p>`;
}
