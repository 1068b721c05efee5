/** Amounts of any size between rows and columns: each round sends what the coarser ones before it left over. */

import type { Plan } from "../../network/earlier.js";
import {
  absolute,
  add,
  divide,
  multiply,
  negate,
  signedTotals,
  subtract,
  sum,
  tabulate,
  type Whole,
  WholeColumn,
  type Wholes,
} from "../../numbers/whole.js";
import type { CostProblem } from "../cost/measures.js";
import { fromZero } from "../cost/start.js";
import { unitFor } from "../cut/problem.js";
import { AMOUNT_LIMIT } from "../kernel.js";
import { solveWithPairs } from "./priced-flow.js";
import type { Pairs, PricedFlow } from "./pricer.js";

interface Shipment {
  from: number;
  to: number;
  cost: number;
  amount: Whole;
}

/** Rounds towards zero, so that what is left keeps its sign, and takes the difference off the largest on the heavier side. */
function inUnitsOf(unit: Whole, supply: Wholes): Wholes {
  const coarse = new WholeColumn(
    tabulate(supply.length, (node) => multiply(divide(absolute(supply[node]), unit), supply[node] < 0 ? -1 : 1)),
  );
  const excess = sum(coarse.values);
  const amounts = coarse.values as Whole[];
  const largest = amounts.reduce<number>(
    (best, amount, node) => (amount > amounts[best] === excess > 0 ? node : best),
    0,
  );
  coarse.add(largest, negate(excess));
  return coarse.values;
}

/** The problem must have a flow. If its amounts are too large for a kernel, its own arcs must be without limit. */
export function findCheapestWithPairs(problem: CostProblem, pairs: Pairs, start?: Plan): PricedFlow {
  if (signedTotals(problem.supply)[0] <= AMOUNT_LIMIT) return solveWithPairs(problem, pairs, start);
  const { nodeCount } = problem;
  const ownCount = problem.from.length;
  const left = WholeColumn.copyOf(problem.supply);
  const carried = new Map<number, Shipment>();
  const carry = (from: number, to: number, cost: number, amount: Whole): void => {
    const total = add(carried.get(from * nodeCount + to)?.amount ?? 0, amount);
    if (total === 0) carried.delete(from * nodeCount + to);
    else carried.set(from * nodeCount + to, { from, to, cost, amount: total });
    left.add(from, negate(amount));
    left.add(to, amount);
  };
  let potential: Wholes | undefined = start && fromZero(start.potential, 4 * pairs.table.grid.cap);
  let algorithm = "";
  for (let [total] = signedTotals(left.values); total > 0; [total] = signedTotals(left.values)) {
    const unit = unitFor(total);
    // What has been sent may be taken back, over arcs that follow the problem's own.
    const back = [...carried.values()];
    const column = (own: Wholes, entryOf: (arc: Shipment) => Whole): Wholes =>
      tabulate(ownCount + back.length, (arc) => (arc < ownCount ? own[arc] : entryOf(back[arc - ownCount])));
    const residual = {
      nodeCount,
      from: column(problem.from, ({ to }) => to) as Int32Array,
      to: column(problem.to, ({ from }) => from) as Int32Array,
      capacity: column(problem.capacity, ({ amount }) => divide(amount, unit)),
      cost: column(problem.cost, ({ cost }) => 0 - cost),
      supply: inUnitsOf(unit, left.values),
    };
    const found = solveWithPairs(residual, pairs, potential && { potential });
    const { from, to, cost, flow } = found.used;
    for (let arc = 0; arc < ownCount; arc++)
      carry(problem.from[arc], problem.to[arc], Number(problem.cost[arc]), multiply(found.flow[arc], unit));
    for (const [index, arc] of back.entries())
      carry(arc.from, arc.to, arc.cost, subtract(0, multiply(found.flow[ownCount + index], unit)));
    for (let pair = 0; pair < from.length; pair++) carry(from[pair], to[pair], cost[pair], multiply(flow[pair], unit));
    ({ potential, algorithm } = found);
  }
  const used = [...carried.values()].filter(({ from, to }) => Math.max(from, to) < pairs.rows + pairs.columns);
  return {
    algorithm,
    flow: tabulate(ownCount, (arc) => carried.get(problem.from[arc] * nodeCount + problem.to[arc])?.amount ?? 0),
    potential: potential as Wholes,
    used: {
      from: used.map(({ from }) => from),
      to: used.map(({ to }) => to),
      cost: used.map(({ cost }) => cost),
      flow: used.map(({ amount }) => amount),
    },
  };
}
