// The library. Every export is a promise to its users, so there are few.
export type { AgentOutput } from './core/artifacts/types';
export { computeSimilarity } from './core/conflicts/similarity';
export type { MergeResult } from './core/merge/types';
export type { Problem } from './core/problem';
export type { CheckReport, ReportedConflict as Conflict } from './core/reports/checkReport';
export { resolveConflict } from './core/resolution/resolveConflict';
export { checkCompatibility, synthesizeFeedback, validateOutput } from './node/contractLibrary';
export { aggregate, check, detectConflicts } from './node/library';
export { runWorkflow } from './node/workflow/runWorkflow';
