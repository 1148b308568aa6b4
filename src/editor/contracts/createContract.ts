import * as vscode from 'vscode';
import { hasArtifactExtension } from '../../core/artifacts/formats';
import { CONFIG_FILE } from '../../core/config/types';
import { draftFromDescription } from '../../core/contracts/draft/fromDescription';
import type { ContractTerms } from '../../core/contracts/settings';
import { UserError } from '../../core/errors';
import { literalGlob } from '../../core/globs';
import { stemOf } from '../../core/paths';
import { rewriteFile } from '../frame/edits';
import { plainLabel, plainMessage } from '../frame/plainText';
import type { Root } from '../frame/root';
import type { Services } from '../frame/services';
import { chooseRoot, namedOrActiveFile, orCancel, pick, type Target } from '../frame/targets';
import { obtainModel, withModelProgress } from '../review/obtainModel';

interface Draft {
  /** What the schema's file is named after. */
  name: string;
  globs: string[];
  terms: ContractTerms;
}

/** `selection` is what the Explorer has selected. */
export async function createContract(services: Services, target: Target, selection: unknown): Promise<void> {
  const near = namedOrActiveFile(services.roots, target);
  const root = near?.root ?? (await chooseRoot(services.roots, target));
  await root.refresh();
  const uris = Array.isArray(selection) ? selection.filter((one) => one instanceof vscode.Uri) : [];
  const selected = uris.flatMap((uri) => root.pathOf(uri) ?? []);
  const { name, globs, terms } =
    target.file === undefined
      ? await askForDraft(services, root, near && hasArtifactExtension(near.file) ? near.file : undefined)
      : await fromSamples(root, selected.length ? selected : [target.file]);

  const planned = await root.engine.call('planContract', name, globs, terms);
  for (const { file, before, after } of planned) await rewriteFile(root, file, before, after);
  await vscode.window.showTextDocument(root.uriOf(planned[0]!.file));
  const message = `The contract now holds for ${globs.join(', ')}. To cover more, change its "files" in ${CONFIG_FILE}.`;
  void vscode.window.showInformationMessage(plainMessage(message));
}

async function askForDraft(services: Services, root: Root, active: string | undefined): Promise<Draft> {
  const ways = [
    ...(active ? [{ label: 'From this file', description: active, draft: () => fromSamples(root, [active]) }] : []),
    { label: 'From several artifacts…', draft: async () => fromSamples(root, await chooseSamples(root)) },
    {
      label: 'From a description…',
      description: 'asks your model',
      draft: () => fromDescription(services, root, active),
    },
  ];
  return (await pick('How should the contract be made?', ways)).draft();
}

async function chooseSamples(root: Root): Promise<string[]> {
  const items = [...root.runs.values()]
    .flatMap(({ artifacts }) => artifacts)
    .map(({ file }) => ({ file, label: plainLabel(file) }));
  if (!items.length)
    throw new UserError('No run was found. Select the samples in the Explorer and choose "Create Contract".');
  const chosen = await vscode.window.showQuickPick(items, {
    canPickMany: true,
    placeHolder: 'Which artifacts are good samples?',
  });
  return orCancel(chosen?.length ? chosen : undefined).map(({ file }) => file);
}

async function fromSamples(root: Root, files: string[]): Promise<Draft> {
  const terms = await root.engine.call('draftFromSamples', files);
  return { name: stemOf(files[0]!), globs: files.map(literalGlob), terms };
}

async function fromDescription(services: Services, root: Root, active: string | undefined): Promise<Draft> {
  const model = await obtainModel(services, root, 'Create Contract');
  const description = await askForText('Describe the output', {
    placeHolder: 'a list of recommendations with priorities',
  });
  const glob = await askForText('Which files must keep the contract?', {
    placeHolder: 'out/*.json',
    value: active && literalGlob(active),
  });
  const schema = await withModelProgress(`Asking ${model.name} for a schema`, (signal) =>
    draftFromDescription(
      description,
      async (prompt) => (await model.ask({ prompt, signal })).text,
      (reply) => root.engine.call('readDraft', reply),
    ),
  );
  return { name: description.replace(/^(?:an?|the) (?:list of )?/i, ''), globs: [glob], terms: { schema } };
}

async function askForText(prompt: string, options: vscode.InputBoxOptions): Promise<string> {
  const validateInput = (text: string): string | undefined => (text.trim() ? undefined : 'This cannot be empty.');
  return orCancel(await vscode.window.showInputBox({ ...options, prompt, validateInput, ignoreFocusOut: true })).trim();
}
