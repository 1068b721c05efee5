/**
 * The eleven families of the race. They follow the published shapes of the First DIMACS Challenge generators
 * and of vision and mining graphs. Each takes a scale, which multiplies the arcs, and a source of randomness.
 */
import { Instance } from "./instance.mjs";
import { range } from "./random.mjs";

export const times = (base, factor) => Math.max(8, Math.round(base * factor));

/** Calls `join` for each pair of neighbours on a square grid. */
export function eachGridPair(side, join) {
  for (let cell = 0; cell < side * side; cell++) {
    if (cell % side < side - 1) join(cell, cell + 1);
    if (cell + side < side * side) join(cell, cell + side);
  }
}

/** Square frames with wide inner arcs, joined by random narrow permutations. */
function frames(side, count, { int, shuffle }) {
  const area = side * side;
  const instance = Instance.max(area * count, 0, area * count - 1);
  for (let frame = 0; frame < count; frame++) {
    const next = shuffle(range(area));
    for (let cell = 0; cell < area; cell++) {
      const node = frame * area + cell;
      const steps = [
        cell % side > 0 && -1,
        cell % side < side - 1 && 1,
        cell >= side && -side,
        cell < area - side && side,
      ];
      for (const step of steps) if (step) instance.arc(node, node + step, 1000 * area);
      if (frame < count - 1) instance.arc(node, (frame + 1) * area + next[cell], int(1, 1000));
    }
  }
  return instance;
}

/** Rows of nodes, each node with three random arcs into the next row. */
function levels(width, depth, { int }) {
  const instance = Instance.max(width * depth + 2, 0, width * depth + 1);
  for (let node = 1; node <= width; node++) instance.pull(node, 30_000);
  for (let node = 0; node < width * (depth - 1); node++) {
    const nextRow = (Math.floor(node / width) + 1) * width;
    for (let arc = 0; arc < 3; arc++) instance.arc(node + 1, nextRow + int(1, width), int(1, 10_000));
  }
  for (let node = 1; node <= width; node++) instance.pull((depth - 1) * width + node, -30_000);
  return instance;
}

/** Two-label segmentation of a noisy picture on a four-connected grid. */
function segmentation(side, { unit }) {
  const instance = Instance.max(side * side + 2, 0, 1);
  const shade = range(side * side).map((cell) => {
    const [x, y] = [cell % side, Math.floor(cell / side)];
    return 14 * Math.sin(x / 37) * Math.cos(y / 53) + 8 * Math.sin((x + 2 * y) / 91) + 90 * (unit() + unit() - 1);
  });
  for (const [cell, value] of shade.entries()) instance.pull(cell + 2, Math.round(value));
  eachGridPair(side, (a, b) =>
    instance.road(a + 2, b + 2, 10 + Math.round(50 * Math.exp(-((shade[a] - shade[b]) ** 2) / 5000))),
  );
  return instance;
}

/** An open pit: a block can be dug once the nine blocks above it are. */
function pit(side, depth, { int }) {
  const instance = Instance.max(side * side * depth + 2, 0, 1);
  const isInside = (coordinate) => coordinate >= 0 && coordinate < side;
  for (let block = 0; block < side * side * depth; block++) {
    const [x, y, z] = [block % side, Math.floor(block / side) % side, Math.floor(block / side ** 2)];
    const isOre = Math.sin(x / 9) * Math.sin(y / 11) * Math.sin(z / 7 + x / 31) > 0.25 && z > 3;
    instance.pull(block + 2, isOre ? int(0, 1500) - 100 : -int(80, 120));
    for (let above = 0; z > 0 && above < 9; above++) {
      const [dx, dy] = [(above % 3) - 1, Math.floor(above / 3) - 1];
      if (isInside(x + dx) && isInside(y + dy)) instance.arc(block + 2, block + 2 - side * side + dy * side + dx, 1e9);
    }
  }
  return instance;
}

function matching(side, degree, { int }) {
  const instance = Instance.max(2 * side + 2, 0, 1);
  for (let left = 2; left < side + 2; left++) {
    instance.pull(left, 1);
    instance.pull(left + side, -1);
    for (let arc = 0; arc < degree; arc++) instance.arc(left, side + 2 + int(0, side - 1), 1);
  }
  return instance;
}

/** Random transshipment; a costly chain from each source to its sink keeps it feasible. */
function transshipment(nodes, degree, { int, shuffle }) {
  const instance = Instance.min(nodes);
  const ends = Math.round(Math.sqrt(nodes));
  const middle = shuffle(range(nodes - 2 * ends, ends));
  const share = Math.floor(middle.length / ends);
  for (let source = 0; source < ends; source++) {
    const amount = int(1, 2000);
    const chain = [source, ...middle.slice(source * share, (source + 1) * share), nodes - 1 - source];
    instance.supply[source] = amount;
    instance.supply[chain.at(-1)] = -amount;
    for (let step = 1; step < chain.length; step++) instance.arc(chain[step - 1], chain[step], amount, 10_000);
  }
  while (instance.from.length < nodes * degree) {
    const [from, to] = [int(0, nodes - ends - 1), int(ends, nodes - 1)];
    if (from !== to) instance.arc(from, to, int(1, 1000), int(1, 10_000));
  }
  return instance.reorder(range(instance.from.length).sort((a, b) => instance.from[a] - instance.from[b]));
}

/** A street grid with depots and customers at random corners. */
export function streets(side, pairs, { int, shuffle }) {
  const instance = Instance.min(side * side);
  const sites = shuffle(range(side * side));
  for (let pair = 0; pair < pairs; pair++) {
    instance.supply[sites[2 * pair]] = int(20, 80);
    instance.supply[sites[2 * pair + 1]] = -instance.supply[sites[2 * pair]];
  }
  eachGridPair(side, (a, b) => instance.road(a, b, 20 * int(2, 5), int(10, 1000)));
  return instance;
}

/** Earth mover's distance between two point clouds: every pair is an arc. */
function transport(points, { int }) {
  const instance = Instance.min(2 * points);
  const place = range(2 * points).map(() => [int(0, 1000), int(0, 1000)]);
  for (let left = 0; left < points; left++) {
    instance.supply[left] = int(1, 100);
    instance.supply[points + left] = -instance.supply[left];
    for (let right = points; right < 2 * points; right++) {
      instance.arc(left, right, 100, (place[left][0] - place[right][0]) ** 2 + (place[left][1] - place[right][1]) ** 2);
    }
  }
  return instance;
}

export function assignment(side, degree, greatestCost, { int, shuffle }) {
  const instance = Instance.min(2 * side);
  instance.supply.fill(1, 0, side).fill(-1, side);
  for (const [left, partner] of shuffle(range(side)).entries()) {
    for (let arc = 0; arc < degree; arc++)
      instance.arc(left, side + (arc === 0 ? partner : int(0, side - 1)), 1, int(1, greatestCost));
  }
  return instance;
}

export const families = {
  "frames-long.max": (scale, random) => frames(times(22, scale ** 0.25), times(420, scale ** 0.5), random),
  "frames-wide.max": (scale, random) => frames(times(100, scale ** 0.4), times(10, scale ** 0.2), random),
  "levels.max": (scale, random) => levels(times(2048, scale), 128, random),
  "matching.max": (scale, random) => matching(times(150_000, scale), 5, random),
  "pit.max": (scale, random) => pit(times(70, scale ** 0.5), 40, random),
  "segmentation.max": (scale, random) => segmentation(times(512, scale ** 0.5), random),
  "sparse.min": (scale, random) => transshipment(times(32_768, scale), 8, random),
  "dense.min": (scale, random) => transshipment(times(8192, scale ** (2 / 3)), times(90, scale ** (1 / 3)), random),
  "streets.min": (scale, random) => streets(times(320, scale ** 0.5), times(40, scale ** 0.5), random),
  "transport.min": (scale, random) => transport(times(1000, scale ** 0.5), random),
  "assignment.min": (scale, random) => assignment(times(20_000, scale), 12, 100_000, random),
};
