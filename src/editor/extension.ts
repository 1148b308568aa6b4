import type * as vscode from 'vscode';
import { registerAgents } from './agents';
import { registerContracts } from './contracts';
import { createServices } from './frame/services';
import { registerMerge } from './merge';
import { registerResolution } from './resolution';
import { registerReview } from './review';
import { registerWorkflow } from './workflow';

const FEATURES = [
  registerResolution,
  registerReview,
  registerAgents,
  registerContracts,
  registerMerge,
  registerWorkflow,
];

export function activate(context: vscode.ExtensionContext): void {
  const services = createServices(context);
  for (const register of FEATURES) register(services);
}
