import * as vscode from 'vscode';
import type { Place, Range } from '../../core/text/positions';
import type { Root } from './root';

export function toRange({ line, column, endLine, endColumn }: Range): vscode.Range {
  return new vscode.Range(line - 1, column - 1, endLine - 1, endColumn - 1);
}

export function toLocation(root: Root, place: Place): vscode.Location {
  return new vscode.Location(root.uriOf(place.file), toRange(place));
}

export async function reveal(root: Root, place: Place, options: vscode.TextDocumentShowOptions = {}): Promise<void> {
  await vscode.window.showTextDocument(root.uriOf(place.file), { ...options, selection: toRange(place) });
}
