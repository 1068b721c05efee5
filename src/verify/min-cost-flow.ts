import type { NamedColumns } from "../network/columns.js";
import type { Decimal } from "../numbers/decimal.js";
import {
  type Claims,
  claimedColumn,
  claimedIds,
  claimedList,
  claimedNumber,
  claimedObject,
  expectStatus,
  refuse,
} from "./claims.js";
import { checkShortfall, claimedShortfall, weighCut } from "./cuts.js";
import { type Finding, proof } from "./finding.js";
import { type CheckedFlow, checkCheapest, checkFlow, totalSent } from "./flows.js";
import { Model } from "./model.js";
import { type Sizes, type Slack, slackOf } from "./slack.js";
import { size, Units } from "./units.js";
import { checkUnlimited, checkWalk } from "./walks.js";

/** A solver may keep capacities up to this many times the amounts that matter. */
const HEADROOM = 1024;

function supplyToSend({ supply }: NamedColumns, partial: boolean): number {
  let supplied = 0;
  let demanded = 0;
  for (const amount of supply?.values ?? []) {
    if (amount > 0) supplied += amount;
    else demanded -= amount;
  }
  return (partial ? Math.min : Math.max)(supplied, demanded);
}

/** The amounts that matter are what is sent, the lower bounds, and what goes round negative cycles. */
export function amountSizes(model: Model, flow: bigint[], sent: number): Sizes {
  const { network, arcs, units, lowerTotal } = model;
  const forced = sent + 3 * lowerTotal;
  const terms = arcs.length + model.pointCount;
  const noise = 8 * (terms + 1) * forced * Number.EPSILON;
  if (!network.cost || network.cost.least === 0) {
    const focus = forced || model.leastAmount;
    return { focus, sum: focus, terms, noise };
  }
  const costs = network.cost.values;
  const cycling = units.approximate(
    flow.reduce((total, amount, edge) => (costs[edge] < 0 ? total + size(amount) : total), 0n),
  );
  const focus = (forced || model.leastAmount) + cycling;
  const kept = arcs.reduce(
    (total, { capacity }) =>
      total + (capacity < Infinity ? Math.min(Math.abs(units.approximate(capacity)), HEADROOM * focus) : 0),
    0,
  );
  return { focus, sum: focus + kept, terms, noise };
}

export function checkCycle(network: NamedColumns, result: Claims): Finding {
  const cycle = checkWalk(network, result.cycle, "cycle", "cycle");
  checkUnlimited(network, cycle, "cycle");
  const costs = cycle.edges.map((edge) => network.cost?.decimalAt(edge) ?? { digits: 0n, exponent: 0 });
  const units = new Units([costs], []);
  const total = costs.reduce((sum, cost) => sum + units.of(cost), 0n);
  if (total >= 0n) refuse(`the cycle costs ${units.text(total)}, which is not negative`);
  return proof(`the cost has no floor: the flow is feasible, and a cycle with no capacity costs ${units.text(total)}`);
}

function claimedUnmet({ ids }: NamedColumns, result: Claims): Map<number, Decimal> {
  const entries = claimedList(result.unmet, "unmet").map((entry) => claimedObject(entry, "an entry of unmet"));
  const nodes = claimedIds(
    entries.map((entry) => entry.id),
    "unmet",
    ids,
  );
  const unmet = new Map(
    entries.map(({ amount, exactAmount }, index) => [
      nodes[index],
      claimedNumber(amount, exactAmount, `unmet[${index}].amount`),
    ]),
  );
  if (unmet.size < entries.length) refuse("unmet lists a node twice");
  return unmet;
}

function checkDelivery(
  model: Model,
  result: Claims,
  flow: CheckedFlow,
  unmet: Map<number, Decimal>,
  slack: Slack,
): void {
  const { units, least, most } = model;
  flow.sent.forEach((sent, node) => {
    const left = (least[node] as bigint) + (most[node] as bigint) - sent;
    const stated = unmet.get(node);
    if (size(left - (stated ? units.of(stated) : 0n)) > slack.node) {
      refuse(`${model.describeNode(node)} has ${units.text(left)} unmet, which the list "unmet" does not say`);
    }
  });
  const delivered = totalSent(model, flow);
  const { weight, terms } = weighCut(model, result.cut);
  if (weight > delivered + terms * slack.each + slack.total) {
    refuse(`${units.text(delivered)} is delivered, but the cut does not rule out ${units.text(weight)}`);
  }
}

export function checkMinCostFlow(network: NamedColumns, result: Claims, partial: boolean): Finding {
  expectStatus(result, "optimal", "infeasible", "unbounded");
  const sending = partial ? "partial" : "exact";
  if (result.status === "infeasible")
    return proof(checkShortfall(new Model(network, sending, [[claimedShortfall(result)]]), result));

  const claimedFlow = claimedColumn(result, "flow", network.from.length);
  const unmet = partial && result.status === "optimal" ? claimedUnmet(network, result) : undefined;
  const model = new Model(network, sending, [claimedFlow, [...(unmet?.values() ?? [])]]);
  const flow = claimedFlow.map((amount) => model.units.of(amount));
  const slack = slackOf(result, "amount", model.units, () => amountSizes(model, flow, supplyToSend(network, partial)));
  const checked = checkFlow(model, flow, slack);
  if (result.status === "unbounded") return checkCycle(network, result);
  if (unmet) checkDelivery(model, result, checked, unmet, slack);
  checkCheapest(model, result, checked, slack);
  const scope = partial ? "delivers as much as a cut allows" : "is feasible";
  return proof(`the flow ${scope} and costs ${result.exact}, and the potentials show that none is cheaper`);
}
