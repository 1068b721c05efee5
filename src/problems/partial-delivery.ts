/** The `partial` form of the cheapest flow: a maximum flow from supplies to demands, and then the cheapest of that size. */
import type { Control } from "../engine/control.js";
import type { Id } from "../network/ids.js";
import type { Scale } from "../network/scale.js";
import { decimalToNumber, formatDecimal, subtractDecimals } from "../numbers/decimal.js";
import { absolute, add, lesser, subtract, type Whole, type Wholes } from "../numbers/whole.js";
import { explainShortfall } from "./explain/shortfall.js";
import type { Arcs } from "./reduce/arcs.js";
import type { Attempt } from "./reduce/attempts.js";
import { routeOffers } from "./reduce/costs.js";
import { crossingArcs, exchangeMost, nameCut } from "./reduce/cuts.js";
import { findFeasibleFlow, roundingTolerance } from "./reduce/feasibility.js";
import { type IntegerNetwork, netOutflows, toIntegers } from "./reduce/integer-network.js";
import type { Cut } from "./results.js";

export interface Unmet {
  id: Id;
  /** What remains of the node's supply: positive if supply is left over, negative if demand is not met. */
  amount: number;
  exactAmount: string;
}

export interface Delivery {
  /** The network as given, with its supplies. */
  network: IntegerNetwork;
  /** The network that was solved, whose supplies are zero but for nudges against rounding. */
  solved: IntegerNetwork;
  side: Int8Array;
}

/** Above the most that can be delivered plus twice all lower bounds. */
function deliveryCeiling({ supply, lower }: IntegerNetwork): Whole {
  let supplied: Whole = 0;
  let demanded: Whole = 0;
  let forced: Whole = 1;
  for (const amount of supply) {
    if (amount > 0) supplied = add(supplied, amount);
    else demanded = subtract(demanded, amount);
  }
  for (const amount of lower ?? []) forced = add(forced, add(absolute(amount), absolute(amount)));
  return add(lesser(supplied, demanded), forced);
}

export function deliverMost(arcs: Arcs, scale: Scale, cost: Wholes, control: Control): Attempt<{ delivery: Delivery }> {
  const network = toIntegers(arcs.columns, scale);
  const { nodeCount, supply: offers } = network;
  const free = { ...network, supply: new Int32Array(nodeCount) };
  const start = findFeasibleFlow(free, offers, scale, control);
  if (!start.feasible)
    return { infeasible: explainShortfall(arcs, free, offers, scale, start), algorithm: start.algorithm };

  const { flow, side, sent, taken } = exchangeMost(start, offers, deliveryCeiling(network), control);
  const found = routeOffers(start.network, offers, sent, taken, cost, control);
  return { found, feasibleFlow: flow, delivery: { network, solved: start.network, side } };
}

export function describeDelivery(
  arcs: Arcs,
  scale: Scale,
  { network, solved, side }: Delivery,
  flow: Wholes,
): { unmet: Unmet[]; cut: Cut } {
  const { supply } = arcs.columns;
  const sent = netOutflows(network, flow);
  const remaining = (node: number): Whole => subtract(add(network.supply[node], solved.supply[node]), sent[node]);
  let total: Whole = 0;
  for (let node = 0; node < network.nodeCount; node++) total = add(total, absolute(remaining(node)));
  const isNoise = total <= roundingTolerance(network, scale) && total < Infinity;

  const unmet: Unmet[] = [];
  for (let index = 0; supply && index < arcs.network.nodeCount; index++) {
    const node = network.supply[index] === 0 ? arcs.exitOf(index) : index;
    const left = remaining(node);
    if (left === 0) continue;
    if (isNoise) scale.noteAdjustment(left);
    else {
      // A supply too large to bind is infinite on the grid, so its own value is needed.
      const isHuge = absolute(left) === Infinity;
      const amount = isHuge
        ? subtractDecimals(supply.decimalAt(node), scale.toDecimal(sent[node]))
        : scale.toDecimal(left);
      unmet.push({ id: arcs.idOf(node), amount: decimalToNumber(amount), exactAmount: formatDecimal(amount) });
    }
  }
  return { unmet, cut: nameCut(arcs, side, crossingArcs(arcs.columns, side)) };
}
