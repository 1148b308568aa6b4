import type { Html } from '../../core/reports/html';

declare function acquireVsCodeApi(): { postMessage(message: unknown): void };

/**
 * Joins the page to its `Panel`: `onState` gets each state, and a click on an element marked with `sends` sends its
 * message. Returns a function that sends any other message.
 */
export function connect<State, Message>(onState: (state: State) => void): (message: Message) => void {
  const editor = acquireVsCodeApi();
  window.addEventListener('message', ({ data }: MessageEvent<State>) => onState(data));
  document.addEventListener('click', ({ target, detail: clicks }) => {
    const message = (target as Element).closest('[data-message]')?.getAttribute('data-message');
    // The second click of a double click could land on a button that has just moved under the pointer.
    if (message && clicks < 2) editor.postMessage(JSON.parse(message));
  });
  editor.postMessage('ready');
  return (message) => editor.postMessage(message);
}

let drawn = '';

/** Replaces the page's content. Elements with an id keep the focus, and stay unfolded. */
export function draw({ markup }: Html): void {
  if (markup === drawn) return;
  drawn = markup;
  const main = document.querySelector('main')!;
  const focusable = [];
  for (let element = document.activeElement; element; element = element.parentElement) focusable.push(element.id);
  const unfolded = [...main.querySelectorAll('details[open]')].map(({ id }) => id);

  main.innerHTML = markup;

  for (const id of unfolded) document.getElementById(id)?.setAttribute('open', '');
  // When the focused element is gone, its nearest surviving ancestor keeps the keyboard's place.
  const survivor = focusable.map((id) => document.getElementById(id)).find(Boolean);
  if (document.hasFocus()) survivor?.focus({ preventScroll: true });
}
