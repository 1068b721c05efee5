/** What every cheapest-flow method is given, and what it leaves for the next one: a flow and potentials. */
import { batchFlow, openBatch } from "../batch";
import { Column, column, mark, rawColumn, release, releaseAll } from "../memory";
import { Word } from "../width";

export let nodeCount = 0;
export let edgeCount = 0;
/** Supplies on entry, which sum to zero. A method may use it for what is still to be sent. */
export let excess: Column<i64> = column<i64>(0);
/** An arc's reduced cost is cost + potential[tail] - potential[head]. */
export let potential: Column<i64> = column<i64>(0);
/** By edge: the flow to start from, and the answer. */
export let flow: Column<Word> = column<Word>(0);
let kept: u64 = 0;

export function begin(nodes: i32, edges: i32, batchLength: i32): void {
  releaseAll();
  openBatch(batchLength);
  nodeCount = nodes;
  edgeCount = edges;
  excess = rawColumn<i64>(nodes);
  // One more for the root of the simplex tree.
  potential = column<i64>(nodes + 1);
  flow = rawColumn<Word>(edges);
  keep();
}

/** What is in memory now outlasts `unload`. */
export function keep(): void {
  kept = mark();
}

/** Frees a method's own layout for the next. */
export function unload(): void {
  release(kept);
}

/** Shifts the potentials so that the least is 0, and cuts them down to `highest`. Returns the greatest. */
export function measureFromLowest(highest: i64): i64 {
  let lowest = i64.MAX_VALUE;
  let greatest: i64 = 0;
  for (let node = 0; node < nodeCount; node++) lowest = min(lowest, potential[node]);
  for (let node = 0; node < nodeCount; node++) {
    potential[node] = i64(min(u64(potential[node] - lowest), u64(highest)));
    greatest = max(greatest, potential[node]);
  }
  potential[nodeCount] = 0;
  return greatest;
}

export function readFlows(firstEdge: i32, count: i32): void {
  for (let i = 0; i < count; i++) batchFlow[i] = flow[firstEdge + i];
}

export function writeFlows(firstEdge: i32, count: i32): void {
  for (let i = 0; i < count; i++) flow[firstEdge + i] = batchFlow[i];
}
