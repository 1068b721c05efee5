/** Reads the two extreme minimum cuts off a finished residual graph. */
import { Column, column, rawColumn } from "../memory";
import { excess, firstArc, INNER, nodeCount, releaseScratch, role, SINK } from "./graph";

/** SOURCE on the smallest source side, SINK on the smallest sink side, and INNER between them. */
export let side: Column<i8> = column<i8>(0);
let queue: Column<i32> = column<i32>(0);

export function startSides(): void {
  releaseScratch();
  side = rawColumn<i8>(nodeCount);
  queue = rawColumn<i32>(nodeCount);
  for (let node = 0; node < nodeCount; node++) side[node] = role[node];
}

/** Marks what excess can reach (SOURCE), or what can reach a deficit (SINK). */
export function markSide(which: i8): void {
  let length = 0;
  for (let node = 0; node < nodeCount; node++) {
    if (excess[node] * i64(which) > 0) {
      side[node] = which;
      queue[length++] = node;
    }
  }
  for (let index = 0; index < length; index++) {
    const node = queue[index];
    for (let arc = firstArc[node], end = firstArc[node + 1]; arc !== end; arc = arc.next) {
      const open =
        which === SINK
          ? side[arc.head] === INNER && arc.mate.residual > 0
          : arc.residual > 0 && side[arc.head] === INNER;
      if (open) {
        side[arc.head] = which;
        queue[length++] = arc.head;
      }
    }
  }
}
