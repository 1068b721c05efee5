/** Parses the arguments and runs a command. */
import { Command, CommanderError } from "commander";
import { printableLines } from "../text/printable.js";
import { addCommands } from "./commands.js";
import { Exit, finish } from "./exit.js";
import { printError, printLines } from "./files.js";

/** The build replaces this with the package's version. */
declare const SLUICE_VERSION: string;

/** `done` takes the exit code of the command that runs. */
export function makeProgram(done: (code: number) => void): Command {
  const program = new Command("sluice")
    .description("Network flows: exact, with a proof, and with a reason when there is no solution.")
    .version(SLUICE_VERSION)
    .helpCommand("help [command]", "the flags of a command, and an example")
    .exitOverride()
    .configureOutput({
      writeOut: (text) => printLines([text.trimEnd()]),
      writeErr: (text) => printError(printableLines(text)),
      outputError: (text, write) => write(text.replace(/^error:/, "sluice:")),
    });
  addCommands(program, done);
  return program;
}

async function parseAndRun(words: string[]): Promise<number> {
  let exitCode: number = Exit.solved;
  const program = makeProgram((code) => {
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
