import { checkClock, inStretches } from "../../errors/clock.js";
import type { Graph } from "../../network/columns.js";
import { type Whole, type Wholes, wholeAbove } from "../../numbers/whole.js";
import { AMOUNT_LIMIT, COST_LIMIT, INT32_MAX, type Width } from "../kernel.js";

/** Meets every supply and demand at least cost. Capacities are 0 or more and may be infinite; supplies sum to zero. */
export interface CostProblem extends Graph {
  capacity: Wholes;
  cost: Wholes;
  supply: Wholes;
}

/** What one pass over a problem tells about the integers that it needs. */
export interface CostMeasures {
  /** Whether a kernel's 64 bits hold all flows, and the costs of all paths. */
  amountsFit: boolean;
  costsFit: boolean;
  width: Width;
  greatestCapacity: number;
  /** Above the size of any one cost, and of any simple path's. */
  costBound: Whole;
  pathBound: Whole;
  /**
   * If there is a cheapest flow, one stays below this on every edge. So a greater capacity can be
   * cut down to it, and the potentials still prove the original.
   */
  ceiling: Whole;
  /** Whether an edge of negative cost has no limit. */
  mayBeUnbounded: boolean;
  /** Whether a residual graph fits in memory, and all edges of negative cost can be filled at once within 62 bits, as its methods begin. */
  fitsGraph: boolean;
}

/** What the methods on a residual graph take at most, and what WebAssembly allows. Simplex alone takes about half. */
const [EDGE_BYTES, NODE_BYTES, MEMORY] = [64, 100, 4e9];

function totalSupply(supply: Wholes): number {
  let total = 0;
  for (let node = 0; node < supply.length; node++) {
    checkClock(node);
    total += Math.max(Number(supply[node]), 0);
  }
  return total;
}

interface EdgeTotals {
  greatestCapacity: number;
  finiteCapacity: number;
  negativeEdges: number;
  negativeCapacity: number;
  greatestCost: number;
  totalCost: number;
}

function measureEdges({ capacity, cost }: CostProblem): EdgeTotals {
  const found = {
    greatestCapacity: 0,
    finiteCapacity: 0,
    negativeEdges: 0,
    negativeCapacity: 0,
    greatestCost: 0,
    totalCost: 0,
  };
  inStretches(capacity.length, (first, end) => {
    for (let edge = first; edge < end; edge++) {
      const limit = Number(capacity[edge]);
      const price = Number(cost[edge]);
      if (limit > found.greatestCapacity) found.greatestCapacity = limit;
      if (capacity[edge] !== Infinity) found.finiteCapacity += limit;
      if (price < 0) {
        found.negativeCapacity += limit;
        found.negativeEdges++;
      }
      if (Math.abs(price) > found.greatestCost) found.greatestCost = Math.abs(price);
      found.totalCost += Math.abs(price);
    }
  });
  return found;
}

/**
 * Above the cost of any simple path, which meets each node over two edges at most. Every edge is charged to one of its
 * ends, so that the penalties on all the edges of one hub count only twice.
 */
function boundByCover({ nodeCount, from, to, cost }: CostProblem): number {
  const degree = new Int32Array(nodeCount);
  for (let edge = 0; edge < from.length; edge++) {
    degree[from[edge]]++;
    degree[to[edge]]++;
  }
  const dearest = new Float64Array(nodeCount);
  for (let edge = 0; edge < from.length; edge++) {
    const end = degree[from[edge]] > degree[to[edge]] ? from[edge] : to[edge];
    dearest[end] = Math.max(dearest[end], Math.abs(Number(cost[edge])));
  }
  return 2 * dearest.reduce((total, most) => total + most, 0);
}

export function measure(problem: CostProblem): CostMeasures {
  const supplied = totalSupply(problem.supply);
  const edges = measureEdges(problem);
  const { greatestCapacity, negativeEdges, negativeCapacity, greatestCost } = edges;
  // A cheapest flow is paths from the supplies, and cycles that each hold an edge of negative cost and one with a limit.
  const reach = supplied + Math.min(negativeCapacity, edges.finiteCapacity);
  const greatestFlow = Math.min(reach, greatestCapacity);
  const roughly = Math.min(edges.totalCost, greatestCost * problem.nodeCount);
  const longestPath = roughly <= COST_LIMIT / 4 ? roughly : Math.min(roughly, boundByCover(problem));
  return {
    amountsFit: Math.max(supplied, greatestFlow) <= AMOUNT_LIMIT,
    costsFit: longestPath <= COST_LIMIT,
    width: Math.max(Math.min(reach + 1, greatestCapacity), greatestCost) <= INT32_MAX ? 32 : 64,
    greatestCapacity,
    costBound: wholeAbove(greatestCost),
    pathBound: wholeAbove(longestPath),
    ceiling: wholeAbove(greatestFlow),
    mayBeUnbounded: negativeCapacity === Infinity,
    fitsGraph:
      EDGE_BYTES * problem.from.length + NODE_BYTES * problem.nodeCount < MEMORY &&
      (negativeCapacity < Infinity ? reach : (negativeEdges + 1) * (reach + 1)) <= AMOUNT_LIMIT,
  };
}

/** What capacities are cut down to. Infinity if none reaches the ceiling, as they then cross to a kernel in bulk. */
export function limitOf({ greatestCapacity, ceiling }: CostMeasures): Whole {
  return greatestCapacity >= ceiling ? ceiling : Infinity;
}
