import { type Embedding, PointCosts } from "../../network/bipartite/points.js";
import type { Plan } from "../../network/earlier.js";
import { negate, tabulate, WholeColumn, type Wholes } from "../../numbers/whole.js";
import type { CostProblem } from "../cost/measures.js";
import { findCheapestFlow } from "../cost/solve.js";
import { fromZero } from "../cost/start.js";
import { type Clusters, clustersOf } from "./clusters.js";
import { hasHubs, holdsAll, runHubPaths } from "./priced-hubs.js";
import { runSimplex } from "./priced-simplex.js";
import { joinArcs, type Pairs, type PricedFlow, Pricer, toBigInts } from "./pricer.js";
import type { DenseTable } from "./table.js";

/** Points to a cluster, and the fewest points of which a coarser copy is made. */
const CLUSTER_SIZE = 4;
const FEW_POINTS = 100;

type Groups = Pick<Clusters, "clusterOf" | "count">;

/** Makes one node of each group of rows, and of columns. */
function contracted(problem: CostProblem, left: Groups, right: Groups): CostProblem {
  const [rows, columns] = [left.clusterOf.length, right.clusterOf.length];
  const fewer = rows + columns - left.count - right.count;
  const coarse = (node: number): number => {
    if (node < rows) return left.clusterOf[node];
    return node < rows + columns ? left.count + right.clusterOf[node - rows] : node - fewer;
  };
  const supply = new WholeColumn(problem.nodeCount - fewer);
  for (let node = 0; node < problem.nodeCount; node++) supply.add(coarse(node), problem.supply[node]);
  const [from, to] = [problem.from.map(coarse), problem.to.map(coarse)];
  return { ...problem, nodeCount: supply.values.length, from, to, supply: supply.values };
}

/** A matrix has no clusters, so one of each run of the longer side stands for the rest. */
function startFromSample(problem: CostProblem, { rows, columns, table }: Pairs, pricer: Pricer): void {
  const [left, right] = [rows, columns].map((length) => {
    const size = length === Math.max(rows, columns) ? Math.min(rows, columns) : 1;
    return { size, count: Math.ceil(length / size), clusterOf: new Int32Array(length).map((_, index) => index / size) };
  });
  const from = new Int32Array(left.count * right.count).map((_, pair) => pair / right.count);
  const column = from.map((_, pair) => pair % right.count);
  const sample = pricer.list({ left: from.map((row) => row * left.size), right: column.map((at) => at * right.size) });
  const coarse = contracted(problem, left, right);
  const arcs = joinArcs(coarse, { ...sample, from, to: column.map((at) => left.count + at) });
  const found = findCheapestFlow({ ...coarse, ...arcs }, table.control);
  if (found.status !== "optimal") return;
  pricer.setPotential(
    tabulate(
      rows + columns,
      (node) => found.potential[node < rows ? left.clusterOf[node] : left.count + right.clusterOf[node - rows]],
    ),
  );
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
  const between = (from: Float64Array, rowCount: number, to: Float64Array, columnCount: number): Pairs => ({
    table,
    rows: rowCount,
    columns: columnCount,
    points: { ...points, from, to },
    areClusters: true,
  });
  const { potential } = solveWithPairs(
    contracted(problem, left, right),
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
  const { grid } = pairs.table;
  const plan = start && "amount" in start ? start : undefined;
  let potential =
    start && toBigInts(plan ? fromZero(plan.potential, 4 * grid.cap) : start.potential.slice(0, rows + columns));
  const needsStart = !potential && Math.max(rows, columns) > FEW_POINTS && !holdsAll(pairs);
  if (needsStart && points) potential = startFromClusters(problem, pairs, points);
  const pricer = new Pricer(pairs);
  if (potential) pricer.potential.set(potential);
  else if (needsStart && hasHubs(pairs)) startFromSample(problem, pairs, pricer);
  else pricer.fitRows(new BigInt64Array(columns));
  const found = hasHubs(pairs) ? runHubPaths(problem, pairs, pricer) : "unable";
  return found === "unable" ? runSimplex(problem, pairs, pricer, plan) : found;
}
