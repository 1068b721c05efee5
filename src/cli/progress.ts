import { isatty } from "node:tty";
import type { SolveOptions } from "../index.js";
import { printError } from "./files.js";

const QUIET_MILLISECONDS = 1000;
const REDRAW_MILLISECONDS = 100;
const CLEAR_LINE = "\r\x1b[K";

/**
 * Runs a solve with a line of progress, if standard error is a terminal and the solve is long.
 * The line changes no terminal state, so Ctrl-C needs no handler, which could not run during a solve anyway.
 */
export function withProgress<Result>(solve: (onProgress: SolveOptions["onProgress"]) => Result): Result {
  if (!isatty(2) || process.env.TERM === "dumb") return solve(undefined);
  let nextDraw = QUIET_MILLISECONDS;
  try {
    return solve(({ elapsed, stage }) => {
      if (elapsed < nextDraw) return;
      nextDraw = elapsed + REDRAW_MILLISECONDS;
      printError(`${CLEAR_LINE}${(elapsed / 1000).toFixed(1)} s: ${stage} (Ctrl-C stops) `);
    });
  } finally {
    if (nextDraw > QUIET_MILLISECONDS) printError(CLEAR_LINE);
  }
}
