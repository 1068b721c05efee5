/**
 * Inexact amounts leave a residue: 1/3 + 1/3 and 2/3 round apart. It goes to the nodes' balances, each of which has
 * as much leeway as the numbers at that node have noise. So it is never priced, and never makes a problem infeasible.
 */

import type { Control } from "../../engine/control.js";
import { SOURCE } from "../../engine/cut/problem.js";
import type { CutAndFlow } from "../../engine/cut/solve.js";
import type { Columns } from "../../network/columns.js";
import { isNoisy, noiseAt, usualTolerance } from "../../network/noise.js";
import { decimalOf, tenTo } from "../../numbers/decimal.js";
import { TOLERANCE } from "../../numbers/tolerances.js";
import {
  absolute,
  add,
  clamp,
  divide,
  divideUp,
  greater,
  multiply,
  negate,
  nonZero,
  signedTotals,
  subtract,
  sum,
  tabulate,
  type Whole,
  WholeColumn,
  type Wholes,
} from "../../numbers/whole.js";
import { augment } from "../reduce/cuts.js";
import { type IntegerNetwork, netOutflows, padded, splitSupplies, withOffers } from "../reduce/integer-network.js";
import type { Scale } from "./scale.js";

function shareOf(total: Whole, share: number): Whole {
  const { digits, exponent } = decimalOf(share);
  return divide(multiply(total, digits), tenTo(-exponent));
}

export class Residue {
  readonly isPossible: boolean;
  readonly #hasFractions: boolean;
  readonly #columns: Columns;
  readonly #scale: Scale;
  readonly #control: Control;
  /** The largest change that each stage has made to a node's balance. */
  readonly #changes = { balance: 0, feasibility: 0, flow: 0, answer: 0 };

  constructor(columns: Columns, scale: Scale, control: Control) {
    const noisy = [columns.capacity, columns.lower, columns.supply].filter(isNoisy);
    this.isPossible = noisy.length > 0;
    this.#hasFractions = noisy.some(({ digits }) => digits.isInexact || digits.isSingle);
    this.#columns = columns;
    this.#scale = scale;
    this.#control = control;
  }

  /** A bound on the change to any node's balance. */
  get adjustment(): number {
    const { balance, feasibility, flow, answer } = this.#changes;
    return (balance + feasibility + flow + answer) * (1 + TOLERANCE.arithmetic);
  }

  note(stage: "balance" | "feasibility" | "flow" | "answer", changes: Wholes): void {
    const most = (changes as Whole[]).reduce<Whole>((size, change) => greater(size, absolute(change)), 0);
    if (most > 0)
      this.#changes[stage] = Math.max(this.#changes[stage], this.#scale.toNumber(most) + 2 * Number.MIN_VALUE);
  }

  /** By node: the noise of its supply, and of the bounds that a flow reaches there. */
  leeway(network: IntegerNetwork, flow: Wholes = []): Wholes {
    const { from, to, capacity, lower, supply } = this.#columns;
    const step = this.#scale.change > 0 ? this.#scale.toNumber(1) : 0;
    const widened = (noise: number): number => (noise > 0 ? noise + step : 0);
    const noise = new Float64Array(network.nodeCount);
    let total = 0;
    for (const amount of supply?.values ?? []) total += Math.max(amount, 0);
    for (let node = 0; node < this.#columns.nodeCount; node++) noise[node] = widened(noiseAt(supply, node, total));
    const arcCount = isNoisy(capacity) || isNoisy(lower) ? Math.min(from.length, flow.length) : 0;
    for (let arc = 0; arc < arcCount; arc++) {
      const isFull = flow[arc] === network.capacity[arc];
      if (!isFull && flow[arc] !== network.lower?.[arc]) continue;
      const own = widened(noiseAt(isFull ? capacity : lower, arc, 0));
      noise[from[arc]] += own;
      noise[to[arc]] += own;
    }
    return tabulate(noise.length, (node) => this.#scale.toSteps(noise[node]));
  }

  /** Says whether a difference from an amount at a node is only residue, which may have gathered from all nodes. */
  judge(network: IntegerNetwork, flow: Wholes): (difference: Whole, amount: Whole, node: number) => boolean {
    if (!this.isPossible) return (difference) => difference === 0;
    const leeway = this.leeway(network, flow);
    const total = sum(leeway);
    return (difference, amount, node) => {
      if (difference === 0) return true;
      const size = absolute(difference);
      const isResidue =
        size <= multiply(leeway[node], 4) || (size <= total && size <= shareOf(absolute(amount), TOLERANCE.residue));
      if (isResidue) this.note("answer", [size]);
      return isResidue;
    };
  }

  /**
   * Makes supplies sum to zero if they are within `tolerance` of it. What their noise cannot explain is left to the
   * solver to place: the heavier side may send less, wherever that is cheapest. With `spare` 1 that is no fault in the supplies,
   * and with -1 none in the demands.
   */
  balance(
    network: IntegerNetwork,
    tolerance = usualTolerance(this.#columns.supply),
    spare = 0,
  ): IntegerNetwork | undefined {
    const [supplied, demanded] = signedTotals(network.supply);
    const imbalance = subtract(supplied, demanded);
    if (imbalance === 0) return network;
    const sign = imbalance > 0 ? 1 : -1;
    if (sign === spare) return withOffers(...splitSupplies(network, sign), 1);
    const total = greater(supplied, demanded);
    const rounding = this.#columns.supply?.digits.isInexact
      ? add(shareOf(total, TOLERANCE.arithmetic), this.#scale.change > 0 ? network.nodeCount : 0)
      : 0;
    if (absolute(imbalance) > add(shareOf(total, tolerance), rounding)) return undefined;
    this.note("balance", [imbalance]);
    const leeway = this.leeway(network);
    const supply = WholeColumn.copyOf(network.supply);
    let left = imbalance;
    for (let node = 0; node < network.nodeCount && left !== 0; node++) {
      const half = divideUp(leeway[node], 2);
      const change = clamp(left, negate(half), half);
      supply.add(node, negate(change));
      left = subtract(left, change);
    }
    return left === 0 ? { ...network, supply: supply.values } : withOffers(...splitSupplies(network, sign), 1);
  }

  /** Adds to a flow what moves each node's `excess` into the leeway of any. A new hub gives and takes it, on arcs that follow the old. */
  absorb(network: IntegerNetwork, flow: Wholes, excess: Wholes, leeway: Wholes): CutAndFlow & { taken: Wholes } {
    const joined = withOffers(network, leeway, 1);
    const lower = tabulate(joined.from.length, (arc) =>
      arc < flow.length ? (network.lower?.[arc] ?? 0) : negate(joined.capacity[arc]),
    );
    const found = augment({ ...joined, lower }, flow, { supply: padded(excess, joined.nodeCount) }, this.#control);
    const taken = new WholeColumn(network.nodeCount);
    for (let arc = flow.length; arc < lower.length; arc++) taken.set(joined.to[arc], found.flow[arc]);
    return { ...found, flow: found.flow.slice(0, flow.length), taken: taken.values };
  }

  /**
   * Takes the residue off a cheapest flow. Only arcs strictly within their bounds change, so the potentials still
   * prove it. All small flows are emptied, and then put back wherever the nodes' leeway cannot do without them.
   */
  drop(network: IntegerNetwork, flow: Wholes): Wholes {
    // Whole amounts leave no residue, unless they were so huge that an earlier stage had to adjust them.
    if (!this.#hasFractions && this.adjustment === 0) return flow;
    const { nodeCount, from, to, capacity, lower } = network;
    const own = this.leeway(network, flow);
    const leeway = tabulate(nodeCount, (node) => multiply(own[node], 2));
    const total = sum(leeway);
    const isFree = (arc: number): boolean => flow[arc] !== (lower?.[arc] ?? 0) && flow[arc] !== capacity[arc];
    const emptied = (arc: number): Whole => clamp(0, lower?.[arc] ?? 0, capacity[arc]);
    const small = new Map<number, Whole>();
    for (const arc of nonZero(flow)) {
      const size = isFree(arc) ? absolute(subtract(flow[arc], emptied(arc))) : 0;
      if (size > 0 && size <= total) small.set(arc, size);
    }
    while (small.size > 0) {
      const start = tabulate(flow.length, (arc) => (small.has(arc) ? emptied(arc) : flow[arc]));
      const pinned = (bounds: Wholes | undefined): Wholes =>
        tabulate(flow.length, (arc) => (isFree(arc) && !small.has(arc) ? (bounds?.[arc] ?? 0) : start[arc]));
      const excess = netOutflows(
        network,
        tabulate(flow.length, (arc) => subtract(flow[arc], start[arc])),
      );
      const found = this.absorb(
        { ...network, lower: pinned(lower), capacity: pinned(capacity) },
        start,
        excess,
        leeway,
      );
      if (!found.side.includes(SOURCE)) {
        this.note("flow", found.taken);
        return found.flow;
      }
      // Each node that is left short gets back its largest flow, and with it the rest of a path that carries the same.
      const largest = new Map<number, Whole>();
      for (const [arc, size] of small)
        for (const node of [from[arc], to[arc]])
          if (found.leftover[node] !== 0) largest.set(node, greater(size, largest.get(node) ?? 0));
      const needed = new Set(largest.values());
      for (const [arc, size] of small) if (needed.has(size)) small.delete(arc);
    }
    return flow;
  }
}
