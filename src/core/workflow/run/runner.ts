import { readArtifact } from '../../artifacts/readArtifact';
import type { Artifact } from '../../artifacts/types';
import { UserError } from '../../errors';
import { nameOf } from '../../paths';
import type { Model } from '../../review/model';
import type { Workspace } from '../../workspace/workspace';
import { graphOf, type Graph } from '../graph';
import { writeOutput } from '../outputs';
import { countForwarded, isOver, type NodeState, type WorkflowRun } from '../state';
import { stateFileOf, type Store } from '../store';
import type { AskingNode, Workflow, WorkflowNode } from '../workflow';

/** What a run needs from outside the engine. */
export interface Surroundings {
  workspace: Workspace;
  store: Store;
  /** Whom one attempt asks. `log` takes what it says beside its answer. */
  agentFor(node: AskingNode, attempt: number, log: (text: string) => void): Model;
  /** The configured model. */
  model?: Model;
  signal?: AbortSignal;
  onChange?: (run: WorkflowRun) => void;
}

/** What the nodes of one run share while it lasts. */
export class Runner {
  readonly graph: Graph;
  /** Why no further node may start. */
  haltedBecause?: string;
  private readonly nodes: Map<string, WorkflowNode>;
  private readonly states: Map<string, NodeState>;
  private readonly outputs = new Map<string, Artifact>();

  constructor(
    readonly workflow: Workflow,
    readonly run: WorkflowRun,
    readonly outside: Surroundings & { signal: AbortSignal },
  ) {
    this.graph = graphOf(workflow.nodes);
    this.nodes = new Map(workflow.nodes.map((node) => [node.id, node]));
    this.states = new Map(run.nodes.map((state) => [state.id, state]));
  }

  node(id: string): WorkflowNode {
    return this.nodes.get(id)!;
  }

  state(id: string): NodeState {
    return this.states.get(id)!;
  }

  get isCancelled(): boolean {
    return this.outside.signal.aborted;
  }

  now(): Date {
    return this.outside.workspace.project.host.now();
  }

  /** Changes a node's state, and saves and announces the run's. */
  update(id: string, change: Partial<NodeState>): void {
    Object.assign(this.state(id), change);
    this.save();
  }

  save(): void {
    const { run } = this;
    if (!isOver(run)) {
      const isBusy = run.nodes.some(({ status }) => status === 'running');
      run.status = !isBusy && run.nodes.some(({ waitingFor }) => waitingFor) ? 'paused' : 'running';
    }
    countForwarded(run);
    this.outside.store.write(stateFileOf(run.folder), `${JSON.stringify(run, null, 2)}\n`);
    this.outside.onChange?.(run);
  }

  log(id: string, text: string): void {
    this.outside.store.append((this.state(id).log ??= `${this.run.folder}/logs/${id}.log`), text);
  }

  /** An output as it is on disk now: a person may have edited it. */
  output(file: string): Artifact {
    const text = this.outside.store.read(file);
    if (text === undefined) throw new UserError(`The output ${file} is gone.`);
    if (this.outputs.get(file)?.text !== text) {
      const maxDepth = this.outside.workspace.project.config.limits.nesting + 1;
      this.outputs.set(file, readArtifact(file, text, { maxDepth }));
    }
    return this.outputs.get(file)!;
  }

  /** Returns the file. A merge holds no position of its own, so it lies where it is no rival of its inputs. */
  writeOutput({ id, task, kind }: WorkflowNode, value: unknown): string {
    const { tokens, costUsd } = this.state(id);
    const cost = { totalTokens: tokens.total, usd: costUsd };
    const { extension, text } = writeOutput({ agentId: id, task, cost }, value);
    const file = `${this.run.folder}/${kind === 'merge' ? 'merged/' : ''}${id}.${extension}`;
    this.outside.store.write(file, text);
    return file;
  }

  /** Moves a node's outputs out of the run's artifacts. They may hold a person's edits, so they are kept. */
  setAside({ id, attempts }: Pick<NodeState, 'id' | 'attempts'>): void {
    const { folder } = this.run;
    for (const file of [`${id}.json`, `${id}.yaml`, `merged/${id}.json`, `merged/${id}.yaml`])
      this.outside.store.move(`${folder}/${file}`, `${folder}/attempts/${id}/${attempts}-${nameOf(file)}`);
  }
}
