import * as vscode from 'vscode';
import { nameOf } from '../../core/paths';
import type { WorkflowRun } from '../../core/workflow/state';
import { RUNS_FOLDER, stateFileOf } from '../../core/workflow/store';
import type { WorkflowMessage, WorkflowView } from '../../core/workflow/view';
import { Panel } from '../frame/panel';
import type { Root } from '../frame/root';
import type { Services } from '../frame/services';
import type { Target } from '../frame/targets';
import type { ActiveRuns } from './activeRuns';
import { isSame, type Source } from './choose';

interface Graph extends Source {
  panel: Panel<WorkflowView, WorkflowMessage>;
  view?: WorkflowView;
  redraw?: NodeJS.Timeout;
}

/** Changes come in bursts. */
const REDRAW_MS = 50;

async function runCommand(name: string, root: Root, run: WorkflowRun, conflict?: string): Promise<void> {
  // The watcher may not have seen the newest outputs yet.
  await root.refresh([run.folder, ...run.nodes.flatMap(({ outputs }) => outputs)]);
  await vscode.commands.executeCommand(name, { root: root.id, run: run.folder, conflict } satisfies Target);
}

export function decide(root: Root, run: WorkflowRun, conflict: string): Promise<void> {
  return runCommand('crosscheck.useSide', root, run, conflict);
}

/** One tab for each workflow. It follows the file as it is edited, and its latest run, whoever started that. */
export class GraphPanels implements vscode.Disposable {
  private graphs: Graph[] = [];
  private readonly subscription: vscode.Disposable;

  constructor(
    private readonly services: Services,
    private readonly active: ActiveRuns,
  ) {
    this.subscription = vscode.Disposable.from(
      active.onDidChange((source) => this.redrawSoon(this.of(source))),
      services.roots.onDidChange(({ root }) => {
        for (const graph of this.graphs) if (graph.root === root) this.redrawSoon(graph);
      }),
    );
  }

  show(source: Source): void {
    const known = this.of(source);
    if (known) return known.panel.view.reveal();
    const states = new vscode.RelativePattern(source.root.folder, stateFileOf(`${RUNS_FOLDER}/*`));
    const watcher = vscode.workspace.createFileSystemWatcher(states);
    const graph: Graph = {
      ...source,
      panel: new Panel(this.services, {
        page: 'workflow',
        title: `Workflow: ${nameOf(source.file).replace(/\.workflow\.ya?ml$/i, '')}`,
        column: vscode.window.activeTextEditor ? vscode.ViewColumn.Beside : vscode.ViewColumn.Active,
        onMessage: (message: WorkflowMessage) => this.obey(graph, message),
        onClose: () => {
          watcher.dispose();
          clearTimeout(graph.redraw);
          this.graphs = this.graphs.filter((other) => other !== graph);
        },
      }),
    };
    for (const on of [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete]) on(() => this.redrawSoon(graph));
    this.graphs.push(graph);
    this.redrawSoon(graph);
  }

  isVisible(source: Source): boolean {
    return this.of(source)?.panel.view.visible ?? false;
  }

  dispose(): void {
    this.subscription.dispose();
    for (const { panel } of this.graphs) panel.view.dispose();
  }

  private of(source: Source): Graph | undefined {
    return this.graphs.find((graph) => isSame(graph, source));
  }

  private redrawSoon(graph: Graph | undefined): void {
    if (!graph || graph.redraw) return;
    graph.redraw = setTimeout(() => {
      graph.redraw = undefined;
      this.redraw(graph).catch((error: Error) => this.services.log.error(error));
    }, REDRAW_MS);
  }

  private async redraw(graph: Graph): Promise<void> {
    const { root, file } = graph;
    const stored = await root.engine.call('workflowView', root.folder.uri.fsPath, file);
    const own = this.active.of(graph);
    const view = { ...stored, run: own?.latest ?? stored.run, canCancel: own !== undefined };
    if (JSON.stringify(view) !== JSON.stringify(graph.view)) graph.panel.show((graph.view = view));
  }

  private async obey({ root, file, view, panel }: Graph, message: WorkflowMessage): Promise<unknown> {
    const run = view?.run;
    switch (message.type) {
      case 'open': {
        const uri = root.uriOf(message.file);
        const viewColumn =
          panel.view.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
        return root.pathOf(uri) && vscode.window.showTextDocument(uri, { viewColumn, preview: true });
      }
      case 'decide':
        return run && decide(root, run, message.conflict);
      case 'report':
        return run && runCommand('crosscheck.openReport', root, run);
      default:
        return vscode.commands.executeCommand(`crosscheck.${message.type}Workflow`, {
          root: root.id,
          file,
          run: run?.folder,
        } satisfies Target);
    }
  }
}
