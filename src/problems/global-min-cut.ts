import type { SolveOptions } from "../engine/control.js";
import { findGlobalCut } from "../engine/global/solve.js";
import { SluiceError } from "../errors/error.js";
import type { Id } from "../network/ids.js";
import { columnsOf, type Network } from "../network/network.js";
import { sumAt } from "../numbers/whole.js";
import { inUnits } from "./grid/units.js";
import { crossingArcs, cutProblem, sourceSideIds } from "./reduce/cuts.js";
import { refuseOtherBounds } from "./reduce/whole-network.js";
import type { Found } from "./results.js";
import { type Cut, objectiveOf, type ResultBase } from "./results.js";
import { solving } from "./solving.js";

export type GlobalMinCutResult<I extends Id = Id> = ResultBase<"globalMinCut"> &
  (
    | { status: "optimal"; value: number; exact: string; cut: Cut<I> }
    /** Edges without a capacity lead from every node to every other. */
    | { status: "unbounded"; reason: string }
  );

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
export function globalMinCut<I extends Id = Id>(network: Network<I>, options?: SolveOptions): GlobalMinCutResult<I>;
export function globalMinCut(network: Network, options: SolveOptions = {}): GlobalMinCutResult {
  return solving("globalMinCut", options, [], (control) => {
    const problem = "globalMinCut";
    const columns = { ...columnsOf(network, problem, ["capacity"]), supply: undefined, cost: undefined };
    if (columns.nodeCount < 2)
      throw new SluiceError("INVALID_INPUT", `a cut needs two nodes, and the network has ${columns.nodeCount}`);
    refuseOtherBounds(columns, problem);

    return inUnits(columns, control, ({ network: integers, amounts }): Found<GlobalMinCutResult> => {
      const asked = cutProblem(columns, integers);
      const { algorithm, side: found } = findGlobalCut(asked, control);
      if (!found) {
        const reason = "there is no finite cut, because edges without a capacity lead from every node to every other";
        return { problem, status: "unbounded", reason, algorithm, terms: [] };
      }
      const side = asked.reverse === asked.capacity ? smallerSide(found) : found;
      const edges = crossingArcs(columns, side);
      const objective = objectiveOf(amounts, sumAt(integers.capacity, edges), edges.length);
      return {
        problem,
        status: "optimal",
        ...objective,
        cut: { edges, sourceSide: sourceSideIds(columns.ids, side) },
        algorithm,
      };
    });
  });
}
