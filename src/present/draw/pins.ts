/** Fixed places for the boxes of a DOT graph. */

import { withoutMiddle } from "../cells.js";
import type { Scene } from "../description.js";
import type { Part } from "./drawing.js";
import { planeOf } from "./projection.js";

/** By node, Graphviz's `pos`. */
export type Pins = Map<number, string>;

/** In inches: the room for one node, and the side of the map for each square root of their number. */
const [CELL_WIDTH, CELL_HEIGHT, SPREAD] = [1.7, 0.9, 2.6];

/** The nearest free cell, so that nodes which lie close together do not cover each other. */
function freeCellNear(x: number, y: number, taken: Set<string>): [number, number] {
  for (let reach = 0; ; reach++) {
    for (let across = -reach; across <= reach; across++) {
      for (const down of [reach - Math.abs(across), Math.abs(across) - reach])
        if (taken.size < taken.add(`${x + across} ${y + down}`).size) return [x + across, y + down];
    }
  }
}

/** Undefined unless the scene is a map, and the part's nodes do not all lie at one point. */
export function pinsOnMap(scene: Scene, { nodes }: Part): Pins | undefined {
  const plane = planeOf(scene);
  if (!plane) return undefined;
  const [xs, ys] = [plane.x, plane.y].map((axis) => nodes.map((node) => axis[node]));
  const [left, bottom] = [Math.min(...xs), Math.min(...ys)];
  const scale = (SPREAD * Math.sqrt(nodes.length)) / Math.max(Math.max(...xs) - left, Math.max(...ys) - bottom);
  if (!(scale > 0 && scale < Infinity)) return undefined;
  const taken = new Set<string>();
  return new Map(
    nodes.map((node, index) => {
      const [x, y] = freeCellNear(
        Math.round(((xs[index] - left) * scale) / CELL_WIDTH),
        Math.round(((ys[index] - bottom) * scale) / CELL_HEIGHT),
        taken,
      );
      return [node, `"${(x * CELL_WIDTH).toFixed(1)},${(y * CELL_HEIGHT).toFixed(1)}!"`];
    }),
  );
}

/** Two columns, with partners side by side. Graphviz's own layout would tangle them. */
export function sideBySide(scene: Scene, part: Part, firstRight: number): Pins {
  const paired = part.edges
    .filter((edge) => scene.edge(edge).style === "flow")
    .flatMap((edge) => [scene.from[edge], scene.to[edge]]);
  const longest = Math.max(...part.nodes.map((node) => withoutMiddle(scene.node(node).name).length), 0);
  const step = part.nodes.length > 20 ? 0.42 : 0.7;
  const rows = [0, 0];
  return new Map(
    [...new Set([...paired, ...part.nodes])].map((node) => {
      const side = Number(node >= firstRight);
      return [node, `"${(side * (3 + longest / 10)).toFixed(1)},${(rows[side]++ * -step).toFixed(2)}!"`];
    }),
  );
}
