/** The parts that the results of several problems share. */

import type { Id } from "../network/ids.js";
import type { Whole, Wholes } from "../numbers/whole.js";
import type { Measured } from "./grid/precision.js";
import type { Scale } from "./grid/scale.js";

/** The largest change that rounding made to any amount, and to any cost. */
export interface Rounded {
  amount: number;
  cost: number;
}

export interface ResultBase<Problem extends string> {
  problem: Problem;
  /** The algorithm that finished the solve. The names may change. */
  algorithm: string;
  /** Present only if inexact doubles were rounded, or supplies were brought into balance. */
  rounded?: Rounded;
}

/** An outcome on its way out of `inUnits`. */
export type Found<Outcome> = Outcome & Measured & { algorithm: string };

export interface Flow {
  /** By edge. On an undirected edge a negative flow runs from `to` to `from`. */
  flow: Float64Array;
  /** Present only if a double would lose digits of some flow. */
  exactFlow?: string[];
}

/** The proof that a flow is cheapest. */
export interface Potentials {
  /** By node. Where `cost + potential[from] - potential[to]` is negative an edge is full; where positive, at its lower bound. */
  potential: Float64Array;
  exactPotential?: string[];
  /** Present where nodes have capacities: a toll on the edges that leave each node, positive only if the node is full. */
  nodePrice?: Float64Array;
  exactNodePrice?: string[];
}

export interface Unmet<I extends Id = Id> {
  id: I;
  /** What remains of the node's supply: positive if supply is left over, negative if demand is not met. */
  amount: number;
  exactAmount: string;
}

export interface Cut<I extends Id = Id> {
  /** The edges that leave the source side, by increasing index. */
  edges: number[];
  /** Present where nodes have capacities: the nodes that are themselves cut. */
  nodes?: I[];
  /** The smallest source side. It includes the nodes that are cut, sinks aside. */
  sourceSide: I[];
}

export interface Path<I extends Id = Id> {
  /** In travel order. A cycle ends with its first node. */
  nodes: I[];
  edges: number[];
}

/** The proof that no flow meets the supplies, demands and bounds. */
export interface Shortfall<I extends Id = Id> {
  /**
   * `"demand"`: the nodes need more than can get in. `"supply"`: they hold more than can get out.
   * `"totals"`: supply and demand differ over the whole network, and the lists are empty.
   */
  kind: "demand" | "supply" | "totals";
  nodes: I[];
  /** The bottleneck: the edges into the nodes, or out of them. */
  edges: number[];
  /** Present where nodes have capacities: those of `nodes` whose own capacity is part of the bottleneck. */
  fullNodes?: I[];
  /** By how much the bottleneck falls short. */
  amount: number;
  exactAmount: string;
}

export interface Infeasible<I extends Id = Id> {
  status: "infeasible";
  /** One plain sentence. */
  reason: string;
  shortfall: Shortfall<I>;
}

export interface OptimalFlow extends Flow, Potentials {
  status: "optimal";
  cost: number;
  /** The cost as a decimal string. */
  exact: string;
}

/** The flow meets the supplies and bounds, and any amount may be added round the cycle. */
export interface UnboundedCost<I extends Id = Id> extends Flow {
  status: "unbounded";
  reason: string;
  cycle: Path<I>;
}

/** With lower bounds it also holds a flow that meets them. */
export interface UnboundedCut<I extends Id = Id> extends Partial<Flow> {
  status: "unbounded";
  reason: string;
  /** From a source to a sink, with no limit on any edge or node. */
  path: Path<I>;
}

export function flowOf(scale: Scale, wholes: Wholes): Flow {
  const { values, exact } = scale.toColumn(wholes);
  return exact ? { flow: values, exactFlow: exact } : { flow: values };
}

/** For a total of `count` amounts, whose absolute values add up to `size`. */
export function objectiveOf(
  amounts: Scale,
  total: Whole,
  count: number,
  size = total,
): { value: number; exact: string } & Measured {
  return { value: amounts.toNumber(total), exact: amounts.toText(total), terms: [{ grid: "amounts", count, size }] };
}
