/** The methods that send flow along shortest paths of the residual graph. They cut capacities down to the ceiling. */
import { lesser } from "../../numbers/whole.js";
import { AMOUNT_LIMIT, addressOf, COST_LIMIT, inBatches } from "../kernel.js";
import { fitToHubs, type Hubs } from "./hubs.js";
import { BUILDING, type CheapestFlow, type LoadedFlow } from "./loaded.js";
import { type CostMeasures, type CostProblem, limitOf } from "./measures.js";
import { completeStart, type Start } from "./start.js";

const STAGE = "shortest paths";

export function loadGraph(loaded: LoadedFlow, measures: CostMeasures): void {
  const { kernel, exports, problem } = loaded;
  loaded.beginMethod();
  exports.startGraph();
  inBatches(problem.from.length, loaded.control, BUILDING, (first, count) => {
    kernel.writeEnds(problem, first, count);
    exports.countEdges(count);
  });
  exports.endCounting();
  loaded.feed(problem, limitOf(measures), limitOf(measures), exports.addEdges);
}

function conclude(loaded: LoadedFlow, outcome: number, algorithm: string): CheapestFlow | undefined {
  loaded.exports.gatherFlows();
  return loaded.read(outcome, algorithm);
}

/** How far shortest paths go before they hand over. */
export interface Trial {
  /** The steps that the searches from one node get in the first pass. */
  reach: number;
  /** It stops once its pace shows that it needs more rounds than these. With 0 it never does. */
  rounds: number;
}

/** If it stops, it leaves the flow so far in the kernel. */
export function sendAlongPaths(
  loaded: LoadedFlow,
  { reach, rounds }: Trial,
  measures: CostMeasures,
): CheapestFlow | undefined {
  const { exports } = loaded;
  loadGraph(loaded, measures);
  exports.startShortestPaths(reach, rounds);
  return conclude(loaded, loaded.run(exports.runShortestPaths, STAGE, Infinity), "shortest-paths");
}

/** A start's potentials may fill edges and lengthen paths, so they are used only where there is room for that. */
function startAmongHubs(
  problem: CostProblem,
  measures: CostMeasures,
  hubs: Hubs,
  start: Start,
): Float64Array | undefined {
  const { ceiling, costBound, pathBound } = measures;
  if (pathBound > COST_LIMIT / 4) return undefined;
  const most = Number(ceiling);
  // Past 2^53 a reduced cost in doubles could have the wrong sign.
  const highest = lesser(pathBound, 2 ** 51);
  const { potential } = completeStart(problem, start, ceiling, highest);
  const filled = costBound > 2 ** 51 ? most * problem.from.length : fitToHubs(problem, hubs, potential, most);
  return filled + most <= AMOUNT_LIMIT ? potential : undefined;
}

export function sendAmongHubs(
  loaded: LoadedFlow,
  measures: CostMeasures,
  hubs: Hubs,
  budget: number,
  start: Start | undefined,
): CheapestFlow | undefined {
  const { kernel, exports } = loaded;
  const potential = start && startAmongHubs(loaded.problem, measures, hubs, start);
  if (potential) loaded.writePotential(potential);
  loadGraph(loaded, measures);
  exports.startHubPaths(hubs.count);
  kernel.words.set(hubs.hubOf, addressOf(exports.hubOf) / 4);
  return conclude(loaded, loaded.run(exports.runHubPaths, STAGE, budget), "hub-paths");
}
