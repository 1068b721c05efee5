/** Picks the cut algorithm. docs/performance.md states the rule. */
import type { Control } from "../control.js";
import { inBatches, inSlices, Outcome } from "../kernel.js";
import type { CutExports } from "./kernel.js";

type CutAlgorithm = "pseudoflow" | "tree-search" | "matching";

/** Tree search is tried where at least this share of the nodes touch a terminal. */
const TERMINAL_SHARE = 1 / 4;
/** Where the specialists win they need under 8 steps for each arc and node; where they lose, often hundreds. */
const STEPS_AN_ARC = 10;

function firstChoice(exports: CutExports, nodeCount: number, forced: string | undefined): CutAlgorithm {
  if (forced === "pseudoflow" || forced === "tree-search") return forced;
  if (forced !== "matching" && exports.countTerminalNodes() < TERMINAL_SHARE * nodeCount) return "pseudoflow";
  return exports.isMatchingNetwork() ? "matching" : "tree-search";
}

/** Solves the graph in the kernel, and names the algorithm that finished. Pseudoflow keeps the work of one that it relieves. */
export function runCutAlgorithm(exports: CutExports, nodeCount: number, control: Control): CutAlgorithm {
  const choice = firstChoice(exports, nodeCount, control.algorithm);
  const budget = choice === control.algorithm ? Infinity : STEPS_AN_ARC * (exports.arcCount.value + nodeCount);
  const finishes = (run: (steps: number) => number, stage: string): boolean =>
    inSlices(run, control, stage, (steps) => steps > budget) === Outcome.finished;

  if (choice === "matching") {
    exports.startMatching();
    const isDone = finishes(exports.runMatching, "matching");
    exports.endMatching();
    if (isDone) return choice;
  } else if (choice === "tree-search") {
    inBatches(nodeCount, control, "tree search", exports.pushToNeighbours);
    exports.startTreeSearch();
    if (finishes(exports.runTreeSearch, "tree search")) return choice;
  }
  exports.startPseudoflow();
  inSlices(exports.runPseudoflow, control, "pseudoflow");
  return "pseudoflow";
}
