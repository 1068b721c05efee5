import { contestProblems } from "../contest/index.js";
import { type ContestProblem, findFault, readInput } from "../contest/problem.js";
import { quote, SluiceError } from "../errors/error.js";
import { printable } from "../text/printable.js";
import { Exit } from "./exit.js";
import { printLines, readFile } from "./files.js";
import { printAnswer } from "./judge.js";

async function load(letter: string): Promise<ContestProblem<unknown>> {
  const loader = contestProblems.get(letter.toUpperCase());
  if (!loader) throw new SluiceError("INVALID_OPTION", `there is no problem ${quote(letter)}; the problems are A to H`);
  return (await loader()).problem;
}

export async function runContest(letter: string, path?: string): Promise<number> {
  return printAnswer(await load(letter), path);
}

export async function runCheck(letter: string, inputPath: string, answerPath: string): Promise<number> {
  if (inputPath === "-" && answerPath === "-")
    throw new SluiceError("INVALID_OPTION", "only one file can be standard input");
  const problem = await load(letter);
  const input = readFile(inputPath, (chunks) => readInput(problem, chunks));
  const fault = readFile(answerPath, (chunks) => findFault(problem, input, chunks));
  printLines([fault === undefined ? "Accepted" : `Wrong answer: ${printable(fault.reason)}`]);
  return fault === undefined ? Exit.solved : Exit.noSolution;
}
