/**
 * Where one side is far shorter, a pivot of simplex moves a large share of the other, and the time grows with its square.
 * Hub paths search among the short side alone. They too hold only some pairs, and start again when more price in.
 */
import { joined, type Wholes, wholeAbove } from "../../numbers/whole.js";
import { wideCost } from "../cost/kernel.js";
import { LoadedFlow } from "../cost/loaded.js";
import { type CostProblem, measure } from "../cost/measures.js";
import { sendAmongHubs } from "../cost/paths.js";
import type { Start } from "../cost/start.js";
import { type ArcList, joinArcs, type Pairs, type PricedFlow, type Pricer, usedPairs } from "./pricer.js";

/** A side with up to so many members, and so many of the other side for each, is quickest as hubs. */
const [FEW_HUBS, MEMBERS_A_HUB] = [128, 100];
/** Pricing picks the pairs of a column less well than those of a row, and between points simplex has a good start. */
const FEW_ROWS_OF_POINTS = 32;
/** The pairs that a member of the longer side starts with, and that it may gain in each later pass. */
const WIDTH = 3;

/** With so few hubs, all pairs are held at once. */
const ALL_HELD = 2 * WIDTH;

export function holdsAll(pairs: Pairs): boolean {
  return Math.min(pairs.rows, pairs.columns) <= ALL_HELD && hasHubs(pairs);
}

export function hasHubs({ rows, columns, points, table }: Pairs): boolean {
  const [fewer, more] = rows < columns ? [rows, columns] : [columns, rows];
  const most = points && rows < columns ? FEW_ROWS_OF_POINTS : FEW_HUBS;
  return fewer <= most && more >= MEMBERS_A_HUB * fewer && table.control.algorithm !== "priced-simplex";
}

/** Artificial arcs between each of these nodes and a new one, so that there is a flow whichever pairs are held. */
function artificialArcs(first: number, count: number, root: number, penalty: number): ArcList {
  const nodes = Int32Array.from({ length: count }, (_, index) => first + index);
  const roots = new Int32Array(count).fill(root);
  return {
    from: joined(nodes, roots) as Int32Array,
    to: joined(roots, nodes) as Int32Array,
    capacity: new Float64Array(2 * count).fill(Infinity),
    cost: new Float64Array(2 * count).fill(penalty, 0, count),
  };
}

/** Begins from the potentials of `pricer`. If it cannot finish, it leaves its own there for simplex. */
export function runHubPaths(problem: CostProblem, pairs: Pairs, pricer: Pricer): PricedFlow | "unable" {
  const { rows, columns, table } = pairs;
  const { nodeCount } = problem;
  // Above what any flow can gain by changing hubs, so that in the end the artificial arcs are empty.
  const penalty = 4 * table.grid.cap;
  const [firstHub, shorter] = rows < columns ? [0, rows] : [rows, columns];
  const isHub = (node: number): boolean => node >= rows + columns || (node >= firstHub && node < firstHub + shorter);
  let count = 0;
  const hubOf = new Int32Array(nodeCount + 1).map((_, node) => (isHub(node) ? count++ : -1));
  const fixed = joinArcs(problem, artificialArcs(firstHub, shorter, nodeCount, penalty));
  const supply = joined(problem.supply, [0]);
  let potential: Wholes = Float64Array.from(pricer.potential, Number);
  for (let arcs = joinArcs(fixed, pricer.priceLongerSide(holdsAll(pairs) ? shorter : WIDTH, true)); ; ) {
    const held = { ...arcs, nodeCount: nodeCount + 1, supply };
    // No two hubs are further apart than the penalty, however long the paths between them.
    const measures = { ...measure(held), width: 64 as const, pathBound: wholeAbove(4 * penalty) };
    if (!measures.fitsGraph) return "unable";
    const start: Start = { flow: new Float64Array(0), potential: Float64Array.from(potential as number[], Number) };
    const found = wideCost.use((kernel) =>
      sendAmongHubs(new LoadedFlow(kernel, held, table.control), measures, { count, hubOf }, Infinity, start),
    );
    if (found?.status !== "optimal") return "unable";
    ({ potential } = found);
    pricer.setPotential(potential);
    const more = pricer.priceLongerSide(WIDTH, false);
    if (more.from.length === 0)
      return {
        algorithm: found.algorithm,
        flow: found.flow.slice(0, problem.from.length),
        potential: potential.slice(0, nodeCount),
        used: usedPairs(arcs, found.flow, fixed.from.length),
      };
    arcs = joinArcs(arcs, more);
  }
}
