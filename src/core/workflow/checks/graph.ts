import { closest, distance } from 'fastest-levenshtein';
import type { DataPath } from '../../artifacts/types';
import { listOf, recordOf } from '../../contracts/schema/values';
import { findCycles, graphOf } from '../graph';
import { MOST_NODES, MOST_REPLICAS } from '../schema';
import { replicaIds } from '../workflow';
import type { Mistake } from './mistake';

interface Outline {
  id: string;
  at: DataPath;
  replicas: number;
  needs: { node: string; at: DataPath }[];
}

/** The ids and needs that can be made out, so that the graph is checked even while other keys are mistaken. */
function outlinesOf(workflow: unknown): Outline[] {
  const written = listOf(recordOf(workflow).nodes).slice(0, MOST_NODES).map(recordOf);
  return written.flatMap(({ id, needs, replicas }, index) => {
    if (typeof id !== 'string') return [];
    const edges = listOf(needs).flatMap((need, place) => {
      const node = recordOf(need).node ?? need;
      return typeof node === 'string' ? { node, at: ['nodes', index, 'needs', place] } : [];
    });
    return { id, at: ['nodes', index, 'id'], replicas: Math.min(Number(replicas) || 1, MOST_REPLICAS), needs: edges };
  });
}

/** Ids name files, and some disks ignore case. */
function repeatedIds(nodes: Outline[]): Mistake[] {
  const owners = new Map<string, string>();
  for (const { id, replicas } of nodes)
    for (const replica of replicaIds(id, replicas)) owners.set(replica.toLowerCase(), `a replica of ${id}`);
  return nodes.flatMap(({ id, at }) => {
    const owner = owners.get(id.toLowerCase());
    owners.set(id.toLowerCase(), 'another node');
    return owner ? { at, code: 'DUPLICATE_NODE', message: `The id ${id} is taken by ${owner}` } : [];
  });
}

function mistakenNeeds(nodes: Outline[]): Mistake[] {
  const ids = nodes.map(({ id }) => id);
  return nodes.flatMap(({ id, needs }) =>
    needs.flatMap(({ node, at }, place): Mistake | [] => {
      if (needs.findIndex((need) => need.node === node) < place)
        return { at, code: 'INVALID_WORKFLOW', message: `${id} needs ${node} twice` };
      if (ids.includes(node)) return [];
      const nearest = closest(node, ids);
      const hint = nearest !== id && distance(node, nearest) <= node.length / 2 ? `; did you mean ${nearest}?` : '';
      return { at, code: 'UNKNOWN_NODE', message: `${id} needs ${node}, but there is no such node${hint}` };
    }),
  );
}

function cycles(nodes: Outline[]): Mistake[] {
  return findCycles(graphOf(nodes)).map((cycle) => {
    const first = cycle[0]!;
    const closer = nodes.findLast(({ id }) => id === cycle.at(-1))!;
    const { at } = closer.needs.find(({ node }) => node === first)!;
    return { at, code: 'CYCLE', message: `These nodes need each other in a cycle: ${[...cycle, first].join(' -> ')}` };
  });
}

export function checkGraph(workflow: unknown): Mistake[] {
  const nodes = outlinesOf(workflow);
  return [...repeatedIds(nodes), ...mistakenNeeds(nodes), ...cycles(nodes)];
}
