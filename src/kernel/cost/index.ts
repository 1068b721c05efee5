/** The exports of the cost kernel. `CostExports` in engine/cost-kernel.ts describes them. */
export { batchCapacity, batchExtra, batchFlow, batchHead, batchTail } from "../batch";
export { outOfMemory } from "../memory";
export { addEdges, countEdges, endCounting, readFlows, startGraph } from "./graph";
export {
  addSimplexArcs,
  cycle,
  cycleLength,
  readSimplexFlows,
  runSimplex,
  startSimplex,
  startSimplexArcs,
} from "./network-simplex";
export { begin, excess, potential } from "./problem";
export { runShortestPaths, startShortestPaths } from "./shortest-paths";
