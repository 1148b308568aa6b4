import type { Fix } from '../../problem';
import type { Place } from '../../text/positions';

export type Tab = 'findings' | 'agreements' | 'feedback';

/** What the reader has chosen to see. */
export interface ReportView {
  tab: Tab;
  /** How many items of each list are shown. */
  limit: number;
  /** Shows only the conflicts between these two agents; none shows all. */
  pair: string[];
  /** A conflict that is shown wherever it stands in its list. */
  pinned?: string;
  /** The artifact whose feedback is shown. */
  feedbackFile?: string;
}

export const PAGE_SIZE = 50;
export const FIRST_VIEW: ReportView = { tab: 'findings', limit: PAGE_SIZE, pair: [] };

/** The commands that the report may run. */
export const REPORT_COMMANDS = [
  ...['useSide', 'useSuggested', 'writeResolution', 'dismiss', 'escalate', 'reopen', 'applyAllSuggestions'],
  ...['askAuthority', 'askCouncil', 'deepCheck', 'setRunContext', 'compareSides', 'applyFix'],
  ...['copyMessageForAgent', 'copyFeedback', 'exportSummary', 'saveReport'],
] as const;

export interface CommandMessage {
  command: (typeof REPORT_COMMANDS)[number];
  /** The target within the report's run. */
  conflict?: string;
  side?: number;
  file?: string;
  fix?: Fix;
}

export type ReportMessage = CommandMessage | { place: Place } | { view: Partial<ReportView> };

/** What the webview is sent. */
export interface ReportState {
  markup: string;
  /** A conflict to scroll to, once for each new `count`. */
  jump?: { conflict: string; count: number };
}

export const cardId = (conflict: string): string => `conflict-${conflict}`;
