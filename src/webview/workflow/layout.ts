import { graphlib, layout } from '@dagrejs/dagre';
import type { NodeState } from '../../core/workflow/state';

export const CARD = { width: 208, height: 88 };

interface Point {
  x: number;
  y: number;
}

export interface Layout {
  width: number;
  height: number;
  /** The top left corner of each node's card. */
  corners: Map<string, Point>;
  edges: { from: string; path: string }[];
}

/** A curve from the bottom of one card to the top of another, upright at every point that it passes. */
function curveThrough(points: Point[]): string {
  const steps = points.map(({ x, y }, index) => {
    const before = points[index - 1];
    if (!before) return `M${x},${y}`;
    const middle = (before.y + y) / 2;
    return `C${before.x},${middle} ${x},${middle} ${x},${y}`;
  });
  return steps.join(' ');
}

function arrange(nodes: NodeState[]): Layout {
  const graph = new graphlib.Graph();
  graph.setGraph({ nodesep: 20, ranksep: 44, marginx: 4, marginy: 4 });
  // The library keeps nodes in plain objects, where an id such as `constructor` is not safe.
  const keyOf = (id: string): string => `node ${id}`;
  const links = nodes.flatMap(({ id, needs }) => needs.map((need) => ({ from: need, to: id })));
  for (const { id } of nodes) graph.setNode(keyOf(id), { ...CARD });
  // The library lays siblings out against the order of their edges.
  for (const { from, to } of links.toReversed()) graph.setEdge(keyOf(from), keyOf(to), {});
  layout(graph);

  const at = (id: string, dx: number, dy: number): Point => {
    const { x, y } = graph.node(keyOf(id)) as Point;
    return { x: x + dx * CARD.width, y: y + dy * CARD.height };
  };
  const edges = links.map(({ from, to }) => {
    const { points } = graph.edge(keyOf(from), keyOf(to)) as { points: Point[] };
    // Every second inner point lies beside a row of cards, which the edge has to pass.
    const passes = points.slice(2, -2).filter((_, index) => index % 2 === 0);
    const detour = passes.flatMap(({ x, y }) => [-0.5, 0.5].map((dy) => ({ x, y: y + dy * CARD.height })));
    return { from, path: curveThrough([at(from, 0, 0.5), ...detour, at(to, 0, -0.5)]) };
  });
  const { width, height } = graph.graph() as Pick<Layout, 'width' | 'height'>;
  return { width, height, edges, corners: new Map(nodes.map(({ id }) => [id, at(id, -0.5, -0.5)])) };
}

let last: { shape: string; layout: Layout } | undefined;

/** A run changes often and its graph does not, so the last layout is kept. */
export function layoutOf(nodes: NodeState[]): Layout {
  const shape = JSON.stringify(nodes.map(({ id, needs }) => [id, needs]));
  if (last?.shape !== shape) last = { shape, layout: arrange(nodes) };
  return last.layout;
}
