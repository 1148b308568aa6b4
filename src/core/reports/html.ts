/** Markup that is safe to insert. Only `html` makes it. */
export interface Html {
  readonly markup: string;
}

/** `false` and `undefined` give nothing, so that a condition can stand in a template. */
export type Content = Html | string | number | false | undefined | Content[];

function markupOf(content: Content): string {
  if (content === false || content === undefined) return '';
  if (Array.isArray(content)) return content.map(markupOf).join('');
  if (typeof content === 'object') return content.markup;
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template in which every string stays text, in an element or in a quoted attribute. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return { markup: parts.map((part, index) => part + markupOf(contents[index])).join('') };
}

/** The attribute that makes a click on an element of a webview send `message` to the extension. */
export function sends<Message>(message: Message): Html {
  return html`data-message="${JSON.stringify(message)}"`;
}
