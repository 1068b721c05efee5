/**
 * Tries to turn the near-optimal prices of cost scaling into exact potentials, by Bellman and Ford's corrections.
 * That succeeds only if the flow is cheapest, and usually does so well before ε is small enough to guarantee it.
 */
import { Column, column, rawColumn } from "../memory";
import { clearQueue, dequeue, enqueue, queueSize } from "../queue";
import { firstArc } from "./graph";
import { edgeCount, nodeCount, potential } from "./problem";

let exact: Column<i64> = column<i64>(0);
let isQueued: Column<bool> = column<bool>(0);

export function openExactPotentials(): void {
  exact = rawColumn<i64>(nodeCount);
  isQueued = rawColumn<bool>(nodeCount);
}

/** Gives up after scanning the graph about `passes` times over, and then leaves the prices as they were. */
export function proveCheapest(multiplier: i64, passes: i64, floor: i64): bool {
  const labels = exact;
  clearQueue();
  for (let node = 0; node < nodeCount; node++) {
    labels[node] = potential[node] / multiplier;
    isQueued[node] = true;
    enqueue(node);
  }
  for (let left = passes * (2 * i64(edgeCount) + i64(nodeCount)); queueSize > 0; left--) {
    const node = dequeue();
    const label = labels[node];
    if (left < 0 || label < floor) return false;
    isQueued[node] = false;
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc !== end; arc = arc.next) {
      left--;
      if (arc.residual === 0 || label + i64(arc.cost) >= labels[arc.head]) continue;
      labels[arc.head] = label + i64(arc.cost);
      if (!isQueued[arc.head]) enqueue(arc.head);
      isQueued[arc.head] = true;
    }
  }
  for (let node = 0; node < nodeCount; node++) potential[node] = labels[node];
  return true;
}
