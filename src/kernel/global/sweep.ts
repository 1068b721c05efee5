/**
 * The lightest cut that has node 0 on its source side, in the manner of Hao and Orlin, Journal of Algorithms 17 (1994).
 *
 * Each other node in turn receives flow from the sources, and then becomes one. The flow so far stays, and a turn
 * ends once it has as much as the lightest cut. The order is scattered, so the nearest source is soon close by.
 */
import { check, IS_CHECKED } from "../checks";
import { Arc, arcCount, firstArc, INNER, nodeCount, releaseScratch, role, SOURCE } from "../cut/graph";
import { Column, column, rawColumn } from "../memory";
import { FINISHED, UNFINISHED } from "../outcome";
import { Word } from "../width";
import { isInside, lightest, noteLighter, startBest } from "./best";

/** A hub has this many times the mean number of arcs. */
const HUB_FACTOR = 8;

let order: Column<i32> = column<i32>(0);
let turn = 0;
let received: i64 = 0;
let queue: Column<i32> = column<i32>(0);
/** The number of the search that last reached each node, and the node's arc towards the sink in it. */
let reachedBy: Column<i32> = column<i32>(0);
let onward: Column<Arc> = column<Arc>(0);
let search = 0;
let work = 0;

function scatterOrder(): void {
  let seed: u32 = 1;
  for (let node = 1; node < nodeCount; node++) {
    seed = seed * 1664525 + 1013904223;
    const place = 1 + i32((u64(seed) * u64(node)) >> 32);
    order[node] = order[place];
    order[place] = node;
  }
}

/** Until a hub is a source, the search from each of its neighbours reads all its arcs. */
function putHubsFirst(): void {
  const least = HUB_FACTOR * (arcCount / nodeCount + 1);
  let hubs = 1;
  for (let place = 1; place < nodeCount; place++) {
    const node = order[place];
    if (firstArc[node + 1].distanceFrom(firstArc[node]) < least) continue;
    order[place] = order[hubs];
    order[hubs++] = node;
  }
}

export function startSweep(bound: i64): void {
  releaseScratch();
  startBest(bound);
  order = rawColumn<i32>(nodeCount);
  queue = rawColumn<i32>(nodeCount);
  reachedBy = column<i32>(nodeCount);
  onward = rawColumn<Arc>(nodeCount);
  scatterOrder();
  putHubsFirst();
  role[0] = SOURCE;
  turn = 1;
  received = 0;
  search = 0;
}

/** `entry` leaves a source. */
function augment(entry: Arc, sink: i32): void {
  let amount = min(lightest - received, i64(entry.residual));
  for (let node = entry.head; node !== sink && amount > 0; node = onward[node].head) {
    amount = min(amount, i64(onward[node].residual));
  }
  if (amount === 0) return;
  entry.push(amount as Word);
  for (let node = entry.head; node !== sink; node = onward[node].head) onward[node].push(amount as Word);
  received += amount;
  if (IS_CHECKED) check(entry.residual >= 0 && received <= lightest);
}

/** Searches backwards from the sink, and augments from every source at the least distance. Returns whether there was one. */
function drawFlow(sink: i32): bool {
  const before = received;
  let length = 1;
  let levelEnd = 1;
  queue[0] = sink;
  reachedBy[sink] = ++search;
  for (let index = 0; index < length && received < lightest; index++) {
    if (index === levelEnd && received > before) break;
    if (index === levelEnd) levelEnd = length;
    for (let arc = firstArc[queue[index]], end = firstArc[queue[index] + 1]; arc !== end; arc = arc.next) {
      work++;
      if (reachedBy[arc.head] === search || arc.mate.residual === 0) continue;
      if (role[arc.head] !== INNER) {
        augment(arc.mate, sink);
        // This node can pass on no more, and in a dense graph its other arcs are most of the search.
        if (index > 0 && onward[queue[index]].residual === 0) break;
      } else {
        reachedBy[arc.head] = search;
        onward[arc.head] = arc.mate;
        queue[length++] = arc.head;
      }
    }
  }
  return received > before;
}

export function runSweep(budget: i32): i32 {
  for (work = 0; work < budget; work += 4) {
    if (turn >= nodeCount || lightest === 0) return FINISHED;
    const sink = order[turn];
    if (!drawFlow(sink) && noteLighter(received)) {
      for (let node = 0; node < nodeCount; node++) isInside[node] = reachedBy[node] !== search;
    }
    if (received < lightest) continue;
    role[sink] = SOURCE;
    received = 0;
    turn++;
  }
  return UNFINISHED;
}
