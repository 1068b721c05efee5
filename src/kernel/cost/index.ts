/** The exports of the cost kernel. `CostExports` in engine/cost/kernel.ts describes them. */
export { batchCapacity, batchExtra, batchFlow, batchHead, batchTail, fromDoubles, toDoubles } from "../batch";
export { outOfMemory } from "../memory";
export { runCostScaling, startCostScaling } from "./cost-scaling";
export { addEdges, countEdges, endCounting, gatherFlows, startGraph } from "./graph";
export { hubOf, runHubPaths, startHubPaths } from "./hub-paths";
export {
  cycle,
  cycleLength,
  endSimplex,
  measureFromRoot,
  raisePenalty,
  runSimplex,
  startSimplex,
  usesArtificialArc,
} from "./network-simplex";
export { begin, excess, openFlow, potential, readFlows, writeFlows } from "./problem";
export { runShortestPaths, startShortestPaths } from "./shortest-paths";
export {
  addAllEdges,
  admitUsedEdges,
  appendEdges,
  arcCount,
  beginSift,
  openArcs,
  openSifting,
  sampleEdges,
  siftEdges,
} from "./simplex-arcs";
export { resumeSimplex } from "./simplex-start";
