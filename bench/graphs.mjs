// Undirected graphs with whole capacities. Each takes a scale and `random(seed)`, and returns what Network.fromColumns takes.
import { many, normal } from "./jobs.mjs";

const even = (size) => 2 * Math.max(2, Math.round(size / 2));

/** `edges` are [from, to, capacity]. Loops and repeated pairs are dropped. */
export function undirectedOf(nodeCount, edges) {
  const seen = new Set();
  const kept = edges.filter(
    ([u, v]) => u !== v && seen.size < seen.add(Math.min(u, v) * nodeCount + Math.max(u, v)).size,
  );
  const [from, to, capacity] = many(3, (field) => Int32Array.from(kept, (edge) => edge[field]));
  return { nodeCount, from, to, capacity, directed: false };
}

/** Points in towns of different sizes, in order along a snake through the square, each joined to its nearest neighbours. */
function towns(count, neighbours, r) {
  const centres = many(40, () => [r.unit(), r.unit(), 0.02 + 0.08 * r.unit()]),
    side = Math.ceil(Math.sqrt(count / 2));
  const cellOf = (x) => Math.floor(x * side),
    rank = ([x, y]) => cellOf(y) + (cellOf(y) % 2 ? 1 - x : x);
  const points = many(count, () => {
    const [x, y, spread] = centres[r.int(0, 39)];
    return [x, y].map((at) => (at + spread * normal(r) + 2) % 1);
  }).sort((a, b) => rank(a) - rank(b));
  const cells = many(side * side, () => []),
    metres = (u, v) => Math.round(1e6 * Math.hypot(points[u][0] - points[v][0], points[u][1] - points[v][1]));
  for (const [v, [x, y]] of points.entries()) cells[cellOf(y) * side + cellOf(x)].push(v);
  const edges = points.flatMap(([x, y], u) =>
    many(25, (k) => [cellOf(x) + (k % 5) - 2, cellOf(y) + Math.floor(k / 5) - 2])
      .flatMap(([i, j]) => (i < 0 || i >= side ? [] : (cells[j * side + i] ?? [])))
      .filter((v) => v !== u)
      .map((v) => [u, v, metres(u, v)])
      .sort((a, b) => a[2] - b[2])
      .slice(0, neighbours),
  );
  return { edges, snake: many(count - 1, (v) => [v, v + 1, metres(v, v + 1)]) };
}

export const graphs = {
  roads(scale, r) {
    const count = even(10000 * scale),
      { edges, snake } = towns(count, 3, r);
    return undirectedOf(
      count,
      edges.concat(snake).map(([u, v]) => [u, v, 300 * r.int(1, 12)]),
    );
  },
  /** Newcomers join those who have many links already. */
  social(scale, r) {
    const count = even(10000 * scale),
      ends = [0, 1],
      edges = [[0, 1, 1]];
    for (let v = 2; v < count; v++)
      for (let links = 1 + Math.floor(12 * r.unit() ** 2); links > 0; links--) {
        const u = ends[r.int(0, ends.length - 1)];
        edges.push([u, v, 1]);
        ends.push(u, v);
      }
    return undirectedOf(count, edges);
  },
  mesh(scale, r) {
    const side = even(90 * scale ** 0.5);
    return undirectedOf(
      side * side,
      many(side * side, (v) =>
        [v % side < side - 1 && 1, v + side < side * side && side]
          .filter(Boolean)
          .map((step) => [v, v + step, r.int(1, 1000)]),
      ).flat(),
    );
  },
  ring(scale, { int }) {
    const count = even(2000 * scale);
    return undirectedOf(
      count,
      many(count, (v) => [v, (v + 1) % count, int(1, 100)]),
    );
  },
  /** Rings of twenty, each tied to the next by one edge, and the last to the first. */
  rings(scale, { int }) {
    const count = 20 * even(100 * scale);
    const ends = (v) => [v - (v % 20) + ((v + 1) % 20), ...(v % 20 === 7 ? [(v + 23) % count] : [])];
    return undirectedOf(count, many(count, (v) => ends(v).map((end) => [v, end, int(1, 100)])).flat());
  },
  /** Every node has three edges, all alike. */
  ladder(scale) {
    const count = even(40000 * scale);
    return undirectedOf(
      count,
      many(count, (v) => [
        [v, (v + 2) % count, 1],
        [v, v ^ 1, 1],
      ]).flat(),
    );
  },
  torus(scale) {
    const side = even(316 * scale ** 0.5);
    const ends = (v) => [v - (v % side) + ((v + 1) % side), (v + side) % (side * side)];
    return undirectedOf(side * side, many(side * side, (v) => ends(v).map((end) => [v, end, 1])).flat());
  },
};
