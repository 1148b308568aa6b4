import { printable } from '../../core/text/terminal';

const ZERO_WIDTH_SPACE = '\u200b';

/** For notifications, progress and input prompts, which turn `[label](command:...)` into a link. */
export function plainMessage(text: string): string {
  return printable(text).replaceAll('](', `]${ZERO_WIDTH_SPACE}(`);
}

/** For pickers, lenses and the status bar, which turn `$(name)` into an icon. */
export function plainLabel(text: string): string {
  return printable(text).replaceAll('$(', `$${ZERO_WIDTH_SPACE}(`);
}
