import type { SolveOptions } from "../engine/control.js";
import { findCut } from "../engine/cut/solve.js";
import { quote, SluiceError } from "../errors/error.js";
import { describeEdge, type NamedColumns } from "../network/columns.js";
import type { Id } from "../network/ids.js";
import { columnsOf, type Network } from "../network/network.js";
import { Quantities } from "../network/quantities.js";
import { copyTerminals, type Ends, readEnds, type Terminals } from "../network/terminals.js";
import { tabulate } from "../numbers/whole.js";
import { either, message } from "../text/message.js";
import { decompose } from "./algorithms/decompose.js";
import { describeArc } from "./explain/shortfall.js";
import { counted, inBrackets, listNames } from "./explain/words.js";
import { inUnits } from "./grid/units.js";
import { Arcs } from "./reduce/arcs.js";
import { potentialsOf, routeSupplies, totalCost } from "./reduce/costs.js";
import { crossingArcs, cutWeight, nameCut } from "./reduce/cuts.js";
import { type IntegerNetwork, sending, unlimitedOffers, withOffers } from "./reduce/integer-network.js";
import type { Cut, Found, Path, Potentials, ResultBase } from "./results.js";
import { solving } from "./solving.js";

interface PathChoices extends Terminals {
  /** How many paths. Default: as many as exist. */
  count?: number;
  /** What no two paths may share, their ends aside. Default `"edges"`. */
  disjoint?: "edges" | "nodes";
}

export interface DisjointPathsOptions extends PathChoices, SolveOptions {}

interface OptimalPaths<I extends Id = Id> extends Potentials {
  status: "optimal";
  cost: number;
  /** The cost as a decimal string. */
  exact: string;
  paths: Path<I>[];
  /** Without `count`: the proof that there are no more paths. */
  cut?: Cut<I>;
}

interface TooFewPaths<I extends Id = Id> {
  status: "infeasible";
  reason: string;
  /** How many disjoint paths there are. */
  available: number;
  /** What every path must cross. */
  cut: Cut<I>;
}

export type DisjointPathsResult<I extends Id = Id> = ResultBase<"disjointPaths"> & { options: PathChoices } & (
    | OptimalPaths<I>
    | TooFewPaths<I>
  );

function readChoices(options: DisjointPathsOptions): PathChoices {
  const { count, disjoint = "edges" } = options;
  if (count !== undefined && !(Number.isSafeInteger(count) && count >= 0)) {
    throw new SluiceError("INVALID_OPTION", `"count" is ${quote(count)}, but must be a whole number, 0 or more`);
  }
  if (disjoint !== "edges" && disjoint !== "nodes") {
    throw new SluiceError("INVALID_OPTION", `"disjoint" is ${quote(disjoint)}, but must be "edges" or "nodes"`);
  }
  return { ...copyTerminals(options), ...(count !== undefined && { count }), disjoint };
}

function refuseUnsupported(network: NamedColumns): void {
  const { cost, lower } = network;
  if (cost && cost.least < 0) {
    const edge = cost.values.findIndex((value) => value < 0);
    const fault = `has a negative cost, ${cost.at(edge)}; the cheapest simple paths are a hard problem with those`;
    throw new SluiceError("UNSUPPORTED", `${describeEdge(network, edge)} ${fault}`);
  }
  if (lower) {
    const edge = lower.values.findIndex((value) => value !== 0);
    const fault = `has a lower bound, ${lower.at(edge)}, and paths cannot be made to use an edge`;
    const remedy = either("use minCostFlow", "ask for the cheapest flow");
    throw new SluiceError("UNSUPPORTED", message`${describeEdge(network, edge)} ${fault}; ${remedy}`);
  }
}

/** The network with capacities that count paths. */
function countingPaths(network: NamedColumns, { sources, sinks }: Ends, byNodes: boolean): NamedColumns {
  const { nodeCount, from, nodeCapacity } = network;
  const usable = new Int32Array(from.length);
  for (let edge = 0; edge < from.length; edge++) usable[edge] = network.capacity.values[edge] > 0 ? 1 : 0;
  const edgesOnly = { ...network, capacity: new Quantities(usable), supply: undefined };
  if (!byNodes && !nodeCapacity) return edgesOnly;
  const ends = new Set([...sources, ...sinks]);
  const through = new Float64Array(nodeCount).map((_, node) => {
    const own = nodeCapacity?.values[node] ?? Infinity;
    return Math.min(own < from.length + 1 ? Math.floor(own) : Infinity, byNodes && !ends.has(node) ? 1 : Infinity);
  });
  return { ...edgesOnly, nodeCapacity: new Quantities(through) };
}

/** No path needs to enter a source or leave a sink, and one that did could share it with another. */
function pathNetwork(arcs: Arcs, ends: Ends): IntegerNetwork {
  const { nodeCount, from, to } = arcs.columns;
  const capacity = arcs.columns.capacity.values.slice();
  const role = arcs.rolesOf(ends);
  for (let arc = 0; arc < from.length; arc++) if (role[to[arc]] > 0 || role[from[arc]] < 0) capacity[arc] = 0;
  return { nodeCount, from, to, capacity, supply: new Int32Array(nodeCount) };
}

/** Asks for `count` paths, with a hub only where there are several ends to share them. */
function withDemand(network: IntegerNetwork, role: Int8Array, { sources, sinks }: Ends, count: number): IntegerNetwork {
  if (sources.length + sinks.length === 2)
    return { ...network, supply: tabulate(role.length, (node) => role[node] * count + 0) };
  const joined = withOffers(network, unlimitedOffers(role), 2);
  return { ...joined, supply: sending(joined.supply, count) };
}

function explainLimit(
  arcs: Arcs,
  { sources, sinks }: Ends,
  crossing: number[],
  available: number,
  count: number,
): string {
  const [origin, destination] = [sources, sinks].map((nodes) => listNames(nodes.map((node) => arcs.idOf(node))));
  if (available === 0) return `no path leads from ${origin} to ${destination}`;
  const limit = `${counted(available, "disjoint path")} from ${origin} to ${destination}`;
  const places = inBrackets(crossing, (arc) => describeArc(arcs, arc));
  return `there ${available === 1 ? "is" : "are"} only ${limit}, not ${count}, because every path crosses this cut ${places}`;
}

/**
 * The cheapest set of simple paths from source to sink that share no edge, or no node.
 * Reads costs, which may not be negative. An edge of capacity 0 is left out, and a node's capacity limits the paths through it.
 *
 * @example
 * const network = Network.from({
 *   directed: false,
 *   edges: [
 *     { from: "home", to: "bridge", cost: 2 },
 *     { from: "work", to: "bridge", cost: 1 },
 *     { from: "home", to: "work", cost: 5 },
 *   ],
 * });
 * const result = disjointPaths(network, { source: "home", sink: "work", count: 2 });
 * result.cost; // 8
 * result.paths.map((path) => path.nodes); // [["home", "bridge", "work"], ["home", "work"]]
 */
export function disjointPaths<I extends Id = Id>(
  network: Network<I>,
  options: DisjointPathsOptions,
): DisjointPathsResult<I>;
export function disjointPaths(network: Network, options: DisjointPathsOptions): DisjointPathsResult {
  return solving("disjointPaths", options, ["source", "sink", "count", "disjoint"], (control) => {
    const given = columnsOf(network, "disjointPaths", ["cost"]);
    const ends = readEnds(given.ids, options);
    const choices = readChoices(options);
    refuseUnsupported(given);
    const arcs = new Arcs(countingPaths(given, ends, choices.disjoint === "nodes"), false);
    const role = arcs.rolesOf(ends);
    const integers = pathNetwork(arcs, ends);

    const findLimit = () => {
      const { algorithm, side } = findCut(
        { ...integers, supply: undefined, role, greatestCapacity: arcs.columns.capacity.greatest },
        control,
      );
      const crossing = crossingArcs(arcs.columns, side).filter(
        (arc) => integers.capacity[arc] > 0 || arcs.edgeOf(arc) < 0,
      );
      return {
        algorithm,
        crossing,
        available: cutWeight(integers, side, crossing) as number,
        cut: nameCut(arcs, side, crossing, ends.sinks),
      };
    };
    const limit = choices.count === undefined ? findLimit() : undefined;
    const count = choices.count ?? limit?.available ?? 0;
    const problem = "disjointPaths";
    return inUnits(arcs.columns, control, (units): Found<DisjointPathsResult> => {
      const found = routeSupplies(withDemand(integers, role, ends, count), units.cost, control);
      if (found.status !== "optimal") {
        const { algorithm, crossing, available, cut } = findLimit();
        const reason = explainLimit(arcs, ends, crossing, available, count);
        return { problem, status: "infeasible", reason, available, cut, algorithm, options: choices, terms: [] };
      }
      // Any cycle in a cheapest flow costs nothing here, so the paths alone are as cheap and the potentials still prove it.
      const flow = arcs.edgeFlows(found.flow);
      return {
        problem,
        status: "optimal",
        ...totalCost(arcs, units, flow),
        paths: decompose(given, flow, control).paths.map(({ nodes, edges }) => ({ nodes, edges })),
        ...potentialsOf(arcs, units.costs, found.potential),
        ...(limit && { cut: limit.cut }),
        algorithm: found.algorithm,
        options: choices,
      };
    });
  });
}
