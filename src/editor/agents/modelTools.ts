import * as vscode from 'vscode';
import type { ToolAnswer } from '../../core/tools';
import type { Root } from '../frame/root';
import type { Services } from '../frame/services';

/** Tools of all extensions share one list of names. */
const PREFIX = 'crosscheck_';

interface Manifest {
  contributes: { languageModelTools?: { name: string }[] };
}

async function callIn(root: Root, name: string, input: unknown): Promise<ToolAnswer & { root: Root }> {
  await root.refresh();
  const answer = await root.engine.call('callTool', root.folder.uri.fsPath, name, input);
  // A reported conflict shows at once.
  await root.refresh();
  return { ...answer, root };
}

/** A path may lie in any folder of the workspace, so each is asked, and those that can answer do. */
async function invoke(roots: Root[], name: string, input: unknown): Promise<vscode.LanguageModelToolResult> {
  const answers = await Promise.all(roots.map((root) => callIn(root, name, input)));
  const textOf = ({ root, text }: (typeof answers)[number]): string =>
    roots.length > 1 ? `In ${root.folder.uri.fsPath}:\n${text}` : text;
  const texts = answers.filter(({ isError }) => !isError).map(textOf);
  if (!texts.length) throw new Error(answers.map(textOf).join('\n') || 'No folder is open.');
  return new vscode.LanguageModelToolResult([new vscode.LanguageModelTextPart(texts.join('\n\n'))]);
}

/** Some forks lack the language model API. */
export function registerModelTools({ context, roots }: Services): void {
  const api = vscode.lm as Partial<typeof vscode.lm> | undefined;
  if (!api?.registerTool) return;
  for (const { name } of (context.extension.packageJSON as Manifest).contributes.languageModelTools ?? []) {
    const tool: vscode.LanguageModelTool<unknown> = {
      invoke: ({ input }) => invoke(roots.all, name.slice(PREFIX.length), input),
    };
    context.subscriptions.push(api.registerTool(name, tool));
  }
}
