import type { Control, SolveOptions } from "../engine/control.js";
import { quote, SluiceError } from "../errors/error.js";
import type { NamedColumns } from "../network/columns.js";
import { type Id, suggestId } from "../network/ids.js";
import { columnsOf, type Network } from "../network/network.js";
import { greater, lesser, negate, type Whole } from "../numbers/whole.js";
import { Arcs } from "./reduce/arcs.js";
import { type CheapestResult, readOptimum } from "./residual/optimum.js";
import { type ArcRates, Rates, type Saving } from "./residual/rates.js";
import { type Residual, residualOf } from "./residual/residual.js";
import { solving } from "./solving.js";

export interface SensitivityOptions extends SolveOptions {
  /** The edges wanted, by index. Default: all. */
  edges?: ArrayLike<number>;
  /** The nodes wanted, by id. Default: all. */
  nodes?: ArrayLike<Id>;
}

/** Each `exact` field is present only if a double would lose digits. */
export interface EdgeSensitivity {
  edge: number;
  /** The costs of this edge for which this flow stays cheapest. Either end may be infinite. */
  costRange: [least: number, most: number];
  /** How fast the total falls as the edge's capacity grows. */
  capacityValue: number;
  /** Present where more capacity would let more be delivered. The total may then rise. */
  deliversMore?: "capacity"[];
  exactCostRange?: [least: string, most: string];
  exactCapacityValue?: string;
}

/** Each `exact` field is present only if a double would lose digits. */
export interface NodeSensitivity<I extends Id = Id> {
  id: I;
  /** How fast the total rises as this node needs more, or supplies less. Infinity if it cannot get more. */
  demandCost: number;
  /** How fast the total falls as this node may supply more, or needs less. -Infinity if it cannot take less. */
  supplyValue: number;
  /** How fast the total falls as the node's capacity grows. */
  capacityValue: number;
  /** Present where more of these would let more be delivered. */
  deliversMore?: ("demand" | "supply" | "capacity")[];
  exactDemandCost?: string;
  exactSupplyValue?: string;
  exactCapacityValue?: string;
}

export interface SensitivityResult<I extends Id = Id> {
  edges: EdgeSensitivity[];
  nodes: NodeSensitivity<I>[];
}

function readWanted<Name>(
  given: ArrayLike<Name> | undefined,
  option: string,
  count: number,
  indexOf: (name: Name) => number,
): number[] {
  if (given === undefined) return Array.from({ length: count }, (_, index) => index);
  if (!Array.isArray(given) && !ArrayBuffer.isView(given))
    throw new SluiceError("INVALID_OPTION", `"${option}" is ${quote(given)}, but must be a list`);
  return Array.from(given as ArrayLike<Name>, indexOf);
}

function wantedIn({ ids, from }: NamedColumns, options: SensitivityOptions): [edges: number[], nodes: number[]] {
  const edges = readWanted(options.edges, "edges", from.length, (edge) => {
    if (Number.isInteger(edge) && edge >= 0 && edge < from.length) return edge;
    throw new SluiceError("UNKNOWN_ID", `there is no edge ${quote(edge)} among ${from.length}, counted from 0`);
  });
  const nodes = readWanted(options.nodes, "nodes", ids.count, (id) => {
    if (ids.indexOf(id) >= 0) return ids.indexOf(id);
    throw new SluiceError("UNKNOWN_ID", `"nodes" lists ${quote(id)}, which is not a node${suggestId(ids, id)}`);
  });
  return [edges, nodes];
}

/** An undirected edge is two arcs with one cost, which cannot be negative, and one capacity. */
function bothWays(along: ArcRates, against: ArcRates): ArcRates {
  const [a, b] = [along.widening, against.widening];
  return {
    least: greater(greater(along.least, against.least), 0),
    most: lesser(along.most, against.most),
    widening: (a.deliversMore === b.deliversMore ? a.rate >= b.rate : a.deliversMore) ? a : b,
  };
}

function inUserUnits({ costs, noise }: Residual) {
  const isBounded = (whole: Whole): boolean => whole > -Infinity && whole < Infinity;
  return {
    numberOf: (whole: Whole): number => (isBounded(whole) ? costs.toNumber(whole) : Number(whole)),
    textOf: (whole: Whole): string => (isBounded(whole) ? costs.toText(whole) : String(whole)),
    isLong: (whole: Whole): boolean => noise === 0 && isBounded(whole) && costs.losesDigits(whole),
  };
}

/** For a caller that has its own clock. */
export function findSensitivity(
  network: NamedColumns,
  result: CheapestResult,
  options: SensitivityOptions,
  control: Control,
): SensitivityResult {
  const [edges, nodes] = wantedIn(network, options);
  const optimum = readOptimum(network, result);
  control.tick("reading the flow");
  const arcs = new Arcs(optimum.ends ? { ...network, supply: undefined } : network, false);
  const residual = residualOf(arcs, optimum);
  const rates = new Rates(residual, optimum.isAtLimit, control);

  const edgeCount = network.from.length;
  const [mirrorOf, innerArcOf] = [edgeCount, network.nodeCount].map((count) => new Int32Array(count).fill(-1));
  for (let arc = edgeCount; arc < arcs.columns.from.length; arc++) {
    if (arcs.edgeOf(arc) >= 0) mirrorOf[arcs.edgeOf(arc)] = arc;
    else innerArcOf[arcs.splitNodeOf(arc)] = arc;
  }
  const extras = [...edges.map((edge) => mirrorOf[edge]), ...nodes.map((node) => innerArcOf[node])];
  const found = rates.ofArcs([...edges, ...extras.filter((arc) => arc >= 0)]);
  // The rates of the extra arcs follow those of the edges, in the order in which they are used below.
  let extra = edges.length;
  const { numberOf, textOf, isLong } = inUserUnits(residual);

  const ofEdge = (edge: number, position: number): EdgeSensitivity => {
    const { least, most, widening } = mirrorOf[edge] < 0 ? found[position] : bothWays(found[position], found[extra++]);
    const entry: EdgeSensitivity = {
      edge,
      costRange: [numberOf(least), numberOf(most)],
      capacityValue: numberOf(widening.rate),
    };
    if (widening.deliversMore) entry.deliversMore = ["capacity"];
    if (isLong(least) || isLong(most)) entry.exactCostRange = [textOf(least), textOf(most)];
    if (isLong(widening.rate)) entry.exactCapacityValue = textOf(widening.rate);
    return entry;
  };
  const ofNode = (node: number): NodeSensitivity => {
    const none: Saving = { rate: 0 };
    const savings = {
      demand: optimum.ends ? none : rates.moreDemand(node, arcs.exitOf(node)),
      supply: optimum.ends ? none : rates.moreSupply(node, arcs.exitOf(node)),
      capacity: innerArcOf[node] < 0 ? none : found[extra++].widening,
    };
    const [demand, supply, capacity] = [negate(savings.demand.rate), savings.supply.rate, savings.capacity.rate];
    const deliversMore = (["demand", "supply", "capacity"] as const).filter((what) => savings[what].deliversMore);
    return {
      id: network.ids.at(node),
      demandCost: numberOf(demand),
      supplyValue: numberOf(supply),
      capacityValue: numberOf(capacity),
      ...(deliversMore.length > 0 && { deliversMore }),
      ...(isLong(demand) && { exactDemandCost: textOf(demand) }),
      ...(isLong(supply) && { exactSupplyValue: textOf(supply) }),
      ...(isLong(capacity) && { exactCapacityValue: textOf(capacity) }),
    };
  };
  return { edges: edges.map(ofEdge), nodes: nodes.map(ofNode) };
}

/**
 * What a small change to each number of a cheapest flow would save or cost, and the costs for which the flow stays cheapest.
 * The rates are the true one-sided ones, also where the flow is degenerate. Extra supply may always be left unused.
 *
 * @example
 * const network = Network.from({
 *   nodes: [{ id: "mill", supply: 5 }, { id: "shop", supply: -3 }],
 *   edges: [
 *     { from: "mill", to: "shop", capacity: 2, cost: 0.9 },
 *     { from: "mill", to: "shop", cost: 1.5 },
 *   ],
 * });
 * const { edges, nodes } = sensitivity(network, minCostFlow(network, { surplus: true }));
 * edges[0]; // { edge: 0, costRange: [-Infinity, 1.5], capacityValue: 0.6 }
 * nodes[1].demandCost; // 1.5
 */
export function sensitivity<I extends Id = Id>(
  network: Network<I>,
  result: CheapestResult,
  options?: SensitivityOptions,
): SensitivityResult<I>;
export function sensitivity(
  network: Network,
  result: CheapestResult,
  options: SensitivityOptions = {},
): SensitivityResult {
  return solving("sensitivity", options, ["edges", "nodes"], (control) =>
    findSensitivity(columnsOf(network), result, options, control),
  );
}
