import type { Graph } from "../network/columns.js";
import { type Whole, type Wholes, wholeAbove } from "../numbers/whole.js";
import { INT32_MAX, type Width } from "./kernel.js";

/**
 * Meets every supply and demand at least cost. Capacities are 0 or more and may be infinite; supplies sum to zero.
 * The supply plus what negative cycles can carry is below 2^62, and no path costs 2^61.
 */
export interface CostProblem extends Graph {
  capacity: Wholes;
  cost: Wholes;
  supply: Wholes;
}

/** What one pass over a problem tells about the integers and the algorithm that it needs. */
export interface CostMeasures {
  width: Width;
  totalSupply: number;
  /** Nodes with a supply or a demand. */
  terminalCount: number;
  negativeEdges: number;
  greatestCost: number;
  /** Above the size of any simple path's cost. */
  pathBound: Whole;
  /**
   * Some cheapest flow stays below this on every edge, so a greater capacity can be cut down to it and the
   * potentials still prove the original. Undefined if an edge of negative cost has no limit.
   */
  ceiling: Whole | undefined;
}

export function measure({ nodeCount, capacity, cost, supply }: CostProblem): CostMeasures {
  let totalSupply = 0;
  let terminalCount = 0;
  for (let node = 0; node < nodeCount; node++) {
    const amount = Number(supply[node]);
    if (amount > 0) totalSupply += amount;
    if (amount !== 0) terminalCount++;
  }
  let greatestCapacity = 0;
  let finiteCapacity = 0;
  let negativeCapacity = 0;
  let negativeEdges = 0;
  let greatestCost = 0;
  let totalCost = 0;
  for (let edge = 0; edge < capacity.length; edge++) {
    const limit = Number(capacity[edge]);
    const price = Number(cost[edge]);
    if (limit > greatestCapacity) greatestCapacity = limit;
    if (limit < Infinity) finiteCapacity += limit;
    if (price < 0) {
      negativeCapacity += limit;
      negativeEdges++;
    }
    const size = Math.abs(price);
    if (size > greatestCost) greatestCost = size;
    totalCost += size;
  }
  // A cheapest flow is paths from the supplies, and cycles that each hold an edge of negative cost and one with a limit.
  const reach = totalSupply + Math.min(negativeCapacity, finiteCapacity);
  const isBounded = negativeCapacity < Infinity;
  return {
    width: Math.max(Math.min(reach + 1, greatestCapacity), greatestCost) <= INT32_MAX ? 32 : 64,
    totalSupply,
    terminalCount,
    negativeEdges,
    greatestCost,
    pathBound: wholeAbove(Math.min(totalCost, greatestCost * nodeCount)),
    ceiling: isBounded ? wholeAbove(reach) : undefined,
  };
}
