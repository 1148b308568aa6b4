import { groupBy } from '../../collections';
import { agentsOf } from '../../conflicts/describe';
import type { Conflict } from '../../conflicts/types';
import { count } from '../../text/words';
import { html, type Content, type Html } from '../html';
import { changesView, type Setting } from './controls';

const MOST_AGENTS = 9;

/** Whether the two agents stand on different sides. An agent can also contradict itself. */
export function opposes({ sides }: Conflict, [one, other]: string[]): boolean {
  const sidesOf = (agent?: string): Conflict['sides'] =>
    sides.filter(({ claims }) => claims.some((claim) => claim.agent === agent));
  const others = sidesOf(other);
  return sidesOf(one).some((side) => others.some((otherSide) => otherSide !== side));
}

/** How many of the conflicts set each agent against each other one. Of many agents, those in most conflicts are shown. */
export function agentGrid(setting: Setting, conflicts: Conflict[]): Content {
  if (!conflicts.length) return undefined;
  const stands = conflicts.flatMap((conflict) =>
    [...new Set(conflict.sides.flatMap(agentsOf))].map((agent) => ({ agent, conflict })),
  );
  const byAgent = [...groupBy(stands, ({ agent }) => agent)].sort(([, a], [, b]) => b.length - a.length);
  const shown = byAgent.slice(0, MOST_AGENTS);
  const agents = shown.map(([agent]) => agent);

  const rows = shown.map(([agent, own], row) => {
    const cells = agents.map((other, column) => {
      const amount = own.filter(({ conflict }) => opposes(conflict, [agent, other])).length;
      return cell(setting, `cell-${row}-${column}`, [agent, other], amount);
    });
    return html`<tr>
      <th scope="row" title="${agent}">${agent}</th>
      ${cells}
    </tr>`;
  });
  return html`<section>
    <h2>Who conflicts with whom</h2>
    <table class="grid">
      <tr>
        <td></td>
        ${agents.map((agent) => html`<th scope="col" title="${agent}"><span>${agent}</span></th>`)}
      </tr>
      ${rows}
    </table>
    ${byAgent.length > MOST_AGENTS && html`<p class="quiet">And ${count(byAgent.length - MOST_AGENTS, 'more agent')}.</p>`}
  </section>`;
}

function cell({ isLive, view }: Setting, id: string, pair: string[], amount: number): Html {
  if (!amount) return html`<td class="${pair[0] === pair[1] ? 'self' : 'none'}"></td>`;
  const heat = `heat-${Math.min(amount, 3)}`;
  if (!isLive) return html`<td class="${heat}">${amount}</td>`;
  const isChosen = pair.every((agent) => view.pair.includes(agent)) && view.pair.every((agent) => pair.includes(agent));
  const label = `${pair.join(' and ')}: ${count(amount, 'conflict')}`;
  return html`<td class="${heat}">
    <button
      id="${id}"
      title="${label}"
      aria-label="${label}"
      aria-pressed="${String(isChosen)}"
      ${changesView({ pair: isChosen ? [] : pair })}
    >
      ${amount}
    </button>
  </td>`;
}
