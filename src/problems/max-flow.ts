import type { SolveOptions } from "../engine/control.js";
import { type CutAndFlow, findCut, findCutAndFlow } from "../engine/cut/solve.js";
import type { Id } from "../network/ids.js";
import { columnsOf, type Network } from "../network/network.js";
import { copyTerminals, readEnds, type Terminals } from "../network/terminals.js";
import type { Wholes } from "../numbers/whole.js";
import { withoutCycles } from "./algorithms/cycles.js";
import { inUnits } from "./grid/units.js";
import { Arcs } from "./reduce/arcs.js";
import { augment, bottleneckArcs, crossingArcs, cutProblem, cutWeight, nameCut } from "./reduce/cuts.js";
import { refuseNegativeCapacity, startBetween } from "./reduce/terminals.js";
import {
  type Cut,
  type Flow,
  flowOf,
  type Infeasible,
  objectiveOf,
  type ResultBase,
  type UnboundedCut,
} from "./results.js";
import { solving } from "./solving.js";

export interface CutOptions extends Terminals, SolveOptions {}

interface OptimalCut<I extends Id = Id> {
  status: "optimal";
  value: number;
  /** The value as a decimal string. */
  exact: string;
  cut: Cut<I>;
}

/** What more capacity would help with. */
interface Bottlenecks<I extends Id = Id> {
  /** The edges where more capacity on that edge alone would raise the value. They lie in every minimum cut. */
  edges: number[];
  /** The same for nodes, where they have capacities. */
  nodes?: I[];
}

type CutResult<Problem extends string, Optimal, I extends Id> = ResultBase<Problem> & { options: Terminals } & (
    | Optimal
    | Infeasible<I>
    | UnboundedCut<I>
  );

export type MinCutResult<I extends Id = Id> = CutResult<"minCut", OptimalCut<I>, I>;
export type MaxFlowResult<I extends Id = Id> = CutResult<
  "maxFlow",
  OptimalCut<I> & Flow & { bottlenecks: Bottlenecks<I> },
  I
>;

function solveCut(problem: "maxFlow" | "minCut", network: Network, options: CutOptions): MaxFlowResult | MinCutResult {
  return solving(problem, options, ["source", "sink"], (control) => {
    const given = columnsOf(network, problem, ["capacity", "lower"]);
    const ends = readEnds(given.ids, options);
    refuseNegativeCapacity(given);
    const arcs = new Arcs({ ...given, cost: undefined, supply: undefined }, true);
    const role = arcs.rolesOf(ends);
    return inUnits(arcs.columns, control, (units) => {
      const start = startBetween(arcs, units, units.network, role, true, control);
      if ("status" in start) return { problem, ...start, options: copyTerminals(options) };

      const find = problem === "maxFlow" ? findCutAndFlow : findCut;
      const found = given.lower
        ? augment(start.network, start.flow, { role }, control)
        : find(cutProblem(arcs.columns, units.network, role), control);
      const acyclic = ({ flow, isSum }: CutAndFlow): Wholes => (isSum ? withoutCycles(start.network, flow) : flow);
      const crossing = crossingArcs(arcs.columns, found.side);
      return {
        problem,
        status: "optimal",
        ...objectiveOf(units.amounts, cutWeight(units.network, found.side, crossing), crossing.length),
        cut: nameCut(arcs, found.side, crossing, ends.sinks),
        ...(problem === "maxFlow" && {
          ...flowOf(units.amounts, arcs.edgeFlows(acyclic(found as CutAndFlow))),
          bottlenecks: arcs.sort(bottleneckArcs(arcs.columns, found.side, crossing)),
        }),
        algorithm: found.algorithm,
        options: copyTerminals(options),
      };
    }) as MaxFlowResult | MinCutResult;
  });
}

/**
 * The most that can flow from source to sink, with a cut of the same weight as its proof.
 * The flow has no cycle but those that lower bounds need.
 * Reads capacities, node capacities and lower bounds; ignores costs and supplies.
 *
 * @example
 * const network = Network.from({
 *   edges: [
 *     { from: "well", to: "tank", capacity: 0.1 },
 *     { from: "well", to: "tank", capacity: 0.2 },
 *     { from: "tank", to: "town", capacity: 5 },
 *   ],
 * });
 * const result = maxFlow(network, { source: "well", sink: "town" });
 * result.exact; // "0.3"
 * result.cut.edges; // [0, 1]
 */
export function maxFlow<I extends Id = Id>(network: Network<I>, options: CutOptions): MaxFlowResult<I>;
export function maxFlow(network: Network, options: CutOptions): MaxFlowResult {
  return solveCut("maxFlow", network, options) as MaxFlowResult;
}

/**
 * The lightest set of edges whose removal separates source from sink: `maxFlow` without the flow, and quicker for it.
 *
 * @example
 * const network = Network.fromColumns({ nodeCount: 3, from: [0, 1], to: [1, 2], capacity: [5, 3] });
 * const result = minCut(network, { source: 0, sink: 2 });
 * result.value; // 3
 * result.cut; // { edges: [1], sourceSide: [0, 1] }
 */
export function minCut<I extends Id = Id>(network: Network<I>, options: CutOptions): MinCutResult<I>;
export function minCut(network: Network, options: CutOptions): MinCutResult {
  return solveCut("minCut", network, options) as MinCutResult;
}
