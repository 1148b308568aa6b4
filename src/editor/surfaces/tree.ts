import * as vscode from 'vscode';
import { describeTally, tallyOf } from '../../core/reports/wording';
import type { Roots } from '../frame/roots';
import type { Services } from '../frame/services';
import { explain } from './hover';
import { itemOf } from './treeItems';
import { childNodes, topNodes, type TreeNode } from './treeNodes';

export const TREE_ID = 'crosscheck.conflicts';

/** The editor asks for every child of a node in one go, so long lists come a page at a time. */
const PAGE_SIZE = 200;
const MOST_FINDINGS_EXPANDED = 200;
const TOP = '';

class ConflictTree implements vscode.TreeDataProvider<TreeNode> {
  readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChangeTreeData = this.changes.event;
  readonly pagesById = new Map<string, number>();
  showsDecided = false;
  expandsRuns = true;

  constructor(private readonly roots: Roots) {}

  getChildren(parent?: TreeNode): TreeNode[] {
    const root = this.roots.withId(parent?.root);
    if (parent && !root) return [];
    const nodes = parent && root ? childNodes(parent, root, this.showsDecided) : topNodes(this.roots.all);
    const parentId = parent?.id ?? TOP;
    const shown = PAGE_SIZE * (this.pagesById.get(parentId) ?? 1);
    if (nodes.length <= shown) return nodes;
    const left = nodes.length - shown;
    return [...nodes.slice(0, shown), { kind: 'more', id: `${parentId}\nmore`, root: nodes[0]!.root, parentId, left }];
  }

  getTreeItem(node: TreeNode): vscode.TreeItem {
    const root = this.roots.withId(node.root);
    const { showsDecided, expandsRuns } = this;
    const item = root && itemOf(node, root, { showsDecided, expandsRuns, namesRoot: this.roots.all.length > 1 });
    // The editor remembers by id whether a row was open, and would keep a run shut when it gains its first finding.
    return { label: '', ...item, id: item?.collapsibleState ? node.id : `${node.id}\nleaf` };
  }

  resolveTreeItem(item: vscode.TreeItem, node: TreeNode): vscode.TreeItem {
    const root = this.roots.withId(node.root);
    return root && node.kind === 'conflict' ? { ...item, tooltip: explain(root, node.detail) } : item;
  }
}

/** The sidebar, with the counts on its badge and in the status bar. */
export function registerTree({ context, roots, command }: Services): void {
  const tree = new ConflictTree(roots);
  const view = vscode.window.createTreeView(TREE_ID, { treeDataProvider: tree, showCollapseAll: true });
  const status = vscode.window.createStatusBarItem('crosscheck.status', vscode.StatusBarAlignment.Left);
  status.name = 'Crosscheck';
  status.command = 'crosscheck.showConflicts';

  function redraw(): void {
    const runs = roots.all.flatMap((root) => [...root.runs.values()]);
    const tally = tallyOf(runs);
    for (const root of roots.all) tally.problems += root.problems.length;
    const total = tally.conflicts + tally.problems;
    const summary = describeTally(tally);

    tree.expandsRuns = total <= MOST_FINDINGS_EXPANDED;
    tree.changes.fire();
    view.badge = { value: total, tooltip: summary };
    status.text = `$(${total ? 'git-compare' : 'check-all'}) ${summary}`;
    status.tooltip = `Crosscheck: ${summary}`;
    if (runs.length || total) status.show();
    else status.hide();
  }

  async function showDecided(isShown: boolean): Promise<void> {
    tree.showsDecided = isShown;
    tree.changes.fire();
    await vscode.commands.executeCommand('setContext', 'crosscheck.showsDecided', isShown);
  }

  command('showConflicts', () => vscode.commands.executeCommand(`${TREE_ID}.focus`));
  command('showDecided', () => showDecided(true));
  command('hideDecided', () => showDecided(false));
  command('showMore', (_, __, parentId) => {
    tree.pagesById.set(parentId as string, (tree.pagesById.get(parentId as string) ?? 1) + 1);
    tree.changes.fire();
  });
  context.subscriptions.push(view, status, tree.changes, roots.onDidChange(redraw));

  void vscode.window.withProgress({ location: { viewId: TREE_ID } }, async () => {
    await roots.firstCheck;
    await vscode.commands.executeCommand('setContext', 'crosscheck.hasChecked', true);
  });
}
