import * as vscode from 'vscode';
import { isBuiltIn } from '../../core/contracts/builtIns';
import { describeCompatibility } from '../../core/contracts/compat/describeCompatibility';
import { UserError } from '../../core/errors';
import type { Root } from '../frame/root';
import type { Services } from '../frame/services';
import { chooseRoot, orCancel, pick, type Target } from '../frame/targets';

export async function checkCompatibility(
  { roots, previews }: Services,
  target: Target & { producer?: string; consumer?: string },
): Promise<void> {
  const root = await chooseRoot(roots, target);
  await root.refresh();
  const producer =
    target.producer ?? target.file ?? (await chooseSchema(root, 'Which contract does the producer keep?'));
  const consumer = target.consumer ?? (await chooseSchema(root, 'Which contract does the consumer need?'));
  const answer = await root.engine.call('compatibility', producer, consumer);
  await previews.show('Compatibility.txt', `${describeCompatibility(answer, producer, consumer).join('\n')}\n`);
}

async function chooseSchema(root: Root, question: string): Promise<string> {
  const known = await root.engine.call('knownSchemas');
  const items = known.map((name) => ({ name, label: name, description: isBuiltIn(name) ? 'built in' : undefined }));
  const { name } = await pick(question, [...items, { name: undefined, label: 'Another file…' }]);
  if (name !== undefined) return name;

  const filters = { 'JSON Schema': ['json', 'jsonc', 'yaml', 'yml'] };
  const [uri] = orCancel(await vscode.window.showOpenDialog({ title: question, defaultUri: root.folder.uri, filters }));
  const file = root.pathOf(uri!);
  if (file === undefined) throw new UserError(`${uri!.fsPath} is outside the workspace.`);
  return file;
}
