/** Raises a cheapest flow from one bend of its cost curve to the next, by the primal-dual method. */
import type { Control } from "../../engine/control.js";
import { reducedCosts } from "../../engine/cost/refinement.js";
import { findCheapestFlow } from "../../engine/cost/solve.js";
import { findCutAndFlow } from "../../engine/cut/solve.js";
import { add, negate, subtract, tabulate, type Whole, WholeColumn, type Wholes } from "../../numbers/whole.js";
import { type IntegerNetwork, sending } from "../reduce/integer-network.js";

/** The network's last two nodes are its source and its sink. Invariant: `potential` proves `flow` cheapest for its amount. */
export class PrimalDual {
  flow: Wholes;
  potential: Wholes;
  readonly #network: IntegerNetwork & { cost: Wholes };
  readonly #control: Control;

  constructor(network: IntegerNetwork, cost: Wholes, start: { flow: Wholes; potential: Wholes }, control: Control) {
    this.flow = start.flow;
    this.potential = start.potential;
    this.#network = { ...network, cost };
    this.#control = control;
  }

  /** Moves the potentials until the cheapest way to send more costs nothing by them. There must be a way. */
  #tighten(): void {
    const { nodeCount, from, to, capacity, lower } = this.#network;
    const reduced = reducedCosts(this.#network, this.potential);
    const open: number[] = [];
    for (let arc = 0; arc < from.length; arc++) {
      if (this.flow[arc] < capacity[arc]) open.push(arc);
      if (this.flow[arc] > (lower?.[arc] ?? 0)) open.push(~arc);
    }
    const residual = {
      nodeCount,
      from: new Int32Array(open).map((arc) => (arc < 0 ? to[~arc] : from[arc])),
      to: new Int32Array(open).map((arc) => (arc < 0 ? from[~arc] : to[arc])),
      capacity: new Int32Array(open.length).fill(2),
      cost: tabulate(open.length, (index) => (open[index] < 0 ? negate(reduced[~open[index]]) : reduced[open[index]])),
    };
    const found = findCheapestFlow({ ...residual, supply: sending(new Int32Array(nodeCount), 1) }, this.#control);
    if (found.status !== "optimal") throw new Error("a flow below the maximum could not be raised");
    this.potential = tabulate(nodeCount, (node) => add(this.potential[node], found.potential[node]));
  }

  /** Sends all that can go at the next unit cost, up to `most`, and returns how much that is. */
  step(most: Whole): Whole {
    this.#tighten();
    const { nodeCount, from, to, capacity, lower } = this.#network;
    const reduced = reducedCosts(this.#network, this.potential);
    const free: number[] = [];
    for (let arc = 0; arc < from.length; arc++) if (reduced[arc] === 0) free.push(arc);
    const column = (valueAt: (arc: number) => Whole): Wholes => tabulate(free.length, (index) => valueAt(free[index]));
    const { flow, leftover } = findCutAndFlow(
      {
        nodeCount,
        from: column((arc) => from[arc]) as Int32Array,
        to: column((arc) => to[arc]) as Int32Array,
        capacity: column((arc) => subtract(capacity[arc], this.flow[arc])),
        reverse: column((arc) => subtract(this.flow[arc], lower?.[arc] ?? 0)),
        supply: sending(new Int32Array(nodeCount), most),
      },
      this.#control,
    );
    const raised = WholeColumn.copyOf(this.flow);
    for (let index = 0; index < free.length; index++) raised.add(free[index], flow[index]);
    this.flow = raised.values;
    return subtract(most, leftover[nodeCount - 2]);
  }
}
