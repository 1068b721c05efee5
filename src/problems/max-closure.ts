import type { SolveOptions } from "../engine/control.js";
import { SOURCE } from "../engine/cut/problem.js";
import { findCutAndFlow } from "../engine/cut/solve.js";
import type { Id, Stated } from "../network/ids.js";
import { type Item, readItems } from "../network/items.js";
import { Quantities } from "../network/quantities.js";
import { add, signedTotals, subtract, tabulate } from "../numbers/whole.js";
import { inUnits } from "./grid/units.js";
import { sourceSideIds } from "./reduce/cuts.js";
import type { Found } from "./results.js";
import { type Flow, flowOf, objectiveOf, type ResultBase } from "./results.js";
import { solving } from "./solving.js";

/** The proof is `flow`: for each requirement, in the order given, how much of the item's gain goes to pay for it. */
export interface MaxClosureResult<I extends Id = Id> extends ResultBase<"maxClosure">, Flow {
  status: "optimal";
  value: number;
  /** The value as a decimal string. */
  exact: string;
  /** The smallest best set, in the order given. */
  chosen: I[];
}

/**
 * The most valuable set of items that holds everything its members require. It may be empty.
 *
 * @example
 * const result = maxClosure([
 *   { id: "shop", value: 10, requires: ["road"] },
 *   { id: "road", value: -6 },
 *   { id: "mine", value: 3, requires: ["road", "rail"] },
 *   { id: "rail", value: -5 },
 * ]);
 * result.value; // 4
 * result.chosen; // ["shop", "road"]
 */
export function maxClosure<I extends Id = Id>(
  items: readonly Item<Stated<I>>[],
  options?: SolveOptions,
): MaxClosureResult<I>;
export function maxClosure(items: readonly Item[], options: SolveOptions = {}): MaxClosureResult {
  return solving("maxClosure", options, [], (control) => {
    const { ids, nodeCount, from, to, value } = readItems(items);
    const columns = { nodeCount, from, to, capacity: Quantities.filled(from.length, Infinity), supply: value };
    return inUnits(columns, control, ({ network, amounts }): Found<MaxClosureResult> => {
      const { algorithm, side, flow } = findCutAndFlow(network, control);
      const chosen = sourceSideIds(ids, side);
      const [gains, losses] = signedTotals(
        tabulate(nodeCount, (item) => (side[item] === SOURCE ? network.supply[item] : 0)),
      );
      return {
        problem: "maxClosure",
        status: "optimal",
        ...objectiveOf(amounts, subtract(gains, losses), chosen.length, add(gains, losses)),
        chosen,
        ...flowOf(amounts, flow),
        algorithm,
      };
    });
  });
}
