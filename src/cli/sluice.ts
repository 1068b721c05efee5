#!/usr/bin/env node
import { SluiceError } from "../error.js";
import { runContest } from "./contest.js";
import { Exit } from "./exit.js";
import { printError } from "./files.js";

async function run(words: string[]): Promise<number> {
  // A plain judge run skips the argument parser, which takes longer to load than most inputs take to solve.
  const [command, letter, path] = words;
  const isPlainContest =
    command === "contest" && words.length >= 2 && words.length <= 3 && !words.some((word) => /^-./.test(word));
  if (isPlainContest) return runContest(letter, path);
  return (await import("./program.js")).runProgram(words);
}

function report(error: unknown): number {
  if (!(error instanceof SluiceError)) {
    printError(`sluice: internal error: ${error instanceof Error ? error.message : error}\n`);
    return Exit.internal;
  }
  printError(`sluice: ${error.message}\n`);
  return error.code === "TIME_LIMIT" ? Exit.outOfTime : Exit.badInput;
}

process.exitCode = await run(process.argv.slice(2)).catch(report);
