import type { MergedFinding } from '../../core/merge/findings';
import { CLASH_RULES, STRATEGIES } from '../../core/merge/settings';
import type { Source } from '../../core/merge/types';
import type { ClashRow, MergeView, ValueRow } from '../../core/merge/view';
import { html, sends, type Content, type Html } from '../../core/reports/html';
import { count, excerpt } from '../../core/text/words';
import type { Choices, MergeMessage, MergeState } from './messages';

const DEEPEST_INDENT = 12;

const agentChip = (agent: string): Html => html`<span class="agent">${agent}</span>`;
const opens = (file: string, line?: number): Html => sends<MergeMessage>({ type: 'open', file, line });

function section(title: string, items: Content[]): Content {
  return (
    items.length > 0 &&
    html`<section>
      <h2>${title}</h2>
      ${items}
    </section>`
  );
}

function select(id: keyof Choices, label: string, options: readonly string[], chosen = ''): Html {
  const option = (value: string): Html =>
    html`<option value="${value}" ${value === chosen && 'selected'}>${value || 'automatic'}</option>`;
  return html`<label
    >${label}<select id="${id}">
      ${options.map(option)}
    </select></label
  >`;
}

function controls({ strategy, onConflict = 'policy', key = '', field = '' }: Choices, isMerged: boolean): Html {
  // A resolver can only be named by a saved merge.
  const rules = CLASH_RULES.filter((rule) => rule !== 'custom' || onConflict === 'custom');
  return html`<div class="controls">
    ${select('strategy', 'Strategy', ['', ...STRATEGIES], strategy)}
    ${select('onConflict', 'On a clash', rules, onConflict)}
    <label>Field to merge<input id="field" value="${field}" placeholder="the whole output" /></label>
    <label>Key of list items<input id="key" value="${key}" placeholder="automatic" /></label>
    <span class="actions">
      <button id="text" ${sends<MergeMessage>({ type: 'showText' })} ${!isMerged && 'disabled'}>Show as Text</button>
      <button id="save" class="primary" ${sends<MergeMessage>({ type: 'save' })} ${!isMerged && 'disabled'}>
        Save…
      </button>
    </span>
  </div>`;
}

function summary({ strategy, strategyReason = '', stats }: MergeView): string {
  const {
    successfulInputs,
    totalInputs,
    conflictsResolved,
    itemsBeforeDeduplication: before,
    itemsAfterDeduplication: after,
  } = stats;
  const facts = [
    `${successfulInputs} of ${count(totalInputs, 'input')}`,
    before > after && `${count(before, 'item')} became ${after}`,
    conflictsResolved > 0 && `${count(conflictsResolved, 'clash', 'clashes')} settled`,
    strategy && `Strategy: ${strategy}. ${strategyReason}`,
  ];
  return facts.filter(Boolean).join(' · ');
}

function clash({ path, values, outcome, status, strategy, reason }: ClashRow): Html {
  const isComputed = outcome !== undefined && !values.some(({ won }) => won);
  return html`<article class="card ${status}">
    <h3><code>${path}</code> <span class="state">${status === 'open' ? 'open' : strategy}</span></h3>
    ${values.map(({ agent, value, won }) => html`<p class="said">${agentChip(agent)}<span class="value">${value}</span>${won && html`<span class="taken">✓ taken</span>`}</p>`)}
    ${isComputed && html`<p class="said"><span class="taken">Result</span><span class="value">${outcome}</span></p>`}
    <p class="quiet">${reason}</p>
  </article>`;
}

function valueRow({ depth, label, value, agents, clashed }: ValueRow): Html {
  return html`<div class="row ${clashed && 'clashed'}">
    <span class="label">${'  '.repeat(Math.min(depth, DEEPEST_INDENT))}${label}</span>
    <span class="value">${value}</span>
    <span class="from">${clashed && html`<span class="state">clash</span>`}${agents.map(agentChip)}</span>
  </div>`;
}

function finding({ title, severity, locations, raisedBy }: MergedFinding): Html {
  const voices = raisedBy.map(
    ({ agent, severity: own, text, file, line }) =>
      html`<p class="said">
        <button class="link" ${opens(file, line)}>${agent}</button><span class="quiet">${own}</span
        ><span>${excerpt(text, 400)}</span>
      </p>`,
  );
  return html`<article class="card ${severity}">
    <h3>${title} <span class="state">${severity}</span></h3>
    <p class="quiet">${[`Raised by ${raisedBy.length}`, ...locations].join(' · ')}</p>
    ${voices}
  </article>`;
}

function source({ agent, file, reason }: Source): Html {
  return html`<p class="said">
    ${agentChip(agent)}${file && html`<button class="link" ${opens(file)}>${file}</button>`}
    ${reason && html`<span class="left-out">Left out: ${reason}</span>`}
  </p>`;
}

export function mergePage({ title, choices, view }: MergeState): Html {
  const result = 'id' in view ? view : undefined;
  return html`<h1>${title}</h1>
    <p class="quiet">${result ? summary(result) : 'Nothing is written until you save.'}</p>
    ${controls(choices, !view.error)} ${view.error && html`<p class="failure" role="alert">${view.error}</p>`}
    ${
      result && [
        section('Clashes', result.clashes.map(clash)),
        section('Findings', result.findings.map(finding)),
        section('Merged data', result.rows.map(valueRow)),
        result.isCut && html`<p class="quiet">Only the beginning is drawn. Show as Text has all of the data.</p>`,
        section('Inputs', result.sources.map(source)),
      ]
    }`;
}
