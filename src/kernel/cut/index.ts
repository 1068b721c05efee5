/** The exports of the cut kernel. `CutExports` in engine/cut/kernel.ts describes them. */
export { batchCapacity, batchExtra, batchFlow, batchHead, batchTail, fromDoubles, toDoubles } from "../batch";
export { outOfMemory } from "../memory";
export {
  addEdges,
  arcCount,
  begin,
  countEdges,
  countTerminalNodes,
  endCounting,
  excess,
  role,
} from "./graph";
export { endMatching, isMatchingNetwork, readPartners, runMatching, startMatching } from "./matching";
export { runPseudoflow, startPseudoflow } from "./pseudoflow";
export { measureFlows, readFlows, runRecovery, startRecovery } from "./recovery";
export { runSide, side, startSide, startSides } from "./sides";
export { pushToNeighbours, runTreeSearch, startTreeSearch } from "./tree-search";
