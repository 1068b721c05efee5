import { SluiceError } from "../errors/error.js";
import { printMessage } from "./files.js";

export const Exit = {
  solved: 0,
  /** Infeasible, unbounded, or a failed check. */
  noSolution: 1,
  badInput: 2,
  outOfTime: 3,
  /** A fault in Sluice itself. */
  internal: 70,
} as const;

function report(error: unknown): number {
  if (error instanceof RangeError && /allocation failed/.test(error.message)) {
    printMessage("sluice: the problem does not fit in memory");
    return Exit.badInput;
  }
  if (!(error instanceof SluiceError)) {
    printMessage(`sluice: internal error: ${error instanceof Error ? error.message : error}`);
    return Exit.internal;
  }
  printMessage(`sluice: ${error.message}`);
  return error.code === "TIME_LIMIT" ? Exit.outOfTime : Exit.badInput;
}

/** Ends the process with a command's exit code, or with one line for its error. */
export async function finish(command: Promise<number>): Promise<void> {
  process.exitCode = await command.catch(report);
}
