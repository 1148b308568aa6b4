import type { Factor, Feedback, Improvement } from '../../feedback/types';
import { relativeTo } from '../../paths';
import { count } from '../../text/words';
import type { RunResult } from '../../workspace/results';
import { html, type Html } from '../html';
import { badge, button, changesView, paged, percent, sourceLink, type Setting } from './controls';
import { markedQuote } from './quotes';

const ASSESSMENTS = { poor: 'Poor', needs_work: 'Needs work', close: 'Nearly there', acceptable: 'Acceptable' };

/** The reader's choice, else the artifact most in need of feedback: one with a problem, or one that is overruled. */
export function feedbackFileOf({ artifacts, problems, conflicts }: RunResult, chosen?: string): string | undefined {
  const files = new Set(artifacts.map(({ file }) => file));
  const overruled = conflicts.flatMap(({ sides, suggestion }) =>
    sides.filter((_, side) => side !== suggestion.side).map(({ claims }) => claims[0]?.file),
  );
  return [chosen, ...problems.map(({ file }) => file), ...overruled, ...files].find((file) => file && files.has(file));
}

export function feedbackTab(setting: Setting, run: RunResult, feedback?: Feedback): Html {
  if (!feedback) return html`<p class="clear quiet">The run has no artifact to give feedback on.</p>`;
  const { file, agent, summary, improvements, factors, prompt } = feedback;
  const choices = paged(setting, run.artifacts, (artifact) => {
    const isChosen = String(artifact.file === file);
    const chooses = changesView({ feedbackFile: artifact.file });
    const name = relativeTo(run.folder, artifact.file);
    return html`<button id="choice-${artifact.file}" aria-pressed="${isChosen}" ${chooses}>${name}</button>`;
  });
  const verdict = [
    count(improvements.length, 'improvement'),
    summary.effort !== 'none' && `${summary.effort} effort`,
    !summary.valid && 'the output is invalid',
  ];
  return html`<p class="choices">${choices}</p>
    <div class="columns">
      <div>
        <header class="verdict">
          <div>
            <h2>${agent}: ${ASSESSMENTS[summary.assessment]}</h2>
            <span class="quiet">${verdict.filter(Boolean).join(' · ')}</span>
          </div>
          ${button(setting, 'Copy feedback for agent', { command: 'copyFeedback', file }, { kind: 'primary' })}
        </header>
        ${paged(setting, improvements, (improvement) => improvementCard(setting, file, improvement))}
        <details id="prompt">
          <summary>The text for the agent</summary>
          <pre>${prompt}</pre>
        </details>
      </div>
      <aside>
        <section>
          <h2>Confidence factors</h2>
          ${factors.map(factorRow)}
        </section>
      </aside>
    </div>`;
}

function improvementCard(setting: Setting, file: string, improvement: Improvement): Html {
  const { priority, category, issue, suggestion, example, successCriterion, line } = improvement;
  return html`<article class="card problem ${priority}">
    <header>${badge(priority)} <span class="tags quiet">${category.replaceAll('_', ' ')}</span></header>
    <p>${markedQuote(issue)}</p>
    <p><b>${markedQuote(suggestion)}</b></p>
    ${example !== undefined && html`<pre>${example}</pre>`}
    <p class="actions">
      ${line !== undefined && sourceLink(setting, { file, line, column: 1, endLine: line, endColumn: 1 })}
      <span class="quiet">Done when: ${markedQuote(successCriterion)}</span>
    </p>
  </article>`;
}

function factorRow({ name, score, estimated }: Factor): Html {
  return html`<label class="factor">
    <span>${name}</span>
    <span class="quiet">${percent(score)}${estimated && ', estimated'}</span>
    <progress value="${score}"></progress>
  </label>`;
}
