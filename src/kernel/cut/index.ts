/** The exports of the cut kernel. `CutExports` in engine/cut-kernel.ts describes them. */
export { batchCapacity, batchExtra, batchFlow, batchHead, batchTail } from "../batch";
export { outOfMemory } from "../memory";
export {
  addEdges,
  arcCount,
  begin,
  countEdges,
  endCounting,
  endMerging,
  excess,
  keepInitialState,
  layArcs,
  mergeLinks,
  role,
} from "./graph";
export { runPseudoflow, startPseudoflow } from "./pseudoflow";
export { readFlows, runRecovery, startRecovery } from "./recovery";
export { markSide, side, startSides } from "./sides";
