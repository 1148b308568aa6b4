import * as vscode from 'vscode';
import { UserError } from '../../core/errors';
import type { MergeSettings } from '../../core/merge/settings';
import type { MergeMessage, MergeState } from '../../webview/merge/messages';
import { Panel } from '../frame/panel';
import { reveal } from '../frame/places';
import type { Root } from '../frame/root';
import type { Services } from '../frame/services';
import { orCancel } from '../frame/targets';

export interface ChosenMerge {
  root: Root;
  name: string;
  settings: MergeSettings;
}

const EXTENSIONS = { json: 'json', yaml: 'yaml', markdown: 'md' };

/** Shows the result, live, and writes it only when the person saves it. */
export async function showMerge(services: Services, { root, name, settings: given }: ChosenMerge): Promise<void> {
  const title = `Merge of ${name}`;
  let settings = given;
  let view: MergeState['view'] = { error: '' };

  async function update(): Promise<void> {
    const { strategy, onConflict, key, field } = settings;
    const next = await root.engine.call('previewMerge', settings);
    // Drawing again would drop what the person is typing.
    const isSame = JSON.stringify({ ...next, time: 0 }) === JSON.stringify({ ...view, time: 0 });
    view = next;
    if (!isSame) panel.show({ title, choices: { strategy, onConflict, key, field }, view });
  }

  function fileName(): string {
    return settings.output ?? `merged.${EXTENSIONS['formats' in view ? view.formats[0]! : 'json']}`;
  }

  async function textFor(file: string): Promise<string> {
    const shown = 'id' in view ? view.id : '';
    await root.refresh();
    return root.engine.call('mergedText', settings, shown, file).finally(update);
  }

  async function save(): Promise<void> {
    const uri = orCancel(
      await vscode.window.showSaveDialog({ title: 'Save the merged data', defaultUri: root.uriOf(fileName()) }),
    );
    const file = root.pathOf(uri);
    if (file === undefined) throw new UserError('Choose a file inside the workspace.');
    await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(await textFor(file)));
    await vscode.window.showTextDocument(uri);
  }

  async function onMessage(message: MergeMessage): Promise<void> {
    if (message.type === 'choose') {
      settings = { ...settings, [message.name]: message.value || undefined };
      await update();
    } else if (message.type === 'open') {
      const { file, line = 1 } = message;
      await reveal(root, { file, line, column: 1, endLine: line, endColumn: 1 });
    } else if (message.type === 'showText') await services.previews.show(fileName(), await textFor(fileName()));
    else await save();
  }

  await root.refresh();
  const following = services.roots.onDidChange((change) => {
    if (change.root === root) update().catch(services.showError);
  });
  const panel = new Panel<MergeState, MergeMessage>(services, {
    page: 'merge',
    title,
    onMessage,
    onClose: () => void following.dispose(),
  });
  await update();
}
