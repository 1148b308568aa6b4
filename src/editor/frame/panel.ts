import * as vscode from 'vscode';
import { html } from '../../core/reports/html';
import type { Services } from './services';

export interface PanelOptions<Message> {
  /** The folder under src/webview. */
  page: string;
  title: string;
  column?: vscode.ViewColumn;
  /** What it throws is shown like a command's error. */
  onMessage(message: Message): unknown;
  onClose?(): void;
}

/** An editor tab that shows one page of src/webview. The page gets the latest state whenever it loads. */
export class Panel<State, Message> {
  readonly view: vscode.WebviewPanel;
  private state?: State;
  private isClosed = false;

  constructor({ context, showError }: Services, options: PanelOptions<Message>) {
    const { page, title, column = vscode.ViewColumn.Active } = options;
    const assets = vscode.Uri.joinPath(context.extensionUri, 'dist/webview');
    this.view = vscode.window.createWebviewPanel(`crosscheck.${page}`, title, column, {
      enableScripts: true,
      enableFindWidget: true,
      retainContextWhenHidden: true,
      localResourceRoots: [assets],
    });
    this.view.iconPath = vscode.Uri.joinPath(context.extensionUri, 'media/icon.png');
    this.view.onDidDispose(() => {
      this.isClosed = true;
      options.onClose?.();
    });
    this.view.webview.onDidReceiveMessage(async (message: Message | 'ready') => {
      try {
        if (message !== 'ready') await options.onMessage(message);
        else if (this.state !== undefined) this.show(this.state);
      } catch (error) {
        showError(error);
      }
    });
    this.view.webview.html = shell(this.view.webview, assets, page, title);
  }

  show(state: State): void {
    this.state = state;
    if (!this.isClosed) void this.view.webview.postMessage(state);
  }
}

function shell(webview: vscode.Webview, assets: vscode.Uri, page: string, title: string): string {
  const address = (extension: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(assets, `${page}.${extension}`)).toString();
  const policy = `default-src 'none'; style-src ${webview.cspSource}; script-src ${webview.cspSource}`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policy}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        <link rel="stylesheet" href="${address('css')}" />
      </head>
      <body>
        <main></main>
        <script src="${address('js')}"></script>
      </body>
    </html>`.markup;
}
