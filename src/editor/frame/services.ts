import * as vscode from 'vscode';
import { messageOf, UserError } from '../../core/errors';
import { plainMessage } from './plainText';
import { Previews } from './previews';
import { Roots } from './roots';
import { toTarget, type Target } from './targets';

/** What every feature of the extension is given. */
export interface Services {
  context: vscode.ExtensionContext;
  log: vscode.LogOutputChannel;
  roots: Roots;
  previews: Previews;
  /** Registers `crosscheck.<name>`. The handler gets the first argument as a target, then all arguments as they came. */
  command(this: void, name: string, handler: (target: Target, ...given: unknown[]) => unknown): void;
  /** Tells the person of a failure that happened outside a command. Cancelling is no failure. */
  showError(this: void, error: unknown): void;
}

export function createServices(context: vscode.ExtensionContext): Services {
  const log = vscode.window.createOutputChannel('Crosscheck', { log: true });
  const roots = new Roots(context.asAbsolutePath('dist/worker.js'), log);
  const previews = new Previews();
  context.subscriptions.push(roots, previews, log);

  function showError(error: unknown): void {
    if (error instanceof vscode.CancellationError) return;
    const message = plainMessage(messageOf(error));
    if (error instanceof UserError) {
      log.warn(error.message);
      void vscode.window.showWarningMessage(message);
      return;
    }
    log.error(error instanceof Error ? error : message);
    void vscode.window.showErrorMessage(`Crosscheck: ${message}`, 'Show Log').then((chosen) => chosen && log.show());
  }

  const command: Services['command'] = (name, handler) => {
    const perform = async (...given: unknown[]): Promise<unknown> => {
      try {
        return await handler(toTarget(roots, given[0]), ...given);
      } catch (error) {
        showError(error);
        return undefined;
      }
    };
    context.subscriptions.push(vscode.commands.registerCommand(`crosscheck.${name}`, perform));
  };

  return { context, log, roots, previews, command, showError };
}

/** A hidden or disabled command can still be called, so its handler asks. `action` is such as `Deep Check`. */
export function requireTrust(action: string): void {
  if (!vscode.workspace.isTrusted) throw new UserError(`${action} needs a trusted workspace.`);
}
