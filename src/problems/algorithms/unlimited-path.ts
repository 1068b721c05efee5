import { SINK, SOURCE } from "../../engine/cut/problem.js";
import { groupByNode } from "../../network/adjacency.js";
import type { Columns } from "../../network/columns.js";

/** A shortest path from a source to a sink on which no arc has a capacity. */
export function findUnlimitedPath(
  { nodeCount, from, to, capacity, undirected }: Columns,
  role: Int8Array,
): { nodes: number[]; arcs: number[] } | undefined {
  // Step 2a goes along arc a, and step 2a + 1 against an undirected one.
  const tailOf = (step: number): number => (step & 1 ? to : from)[step >> 1];
  const steps = new Int32Array(capacity.hasInfinity ? 2 * from.length : 0);
  let count = 0;
  let reachesSink = false;
  for (let arc = 0; capacity.hasInfinity && arc < from.length; arc++) {
    if (capacity.values[arc] < Infinity) continue;
    steps[count++] = 2 * arc;
    if (undirected?.[arc]) steps[count++] = 2 * arc + 1;
    reachesSink ||= role[to[arc]] === SINK || role[from[arc]] === SINK;
  }
  if (!reachesSink) return undefined;
  const { start, items } = groupByNode(nodeCount, count, (index) => tailOf(steps[index]));
  const stepInto = new Int32Array(nodeCount).fill(-1);
  const queue: number[] = [];
  for (let node = 0; node < nodeCount; node++) if (role[node] === SOURCE) queue.push(node);
  for (const tail of queue) {
    for (let index = start[tail]; index < start[tail + 1]; index++) {
      const head = tailOf(steps[items[index]] ^ 1);
      if (stepInto[head] >= 0 || role[head] === SOURCE) continue;
      stepInto[head] = steps[items[index]];
      queue.push(head);
      if (role[head] !== SINK) continue;
      const nodes = [head];
      for (let node = head; role[node] !== SOURCE; nodes.push(node)) node = tailOf(stepInto[node]);
      return { nodes: nodes.reverse(), arcs: nodes.slice(1).map((node) => stepInto[node] >> 1) };
    }
  }
  return undefined;
}
