/** Where a result goes and in which format. A file is written whole or not at all. */
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { isatty } from "node:tty";
import { gzipSync } from "node:zlib";
import { SluiceError } from "../errors/error.js";
import { FORMATS, type Format, inBatches, type Output } from "../present/write.js";
import { printableLines } from "../text/printable.js";
import { fileError, STANDARD_INPUT, STANDARD_OUTPUT, writeBytes } from "./files.js";
import { streamNamed } from "./stream-name.js";

const DIMACS_ENDINGS = ["max", "min", "asn", "sol"];
const FORMAT_OF_ENDING: ReadonlyMap<string, Format> = new Map([
  ...FORMATS.map((format): [string, Format] => [format, format]),
  ...DIMACS_ENDINGS.map((ending): [string, Format] => [ending, "dimacs"]),
  ["txt", "text"],
  ["gv", "dot"],
  ["htm", "html"],
]);

function endingOf(path: string): string | undefined {
  return /[^/\\]\.(\w+)$/.exec(path.replace(/\.gz$/i, ""))?.[1].toLowerCase();
}

/** Undefined for a name with no ending. */
export function formatOfName(path: string): Format | undefined {
  const ending = endingOf(path);
  if (ending === undefined || FORMAT_OF_ENDING.has(ending)) return FORMAT_OF_ENDING.get(ending ?? "");
  throw new SluiceError(
    "INVALID_OPTION",
    `${path}: Sluice writes no .${ending} files; name a format with --format (${FORMATS.join(", ")})`,
  );
}

/** Other programs tell a DIMACS problem's kind by its name. */
export function checkDimacsEnding(path: string, kind: string | undefined): void {
  const ending = endingOf(path) ?? "";
  if (kind === undefined || ending === kind || !DIMACS_ENDINGS.includes(ending)) return;
  const cause =
    ending === "max" && kind === "min"
      ? "a .max file needs two ends; give --source and --sink"
      : `this is a DIMACS ${kind} problem, so end the name in .${kind}`;
  throw new SluiceError("INVALID_OPTION", `${path}: ${cause}`);
}

export function isStyled(path: string): boolean {
  return path === "-" && isatty(STANDARD_OUTPUT) && !process.env.NO_COLOR && process.env.TERM !== "dumb";
}

function statOf(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false });
}

function withPath<Value>(path: string, action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    throw error instanceof Error && "syscall" in error ? fileError(error, `${path}: cannot be written: `) : error;
  }
}

/** Fails now rather than after a long solve. */
export function checkOutput(path: string, inputs: readonly (string | undefined)[]): void {
  if (path === "-") return;
  withPath(path, () => {
    const existing = statOf(path);
    if (existing?.isDirectory()) throw new SluiceError("INVALID_INPUT", `${path}: this is a folder, not a file`);
    if (!statOf(dirname(path))) throw new SluiceError("INVALID_INPUT", `${path}: there is no folder ${dirname(path)}`);
    if (!streamNamed(path)?.isOwn) accessSync(existing ? path : dirname(path), constants.W_OK);
    const isInput = (input: string | undefined): boolean => {
      const stats = input === undefined ? undefined : input === "-" ? fstatSync(STANDARD_INPUT) : statOf(input);
      return stats !== undefined && stats.ino !== 0 && stats.ino === existing?.ino && stats.dev === existing.dev;
    };
    if (existing?.isFile() && inputs.some(isInput))
      throw new SluiceError("INVALID_OPTION", `${path}: this is an input, and would be lost; choose another name`);
  });
}

function writeAll(descriptor: number, pieces: Output, path: string, format: Format): void {
  // Text has its own styling, and the other formats keep a name whole for a file or a pipe.
  const isShown = format !== "text" && isatty(descriptor);
  if (isShown && format === "xlsx")
    throw new SluiceError("INVALID_OPTION", "a terminal cannot show a workbook; name a file with --output");
  for (const batch of inBatches(pieces)) {
    const bytes = typeof batch === "string" ? Buffer.from(isShown ? printableLines(batch) : batch) : batch;
    if (!writeBytes(descriptor, /\.gz$/i.test(path) ? gzipSync(bytes) : bytes, path === "-" ? "standard output" : path))
      return;
  }
}

function writeFile(path: string, pieces: Output, format: Format): void {
  const stream = streamNamed(path);
  if (stream?.isOwn) {
    writeAll(stream.descriptor, pieces, path, format);
    return;
  }
  const existing = statOf(path);
  const isStream = stream !== undefined || (existing !== undefined && !existing.isFile());
  const target = existing && !isStream ? realpathSync(path) : path;
  const draft = isStream ? path : join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.tmp`);
  const descriptor = openSync(draft, isStream ? "a" : "wx");
  try {
    writeAll(descriptor, pieces, path, format);
    if (isStream) return;
    if (existing) fchmodSync(descriptor, existing.mode);
    fsyncSync(descriptor);
    renameSync(draft, target);
  } finally {
    closeSync(descriptor);
    if (!isStream) rmSync(draft, { force: true });
  }
}

export function writeOutput(path: string, pieces: Output, format: Format): void {
  if (path === "-") writeAll(STANDARD_OUTPUT, pieces, path, format);
  else withPath(path, () => writeFile(path, pieces, format));
}
