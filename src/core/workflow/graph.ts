/** Each node's id with the ids that it needs. Ids that are no key are passed over. */
export type Graph = ReadonlyMap<string, readonly string[]>;

export function graphOf(nodes: readonly { id: string; needs: readonly { node: string }[] }[]): Graph {
  return new Map(nodes.map(({ id, needs }) => [id, needs.map(({ node }) => node)]));
}

/** The same graph with every edge turned round. */
export function dependentsOf(graph: Graph): Graph {
  const dependents = new Map([...graph.keys()].map((id): [string, string[]] => [id, []]));
  for (const [id, needs] of graph) for (const need of needs) dependents.get(need)?.push(id);
  return dependents;
}

/** One cycle for each edge that closes one. Every node of a cycle needs the next, and the last needs the first. */
export function findCycles(graph: Graph): string[][] {
  const cycles: string[][] = [];
  const done = new Set<string>();
  const path: string[] = [];
  const visit = (id: string): void => {
    if (done.has(id) || !graph.has(id)) return;
    if (path.includes(id)) {
      cycles.push(path.slice(path.indexOf(id)));
      return;
    }
    path.push(id);
    for (const need of new Set(graph.get(id))) visit(need);
    path.pop();
    done.add(id);
  };
  for (const id of graph.keys()) visit(id);
  return cycles;
}

/** For each node of a graph without cycles, the weight of the heaviest chain of needs that starts with it. */
export function longestPaths(graph: Graph, weightOf: (id: string) => number = () => 1): Map<string, number> {
  const lengths = new Map<string, number>();
  const lengthFrom = (id: string): number => {
    if (!lengths.has(id)) lengths.set(id, weightOf(id) + Math.max(0, ...graph.get(id)!.map(lengthFrom)));
    return lengths.get(id)!;
  };
  for (const id of graph.keys()) lengthFrom(id);
  return lengths;
}

/** All that a node needs, directly or not, each once and after its own needs. */
export function ancestorsOf(graph: Graph, id: string): Set<string> {
  const ancestors = new Set<string>();
  const visit = (need: string): void => {
    if (ancestors.has(need)) return;
    graph.get(need)!.forEach(visit);
    ancestors.add(need);
  };
  graph.get(id)!.forEach(visit);
  return ancestors;
}
