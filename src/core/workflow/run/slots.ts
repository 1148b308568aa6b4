import { dependentsOf, graphOf, longestPaths } from '../graph';
import type { WorkflowNode } from '../workflow';

/** Hands a limited number of slots to the nodes that ask: by priority, then the longest remaining path, then the file's order. */
export class Slots {
  private readonly ranks: Map<string, number>;
  private readonly waiting: { rank: number; start: () => void }[] = [];

  constructor(
    nodes: Pick<WorkflowNode, 'id' | 'needs' | 'priority'>[],
    private free: number,
  ) {
    const remaining = longestPaths(dependentsOf(graphOf(nodes)));
    const ranked = nodes.toSorted((a, b) => b.priority - a.priority || remaining.get(b.id)! - remaining.get(a.id)!);
    this.ranks = new Map(ranked.map(({ id }, rank) => [id, rank]));
  }

  async within<T>(id: string, work: () => Promise<T>): Promise<T> {
    await new Promise<void>((start) => {
      this.waiting.push({ rank: this.ranks.get(id)!, start });
      this.handOutSoon();
    });
    try {
      return await work();
    } finally {
      this.free++;
      this.handOutSoon();
    }
  }

  /** Waits for the turn of the event loop, so that all nodes that became ready together compete. */
  private handOutSoon(): void {
    setTimeout(() => {
      this.waiting.sort((a, b) => a.rank - b.rank);
      for (const { start } of this.waiting.splice(0, this.free)) {
        this.free--;
        start();
      }
    });
  }
}
