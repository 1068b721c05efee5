import { checkClock } from "../../errors/clock.js";
import type { Graph } from "../../network/columns.js";
import { type Whole, type Wholes, wholeAbove } from "../../numbers/whole.js";
import { AMOUNT_LIMIT, COST_LIMIT, INT32_MAX, type Width } from "../kernel.js";

/** Meets every supply and demand at least cost. Capacities are 0 or more and may be infinite; supplies sum to zero. */
export interface CostProblem extends Graph {
  capacity: Wholes;
  cost: Wholes;
  supply: Wholes;
}

/** What one pass over a problem tells about the integers and the algorithm that it needs. */
export interface CostMeasures {
  /** Whether a kernel's 64 bits hold all flows, and the costs of all paths. */
  amountsFit: boolean;
  costsFit: boolean;
  width: Width;
  greatestCapacity: number;
  negativeEdges: number;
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
  /** Whether all edges of negative cost can be filled at once within 62 bits, as the methods on a residual graph begin. */
  fitsGraph: boolean;
  /** Roughly how many rounds shortest paths would take. */
  rounds: number;
}

/** Up to this many rounds, shortest paths are worth trying. */
export const FEW_ROUNDS = 32;

interface SupplyTotals {
  total: number;
  greatest: number;
  senders: number;
  receivers: number;
}

function measureSupplies(supply: Wholes): SupplyTotals {
  const found = { total: 0, greatest: 0, senders: 0, receivers: 0 };
  for (let node = 0; node < supply.length; node++) {
    checkClock(node);
    const amount = Number(supply[node]);
    found.total += Math.max(amount, 0);
    found.greatest = Math.max(found.greatest, Math.abs(amount));
    if (amount > 0) found.senders++;
    if (amount < 0) found.receivers++;
  }
  return found;
}

interface EdgeTotals {
  greatestCapacity: number;
  finiteCapacity: number;
  /** The capacities, each counted up to the greatest supply. */
  usefulCapacity: number;
  negativeEdges: number;
  negativeCapacity: number;
  greatestCost: number;
  totalCost: number;
}

function measureEdges({ capacity, cost }: CostProblem, greatestSupply: number): EdgeTotals {
  const found = {
    greatestCapacity: 0,
    finiteCapacity: 0,
    usefulCapacity: 0,
    negativeEdges: 0,
    negativeCapacity: 0,
    greatestCost: 0,
    totalCost: 0,
  };
  for (let edge = 0; edge < capacity.length; edge++) {
    checkClock(edge);
    const limit = Number(capacity[edge]);
    const price = Number(cost[edge]);
    if (limit > found.greatestCapacity) found.greatestCapacity = limit;
    found.usefulCapacity += Math.min(limit, greatestSupply);
    if (capacity[edge] !== Infinity) found.finiteCapacity += limit;
    if (price < 0) {
      found.negativeCapacity += limit;
      found.negativeEdges++;
    }
    if (Math.abs(price) > found.greatestCost) found.greatestCost = Math.abs(price);
    found.totalCost += Math.abs(price);
  }
  return found;
}

/** Of the edges that have `node` among their `ends`, each counted up to `most`. */
function meanCapacityAt(node: number, ends: Int32Array, capacity: Wholes, most: number): number {
  let total = 0;
  let count = 0;
  for (let edge = ends.indexOf(node); edge >= 0; edge = ends.indexOf(node, edge + 1), count++)
    total += Math.min(Number(capacity[edge]), most);
  return total / count;
}

/**
 * A round fills about one edge or meets one supply or demand. If one node sends or receives everything, a round
 * serves all the others along a tree, so only narrow edges count, anywhere or at that root.
 */
function estimateRounds(
  { from, to, capacity, supply }: CostProblem,
  supplies: SupplyTotals,
  edges: EdgeTotals,
): number {
  const { total, greatest, senders, receivers } = supplies;
  const overAll = (total * from.length) / edges.usefulCapacity || 0;
  const rounds = Math.min(total, (senders + receivers) / 2 + overAll) + edges.negativeEdges;
  if (Math.min(senders, receivers) !== 1 || overAll + edges.negativeEdges > FEW_ROUNDS) return rounds;
  const root = supply.findIndex((amount) => (senders === 1 ? amount > 0 : amount < 0));
  const atRoot = total / meanCapacityAt(root, senders === 1 ? from : to, capacity, greatest) || 0;
  return Math.min(total, 1 + Math.max(overAll, atRoot)) + edges.negativeEdges;
}

export function measure(problem: CostProblem): CostMeasures {
  const supplies = measureSupplies(problem.supply);
  const edges = measureEdges(problem, supplies.greatest);
  const { greatestCapacity, negativeEdges, negativeCapacity, greatestCost } = edges;
  // A cheapest flow is paths from the supplies, and cycles that each hold an edge of negative cost and one with a limit.
  const reach = supplies.total + Math.min(negativeCapacity, edges.finiteCapacity);
  const greatestFlow = Math.min(reach, greatestCapacity);
  const longestPath = Math.min(edges.totalCost, greatestCost * problem.nodeCount);
  return {
    amountsFit: Math.max(supplies.total, greatestFlow) <= AMOUNT_LIMIT,
    costsFit: longestPath <= COST_LIMIT,
    width: Math.max(Math.min(reach + 1, greatestCapacity), greatestCost) <= INT32_MAX ? 32 : 64,
    greatestCapacity,
    negativeEdges,
    costBound: wholeAbove(greatestCost),
    pathBound: wholeAbove(longestPath),
    ceiling: wholeAbove(greatestFlow),
    mayBeUnbounded: negativeCapacity === Infinity,
    fitsGraph: (negativeCapacity < Infinity ? reach : (negativeEdges + 1) * (reach + 1)) <= AMOUNT_LIMIT,
    rounds: estimateRounds(problem, supplies, edges),
  };
}
