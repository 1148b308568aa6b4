import { agentsOf, isUnsettled, titleOf } from '../../conflicts/describe';
import type { Claim, Conflict } from '../../conflicts/types';
import { decidedSide } from '../../resolution/settle';
import { count } from '../../text/words';
import { html, type Content, type Html } from '../html';
import { describeChoice, describeHistory, inQuotingOrder, onlyRecords } from '../wording';
import { badge, button, notice, percent, sourceLink, type Setting } from './controls';
import { markedQuote } from './quotes';
import { cardId, type CommandMessage } from './view';

const MOST_SIDES = 12;
const MOST_QUOTES = 20;

export function conflictCard(setting: Setting, conflict: Conflict): Html {
  const { id, subject, severity, status, rule, model, domain, reason, sides, decision } = conflict;
  const isOpen = isUnsettled(conflict);
  const tags = [model && rule === 'model' ? undefined : rule, model && `found by ${model}`, domain, conflict.class];
  return html`<article class="card ${isOpen ? severity : 'decided'}" id="${cardId(id)}" tabindex="-1">
    <header>
      <h3>${titleOf(subject)}</h3>
      ${isOpen && badge(severity)} ${status !== 'open' && badge(status)}
      <span class="tags quiet">${tags.filter(Boolean).join(' · ')}</span>
    </header>
    ${reason !== '' && html`<p class="reason quiet">${reason}</p>`}
    <div class="sides">${sides.slice(0, MOST_SIDES).map((_, side) => sidePanel(setting, conflict, side))}</div>
    ${sides.length > MOST_SIDES && html`<p class="quiet">And ${count(sides.length - MOST_SIDES, 'more side')}.</p>`}
    ${isOpen && suggestion(setting, conflict)}
    ${decision && notice(status === 'open' ? 'warning' : 'plain', describeHistory(conflict, decision))}
    ${setting.isLive && html`<footer class="actions">${actions(setting, conflict)}</footer>`}
  </article>`;
}

function sidePanel(setting: Setting, conflict: Conflict, index: number): Html {
  const side = conflict.sides[index]!;
  const isOpen = isUnsettled(conflict);
  const isFavoured = index === (isOpen ? conflict.suggestion.side : decidedSide(conflict));
  const rival = inQuotingOrder(conflict.sides[index === 0 ? 1 : 0] ?? side)[0]?.quote;
  const quoted = (claim: Claim): Html =>
    html`<figure>
      <blockquote>${markedQuote(claim.quote, { stress: isOpen ? setting.stressOf(claim) : '', rival })}</blockquote>
      <figcaption>${sourceLink(setting, claim)}</figcaption>
    </figure>`;
  const [first, ...others] = inQuotingOrder(side);
  const choose = button(
    setting,
    onlyRecords(conflict, index) ? 'Record this decision' : 'Use this side',
    { command: 'useSide', conflict: conflict.id, side: index },
    { kind: isFavoured ? 'primary' : undefined, title: describeChoice(conflict, index) },
  );

  return html`<section class="side ${isFavoured && 'favoured'}">
    <p class="agents">
      <span>${agentsOf(side).join(', ')}</span> ${isFavoured && badge('favoured', isOpen ? 'suggested' : 'chosen')}
    </p>
    <h4>${side.value}</h4>
    ${first && quoted(first)}
    ${
      others.length > 0 &&
      html`<details id="places-${conflict.id}-${index}">
        <summary>${count(others.length, 'more place')}</summary>
        ${others.slice(0, MOST_QUOTES).map(quoted)}
      </details>`
    }
    ${isOpen && choose && html`<p class="choose">${choose}</p>`}
  </section>`;
}

function suggestion(setting: Setting, { id, suggestion: suggested }: Conflict): Html {
  const { side, resolution, reason, method, confidence, model } = suggested;
  if (side === null && resolution === undefined) return html`<p class="advice"><b>Your call.</b> ${reason}</p>`;
  const basis = [method.replaceAll('_', ' '), model, `${percent(confidence)} confidence`].filter(Boolean).join(' · ');
  return html`<p class="advice">
    <b>${resolution === undefined ? 'Why suggested:' : `Suggested: ${resolution}`}</b> ${reason}
    <span class="quiet basis">${basis}</span>
    ${
      resolution !== undefined &&
      button(setting, 'Use this resolution', { command: 'useSuggested', conflict: id }, { kind: 'primary' })
    }
  </p>`;
}

function actions(setting: Setting, conflict: Conflict): Content {
  const { id, status, domain } = conflict;
  const action = (label: string, command: CommandMessage['command']): Content =>
    button(setting, label, { command, conflict: id }, { kind: 'link' });
  const message = action('Copy message for agent', 'copyMessageForAgent');
  if (!isUnsettled(conflict)) return [action('Reopen', 'reopen'), status === 'resolved' && message];
  return [
    action('Compare', 'compareSides'),
    action('Write a resolution…', 'writeResolution'),
    action('Dismiss…', 'dismiss'),
    status === 'open' ? action('Escalate', 'escalate') : action('Reopen', 'reopen'),
    domain === 'multi-domain' ? action('Ask the council', 'askCouncil') : action('Ask the authority', 'askAuthority'),
    message,
  ];
}
