import * as vscode from 'vscode';
import { UserError } from '../../core/errors';
import { nameOf } from '../../core/paths';
import { html } from '../../core/reports/html';
import {
  FIRST_VIEW,
  REPORT_COMMANDS,
  type ReportMessage,
  type ReportState,
  type ReportView,
} from '../../core/reports/page/view';
import { Panel } from '../frame/panel';
import { reveal } from '../frame/places';
import { plainMessage } from '../frame/plainText';
import type { Root } from '../frame/root';
import type { Services } from '../frame/services';
import { chooseRun, orCancel, type Target } from '../frame/targets';
import { problemsByFile } from './marks';

const { Active, Beside, One } = vscode.ViewColumn;

const GONE = html`<section class="clear">
  <h2>This run is gone</h2>
  <p class="quiet">Its files were moved or deleted. The report comes back if they do.</p>
</section>`;

/** One run's report. The worker draws it, so its size costs the extension host nothing. */
class Report {
  private readonly panel: Panel<ReportState, ReportMessage>;
  private view: ReportView = FIRST_VIEW;
  private jump: ReportState['jump'];

  constructor(
    services: Services,
    readonly root: Root,
    readonly runId: string,
    onClose: () => void,
  ) {
    this.panel = new Panel(services, {
      page: 'report',
      title: `Report: ${runId === '.' ? root.folder.name : nameOf(runId)}`,
      column: vscode.window.activeTextEditor ? Beside : Active,
      onMessage: (message) => this.answer(message),
      onClose,
    });
  }

  async show(conflict?: string): Promise<void> {
    this.panel.view.reveal(this.panel.view.viewColumn);
    if (conflict !== undefined) {
      this.view = { ...this.view, tab: 'findings', pair: [], pinned: conflict };
      this.jump = { conflict, count: (this.jump?.count ?? 0) + 1 };
    }
    await this.redraw();
  }

  async redraw(): Promise<void> {
    const { jump } = this;
    this.panel.show({ markup: (await this.draw()) ?? GONE.markup, jump });
  }

  private async draw(): Promise<string | undefined> {
    const { root, runId, view } = this;
    const run = root.runs.get(runId);
    if (!run) return undefined;
    const filesWithProblems = [...problemsByFile(run.problems).keys(), ...problemsByFile(root.problems).keys()];
    try {
      return await root.engine.call('liveReport', runId, { view, filesWithProblems });
    } catch (error) {
      // The engine can learn that the run is gone before the editor does.
      if (error instanceof UserError) return undefined;
      throw error;
    }
  }

  private async answer(message: ReportMessage): Promise<void> {
    if ('view' in message) {
      this.view = { ...this.view, ...message.view };
      await this.redraw();
    } else if ('place' in message) {
      await reveal(this.root, message.place, { viewColumn: this.panel.view.viewColumn === One ? Beside : One });
    } else if (REPORT_COMMANDS.includes(message.command)) {
      const { command, conflict, side, file, fix } = message;
      const target: Target = { root: this.root.id, run: this.runId, conflict, side, file };
      await vscode.commands.executeCommand(`crosscheck.${command}`, target, ...(fix ? [fix] : []));
    }
  }
}

export function registerReport(services: Services): void {
  const { context, roots, log, command } = services;
  const reports = new Set<Report>();

  command('openReport', async (target) => {
    const { root, run } = await chooseRun(roots, target);
    const open = [...reports].find((report) => report.root === root && report.runId === run.id);
    const report: Report = open ?? new Report(services, root, run.id, () => reports.delete(report));
    reports.add(report);
    await report.show(target.conflict);
  });
  command('saveReport', (target) => saveReport(services, target));

  context.subscriptions.push(
    roots.onDidChange(({ root, changed, removed }) => {
      const touched = new Set([...changed.map(({ id }) => id), ...removed]);
      for (const report of reports)
        if (report.root === root && touched.has(report.runId))
          report.redraw().catch((error: Error) => log.error(error));
    }),
  );
}

async function saveReport({ context, roots }: Services, target: Target): Promise<void> {
  const { root, run } = await chooseRun(roots, target);
  const { fs } = vscode.workspace;
  const destination = orCancel(
    await vscode.window.showSaveDialog({
      title: 'Save Report as HTML',
      defaultUri: root.uriOf('crosscheck-report.html'),
      filters: { HTML: ['html'] },
    }),
  );
  const stylesheet = await fs.readFile(vscode.Uri.joinPath(context.extensionUri, 'dist/webview/report.css'));
  await fs.writeFile(destination, await root.engine.call('savedReport', run.id, new TextDecoder().decode(stylesheet)));
  void vscode.window.showInformationMessage(plainMessage(`Saved the report as ${nameOf(destination.path)}.`));
}
