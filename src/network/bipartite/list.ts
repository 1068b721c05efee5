/** Pairs that are listed one by one, and their validation. */
import { checkClock } from "../../errors/clock.js";
import { expectList, expectObject, quote, SluiceError } from "../../errors/error.js";
import { checkSize } from "../columns.js";
import { type Id, NamedIds } from "../ids.js";
import { type Quantity, QuantityColumn } from "../quantities.js";
import { type Bipartite, ListedCosts, readCost } from "./model.js";

export interface CostedPair<L extends Id = Id, R extends Id = L> {
  left: L;
  right: R;
  /** Infinity forbids the pair, or -Infinity when maximising. */
  cost: Quantity;
}

export interface SparseCosts<L extends Id = Id, R extends Id = L> {
  pairs: readonly CostedPair<L, R>[];
  /** Needed only for ids that are in no pair, or for a fixed order. */
  left?: readonly L[];
  right?: readonly R[];
}

export function readPairs(pairs: readonly (readonly [Id, Id])[]): Bipartite<ListedCosts> {
  expectList(pairs, "the pairs");
  checkSize(0, pairs.length);
  const [leftIds, rightIds] = [new NamedIds(), new NamedIds()];
  const left = new Int32Array(pairs.length);
  const right = new Int32Array(pairs.length);
  for (let index = 0; index < pairs.length; index++) {
    checkClock(index);
    const pair = pairs[index];
    if (!Array.isArray(pair) || pair.length !== 2)
      throw new SluiceError("INVALID_INPUT", `pair ${index} must be a list of two ids, [left, right]`);
    left[index] = leftIds.intern(pair[0], "left", "pair", index);
    right[index] = rightIds.intern(pair[1], "right", "pair", index);
  }
  return { leftIds, rightIds, costs: new ListedCosts(left, right) };
}

/** The ids that are listed for a side. Its pairs add any others. */
function readSide(costs: SparseCosts, side: "left" | "right"): NamedIds {
  const ids = new NamedIds();
  expectList(costs[side] ?? [], `"${side}"`);
  for (const id of costs[side] ?? []) ids.declare(id, `${side} entry`);
  return ids;
}

/** `forbidden` is the infinity that forbids a pair. */
export function readSparseCosts(input: SparseCosts, forbidden: number): Bipartite<ListedCosts> {
  expectObject(input, "the costs, if they are no matrix,");
  const { pairs } = input;
  expectList(pairs, '"pairs"');
  checkSize(0, pairs.length);
  const [leftIds, rightIds] = [readSide(input, "left"), readSide(input, "right")];
  const [left, right] = [0, 1].map(() => new Int32Array(pairs.length));
  const cost = new QuantityColumn(pairs.length);
  for (let index = 0; index < pairs.length; index++) {
    checkClock(index);
    const pair = pairs[index];
    if (typeof pair !== "object" || pair === null) expectObject(pair, `pair ${index}`);
    left[index] = leftIds.intern(pair.left, "left", "pair", index);
    right[index] = rightIds.intern(pair.right, "right", "pair", index);
    const describe = (): string => `the cost of pair ${index} (${quote(pair.left)}, ${quote(pair.right)})`;
    readCost(cost, index, pair.cost, forbidden, describe);
  }
  return { leftIds, rightIds, costs: new ListedCosts(left, right, cost.finish()) };
}
