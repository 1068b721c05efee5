/** The exports of the cost kernel. `CostExports` in engine/cost/kernel.ts describes them. */
export { batchCapacity, batchExtra, batchFlow, batchHead, batchTail, fromDoubles, toDoubles } from "../batch";
export { outOfMemory } from "../memory";
export { lendToSimplex, resumeCostScaling, runCostScaling, startCostScaling } from "./cost-scaling";
export { hasStalled } from "./entering-arc";
export { addEdges, countEdges, countThinNodes, endCounting, gatherFlows, startGraph } from "./graph";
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
export { begin, excess, measureFromLowest, potential, readFlows, unload, writeFlows } from "./problem";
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
export { openStart, resumeSimplex, sortArcs } from "./simplex-start";
