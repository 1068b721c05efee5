/** `sluice solve` and `sluice verify`, on DIMACS files. */

import { SluiceError } from "../error.js";
import { type DimacsProblem, readDimacs } from "../formats/dimacs.js";
import { readJson } from "../formats/json.js";
import { resultToJSON } from "../formats/result-json.js";
import { describeRounding, resultText } from "../formats/result-text.js";
import type { SolveOptions } from "../index.js";
import type { Network } from "../network/network.js";
import type { SparseCosts } from "../network/pairs.js";
import { type AssignPairsResult, assign } from "../problems/assign.js";
import { type MaxFlowResult, maxFlow } from "../problems/max-flow.js";
import { type MinCostFlowResult, minCostFlow } from "../problems/min-cost-flow.js";
import { type Verdict, verify } from "../verify/verify.js";
import { Exit } from "./exit.js";
import { printError, printLines, readFile } from "./files.js";
import { withProgress } from "./progress.js";

export interface SolveFlags {
  format: "text" | "json";
  partial?: boolean;
  verify?: boolean;
  /** Milliseconds. */
  timeLimit?: number;
  algorithm?: string;
}

const PROBLEMS = { max: ["maxFlow", "minCut"], min: ["minCostFlow"], asn: ["assign"] };

function dataOf(file: DimacsProblem): Network | SparseCosts {
  return file.kind === "asn" ? file.costs : file.network;
}

function solveFile(
  file: DimacsProblem,
  partial: boolean,
  options: SolveOptions,
): MaxFlowResult | MinCostFlowResult | AssignPairsResult {
  if (file.kind === "min") return minCostFlow(file.network, { ...options, partial });
  if (file.kind === "asn") return assign(file.costs, { ...options, match: partial ? "most" : "all" });
  if (partial)
    throw new SluiceError("INVALID_OPTION", '--partial needs supplies and demands, and a "p max" file has none');
  return maxFlow(file.network, { ...options, source: file.source, sink: file.sink });
}

function verdictLine({ valid, proven, reason }: Verdict): string {
  return `${proven ? "Proven" : valid ? "Valid, but not proven" : "Not valid"}: ${reason}.`;
}

export function runSolve(path: string, flags: SolveFlags): number {
  const { format, partial = false, timeLimit, algorithm } = flags;
  const file = readFile(path, readDimacs);
  const result = withProgress((onProgress) => solveFile(file, partial, { timeLimit, algorithm, onProgress }));
  const verdict = flags.verify ? verify(dataOf(file), result) : undefined;
  printLines(format === "json" ? [JSON.stringify(resultToJSON(result))] : resultText(dataOf(file), result));
  if (result.rounded) printError(`Note: ${describeRounding(result.rounded)}.\n`);
  if (verdict) printError(`${verdictLine(verdict)}\n`);
  return result.status === "optimal" && verdict?.valid !== false ? Exit.solved : Exit.noSolution;
}

/** The file says which problem it is and where its terminals are; the other options are taken from the result. */
function verifyAgainst(file: DimacsProblem, result: unknown): Verdict {
  const problem = (result as { problem?: unknown } | null)?.problem;
  const answers = PROBLEMS[file.kind];
  if (typeof problem === "string" && !answers.includes(problem)) {
    return {
      valid: false,
      proven: false,
      reason: `the file asks for ${answers[0]}, but the result is of ${JSON.stringify(problem)}`,
    };
  }
  return verify(dataOf(file), result, file.kind === "max" ? { source: file.source, sink: file.sink } : undefined);
}

export function runVerify(path: string, resultPath: string): number {
  if (path === "-" && resultPath === "-")
    throw new SluiceError("INVALID_OPTION", "only one file can be standard input");
  const verdict = verifyAgainst(readFile(path, readDimacs), readFile(resultPath, readJson));
  printLines([verdictLine(verdict)]);
  return verdict.valid ? Exit.solved : Exit.noSolution;
}
