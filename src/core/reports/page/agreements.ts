import { uniqueBy } from '../../collections';
import { titleOf } from '../../conflicts/describe';
import type { Agreement } from '../../conflicts/types';
import type { RunResult } from '../../workspace/results';
import { html, type Html } from '../html';
import { badge, paged, sourceLink, type Setting } from './controls';
import { markedQuote } from './quotes';

const MOST_QUOTES = 12;

export function agreements(setting: Setting, run: RunResult): Html {
  if (!run.agreements.length) return html`<p class="clear quiet">No statement was found that two agents share.</p>`;
  const agents = new Set(run.artifacts.filter(({ excluded }) => !excluded).map(({ agent }) => agent));
  return html`${paged(setting, run.agreements, (agreement) => agreementRow(setting, agreement, agents.size))}`;
}

function agreementRow(setting: Setting, { subject, value, agents, claims }: Agreement, ofAgents: number): Html {
  const quotes = uniqueBy(claims, ({ agent }) => agent)
    .slice(0, MOST_QUOTES)
    .map(
      (claim) =>
        html`<figure>
          <blockquote>${markedQuote(claim.quote)}</blockquote>
          <figcaption>${claim.agent} · ${sourceLink(setting, claim)}</figcaption>
        </figure>`,
    );
  return html`<details class="agreement" id="agreement-${subject}-${value}">
    <summary>
      ${badge('favoured', `${agents.length} of ${Math.max(ofAgents, agents.length)}`)}
      <span><b>${titleOf(subject)}</b>${value !== '' && `: ${value}`}</span>
      <span class="quiet">· ${agents.join(', ')}</span>
    </summary>
    ${quotes}
  </details>`;
}
