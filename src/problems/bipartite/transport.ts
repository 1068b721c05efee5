/** A transport's amounts and its answer, on a table and on a list of pairs. */
import type { Control } from "../../engine/control.js";
import type { ListedCosts, TableCosts, Transportation } from "../../network/bipartite/model.js";
import { flowOnPairs, type Plan } from "../../network/earlier.js";
import { NumberedIds } from "../../network/ids.js";
import { Quantities } from "../../network/quantities.js";
import { joined, sum } from "../../numbers/whole.js";
import { explainTotals } from "../explain/shortfall.js";
import type { Measured } from "../grid/precision.js";
import { inUnits, type Judged, type Units } from "../grid/units.js";
import { Arcs } from "../reduce/arcs.js";
import { optimalFlowOf } from "../reduce/costs.js";
import { withSpare } from "../reduce/integer-network.js";
import { type Delivery, type DeliveryRules, deliver, listLeftovers } from "../reduce/supplies.js";
import { signedCosts } from "./cheapest-matching.js";
import { graphOf } from "./largest-matching.js";
import { solveTable } from "./rounds.js";
import { type HandOver, handOver, solveBipartite } from "./solve.js";

type DeliveryOnPairs = Delivery & { pairs: { left: ArrayLike<number>; right: ArrayLike<number> } };

/** The answer for a network of the rows, the columns and `pairs`. */
export type Shipped = Judged<DeliveryOnPairs>;

type Rules = DeliveryRules & { sign: 1 | -1 };

/** With every pair allowed, the totals alone say what can be delivered, and a spare node takes up their difference. */
function shipOnTable(
  costs: TableCosts,
  units: Units,
  rules: Rules,
  control: Control,
  plan: Plan | undefined,
): DeliveryOnPairs | (HandOver & Measured) {
  const { network: own, residue, amounts } = units;
  const { nodeCount } = own;
  const heavier = sum(own.supply) < 0 ? -1 : 1;
  const balanced = residue.balance(own, rules.tolerance, rules.partial ? heavier : 1);
  // The totals are short, and so perhaps is some smaller part.
  if (!balanced && costs.hasForbidden) return { start: plan, terms: [] };
  if (!balanced) return { ...explainTotals(own, amounts), pairs: { left: [], right: [] } };
  const hasSpare = balanced.nodeCount > nodeCount;
  const network = hasSpare ? withSpare(own) : balanced;
  const found = solveTable(
    { costs, objective: { sign: rules.sign, most: Infinity }, network: () => network, isOneToOne: false },
    control,
    plan && { ...plan, amount: Array.from(amounts.toRoughSteps(Float64Array.from(plan.amount))) },
  );
  if (found.forbidden > 0) return { ...handOver(found, nodeCount, amounts), terms: [] };

  [units.costs, units.cost] = [found.scale, found.cost];
  const { left, right, amount } = found.used;
  const [from, to] = [Int32Array.from(left), Int32Array.from(right, (column) => costs.height + column)];
  const withPairs = {
    ...network,
    from: joined(from, network.from) as Int32Array,
    to: joined(to, network.to) as Int32Array,
    capacity: joined(new Float64Array(from.length).fill(Infinity), network.capacity),
  };
  const flow = residue.drop(withPairs, joined(amount, found.flow ?? []));
  const arcs = new Arcs(
    { ids: new NumberedIds(nodeCount, 0), nodeCount, from, to, capacity: Quantities.filled(0, 0) },
    false,
  );
  return {
    ...(hasSpare ? listLeftovers(arcs, units, flow, rules) : { unused: [], ...(rules.partial && { unmet: [] }) }),
    ...optimalFlowOf(arcs, units, flow, found.potential),
    cut: { edges: [], sourceSide: heavier > 0 ? Array.from({ length: nodeCount }, (_, node) => node) : [] },
    algorithm: found.algorithm,
    pairs: found.used,
  };
}

export function solveTransport(
  problem: Transportation,
  goal: { sign: 1 | -1; partial: boolean },
  control: Control,
  given: Plan | undefined,
): Shipped {
  const { supply, tolerance } = problem.amounts;
  const nodeCount = supply.values.length;
  const rules = { ...goal, surplus: true, tolerance };
  const onTable = (costs: TableCosts, start: Plan | undefined): Shipped | HandOver => {
    const none = new Int32Array(0);
    const columns = { nodeCount, from: none, to: none, capacity: Quantities.filled(0, 0), supply };
    return inUnits(columns, control, (units) => shipOnTable(costs, units, rules, control, start));
  };
  const onList = (pairs: ListedCosts, plan: Plan | undefined): Shipped => {
    const graph = { ...graphOf({ ...problem, costs: pairs }), ids: new NumberedIds(nodeCount, 0) };
    const capacity = Quantities.filled(pairs.count, Infinity);
    const arcs = new Arcs({ ...graph, capacity, cost: signedCosts(pairs, goal.sign), supply }, false);
    const start = plan && flowOnPairs(plan, pairs);
    return inUnits(arcs.columns, control, (units) => ({
      ...deliver(arcs, units, { ...rules, start }, control),
      pairs,
    }));
  };
  return solveBipartite(problem, { onTable, onList }, control, given);
}
