/** Takes the cycles out of a flow that was summed from several. The cut kernel does the same for its own, on narrower integers. */
import { checkClock } from "../../errors/clock.js";
import { groupByNode } from "../../network/adjacency.js";
import { absolute, add, greater, lesser, subtract, tabulate, type Whole, type Wholes } from "../../numbers/whole.js";
import type { IntegerNetwork } from "../reduce/integer-network.js";

const FINISHED = -1;

/** Afterwards every cycle of the flow has an arc at its lower bound. Capacities must be 0 or more. */
export function withoutCycles({ nodeCount, from, to, lower }: IntegerNetwork, flow: Wholes): Wholes {
  const needed = (arc: number): Whole => greater(lower?.[arc] ?? 0, 0);
  // Entries only shrink towards zero, so whatever kind of column holds them now still will.
  const spare = tabulate(from.length, (arc) => subtract(absolute(flow[arc]), needed(arc))) as Whole[];
  const tailOf = (arc: number): number => (spare[arc] === 0 ? -1 : flow[arc] > 0 ? from[arc] : to[arc]);
  const { start, items } = groupByNode(nodeCount, from.length, tailOf);
  const current = start.slice();
  // A depth-first search. `depthOf` is one more than a node's position on its path, 0 off it, or FINISHED.
  const path = new Int32Array(nodeCount);
  const depthOf = new Int32Array(nodeCount);
  const arcAt = (position: number): number => items[current[path[position]]];

  /** Returns the length of the path up to the first arc that this empties. */
  const cancel = (first: number, length: number): number => {
    let amount: Whole = Infinity;
    for (let position = first; position < length; position++) amount = lesser(amount, spare[arcAt(position)]);
    let kept = length;
    for (let position = first; position < length; position++) {
      checkClock(position);
      spare[arcAt(position)] = subtract(spare[arcAt(position)], amount);
      if (position >= kept) depthOf[path[position]] = 0;
      else if (spare[arcAt(position)] === 0) kept = position + 1;
    }
    return kept;
  };

  for (let root = 0, turn = 0; root < nodeCount; root++) {
    if (depthOf[root] === FINISHED) continue;
    path[0] = root;
    depthOf[root] = 1;
    for (let length = 1; length > 0; checkClock(turn++)) {
      const node = path[length - 1];
      if (current[node] === start[node + 1]) {
        depthOf[node] = FINISHED;
        length--;
        continue;
      }
      const arc = items[current[node]];
      const head = flow[arc] > 0 ? to[arc] : from[arc];
      if (spare[arc] === 0 || depthOf[head] === FINISHED) current[node]++;
      else if (depthOf[head] > 0) length = cancel(depthOf[head] - 1, length);
      else {
        path[length++] = head;
        depthOf[head] = length;
      }
    }
  }
  return tabulate(from.length, (arc) => (flow[arc] < 0 ? subtract(0, spare[arc]) : add(spare[arc], needed(arc))));
}
