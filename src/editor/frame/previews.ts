import * as vscode from 'vscode';

const SCHEME = 'crosscheck-preview';

/** Read-only documents that exist only in the editor. */
export class Previews implements vscode.Disposable {
  private readonly texts = new Map<string, string>();
  private nextId = 0;
  private readonly registration = vscode.Disposable.from(
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: (uri) => this.texts.get(uri.query) ?? '',
    }),
    vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
      for (const { input } of closed) this.forget(input);
    }),
  );

  /** The address of a new document. The extension of `name` decides its language. */
  add(name: string, text: string): vscode.Uri {
    const query = String(this.nextId++);
    this.texts.set(query, text);
    return vscode.Uri.from({ scheme: SCHEME, path: `/${name.replace(/^\/+/, '')}`, query });
  }

  async show(name: string, text: string): Promise<void> {
    await vscode.window.showTextDocument(this.add(name, text), { preview: true });
  }

  async showDiff(title: string, left: vscode.Uri, right: vscode.Uri): Promise<void> {
    await vscode.commands.executeCommand('vscode.diff', left, right, title, { preview: true });
  }

  dispose(): void {
    this.registration.dispose();
  }

  private forget(closed: unknown): void {
    const open = new Set(vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.flatMap(({ input }) => idsIn(input))));
    for (const id of idsIn(closed)) if (!open.has(id)) this.texts.delete(id);
  }
}

function idsIn(tabInput: unknown): string[] {
  const uris = [];
  if (tabInput instanceof vscode.TabInputText) uris.push(tabInput.uri);
  if (tabInput instanceof vscode.TabInputTextDiff) uris.push(tabInput.original, tabInput.modified);
  return uris.filter(({ scheme }) => scheme === SCHEME).map(({ query }) => query);
}
