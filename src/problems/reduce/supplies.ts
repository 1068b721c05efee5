/** Cheapest flows from supplies to demands: all of both, all of the demands, or as much as can be delivered. */

import type { Control } from "../../engine/control.js";
import type { Start } from "../../engine/cost/start.js";
import type { Id } from "../../network/ids.js";
import { subtract, type Wholes } from "../../numbers/whole.js";
import { explainShortfall, explainTotals } from "../explain/shortfall.js";
import type { Units } from "../grid/units.js";
import type { Cut, Found, Infeasible, OptimalFlow, UnboundedCost, Unmet } from "../results.js";
import type { Arcs } from "./arcs.js";
import { optimalFlowOf, routeSupplies, unboundedCostOf } from "./costs.js";
import { crossingArcs, nameCut, sendMost } from "./cuts.js";
import { findFeasibleFlow } from "./feasibility.js";
import { netOutflows, sending, splitSupplies, withOffers } from "./integer-network.js";

export interface DeliveryRules {
  partial: boolean;
  surplus: boolean;
  tolerance: number | undefined;
  /** By arc, in the user's units. */
  start?: Start | undefined;
}

type Leftovers = { unmet?: Unmet[]; unused?: Unmet[] };
export type Delivery = Found<(OptimalFlow & Leftovers & { cut?: Cut }) | Infeasible | UnboundedCost>;

/** With `surplus`, supply that is left over is `unused` and not `unmet`. */
export function listLeftovers(
  arcs: Arcs,
  { network, amounts, residue }: Units,
  flow: Wholes,
  { partial, surplus }: DeliveryRules,
): Leftovers {
  if (!partial && !surplus) return {};
  const sent = netOutflows(arcs.columns, flow);
  const isResidue = residue.judge(network, flow);
  const [unmet, unused]: Unmet[][] = [[], []];
  for (let index = 0; index < arcs.network.nodeCount; index++) {
    const node = network.supply[index] === 0 ? arcs.exitOf(index) : index;
    const supply = network.supply[node];
    const left = subtract(supply, sent[node]);
    if (supply === 0 || (supply < 0 && !partial) || isResidue(left, supply, node)) continue;
    const id: Id = arcs.idOf(node);
    (surplus && supply > 0 ? unused : unmet).push({
      id,
      amount: amounts.toNumber(left),
      exactAmount: amounts.toText(left),
    });
  }
  return { ...(partial && { unmet }), ...(surplus && { unused }) };
}

function startIn({ amounts, costs }: Units, { start }: DeliveryRules): Start | undefined {
  return start && { flow: amounts.toRoughSteps(start.flow), potential: costs.toRoughSteps(start.potential) };
}

/** A maximum flow from the supplies to the demands, and then the cheapest of that size. */
function deliverMost(arcs: Arcs, units: Units, rules: DeliveryRules, control: Control): Delivery {
  const offers = units.network.supply;
  const free = { ...units.network, supply: new Int32Array(offers.length) };
  const start = findFeasibleFlow(free, offers, units, control);
  if ("kind" in start) return explainShortfall(arcs, free, offers, units.amounts, start);

  const network = withOffers(start.network, offers, 2);
  const most = sendMost(network, start.flow, Infinity, control);
  const found = routeSupplies(
    { ...network, supply: sending(network.supply, most.sent) },
    units.cost,
    control,
    startIn(units, rules),
  );
  if (found.status !== "optimal") return unboundedCostOf(arcs, units, found, most.flow);
  const flow = units.residue.drop(network, found.flow);
  return {
    ...listLeftovers(arcs, units, flow, rules),
    ...optimalFlowOf(arcs, units, flow, found.potential),
    cut: nameCut(arcs, most.side, crossingArcs(arcs.columns, most.side)),
    algorithm: found.algorithm,
  };
}

function meetDemands(arcs: Arcs, units: Units, rules: DeliveryRules, control: Control): Delivery {
  const { amounts, cost, residue } = units;
  const [fixed, offers] = rules.surplus ? splitSupplies(units.network, 1) : [units.network];
  let network =
    residue.balance(units.network, rules.tolerance, rules.surplus ? 1 : 0) ?? (offers && withOffers(fixed, offers, 1));
  if (!network) return explainTotals(units.network, amounts);
  let found = routeSupplies(network, cost, control, startIn(units, rules));
  if (found.status !== "optimal") {
    const start = findFeasibleFlow(network, undefined, units, control);
    if ("kind" in start) {
      // Supply that cannot get out is no obstacle where it may stay.
      const blocked = offers && start.kind === "supply" ? findFeasibleFlow(fixed, offers, units, control) : start;
      return explainShortfall(arcs, fixed, offers, amounts, "kind" in blocked ? blocked : start);
    }
    // If there is a flow after all, it was only a residue that stood in the way.
    ({ network } = start);
    if (found.status === "infeasible") found = routeSupplies(network, cost, control);
    if (found.status !== "optimal") return unboundedCostOf(arcs, units, found, start.flow);
  }
  const flow = residue.drop(network, found.flow);
  return {
    ...listLeftovers(arcs, units, flow, rules),
    ...optimalFlowOf(arcs, units, flow, found.potential),
    algorithm: found.algorithm,
  };
}

export function deliver(arcs: Arcs, units: Units, rules: DeliveryRules, control: Control): Delivery {
  return (rules.partial ? deliverMost : meetDemands)(arcs, units, rules, control);
}
