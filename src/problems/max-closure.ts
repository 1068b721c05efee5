import { Control, type SolveOptions } from "../engine/control.js";
import { findCutAndFlow, SOURCE } from "../engine/cut.js";
import type { Id } from "../network/ids.js";
import { type Item, readItems } from "../network/items.js";
import { AMOUNT_LIMIT, Scale } from "../network/scale.js";
import { add, negate, tabulate, type Whole } from "../numbers/whole.js";
import { sourceSideIds } from "./reduce/cuts.js";
import { signedTotals } from "./reduce/scale-amounts.js";
import { type Flow, flowOf, objectiveOf, type ResultBase, roundingOf } from "./results.js";

/** The proof is `flow`: for each requirement, in the order given, how much of the item's gain goes to pay for it. */
export interface MaxClosureResult extends ResultBase<"maxClosure">, Flow {
  status: "optimal";
  value: number;
  /** The value as a decimal string. */
  exact: string;
  /** The smallest best set, in the order given. */
  chosen: Id[];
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
export function maxClosure(items: readonly Item[], options: SolveOptions = {}): MaxClosureResult {
  const control = new Control(options);
  const { ids, nodeCount, from, to, value } = readItems(items);
  // A loss greater than all gains together only forbids its item, whatever its size.
  const [gains] = signedTotals(value);
  const scale = new Scale([value], { total: gains, limit: AMOUNT_LIMIT, ceiling: 2 * gains });
  const values = scale.toWholes(value);
  const ceiling = scale.above(gains);
  const supply = tabulate(nodeCount, (item) => (values[item] < -ceiling ? negate(ceiling) : values[item]));
  const capacity = new Float64Array(from.length).fill(Infinity);
  const { algorithm, side, flow } = findCutAndFlow({ nodeCount, from, to, capacity, supply, ceiling }, control);

  let total: Whole = 0;
  for (let item = 0; item < nodeCount; item++) if (side[item] === SOURCE) total = add(total, values[item]);
  return {
    problem: "maxClosure",
    status: "optimal",
    ...objectiveOf(scale, total),
    chosen: sourceSideIds(ids, side),
    ...flowOf(scale, flow),
    algorithm,
    ...roundingOf(scale),
  };
}
