import type { Control } from "./control.js";
import type { CutExports } from "./cut-kernel.js";
import { inSlices } from "./kernel.js";

export function runCutAlgorithm(exports: CutExports, _nodeCount: number, control: Control): string {
  exports.startPseudoflow();
  inSlices(exports.runPseudoflow, control, "pseudoflow");
  return "pseudoflow";
}
