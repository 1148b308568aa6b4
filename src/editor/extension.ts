import type * as vscode from 'vscode';
import { registerAgents } from './agents';
import { registerContracts } from './contracts';
import { createServices } from './frame/services';
import { registerMerge } from './merge';
import { registerResolution } from './resolution';
import { registerReview } from './review';
import { registerDiagnostics } from './surfaces/diagnostics';
import { registerHover } from './surfaces/hover';
import { registerLenses } from './surfaces/lenses';
import { registerNavigation } from './surfaces/navigation';
import { registerQuickFixes } from './surfaces/quickFixes';
import { registerReport } from './surfaces/report';
import { registerTree } from './surfaces/tree';
import { registerWorkspaceCommands } from './surfaces/workspaceCommands';
import { registerWorkflow } from './workflow';

const FEATURES = [
  registerDiagnostics,
  registerHover,
  registerLenses,
  registerNavigation,
  registerQuickFixes,
  registerReport,
  registerTree,
  registerWorkspaceCommands,
  registerResolution,
  registerReview,
  registerAgents,
  registerContracts,
  registerMerge,
  registerWorkflow,
];

export function activate(context: vscode.ExtensionContext): void {
  const services = createServices(context);
  for (const register of FEATURES) {
    try {
      register(services);
    } catch (error) {
      // One feature that this version of the editor rejects must not cost the others.
      services.showError(error);
    }
  }
}
