import type { Claim } from '../../conflicts/types';
import { nameOf } from '../../paths';
import type { Place } from '../../text/positions';
import { count } from '../../text/words';
import { html, sends, type Content, type Html } from '../html';
import { PAGE_SIZE, type CommandMessage, type ReportMessage, type ReportView } from './view';

/** What every part of the report is drawn with. */
export interface Setting {
  view: ReportView;
  /** False in a saved file, which has no buttons. */
  isLive: boolean;
  isTrusted: boolean;
  /** The words of a claim that make it take its side. */
  stressOf(this: void, claim: Claim): string;
}

const NEEDS_TRUST: CommandMessage['command'][] = ['deepCheck', 'askAuthority', 'askCouncil'];

export interface ButtonOptions {
  kind?: 'primary' | 'link';
  /** Says what it does, where the label alone would not. */
  title?: string;
}

export function button(setting: Setting, label: string, message: CommandMessage, options: ButtonOptions = {}): Content {
  if (!setting.isLive) return undefined;
  const isBarred = !setting.isTrusted && NEEDS_TRUST.includes(message.command);
  const title = isBarred ? 'Needs a trusted workspace' : options.title;
  return html`<button
    class="${options.kind}"
    ${sends<ReportMessage>(message)}
    ${title !== undefined && html`title="${title}"`}
    ${isBarred && html`disabled`}
  >
    ${label}
  </button>`;
}

export function changesView(view: Partial<ReportView>): Html {
  return sends<ReportMessage>({ view });
}

export function sourceLink(setting: Setting, { file, line, column, endLine, endColumn }: Place, label?: string): Html {
  const text = label ?? `${nameOf(file)}:${line}`;
  if (!setting.isLive) return html`<span class="source" title="${file}">${text}</span>`;
  const goesThere = sends<ReportMessage>({ place: { file, line, column, endLine, endColumn } });
  return html`<button class="link source" title="${file}" ${goesThere}>${text}</button>`;
}

/** The first items of a list, and a button for more. */
export function paged<Item>({ view }: Setting, items: Item[], draw: (item: Item) => Content): Content {
  const left = items.length - view.limit;
  return [
    items.slice(0, view.limit).map(draw),
    left > 0 &&
      html`<p class="more">
        <button ${changesView({ limit: view.limit + PAGE_SIZE })}>Show more</button>
        <span class="quiet">${count(left, 'item')} left</span>
      </p>`,
  ];
}

export function badge(kind: string, label = kind): Html {
  return html`<span class="badge ${kind}">${label}</span>`;
}

export function notice(kind: 'plain' | 'warning', ...contents: Content[]): Html {
  return html`<p class="notice ${kind}">${contents}</p>`;
}

export const percent = (share: number): string => `${Math.round(share * 100)}%`;
