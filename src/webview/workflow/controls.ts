import { html, sends, type Html } from '../../core/reports/html';
import type { WorkflowMessage } from '../../core/workflow/view';

/** The id keeps the keyboard's place when the page is drawn again. */
export function button(
  id: string,
  label: string,
  message: WorkflowMessage,
  look: 'link' | 'primary' | 'plain' = 'plain',
): Html {
  return html`<button id="${id}" class="${look}" ${sends(message)}>${label}</button>`;
}

export function fileLink(id: string, label: string, file: string | undefined): Html | false {
  return file !== undefined && button(id, label, { type: 'open', file }, 'link');
}
