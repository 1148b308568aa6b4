import { uniqueBy } from '../../core/collections';
import { html, type Content, type Html } from '../../core/reports/html';
import { count } from '../../core/text/words';
import { tallyOf, TOKEN_COLUMNS } from '../../core/workflow/describe';
import { isOver, type WorkflowRun } from '../../core/workflow/state';
import type { WorkflowView } from '../../core/workflow/view';
import { button } from './controls';
import { graph } from './graph';
import { timeline } from './timeline';

export function page(view: WorkflowView): Html {
  const { name, run, actions, problems } = view;
  return html`<header>
      <div>
        <h1>${name}</h1>
        <p class="quiet" role="status">${run && summary(run)}</p>
      </div>
      <div class="controls">${controls(view)}</div>
    </header>
    ${problems.map((problem) => html`<p class="notice failed">${problem}</p>`)}
    ${run && [waiting(run), graph(run, new Map(actions)), notes(run), isOver(run) && [timeline(run), tokens(run)]]}`;
}

function summary(run: WorkflowRun): Content {
  if (run.status === 'pending') return `Not run yet · ${count(run.nodes.length, 'node')}`;
  return html`<span class="status ${run.status}">${run.status}</span> · ${tallyOf(run)} · ${run.id}`;
}

function controls({ run, problems, canCancel }: WorkflowView): Content {
  const hasArtifacts = run?.nodes.some(({ outputs }) => outputs.length);
  const report = hasArtifacts && button('report', 'Open Report', { type: 'report' });
  if (canCancel) return [report, button('cancel', 'Cancel', { type: 'cancel' })];
  if (!run || problems.length) return report;
  if (run.status === 'pending') return button('run', 'Run', { type: 'run' }, 'primary');
  if (!isOver(run)) return report;
  if (run.status === 'completed') return [report, button('run', 'Run Again', { type: 'run' }, 'primary')];
  return [
    report,
    button('run', 'Run Again', { type: 'run' }),
    button('resume', 'Resume', { type: 'resume' }, 'primary'),
  ];
}

function waiting({ nodes }: WorkflowRun): Content {
  const conflicts = nodes.flatMap(({ waitingFor = [] }) => waitingFor);
  return uniqueBy(conflicts, ({ conflict }) => conflict).map(
    ({ conflict, text }) =>
      html`<p class="notice paused">
        <span>${text}</span>${button(`decide-${conflict}`, 'Decide…', { type: 'decide', conflict }, 'primary')}
      </p>`,
  );
}

function notes({ nodes }: WorkflowRun): Content {
  const rows = nodes.flatMap(({ id, status, message, rulings = [] }) =>
    [...rulings.map(({ text }) => text), ...(message ? [message] : [])].map(
      (text) =>
        html`<dt class="${status}">${id}</dt>
          <dd>${text}</dd>`,
    ),
  );
  return rows.length > 0 && html`<dl>${rows}</dl>`;
}

function tokens({ nodes }: WorkflowRun): Html {
  const cells = (amountOf: (column: (typeof TOKEN_COLUMNS)[number]) => number): Html[] =>
    TOKEN_COLUMNS.map((column) => html`<td>${amountOf(column).toLocaleString('en')}</td>`);
  return html`<h2>Tokens</h2>
    <table class="tokens">
      <thead>
        <tr>
          <th>Node</th>
          ${TOKEN_COLUMNS.map((column) => html`<th>${column}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${nodes.map(
          (node) =>
            html`<tr>
              <th scope="row">${node.id}</th>
              ${cells((column) => node.tokens[column])}
            </tr>`,
        )}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">All</th>
          ${cells((column) => nodes.reduce((sum, node) => sum + node.tokens[column], 0))}
        </tr>
      </tfoot>
    </table>
    <p class="quiet">Saved is what summaries took off a node's context, and omitted what its budget did.</p>`;
}
