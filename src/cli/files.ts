/** Synchronous input and output. Streams would cost a judge run more to load than it takes to solve. */
import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { SluiceError } from "../errors/error.js";
import { inFile } from "../formats/reading.js";
import type { Chunks } from "../formats/text/chunks.js";
import { encodeLines, type Line } from "../formats/text/encode-lines.js";
import { printable } from "../text/printable.js";

export const STANDARD_INPUT = 0;
export const STANDARD_OUTPUT = 1;
const STANDARD_ERROR = 2;
const CHUNK_BYTES = 2 ** 18;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
};

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}

export function fileError(error: unknown, prefix = ""): SluiceError {
  return new SluiceError("INVALID_INPUT", prefix + (CAUSES[codeOf(error)] ?? (error as Error).message));
}

/** A terminal or an inherited pipe may be in non-blocking mode. */
function whenReady(transfer: () => number): number {
  while (true) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function* chunksOf(descriptor: number): Generator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK_BYTES);
  while (true) {
    let length = 0;
    try {
      length = whenReady(() => readSync(descriptor, buffer, 0, buffer.length, null));
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) !== "EOF") throw fileError(error);
    }
    if (length === 0) return;
    yield buffer.subarray(0, length);
  }
}

function open(path: string): number {
  try {
    return path === "-" ? STANDARD_INPUT : openSync(path, "r");
  } catch (error) {
    throw fileError(error);
  }
}

export function nameOfPath(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** Reads a file, or standard input for `-`, and puts its name on any error. */
export function readFile<Value>(path: string, read: (chunks: Chunks) => Value): Value {
  return inFile(nameOfPath(path), () => {
    const descriptor = open(path);
    try {
      return read(chunksOf(descriptor));
    } finally {
      if (descriptor !== STANDARD_INPUT) closeSync(descriptor);
    }
  });
}

/** Returns false if the reader has gone, as `head` does once it has enough. */
export function writeBytes(descriptor: number, bytes: Uint8Array, name: string): boolean {
  try {
    for (let done = 0; done < bytes.length; ) done += whenReady(() => writeSync(descriptor, bytes, done));
    return true;
  } catch (error) {
    if (codeOf(error) === "EPIPE" || descriptor === STANDARD_ERROR) return false;
    throw fileError(error, `${name}: `);
  }
}

export function printLines(lines: Iterable<Line>): void {
  for (const chunk of encodeLines(lines)) if (!writeBytes(STANDARD_OUTPUT, chunk, "standard output")) return;
}

export function printError(text: string): void {
  writeBytes(STANDARD_ERROR, Buffer.from(text), "standard error");
}

/** One line on standard error, which may hold a person's text. */
export function printMessage(line: string): void {
  printError(`${printable(line)}\n`);
}
