import { Control, type SolveOptions } from "../engine/control.js";
import { findGlobalCut } from "../engine/global-cut.js";
import { SluiceError } from "../error.js";
import type { Columns } from "../network/columns.js";
import { columnsOf, type Network } from "../network/network.js";
import { sumAt } from "../numbers/whole.js";
import { crossingArcs, cutProblem, sourceSideIds } from "./reduce/cuts.js";
import { toIntegers } from "./reduce/integer-network.js";
import { leastAmount, scaleAmounts } from "./reduce/scale-amounts.js";
import { finiteCapacity, refuseOtherBounds } from "./reduce/whole-network.js";
import { type Cut, objectiveOf, type ResultBase, roundingOf } from "./results.js";

export type GlobalMinCutResult = ResultBase<"globalMinCut"> &
  (
    | { status: "optimal"; value: number; exact: string; cut: Cut }
    /** Edges without a capacity lead from every node to every other. */
    | { status: "unbounded"; reason: string }
  );

/** A cut this many times lighter than the bound that chose the grid is worth a finer one. */
const WORTHWHILE = 16;

/** The least total capacity into or out of one node: a cut, and so a bound. */
function lightestNode({ nodeCount, from, to, capacity, undirected }: Columns): number {
  const { values } = capacity;
  const out = new Float64Array(nodeCount);
  const into = undirected && !undirected.includes(0) ? out : new Float64Array(nodeCount);
  for (let edge = 0; edge < from.length; edge++) {
    if (from[edge] === to[edge]) continue;
    out[from[edge]] += values[edge];
    into[to[edge]] += values[edge];
    if (into === out || !undirected?.[edge]) continue;
    out[to[edge]] += values[edge];
    into[from[edge]] += values[edge];
  }
  let least = Infinity;
  for (let node = 0; node < nodeCount; node++) least = Math.min(least, out[node], into[node]);
  return least;
}

/** An undirected cut has no direction, so its smaller side is the one to name. */
function smallerSide(side: Int8Array): Int8Array {
  const twiceInside = 2 * side.reduce((count, flag) => count + flag, 0);
  return twiceInside < side.length || (twiceInside === side.length && side[0] === 1)
    ? side
    : side.map((flag) => 1 - flag);
}

/**
 * The lightest set of edges whose removal leaves some node unable to reach another.
 * Reads capacities, on directed, undirected or mixed edges. Refuses lower bounds and node capacities.
 *
 * @example
 * const ring = Network.fromColumns({ nodeCount: 3, from: [0, 1, 2], to: [1, 2, 0], capacity: [5, 1, 2], directed: false });
 * const { value, cut } = globalMinCut(ring);
 * value; // 3
 * cut; // { edges: [1, 2], sourceSide: [2] }
 */
export function globalMinCut(network: Network, options: SolveOptions = {}): GlobalMinCutResult {
  const problem = "globalMinCut";
  const control = new Control(options);
  const columns = { ...columnsOf(network), supply: undefined };
  if (columns.nodeCount < 2)
    throw new SluiceError("INVALID_INPUT", `a cut needs two nodes, and the network has ${columns.nodeCount}`);
  refuseOtherBounds(columns, problem);

  const alone = lightestNode(columns);
  for (let bound = alone < Infinity ? alone : finiteCapacity(columns); ; ) {
    const reach = bound || leastAmount(columns);
    const scale = scaleAmounts(columns, reach, { focus: reach });
    const integers = toIntegers(columns, scale);
    const asked = cutProblem(columns, integers, undefined, scale.above(reach));
    const { algorithm, side: found } = findGlobalCut(asked, control);
    if (!found)
      return {
        problem,
        status: "unbounded",
        reason: "there is no finite cut, because edges without a capacity lead from every node to every other",
        algorithm,
      };
    const side = asked.reverse === asked.capacity ? smallerSide(found) : found;
    const edges = crossingArcs(columns, side);
    const weight = edges.reduce((total, edge) => total + columns.capacity.values[edge], 0);
    if (scale.change > 0 && WORTHWHILE * weight < bound) bound = weight;
    else {
      const cut = { edges, sourceSide: sourceSideIds(columns.ids, side) };
      return {
        problem,
        status: "optimal",
        ...objectiveOf(scale, sumAt(integers.capacity, edges)),
        cut,
        algorithm,
        ...roundingOf(scale),
      };
    }
  }
}
