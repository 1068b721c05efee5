/** E: the largest total of a set of items that holds everything its members require. */
import { MAX_EDGES, MAX_NODES } from "../errors/limits.js";
import type { Item } from "../network/items.js";
import { maxClosure } from "../problems/max-closure.js";
import { type ContestProblem, wrong } from "./problem.js";
import type { Integer } from "./reader.js";

export const problem: ContestProblem<Item[]> = {
  read(reader) {
    const count = reader.ranged(0, MAX_NODES, "the number of items");
    const values: Integer[] = [];
    while (values.length < count) values.push(reader.integer("signed", "the value of item", values.length + 1));
    return values.map((value, index) => {
      const id = index + 1;
      const requires: number[] = [];
      for (let left = reader.ranged(0, MAX_EDGES, "the number of requirements of item", id); left > 0; left--) {
        requires.push(reader.ranged(1, count, "a requirement of item", id));
      }
      return { id, value, requires };
    });
  },

  solve: (items) => [maxClosure(items).exact],

  check(items, answer) {
    const stated = BigInt(answer.integer("signed", "the largest total"));
    const { exact } = maxClosure(items);
    if (stated !== BigInt(exact)) wrong(`the answer is ${stated}, but the largest total is ${exact}`);
  },
};
