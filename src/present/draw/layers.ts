import type { Scene } from "../description.js";
import type { Part } from "./drawing.js";

/** Beyond this a layered drawing takes seconds. */
const MOST_LAYERS_CROSSED = 600;

/**
 * About how many layers a drawing would have, and how many its edges would cross in all. Graphviz puts a hidden node at each
 * crossing, and its time grows much faster than their number.
 */
export function measureLayers(scene: Scene, { nodes, edges }: Part): { count: number; crossed: number } {
  const arcs = edges.map((edge) =>
    scene.edge(edge).arrow < 0 ? [scene.to[edge], scene.from[edge]] : [scene.from[edge], scene.to[edge]],
  );
  const height = new Map<number, number>();
  // A part is small, so recursion is safe. A node that is still open counts as 0, which breaks each cycle.
  const heightOf = (node: number): number => {
    if (!height.has(node)) {
      height.set(node, 0);
      height.set(node, 1 + Math.max(0, ...arcs.filter(([tail]) => tail === node).map(([, head]) => heightOf(head))));
    }
    return height.get(node) as number;
  };
  for (const node of nodes) heightOf(node);
  const crossed = arcs.reduce((total, [tail, head]) => total + Math.abs(heightOf(tail) - heightOf(head)), 0);
  return { count: Math.max(...height.values(), 1), crossed };
}

/** Whether springs must place the nodes instead. */
export function isSprung(scene: Scene, part: Part): boolean {
  return scene.firstRight === undefined && measureLayers(scene, part).crossed > MOST_LAYERS_CROSSED;
}
