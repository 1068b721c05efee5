/**
 * The lightest cut that has node 0 on its source side, in the manner of Hao and Orlin, Journal of Algorithms 17 (1994).
 *
 * Each other node in turn receives flow from the sources, and then becomes one. The flow so far stays, and a turn
 * ends once it has as much as the lightest cut. The order is scattered, so the nearest source is soon close by.
 */
import { arcCount, excess, firstArc, nodeCount, releaseScratch, role, SOURCE } from "../cut/graph";
import { Column, column, rawColumn } from "../memory";
import { FINISHED, UNFINISHED } from "../outcome";
import { isInside, lightest, noteLighter, startBest } from "./best";
import { draw, openIntake, reached, reachedCount, steps } from "./intake";

/** A hub has this many times the mean number of arcs. */
const HUB_FACTOR = 8;

let order: Column<i32> = column<i32>(0);
let turn = 0;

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
  openIntake();
  scatterOrder();
  putHubsFirst();
  role[0] = SOURCE;
  turn = 1;
}

export function runSweep(budget: i32): i32 {
  for (let work = 0; work < budget; work += 4 + steps) {
    if (turn >= nodeCount || lightest === 0) return FINISHED;
    const sink = order[turn];
    if (!draw(sink, lightest) && noteLighter(excess[sink])) {
      for (let node = 0; node < nodeCount; node++) isInside[node] = true;
      for (let index = 0; index < reachedCount; index++) isInside[reached[index]] = false;
    }
    if (excess[sink] < lightest) continue;
    role[sink] = SOURCE;
    turn++;
  }
  return UNFINISHED;
}
