import { html, type Html } from '../../core/reports/html';
import { factsOf, statusOf } from '../../core/workflow/describe';
import type { NodeState, WorkflowRun } from '../../core/workflow/state';
import { fileLink } from './controls';
import { CARD, layoutOf } from './layout';

/** A wider graph would be too small to read in a narrow panel, so it scrolls. */
const WIDEST_SHRUNK = 4 * CARD.width;

export const factsId = ({ id }: NodeState): string => `facts-${id}`;
export const factsLine = (node: NodeState): string => factsOf(node, Date.now()).join(' · ');

function card(node: NodeState, action = ''): Html {
  const { id, status, outputs, history, log, waitingFor, message } = node;
  const last = history.at(-1);
  const output = status === 'completed' && outputs.length === 1 ? outputs[0] : last?.reply;
  return html`<div
    class="card ${waitingFor ? 'paused' : status}"
    role="group"
    aria-label="${id}: ${statusOf(node)}"
    title="${message}"
  >
    <div class="title">
      <strong title="${id}">${id}</strong><span class="status">${waitingFor ? 'waiting' : status}</span>
    </div>
    <div class="action quiet" title="${action}">${action}</div>
    <div id="${factsId(node)}">${factsLine(node)}</div>
    <div class="links">
      ${fileLink(`output-${id}`, 'Output', output)} ${fileLink(`log-${id}`, 'Log', log)}
      ${fileLink(`context-${id}`, 'Context', last?.context)}
    </div>
  </div>`;
}

export function graph({ nodes }: WorkflowRun, actions: Map<string, string>): Html {
  const { width, height, corners, edges } = layoutOf(nodes);
  const completed = new Set(nodes.filter(({ status }) => status === 'completed').map(({ id }) => id));
  const cards = nodes.map((node) => {
    const { x, y } = corners.get(node.id)!;
    return html`<foreignObject x="${x}" y="${y}" width="${CARD.width}" height="${CARD.height}"
      >${card(node, actions.get(node.id))}</foreignObject
    >`;
  });
  return html`<div class="graph">
    <svg
      width="${width}"
      height="${height}"
      viewBox="0 0 ${width} ${height}"
      class="${width <= WIDEST_SHRUNK && 'shrinks'}"
      role="group"
      aria-label="Graph"
    >
      <marker id="arrow" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="5" markerHeight="5" orient="90">
        <path d="M0,0 L8,4 L0,8 z" />
      </marker>
      ${edges.map(({ from, path }) => html`<path class="edge ${completed.has(from) && 'passed'}" d="${path}" marker-end="url(#arrow)" />`)}
      ${cards}
    </svg>
  </div>`;
}
