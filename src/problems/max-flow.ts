import { Control, type SolveOptions } from "../engine/control.js";
import { type CutAndFlow, findCut, findCutAndFlow } from "../engine/cut.js";
import { SluiceError } from "../error.js";
import { type Columns, describeEdge, type NamedColumns } from "../network/columns.js";
import type { Id } from "../network/ids.js";
import { columnsOf, type Network } from "../network/network.js";
import { AMOUNT_LIMIT, type Scale } from "../network/scale.js";
import { copyTerminals, readEnds, type Terminals } from "../network/terminals.js";
import type { Whole } from "../numbers/whole.js";
import { explainShortfall } from "./explain/shortfall.js";
import { routeOf } from "./explain/words.js";
import { Arcs } from "./reduce/arcs.js";
import { bottleneckArcs, crossingArcs, cutProblem, cutWeight, nameCut, raiseFlow } from "./reduce/cuts.js";
import { findFeasibleFlow } from "./reduce/feasibility.js";
import { terminalBound, type WidestPath, widestPath } from "./reduce/flow-bound.js";
import { toIntegers, unlimitedOffers } from "./reduce/integer-network.js";
import { leastAmount, lowerBoundAllowance, scaleAmounts } from "./reduce/scale-amounts.js";
import {
  type Cut,
  type Flow,
  flowOf,
  type Infeasible,
  objectiveOf,
  type Path,
  type ResultBase,
  roundingOf,
} from "./results.js";

export interface CutOptions extends Terminals, SolveOptions {}

interface OptimalCut {
  status: "optimal";
  value: number;
  /** The value as a decimal string. */
  exact: string;
  cut: Cut;
}

/** What more capacity would help with. */
interface Bottlenecks {
  /** The edges where more capacity on that edge alone would raise the value. They lie in every minimum cut. */
  edges: number[];
  /** The same for nodes, where they have capacities. */
  nodes?: Id[];
}

/** With lower bounds it also holds a flow that meets them. */
export interface UnboundedCut extends Partial<Flow> {
  status: "unbounded";
  reason: string;
  /** From a source to a sink, with no limit on any edge or node. */
  path: Path;
}

type CutResult<Problem extends string, Optimal> = ResultBase<Problem> & { options: Terminals } & (
    | Optimal
    | Infeasible
    | UnboundedCut
  );

export type MinCutResult = CutResult<"minCut", OptimalCut>;
export type MaxFlowResult = CutResult<"maxFlow", OptimalCut & Flow & { bottlenecks: Bottlenecks }>;

interface Plan {
  scale: Scale;
  ceiling: Whole;
  unlimitedPath?: WidestPath;
}

/** Larger capacities need wide integers, so it pays to look for a bound that they can be cut down to. */
const NARROW_CAPACITY = 2 ** 30;

/** Chooses the grid, looking no harder for a bound on the flow than the numbers require. */
function plan(columns: Columns, role: Int8Array): Plan {
  const { capacity, lower } = columns;
  if (capacity.isWhole && !capacity.hasInfinity && !lower && capacity.greatest < NARROW_CAPACITY) {
    return { scale: scaleAmounts(columns, AMOUNT_LIMIT / 2), ceiling: capacity.greatest };
  }
  const allowance = lowerBoundAllowance(columns);
  const planFor = (bound: number, width?: number): Plan => {
    const reach = bound + allowance || leastAmount(columns);
    const scale = scaleAmounts(columns, reach, { focus: width ? width + allowance : reach });
    return { scale, ceiling: scale.above(reach) };
  };
  const atTerminals = terminalBound(columns, role);
  const quick = atTerminals < Infinity ? planFor(atTerminals) : undefined;
  if (quick?.scale.isExact) return quick;
  const path = widestPath(columns, role);
  if (path.width === Infinity) return { ...planFor(0), unlimitedPath: path };
  return planFor(Math.min(atTerminals, path.cutWeight), path.width);
}

function refuseNegativeCapacity(network: NamedColumns): void {
  if (network.capacity.least >= 0) return;
  const edge = network.capacity.values.findIndex((value) => value < 0);
  const message = `${describeEdge(network, edge)} has a negative capacity, ${network.capacity.at(edge)}, which no cut can weigh`;
  throw new SluiceError("INVALID_BOUNDS", message);
}

function explainUnbounded(arcs: Arcs, path: WidestPath): UnboundedCut {
  const nodes = path.nodes.map((node) => arcs.idOf(node));
  const reason = `the flow has no limit, because no edge of ${routeOf(nodes)} has a capacity`;
  return { status: "unbounded", reason, path: { nodes, edges: path.arcs.map((arc) => arcs.edgeOf(arc)) } };
}

/** @internal */
export function solveCut(
  problem: "maxFlow" | "minCut",
  network: Network,
  options: Terminals,
  control: Control,
): MaxFlowResult | MinCutResult {
  const given = columnsOf(network);
  const ends = readEnds(given.ids, options);
  refuseNegativeCapacity(given);
  const arcs = new Arcs({ ...given, cost: undefined, supply: undefined }, true);
  const role = arcs.rolesOf(ends);
  const { scale, ceiling, unlimitedPath } = plan(arcs.columns, role);
  const integers = toIntegers(arcs.columns, scale);
  const finish = <Fields>(fields: Fields, algorithm: string) => ({
    problem,
    ...fields,
    algorithm,
    options: copyTerminals(options),
    ...roundingOf(scale),
  });

  const offers = integers.lower && unlimitedOffers(role);
  const start = offers && findFeasibleFlow(integers, offers, scale, control);
  if (start && !start.feasible) return finish(explainShortfall(arcs, integers, offers, scale, start), start.algorithm);
  if (unlimitedPath) {
    const flow = start && flowOf(scale, arcs.edgeFlows(start.flow));
    return finish({ ...explainUnbounded(arcs, unlimitedPath), ...flow }, "widest-path");
  }

  const find = problem === "maxFlow" ? findCutAndFlow : findCut;
  const found = start
    ? raiseFlow(start, role, ceiling, control)
    : find(cutProblem(arcs.columns, integers, role, ceiling), control);
  const crossing = crossingArcs(arcs.columns, found.side);
  const cut: OptimalCut = {
    status: "optimal",
    ...objectiveOf(scale, cutWeight(integers, found.side, crossing)),
    cut: nameCut(arcs, found.side, crossing, ends.sinks),
  };
  if (problem === "minCut") return finish(cut, found.algorithm) as MinCutResult;
  const flow = flowOf(scale, arcs.edgeFlows((found as CutAndFlow).flow));
  return finish(
    { ...cut, ...flow, bottlenecks: arcs.sort(bottleneckArcs(arcs.columns, found.side, crossing)) },
    found.algorithm,
  );
}

/**
 * The most that can flow from source to sink, with a cut of the same weight as its proof.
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
export function maxFlow(network: Network, options: CutOptions): MaxFlowResult {
  return solveCut("maxFlow", network, options, new Control(options)) as MaxFlowResult;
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
export function minCut(network: Network, options: CutOptions): MinCutResult {
  return solveCut("minCut", network, options, new Control(options)) as MinCutResult;
}
