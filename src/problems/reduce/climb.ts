/** Raises a cheapest flow from one bend of its cost curve to the next, by the primal-dual method. */
import type { Control } from "../../engine/control.js";
import { findShortestPath } from "../../engine/cost.js";
import { findCutAndFlow } from "../../engine/cut.js";
import { add, negate, subtract, tabulate, type Whole, WholeColumn, type Wholes } from "../../numbers/whole.js";
import type { IntegerNetwork } from "./integer-network.js";

/** The network's last two nodes are its source and its sink. Invariant: `potential` proves `flow` cheapest for its amount. */
export class Climb {
  flow: Wholes;
  potential: Wholes;
  readonly #network: IntegerNetwork;
  readonly #cost: Wholes;
  readonly #control: Control;

  constructor(network: IntegerNetwork, cost: Wholes, start: { flow: Wholes; potential: Wholes }, control: Control) {
    this.flow = start.flow;
    this.potential = start.potential;
    this.#network = network;
    this.#cost = cost;
    this.#control = control;
  }

  #reducedCost(arc: number): Whole {
    const { from, to } = this.#network;
    return add(this.#cost[arc], subtract(this.potential[from[arc]], this.potential[to[arc]]));
  }

  #ends(amount: Whole): Wholes {
    const supply = new WholeColumn(this.#network.nodeCount);
    supply.set(supply.values.length - 2, amount);
    supply.set(supply.values.length - 1, negate(amount));
    return supply.values;
  }

  /** Moves the potentials until the cheapest way to send more costs nothing by them. There must be a way. */
  #tighten(): void {
    const { nodeCount, from, to, capacity, lower } = this.#network;
    const tails = new Int32Array(2 * from.length);
    const heads = new Int32Array(2 * from.length);
    const reduced = new WholeColumn(2 * from.length);
    let count = 0;
    const addArc = (tail: number, head: number, cost: Whole): void => {
      tails[count] = tail;
      heads[count] = head;
      reduced.set(count++, cost);
    };
    for (let arc = 0; arc < from.length; arc++) {
      const cost = this.#reducedCost(arc);
      if (this.flow[arc] < capacity[arc]) addArc(from[arc], to[arc], cost);
      if (this.flow[arc] > (lower?.[arc] ?? 0)) addArc(to[arc], from[arc], negate(cost));
    }
    const residual = {
      nodeCount,
      from: tails.subarray(0, count),
      to: heads.subarray(0, count),
      cost: reduced.values.slice(0, count),
    };
    const found = findShortestPath(
      { ...residual, capacity: new Int32Array(count).fill(2), supply: this.#ends(1) },
      this.#control,
    );
    if (found.status !== "optimal") throw new Error("a flow below the maximum could not be raised");
    this.potential = tabulate(nodeCount, (node) => add(this.potential[node], found.potential[node]));
  }

  /** Sends all that can go at the next unit cost, up to `most`, and returns how much that is. */
  step(most: Whole): Whole {
    this.#tighten();
    const { nodeCount, from, to, capacity, lower } = this.#network;
    const free: number[] = [];
    for (let arc = 0; arc < from.length; arc++) if (this.#reducedCost(arc) === 0) free.push(arc);
    const column = (valueAt: (arc: number) => Whole): Wholes => tabulate(free.length, (index) => valueAt(free[index]));
    const { flow, leftover } = findCutAndFlow(
      {
        nodeCount,
        from: column((arc) => from[arc]) as Int32Array,
        to: column((arc) => to[arc]) as Int32Array,
        capacity: column((arc) => subtract(capacity[arc], this.flow[arc])),
        reverse: column((arc) => subtract(this.flow[arc], lower?.[arc] ?? 0)),
        supply: this.#ends(most),
        ceiling: most,
      },
      this.#control,
    );
    const raised = WholeColumn.copyOf(this.flow);
    for (let index = 0; index < free.length; index++) raised.add(free[index], flow[index]);
    this.flow = raised.values;
    return subtract(most, leftover[nodeCount - 2]);
  }
}
