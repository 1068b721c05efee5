/**
 * Cheapest flows in which every row has an arc to every column, and those arcs are never stored. Network simplex holds a few,
 * and the dense kernel prices the others in until none qualifies. Between points it starts from the potentials of a coarser
 * copy (Schmitzer, Journal of Mathematical Imaging and Vision 56, 2016).
 */
import { type Embedding, PointCosts } from "../../network/bipartite/points.js";
import type { Plan } from "../../network/earlier.js";
import { joined, negate, tabulate, type Whole, WholeColumn, type Wholes } from "../../numbers/whole.js";
import type { Control } from "../control.js";
import { type CostExports, wideCost } from "../cost/kernel.js";
import type { CostProblem } from "../cost/measures.js";
import { completeStart, fromZero, Penalty, writeFlows } from "../cost/start.js";
import { AMOUNT_LIMIT, addressOf, BATCH, inBatches, inSlices, type Kernel, Outcome, UNLIMITED } from "../kernel.js";
import { type Clusters, clustersOf } from "./clusters.js";
import { type ArcList, type Pairs, Pricer } from "./pricer.js";
import type { DenseTable } from "./table.js";

export interface PricedFlow {
  /** On the problem's own arcs. */
  flow: Wholes;
  potential: Wholes;
  /** The pairs that carry something. */
  used: { from: number[]; to: number[]; cost: number[]; flow: Whole[] };
}

/** Points to a cluster, and the fewest points of which a coarser copy is made. */
const CLUSTER_SIZE = 4;
const FEW_POINTS = 100;
/** Arcs for each node that simplex has room for at first. */
const ROOM = 200;
const STAGE = "network simplex";

/** Any node can reach any other over two pairs and a few of the problem's own arcs. */
function penaltyAbove(cap: number, highestPotential: number): bigint {
  return BigInt(Math.ceil(12 * cap + 2.01 * highestPotential));
}

/** For a kernel that holds the problem's own arcs, and then those that the plan uses. */
function resume(
  kernel: Kernel<CostExports>,
  problem: CostProblem,
  used: ArcList,
  plan: Plan,
  cap: number,
  control: Control,
): Penalty | undefined {
  const both = (column: keyof ArcList): Wholes => joined(problem[column], used[column]);
  const whole = {
    ...problem,
    from: both("from") as Int32Array,
    to: both("to") as Int32Array,
    capacity: both("capacity"),
    cost: both("cost"),
  };
  const given = Float64Array.from(
    joined(new Float64Array(problem.from.length).fill(Number.NaN), plan.amount) as number[],
  );
  const { flow, potential } = completeStart(whole, { flow: given, potential: plan.potential }, AMOUNT_LIMIT, 4 * cap);
  kernel.write(kernel.exports.potential, 64, potential, 0, potential.length);
  writeFlows(kernel, flow, control);
  const penalty = new Penalty(Math.ceil(cap / 16), penaltyAbove(cap, 4 * cap));
  return kernel.exports.resumeSimplex(penalty.price) ? penalty : undefined;
}

/** `"outgrown"` if the arcs pass their room, or if the plan is too large to begin from. */
function runSimplex(
  kernel: Kernel<CostExports>,
  problem: CostProblem,
  pricer: Pricer,
  cap: number,
  room: number,
  control: Control,
  plan: Plan | undefined,
): PricedFlow | "outgrown" {
  const { exports } = kernel;
  const { nodeCount } = problem;
  const lists: ArcList[] = [];
  const append = (arcs: ArcList): boolean => {
    const offset = exports.arcCount.value;
    if (offset + arcs.from.length > room) return false;
    lists.push(arcs);
    inBatches(arcs.from.length, control, STAGE, (first, count) => {
      kernel.writeEnds(arcs, first, count);
      kernel.write(exports.batchCapacity, 64, arcs.capacity, first, count, AMOUNT_LIMIT, UNLIMITED);
      kernel.write(exports.batchExtra, 64, arcs.cost, first, count);
      exports.appendEdges(offset + first, count);
    });
    return true;
  };
  exports.begin(nodeCount, room, Math.min(room, BATCH));
  kernel.write(exports.excess, 64, problem.supply, 0, nodeCount);
  exports.openArcs();
  append(problem);
  let penalty: Penalty | undefined;
  if (plan) {
    const used = pricer.list(plan);
    if (!append(used)) return "outgrown";
    penalty = resume(kernel, problem, used, plan, cap, control);
    if (!penalty) return "outgrown";
  } else {
    // Starting from potentials that are nearly right makes the early pivots take the right pairs.
    const start = pricer.potential;
    new BigInt64Array(kernel.words.buffer, addressOf(exports.potential), start.length).set(start);
    exports.startSimplex(
      penaltyAbove(
        cap,
        start.reduce((most, value) => Math.max(most, Math.abs(Number(value))), 0),
      ),
    );
  }
  let arcs = pricer.price(true);
  do {
    if (!append(arcs)) return "outgrown";
    do inSlices(exports.runSimplex, control, STAGE);
    while (penalty?.raise(exports));
    exports.measureFromRoot();
    pricer.potential.set(new BigInt64Array(kernel.words.buffer, addressOf(exports.potential), pricer.potential.length));
    arcs = pricer.price(false);
  } while (arcs.from.length > 0);
  if (exports.endSimplex(exports.arcCount.value) !== Outcome.finished)
    throw new Error("a transport that exists was not found");

  let offset = 0;
  const [flow, ...priced] = lists.map(({ from }) => {
    const column = new WholeColumn(new Float64Array(from.length));
    inBatches(from.length, control, STAGE, (first, count) => {
      exports.readFlows(offset + first, count);
      kernel.read(exports.batchFlow, 64, column, first, count);
    });
    offset += from.length;
    return column.values;
  });
  const used = { from: [] as number[], to: [] as number[], cost: [] as number[], flow: [] as Whole[] };
  priced.forEach((amounts, list) => {
    const { from, to, cost } = lists[list + 1];
    for (let arc = 0; arc < amounts.length; arc++) {
      if (amounts[arc] === 0) continue;
      used.from.push(from[arc]);
      used.to.push(to[arc]);
      used.cost.push(cost[arc] as number);
      used.flow.push(amounts[arc]);
    }
  });
  const potential = new WholeColumn(new Float64Array(nodeCount));
  kernel.read(exports.potential, 64, potential, 0, nodeCount);
  return { flow, potential: potential.values, used };
}

function toBigInts(values: Wholes): BigInt64Array {
  return new BigInt64Array(values.length).map((_, index) => BigInt(values[index]));
}

/** Solves between clusters of the points, and carries the potentials over to the points themselves. */
function startFromClusters(problem: CostProblem, pairs: Pairs, points: Embedding): BigInt64Array {
  const { table, rows, columns } = pairs;
  const weights = Float64Array.from(problem.supply as number[], (amount) => Math.abs(Number(amount)));
  const cluster = (given: Float64Array, first: number, count: number): Clusters =>
    clustersOf(
      given,
      weights.subarray(first, first + count),
      points.dimensions,
      count > FEW_POINTS ? CLUSTER_SIZE : 1,
      pairs.areClusters,
    );
  const [left, right] = [cluster(points.from, 0, rows), cluster(points.to, rows, columns)];
  const fewer = rows + columns - left.count - right.count;
  const coarse = (node: number): number => {
    if (node < rows) return left.clusterOf[node];
    return node < rows + columns ? left.count + right.clusterOf[node - rows] : node - fewer;
  };
  const supply = new WholeColumn(problem.nodeCount - fewer);
  for (let node = 0; node < problem.nodeCount; node++) supply.add(coarse(node), problem.supply[node]);
  const between = (from: Float64Array, rowCount: number, to: Float64Array, columnCount: number): Pairs => ({
    table,
    rows: rowCount,
    columns: columnCount,
    points: { ...points, from, to },
    areClusters: true,
  });
  const { potential } = solveWithPairs(
    {
      ...problem,
      nodeCount: supply.values.length,
      from: problem.from.map(coarse),
      to: problem.to.map(coarse),
      supply: supply.values,
    },
    between(left.points, left.count, right.points, right.count),
  );
  const start = new BigInt64Array(rows + columns);
  const ofRight = toBigInts(potential.slice(left.count, left.count + right.count));
  start.set(new Pricer(between(points.from, rows, right.points, right.count)).fitRows(ofRight));
  // Distances are symmetric, so the columns can stand as rows, with all potentials negated.
  const ofLeft = toBigInts(tabulate(left.count, (row) => negate(potential[row])));
  const transposed = new Pricer(between(points.to, columns, left.points, left.count)).fitRows(ofLeft);
  start.set(
    transposed.map((value) => -value),
    rows,
  );
  return start;
}

/** All the pairs of a table, on its present grid. */
export function pairsOf(table: DenseTable): Pairs {
  const { costs } = table;
  const points = costs instanceof PointCosts ? costs.embedding : undefined;
  return { table, rows: costs.height, columns: costs.width, points, areClusters: false };
}

/** The problem must have a flow, and its amounts must fit a kernel. `start` holds potentials that are nearly right, and perhaps a plan. */
export function solveWithPairs(problem: CostProblem, pairs: Pairs, start?: Plan | { potential: Wholes }): PricedFlow {
  const { rows, columns, points } = pairs;
  const { grid, control } = pairs.table;
  let plan = start && "amount" in start ? start : undefined;
  let potential =
    start && toBigInts(plan ? fromZero(plan.potential, 4 * grid.cap) : start.potential.slice(0, rows + columns));
  if (points && Math.max(rows, columns) > FEW_POINTS) potential ??= startFromClusters(problem, pairs, points);
  const pricer = new Pricer(pairs);
  if (potential) pricer.potential.set(potential);
  else pricer.fitRows(new BigInt64Array(columns));
  // A second try begins from the potentials that the first has left with the pricer.
  for (let room = problem.from.length + Math.min(ROOM, rows + columns) * (rows + columns); ; room *= 2) {
    const found = wideCost.use((kernel) => runSimplex(kernel, problem, pricer, grid.cap, room, control, plan));
    if (found !== "outgrown") return found;
    plan = undefined;
  }
}
