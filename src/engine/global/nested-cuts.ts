/** Lightest cuts between one node of an undirected graph and some of the others. Any two are nested or disjoint. */
import { sum, type Whole, WholeColumn } from "../../numbers/whole.js";
import type { Control } from "../control.js";
import { type CutProblem, rolesBetween, SOURCE, weightOf } from "../cut/problem.js";
import { buildGraph } from "../cut/run.js";
import { findCut } from "../cut/solve.js";
import { AMOUNT_LIMIT, addressOf, inSlices } from "../kernel.js";
import { wideGlobal } from "./kernel.js";

/** It parts `owner` from the source. `outer` owns the cut around it, or is the source. */
export interface OwnedCut {
  owner: number;
  outer: number;
  weight: Whole;
}

export interface NestedCuts {
  source: number;
  /** At least one, and the outer ones first. No owner lies in a cut within its own. */
  cuts: OwnedCut[];
  /** By node: the owner of the innermost cut that holds it, or the source. */
  ownerOf: Int32Array;
}

/** For capacities whose total passes a kernel's 64 bits. */
function findOneCut(graph: CutProblem, candidates: number, source: number, control: Control): NestedCuts {
  const owner = (source + (candidates >> 1)) % candidates;
  const { side } = findCut({ ...graph, role: rolesBetween(graph.nodeCount, owner, source) }, control);
  const ownerOf = Int32Array.from(side, (mark) => (mark === SOURCE ? owner : source));
  return { source, cuts: [{ owner, outer: source, weight: weightOf(graph, side) }], ownerOf };
}

/** The source and the owners are among the first `candidates` nodes. Without `given`, the source is the heaviest of them. */
export function findNestedCuts(
  graph: CutProblem,
  candidates: number,
  given: number | undefined,
  control: Control,
): NestedCuts {
  const { nodeCount, capacity } = graph;
  if (sum(capacity) > AMOUNT_LIMIT) return findOneCut(graph, candidates, given ?? 0, control);
  return wideGlobal.use((kernel) => {
    const { exports } = kernel;
    buildGraph(kernel, { ...graph, ceiling: Infinity }, false, control);
    const source = exports.startOrderedCuts(candidates, given ?? -1);
    inSlices(exports.runOrderedCuts, control, "finding cuts");
    const weights = new WholeColumn(new Float64Array(nodeCount));
    kernel.read(exports.bound, 64, weights, 0, nodeCount);
    const pairs = kernel.words.subarray(addressOf(exports.cuts) / 4);
    const cuts: OwnedCut[] = [];
    for (let index = 0; index < 2 * exports.cutCount.value; index += 2)
      cuts.push({ owner: pairs[index], outer: pairs[index + 1], weight: weights.values[pairs[index]] });
    const first = addressOf(exports.ownerOf) / 4;
    return { source, cuts, ownerOf: kernel.words.slice(first, first + nodeCount) };
  });
}
