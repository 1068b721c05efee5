import { quote } from "../errors/error.js";
import type { ItemGraph } from "../network/items.js";
import { type Claims, claimedColumn, claimedFlags, claimedObjective, expectStatus, refuse } from "./claims.js";
import { type Exact, exactAt, negated, plus, roughly, signOf, Totals, textOf } from "./exact.js";
import { type Finding, proof } from "./finding.js";
import { Slack } from "./slack.js";

/**
 * Moving value from an item to one that it requires never lowers a closed set's total.
 * So after the moves in `flow`, no closed set is worth more than the positive values that remain.
 */
export function checkMaxClosure({ ids, from, to, value }: ItemGraph, result: Claims): Finding {
  expectStatus(result, "optimal");
  const objective = claimedObjective(result, "value");
  const chosen = claimedFlags(result.chosen, "chosen", ids);
  const flow = claimedColumn(result, "flow", from.length);
  const count = ids.count + from.length;
  const focus = (): number =>
    2 * (value.values as Float64Array).reduce((total, amount) => total + Math.max(amount, 0), 0);
  const slack = new Slack(result, "amount", { columns: [value], count, focus });

  const remaining = new Totals(ids.count);
  let total: Exact = 0;
  let gross = 0;
  for (let item = 0; item < ids.count; item++) {
    remaining.add(item, exactAt(value, item));
    if (!chosen[item]) continue;
    total = plus(total, exactAt(value, item));
    gross += Math.abs(value.values[item]);
  }
  if (!slack.allowsTotal(objective, total, ids.count, gross))
    refuse(`the chosen items are worth ${textOf(total)}, not ${result.exact}`);
  let isTight = true;
  for (let edge = 0; edge < from.length; edge++) {
    if (chosen[from[edge]] > chosen[to[edge]])
      refuse(`item ${quote(ids.at(from[edge]))} is chosen without ${quote(ids.at(to[edge]))}, which it requires`);
    if (flow.values[edge] === 0) continue;
    if (flow.values[edge] < 0) refuse(`flow[${edge}] is negative`);
    isTight &&= chosen[from[edge]] === chosen[to[edge]];
    remaining.add(from[edge], negated(exactAt(flow, edge)));
    remaining.add(to[edge], exactAt(flow, edge));
  }
  let bound: Exact = 0;
  for (let item = 0; item < ids.count; item++) {
    const left = remaining.at(item);
    if (signOf(left) > 0) bound = plus(bound, left);
    isTight &&= roughly(left) * (chosen[item] ? -1 : 1) <= slack.at(value, item);
  }
  if (!isTight) refuse(`the chosen items are worth ${textOf(total)}, but the flow does not rule out ${textOf(bound)}`);
  return proof(
    `the chosen items hold all they require and are worth ${result.exact}, and the flow shows that no set is worth more`,
  );
}
