import { isMap, isScalar, isSeq, parseDocument, type Document } from 'yaml';
import { UserError } from '../errors';
import { literalGlob } from '../globs';
import { CONFIG_FILE, type RunSettings } from './types';

/** The text of `crosscheck.yaml` with one change, keeping its comments and line ends. Undefined text starts a new file. */
function edited(text: string | undefined, change: (document: Document) => void): string {
  const document: Document = parseDocument(text ?? '');
  if (document.errors.length || (document.contents && !isMap(document.contents))) {
    throw new UserError(`${CONFIG_FILE} cannot be changed until its syntax is mended.`);
  }
  if (!document.contents) document.set('version', 1);
  change(document);
  const indent = /^( +)\S/m.exec(text ?? '')?.[1]?.length ?? 2;
  const written = document.toString({
    lineWidth: 0,
    indent,
    indentSeq: !/^- /m.test(text ?? ''),
    flowCollectionPadding: /[[{] /.test(text ?? ''),
  });
  return text?.includes('\r\n') ? written.replace(/\r?\n/g, '\r\n') : written;
}

function listAt(document: Document, key: string): unknown[] {
  if (document.get(key) === undefined || document.get(key) === null) document.set(key, document.createNode([]));
  const list = document.get(key);
  if (!isSeq(list)) throw new UserError(`${key} in ${CONFIG_FILE} must be a list.`);
  return list.items;
}

export function withListItem(text: string | undefined, key: 'runs' | 'ignore' | 'contracts', item: unknown): string {
  return edited(text, (document) => listAt(document, key).push(document.createNode(item)));
}

export function withWatchedFolder(text: string | undefined, folder: string): string {
  const glob = literalGlob(folder) || '.';
  return edited(text, (document) => {
    const runs = listAt(document, 'runs');
    const isListed = runs.some((entry) => (isMap(entry) ? entry.get('path') : isScalar(entry) && entry.value) === glob);
    if (!isListed) runs.push(document.createNode(glob));
  });
}

export function withRunSettings(text: string | undefined, runId: string, settings: Partial<RunSettings>): string {
  const id = literalGlob(runId);
  return edited(text, (document) => {
    const runs = listAt(document, 'runs');
    const entry = runs.find((item) => isMap(item) && item.get('id') === id);
    if (!isMap(entry)) runs.push(document.createNode({ id, ...settings }));
    else for (const [key, value] of Object.entries(settings)) entry.set(key, document.createNode(value));
  });
}
