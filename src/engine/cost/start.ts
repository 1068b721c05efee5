/** Where a cheapest flow may begin. It is only a hint, so its numbers may be rough, stale or senseless. */
import { checkClock } from "../../errors/clock.js";
import type { Whole } from "../../numbers/whole.js";
import type { CostExports } from "./kernel.js";
import type { CostProblem } from "./measures.js";

/** By arc and by node. NaN, or no entry, stands for an arc or a node that a reduction has added. */
export interface Start {
  flow: Float64Array;
  potential: Float64Array;
}

function sized(values: Float64Array, length: number): Float64Array {
  if (values.length === length) return values;
  const copy = new Float64Array(length).fill(Number.NaN, values.length);
  copy.set(values);
  return copy;
}

/** An arc that a reduction added joins one of the user's nodes to a new one, and carries that node's imbalance. */
function completeFlow({ from, to, capacity, supply }: CostProblem, given: Float64Array, most: number): Float64Array {
  const flow = sized(given, from.length);
  const excess = Array.isArray(supply) ? Float64Array.from(supply, Number) : new Float64Array(supply);
  const added: number[] = [];
  const carry = (arc: number, amount: number): void => {
    flow[arc] = Math.max(0, Math.min(amount, most, Number(capacity[arc])));
    excess[from[arc]] -= flow[arc];
    excess[to[arc]] += flow[arc];
  };
  for (let arc = 0; arc < flow.length; arc++) {
    checkClock(arc);
    if (Number.isNaN(flow[arc])) added.push(arc);
    else if (flow[arc] !== 0) carry(arc, flow[arc]);
  }
  for (const arc of added) carry(arc, from[arc] < to[arc] ? excess[from[arc]] : -excess[to[arc]]);
  return flow;
}

/** A node that a reduction added gets the greatest potential at which no residual arc into it has a negative reduced cost. */
function completePotential(problem: CostProblem, given: Float64Array, flow: Float64Array): Float64Array {
  const { nodeCount, from, to, capacity, cost } = problem;
  const potential = sized(given, nodeCount);
  if (given.length === nodeCount) return potential;
  potential.fill(
    given.reduce((most, value) => Math.max(most, value), 0),
    given.length,
  );
  for (let arc = 0; arc < from.length; arc++) {
    checkClock(arc);
    const tail = from[arc];
    const head = to[arc];
    if (head >= given.length && flow[arc] < capacity[arc])
      potential[head] = Math.min(potential[head], potential[tail] + Number(cost[arc]));
    if (tail >= given.length && flow[arc] > 0)
      potential[tail] = Math.min(potential[tail], potential[head] - Number(cost[arc]));
  }
  return potential;
}

/** Shifts the potentials so that the least is 0, and cuts them down to `highest`. */
export function fromZero(potential: Float64Array, highest: number): Float64Array {
  const lowest = potential.reduce((least, value) => Math.min(least, value), Infinity);
  const measured = new Float64Array(potential.length);
  for (let node = 0; node < potential.length; node++) measured[node] = Math.min(potential[node] - lowest || 0, highest);
  return measured;
}

/** Covers every arc and node, with flows from 0 to `mostFlow` and potentials from 0 to `highest`. It may take over `start`. */
export function completeStart(problem: CostProblem, start: Start, mostFlow: Whole, highest: Whole): Start {
  const flow = completeFlow(problem, start.flow, Number(mostFlow));
  return { flow, potential: fromZero(completePotential(problem, start.potential, flow), Number(highest)) };
}

const FIRST_SHARE = 64n;
const GROWTH = 4n;

/**
 * The cost of the artificial arcs, which carry what a start leaves unbalanced. It is low at first, so that simplex mends
 * the flow nearby and leaves the other potentials alone. Only flow that stays on them at the highest cost proves infeasibility.
 */
export class Penalty {
  price: bigint;
  readonly #highest: bigint;

  constructor(greatestCost: Whole, highest: bigint) {
    this.price = BigInt(greatestCost) / FIRST_SHARE + 1n;
    this.#highest = highest;
  }

  /** Call it when no arc prices in. Returns false if the artificial arcs are empty, or their cost is at its highest. */
  raise(exports: CostExports): boolean {
    if (this.price >= this.#highest || !exports.usesArtificialArc()) return false;
    const raised = GROWTH * this.price < this.#highest ? GROWTH * this.price : this.#highest;
    exports.raisePenalty(raised - this.price, raised < this.#highest);
    this.price = raised;
    return true;
  }
}
