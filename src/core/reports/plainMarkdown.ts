import { printable } from '../text/terminal';

/** Text that stays text: it opens no tag, link, cell, list or emphasis. */
export function plain(text: string): string {
  return printable(text.replace(/\s+/g, ' ').trim())
    .replace(/[\\`*[\]<>|~&$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[#+=-]|:(?=\/\/)/gu, '\\$&')
    .replace(/^(\d+)([.)] )/, '$1\\$2');
}
