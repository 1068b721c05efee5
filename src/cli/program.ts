/** The commands and their flags. */
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { runCheck, runContest } from "./contest.js";
import { Exit, finish } from "./exit.js";
import { printError, printLines } from "./files.js";
import { runSolve, runVerify, type SolveFlags } from "./solve.js";

/** The build replaces this with the package's version. */
declare const SLUICE_VERSION: string;

const MILLISECONDS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000 };

/** A bare number is milliseconds, as in the library. */
function parseDuration(text: string): number {
  const match = /^(\d+\.?\d*|\.\d+)(ms|s|m)?$/.exec(text);
  if (!match) throw new InvalidArgumentError("Give milliseconds, or a time with its unit: 500, 30s, 2m.");
  return Number(match[1]) * MILLISECONDS[match[2] ?? "ms"];
}

function example(...lines: string[]): string {
  return `\nExample:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}

function defineCommands(program: Command, done: (code: number) => void): void {
  program
    .command("solve")
    .description("solve a DIMACS maximum flow (p max), cheapest flow (p min) or assignment (p asn)")
    .argument("<file>", "the problem, or - for standard input")
    .addOption(new Option("--format <format>", "how to print the result").choices(["text", "json"]).default("text"))
    .option("--partial", "deliver or pair as much as possible, if not everything can be")
    .option("--verify", "check the result's proof")
    .option("--time-limit <time>", "give up solving after this long: 500 (milliseconds), 30s or 2m", parseDuration)
    .option("--algorithm <name>", "force an algorithm; a tuning aid whose names may change")
    .addHelpText("after", example("sluice solve examples/pipes.max --verify"))
    .action((file: string, flags: SolveFlags) => done(runSolve(file, flags)));
  program
    .command("verify")
    .description("check the proof in a result that was saved with --format json")
    .argument("<file>", "the problem")
    .argument("<result>", "the result")
    .addHelpText("after", example("sluice solve examples/pipes.max --format json | sluice verify examples/pipes.max -"))
    .action((file: string, result: string) => done(runVerify(file, result)));
  program
    .command("contest")
    .description("solve one of the eight judge problems")
    .argument("<problem>", "A to H")
    .argument("[file]", "the input", "-")
    .addHelpText("after", example("sluice contest H examples/contest-h.txt"))
    .action(async (letter: string, file: string) => done(await runContest(letter, file)));
  program
    .command("check")
    .description("judge anyone's answer to one of the eight problems")
    .argument("<problem>", "A to H")
    .argument("<input>", "the problem's input")
    .argument("<output>", "the answer to judge")
    .addHelpText("after", example("sluice contest H examples/contest-h.txt | sluice check H examples/contest-h.txt -"))
    .action(async (letter: string, input: string, output: string) => done(await runCheck(letter, input, output)));
}

async function parseAndRun(words: string[]): Promise<number> {
  let exitCode: number = Exit.solved;
  const program = new Command("sluice")
    .description("Network flows: exact, with a proof, and with a reason when there is no solution.")
    .version(SLUICE_VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => printLines([text.trimEnd()]),
      writeErr: printError,
      outputError: (text, write) => write(text.replace(/^error:/, "sluice:")),
    });
  defineCommands(program, (code) => {
    exitCode = code;
  });
  try {
    await program.parseAsync(words, { from: "user" });
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? Exit.solved : Exit.badInput;
  }
  return exitCode;
}

export function runProgram(words: string[]): Promise<void> {
  return finish(parseAndRun(words));
}
