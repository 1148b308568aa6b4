import * as vscode from 'vscode';
import { groupBy } from '../../core/collections';
import { UserError } from '../../core/errors';
import { decode, encode } from '../../core/text/encoding';
import { Lines, type TextEdit } from '../../core/text/positions';
import { toRange } from './places';
import type { Root } from './root';

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

/**
 * Applies all of the edits as one undo step, or throws and applies none. A file that had no unsaved changes is saved,
 * since agents read the disk. The results are up to date when it returns.
 */
export async function applyEdits(root: Root, edits: TextEdit[]): Promise<void> {
  const editsByFile = groupBy(edits, ({ file }) => file);
  const documents = new Map<string, vscode.TextDocument>();
  for (const [file, ofFile] of editsByFile) {
    const document = await openUnharmed(root, file);
    await requireEncodable(document, file, ofFile.map(({ newText }) => newText).join(''));
    documents.set(file, document);
  }

  // Nothing is awaited between checking the text and sending the edit, which carries the documents' versions.
  const change = new vscode.WorkspaceEdit();
  for (const edit of edits) {
    const document = documents.get(edit.file)!;
    if (withLineFeeds(document.getText(toRange(edit))) !== withLineFeeds(edit.oldText))
      throw new UserError(`${edit.file} has changed since it was checked, so nothing was edited.`);
    change.replace(document.uri, toRange(edit), edit.newText);
  }
  const clean = [...documents].filter(([, document]) => !document.isDirty);
  if (!(await vscode.workspace.applyEdit(change)))
    throw new UserError('The editor refused the edit, so nothing was changed.');

  const unsaved = [];
  for (const [file, document] of clean) if (!(await document.save()) && document.isDirty) unsaved.push(file);
  await root.refresh([...documents.keys()]);
  if (unsaved.length) throw new UserError(`The edit is in the editor, but ${unsaved.join(', ')} could not be saved.`);
}

/** Replaces a whole file as `applyEdits` would. With `before` undefined, the file is created. */
export async function rewriteFile(root: Root, file: string, before: string | undefined, after: string): Promise<void> {
  if (before !== undefined) {
    const whole = new Lines(before).rangeOf({ start: 0, end: before.length });
    return applyEdits(root, [{ file, ...whole, oldText: before, newText: after }]);
  }
  const change = new vscode.WorkspaceEdit();
  change.createFile(root.uriOf(file), { contents: new TextEncoder().encode(after) });
  if (!(await vscode.workspace.applyEdit(change))) throw new UserError(`${file} could not be created.`);
  await root.refresh([file]);
}

/** The editor reads Windows-1252 as UTF-8, and saving that would destroy every character that it could not read. */
async function openUnharmed(root: Root, file: string): Promise<vscode.TextDocument> {
  const uri = root.uriOf(file);
  const document = await vscode.workspace.openTextDocument(uri);
  if (!document.getText().includes('\ufffd')) return document;

  const bytes = await vscode.workspace.fs.readFile(uri);
  const decoded = decode(bytes);
  const written = 'text' in decoded ? encode(decoded.text, decoded.encoding) : undefined;
  if ('fault' in decoded || !written || Buffer.compare(written, bytes) !== 0)
    throw new UserError(`${file} holds bytes that are not text, which an edit would destroy.`);
  if (decoded.encoding.name !== 'windows-1252') return document;
  if (document.isDirty)
    throw new UserError(`${file} is in Windows-1252 but was opened as UTF-8. Use "Reopen with Encoding" first.`);
  return vscode.workspace.openTextDocument(uri, { encoding: 'windows1252' });
}

async function requireEncodable({ encoding }: vscode.TextDocument, file: string, text: string): Promise<void> {
  if (encoding.startsWith('utf')) return;
  const bytes = await vscode.workspace.encode(text, { encoding });
  if ((await vscode.workspace.decode(bytes, { encoding })) !== text)
    throw new UserError(`The encoding of ${file} (${encoding}) cannot hold the new text. Save it as UTF-8 first.`);
}
