// Random problems. Each is made of small integers, and can be given at any scale: `make(amount, cost)` maps its numbers.
import { range } from "../../bench/random.mjs";
import { COST_ALGORITHMS, CUT_ALGORITHMS } from "../support/algorithms.mjs";
import { pick } from "../support/campaign.mjs";

const SHAPES = {
  random: ({ int }, nodes) => [int(0, nodes - 1), int(0, nodes - 1)],
  chain: ({ int }, nodes, edge) => (edge < nodes - 1 ? [edge, edge + 1] : [int(0, nodes - 1), int(0, nodes - 1)]),
  band({ int }, nodes, edge) {
    const near = (edge + pick({ int }, [1, 1, 2, nodes - 1, Math.ceil(Math.sqrt(nodes))])) % nodes;
    return [edge % nodes, near];
  },
  star: ({ int }, nodes) =>
    pick({ int }, [
      [0, int(0, nodes - 1)],
      [int(0, nodes - 1), nodes - 1],
      [1, int(0, nodes - 1)],
    ]),
  bundle: ({ int }, nodes) =>
    pick({ int }, [
      [0, 1],
      [1, 0],
      [1, nodes - 1],
      [int(0, nodes - 1), int(0, nodes - 1)],
    ]),
  sides({ int }, nodes, edge) {
    const half = nodes >> 1;
    return edge < nodes ? (edge < half ? [0, edge] : [edge, nodes - 1]) : [int(0, half - 1), int(half, nodes - 1)];
  },
};

/** Most draws are degenerate: one value, or two, or mostly zero. */
function values(random, least) {
  const { int } = random;
  const most = pick(random, [1, 1, 2, 3, 10, 1000]);
  return pick(random, [() => most, () => int(least, most), () => int(least, most), () => int(0, 1) * int(least, most)]);
}

function network(
  random,
  nodeCount,
  { hasCosts = false, hasBounds = true, hasSupplies = false, directed, negative = true },
) {
  const { int, unit } = random;
  const shape = pick(random, Object.values(SHAPES));
  const edgeCount = int(
    0,
    nodeCount * pick(random, nodeCount > 300 ? [2, 4, 8] : [1, 2, 3, 3, 6, 20, nodeCount > 8 ? 3 : 60]),
  );
  const capacityOf = values(random, 0);
  const costOf = hasCosts && int(0, 9) > 0 ? values(random, negative ? pick(random, [0, 0, -1, -5]) : 0) : () => 0;
  const [unlimited, bounded, undirected, opposite] = [[0.05, 0.5], hasBounds ? [0.03, 0.2] : [0], [0.3, 1], [0.9]].map(
    (shares) => pick(random, [0, 0, 0, ...shares]),
  );
  const limitsNodes = hasBounds && int(0, 5) === 0;
  const edges = [];
  for (const index of range(edgeCount)) {
    const before = edges.at(-1);
    const [from, to] =
      index % 2 === 1 && unit() < opposite ? [before.to, before.from] : shape(random, nodeCount, index);
    const edge = {
      from,
      to,
      capacity: unit() < unlimited ? Infinity : capacityOf(),
      cost: costOf(),
      lower: 0,
      directed: directed ?? unit() >= undirected,
    };
    if (!edge.directed) edge.cost = Math.abs(edge.cost);
    else if (unit() < bounded) edge.lower = Math.min(int(limitsNodes ? 0 : -2, 2), edge.capacity);
    edges.push(edge);
  }
  // Supplies that some flow meets are feasible unless a node's capacity is in the way, and a few are then spoilt.
  const supply = new Array(nodeCount).fill(0);
  const share = hasSupplies ? pick(random, [0.05, 0.3, 1]) : 0;
  for (const { from, to, capacity, lower } of hasSupplies ? edges : []) {
    const flow = unit() < share ? int(lower, Math.min(capacity, 1000)) : Math.max(lower, 0);
    supply[from] += flow;
    supply[to] -= flow;
  }
  if (hasSupplies && int(0, 3) === 0)
    for (const change of [int(1, 3), -pick(random, [1, 2, 2, 3])]) supply[int(0, nodeCount - 1)] += change;
  const nodes = supply.map((own, id) => ({
    id,
    supply: own,
    capacity: limitsNodes && int(0, 2) === 0 ? 2 * capacityOf() : Infinity,
  }));
  const sizes = (list, field) => list.map((entry) => Math.abs(entry[field])).filter(Number.isFinite);
  return {
    amounts: [
      ...sizes(edges, "capacity"),
      ...sizes(edges, "lower").map((size) => 3 * size),
      ...sizes(nodes, "supply"),
      ...sizes(nodes, "capacity"),
    ],
    costs: sizes(edges, "cost"),
    make: (amount, cost) => ({
      nodes: nodes.map((node) => ({ id: node.id, supply: amount(node.supply), capacity: amount(node.capacity) })),
      edges: edges.map((edge) => ({
        ...edge,
        capacity: amount(edge.capacity),
        lower: amount(edge.lower),
        cost: cost(edge.cost),
      })),
    }),
  };
}

function ends({ int }, nodeCount) {
  return nodeCount > 3 && int(0, 3) === 0
    ? { source: [0, 1], sink: [nodeCount - 1, nodeCount - 2] }
    : { source: 0, sink: nodeCount - 1 };
}

function limited(random, nodeCount) {
  const limit = random.int(0, 2) === 0 ? random.int(0, 12) : undefined;
  const [terminals, drawn] = [ends(random, nodeCount), network(random, nodeCount, { hasCosts: true })];
  return {
    ...drawn,
    amounts: [...drawn.amounts, limit ?? 0],
    options: (amount) => ({ ...terminals, limit: limit === undefined ? undefined : amount(limit) }),
  };
}

const fixed = (options) => () => options;

function offers(random, size) {
  const { int } = random;
  const [rows, columns] = [int(1, size), int(1, size)];
  const costOf = values(random, pick(random, [0, -3]));
  const options = { maximize: int(0, 1) === 1, match: pick(random, ["all", "most", "any"]) };
  return { rows, columns, costOf, options };
}

/**
 * For each function: its algorithms, its largest size, what its objective scales with, and how to draw a problem of a size.
 * `isPlain` data is not a Network's.
 */
export const PROBLEMS = {
  maxFlow: {
    algorithms: CUT_ALGORITHMS,
    weight: 5,
    scales: "amount",
    draw: (random, size) => ({ ...network(random, size, {}), options: fixed(ends(random, size)) }),
  },
  minCut: {
    algorithms: CUT_ALGORITHMS,
    scales: "amount",
    draw: (random, size) => ({ ...network(random, size, {}), options: fixed(ends(random, size)) }),
  },
  minCostFlow: {
    algorithms: COST_ALGORITHMS,
    weight: 6,
    scales: "both",
    draw: (random, size) => ({
      ...network(random, size, { hasCosts: true, hasSupplies: true }),
      options: fixed({ partial: random.int(0, 3) === 0 }),
    }),
  },
  minCostMaxFlow: { algorithms: COST_ALGORITHMS, scales: "both", draw: limited },
  costCurve: { algorithms: [undefined, "cost-scaling"], largest: 40, scales: "both", draw: limited },
  disjointPaths: {
    algorithms: COST_ALGORITHMS,
    scales: "cost",
    draw: (random, size) => ({
      ...network(random, size, { hasCosts: true, hasBounds: false, negative: false }),
      options: fixed({
        ...ends(random, size),
        count: pick(random, [undefined, 1, 2, 3]),
        disjoint: pick(random, ["edges", "nodes"]),
      }),
    }),
  },
  globalMinCut: {
    algorithms: [undefined, "sweep", "contraction"],
    weight: 2,
    scales: "amount",
    draw: (random, size) => network(random, size, { hasBounds: false, directed: pick(random, [false, undefined]) }),
  },
  cutTree: {
    algorithms: CUT_ALGORITHMS.slice(1, 3),
    largest: 150,
    scales: "amount",
    draw: (random, size) => network(random, size, { hasBounds: false, directed: false }),
  },
  orient: { algorithms: CUT_ALGORITHMS, draw: (random, size) => network(random, size, { hasBounds: false }) },
  maxClosure: {
    algorithms: CUT_ALGORITHMS,
    scales: "amount",
    isPlain: true,
    draw(random, size) {
      const sizeOf = values(random, 0);
      const items = range(size).map((id) => ({
        id,
        value: sizeOf() * pick(random, [1, -1]) + 0,
        requires: range(random.int(0, 3)).map(() => random.int(0, size - 1)),
      }));
      return {
        amounts: items.map(({ value }) => Math.abs(value)),
        make: (amount) => items.map((item) => ({ ...item, value: amount(item.value) })),
      };
    },
  },
  maxMatching: {
    algorithms: CUT_ALGORITHMS,
    isPlain: true,
    draw({ int }, size) {
      const width = int(1, size);
      return { make: fixed(range(int(0, 3 * size)).map(() => [int(0, size), int(0, width)])) };
    },
  },
  assign: {
    algorithms: COST_ALGORITHMS,
    weight: 2,
    scales: "cost",
    isPlain: true,
    draw(random, size) {
      const { rows, columns, costOf, options } = offers(random, size);
      if (size > 100 || random.int(0, 1)) {
        const pairs = range(random.int(0, 4 * size)).map(() => ({
          left: random.int(1, rows),
          right: random.int(1, columns),
          cost: costOf(),
        }));
        return {
          costs: pairs.map(({ cost }) => Math.abs(cost)),
          options: fixed(options),
          make: (_, cost) => ({ pairs: pairs.map((pair) => ({ ...pair, cost: cost(pair.cost) })) }),
        };
      }
      const barred = pick(random, [0, 0.2, 0.8]);
      const matrix = range(rows).map(() =>
        range(columns).map(() => (random.unit() < barred ? (options.maximize ? -Infinity : Infinity) : costOf())),
      );
      return {
        costs: matrix.flat().map(Math.abs).filter(Number.isFinite),
        options: fixed(options),
        make: (_, cost) => matrix.map((row) => row.map(cost)),
      };
    },
  },
  eliminate: {
    algorithms: CUT_ALGORITHMS,
    largest: 300,
    isPlain: true,
    draw(random, size) {
      const { int } = random;
      const unit = pick(random, [1, 1, 2 ** 29, 2 ** 33]);
      const teams = range(size).map((id) => ({ id, wins: unit * int(0, 4) }));
      const games = range(int(0, 3 * size)).map(() => {
        const first = int(0, size - 1);
        return { between: [first, (first + int(1, size - 1)) % size], count: unit * int(0, 3) };
      });
      return { make: fixed({ teams, games }) };
    },
  },
};
