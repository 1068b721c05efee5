/** The exports of the global-cut kernel. `GlobalExports` in engine/global/kernel.ts describes them. */
export { batchCapacity, batchExtra, batchFlow, batchHead, batchTail, fromDoubles, toDoubles } from "../batch";
export { addEdges, begin, countEdges, endCounting, excess, role } from "../cut/graph";
export { outOfMemory } from "../memory";
export { isInside, lightest } from "./best";
export {
  arcsLeft,
  beginRound,
  contractGroups,
  endRound,
  numberGroups,
  runOrdering,
  startContraction,
  weighNodes,
} from "./contraction";
export { bound, cutCount, cuts, ownerOf, runOrderedCuts, startOrderedCuts } from "./ordered-cuts";
export { runSweep, startSweep } from "./sweep";
