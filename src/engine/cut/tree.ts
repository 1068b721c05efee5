/** Gomory and Hu's tree by Gusfield's method (SIAM Journal on Computing 19, 1990): n - 1 cuts on one graph, with no contraction. */
import { add, fromBigInt, greater, lesser, sum, type Whole } from "../../numbers/whole.js";
import type { Control } from "../control.js";
import { AMOUNT_LIMIT, inSlices } from "../kernel.js";
import { runCutAlgorithm } from "./choice.js";
import { narrowCut, wideCut } from "./kernel.js";
import { type CutProblem, isNarrow, rolesBetween, SOURCE, weightOf } from "./problem.js";
import { buildGraph } from "./run.js";
import { findCut } from "./solve.js";

export interface CutTree {
  /** Node 0 is the root. Every other node's edge to its parent stands for a lightest cut between the two. */
  parent: Int32Array;
  value: Whole[];
}

function growTree(nodeCount: number, cutBetween: (source: number, sink: number) => [Int8Array, Whole]): CutTree {
  const parent = new Int32Array(nodeCount);
  const value = new Array<Whole>(nodeCount).fill(0);
  for (let source = 1; source < nodeCount; source++) {
    const sink = parent[source];
    const [side, weight] = cutBetween(source, sink);
    value[source] = weight;
    for (let node = 1; node < nodeCount; node++) {
      if (side[node] === SOURCE && parent[node] === sink && node !== source) parent[node] = source;
    }
    if (sink > 0 && side[parent[sink]] === SOURCE) {
      [parent[source], parent[sink]] = [parent[sink], source];
      [value[source], value[sink]] = [value[sink], value[source]];
    }
  }
  return { parent, value };
}

/** The problem is undirected, and its capacities are finite. If they fit a kernel, the graph is built only once. */
export function findCutTree(problem: CutProblem, control: Control): CutTree {
  const { nodeCount, capacity } = problem;
  const total = add(sum(capacity), 1);
  if (total > AMOUNT_LIMIT) {
    return growTree(nodeCount, (source, sink) => {
      const { side } = findCut({ ...problem, role: rolesBetween(nodeCount, source, sink) }, control);
      return [side, weightOf(problem, side)];
    });
  }
  const greatest = (capacity as Whole[]).reduce(greater, 0);
  const ceiling = lesser(total, add(greatest, greatest));
  return (isNarrow(problem, ceiling) ? narrowCut : wideCut).use((kernel) => {
    const { exports } = kernel;
    buildGraph(kernel, { ...problem, ceiling }, false, control);
    return growTree(nodeCount, (source, sink) => {
      exports.restartBetween(source, sink, BigInt(total));
      // Most of these cuts lie close to one end, where a search from both ends finds them at once.
      runCutAlgorithm(exports, nodeCount, control, "tree-search");
      const weight = add(total, fromBigInt(exports.excessAt(sink)));
      exports.startSides();
      exports.startSide(SOURCE);
      inSlices(exports.runSide, control, "finding the cut");
      return [kernel.bytes(exports.side, nodeCount), weight];
    });
  });
}
