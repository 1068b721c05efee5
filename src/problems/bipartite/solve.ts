/** The one route of every two-sided problem: on its table where that is possible, and otherwise on its list of pairs. */
import type { Control } from "../../engine/control.js";
import { isCostMethod } from "../../engine/cost/solve.js";
import { allowedPairs, type Bipartite, type ListedCosts, TableCosts } from "../../network/bipartite/model.js";
import type { Plan } from "../../network/earlier.js";
import type { Scale } from "../grid/scale.js";
import type { TableFlow } from "./rounds.js";

/** What a stage passes to the next in place of an answer. */
export interface HandOver {
  start: Plan | undefined;
}

/** How a problem states its bounds and reads off its answer, on each form of costs. */
export interface Stages<Answer> {
  /**
   * Solves as if every pair were allowed, with the forbidden ones as dear as can be. It hands over where that cannot settle
   * what is possible, since only a search of the allowed pairs can then say who is short, and why.
   */
  onTable(costs: TableCosts, start: Plan | undefined): Answer | HandOver;
  onList(pairs: ListedCosts, start: Plan | undefined): Answer;
}

/** `amounts` is the grid of the flow, unless that counts pairs. */
export function handOver({ used, potential, scale }: TableFlow, nodeCount: number, amounts?: Scale): HandOver {
  const amount = used.amount.map((whole) => amounts?.toNumber(whole) ?? Number(whole));
  const values = new Float64Array(nodeCount).map((_, node) => scale.toNumber(potential[node]));
  return { start: { ...used, amount, potential: values } };
}

export function solveBipartite<Answer extends object>(
  { costs }: Bipartite,
  stages: Stages<Answer>,
  control: Control,
  start: Plan | undefined,
): Answer {
  const isOnTable = costs instanceof TableCosts && costs.count > 0 && !isCostMethod(control.algorithm);
  const found = isOnTable ? stages.onTable(costs, start) : { start };
  return "start" in found ? stages.onList(allowedPairs(costs), found.start) : found;
}
