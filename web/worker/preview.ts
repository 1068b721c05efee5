/** The start of a file or of an output, for a text box. */
import { SluiceError } from "../../src/errors/error.js";
import { Reading } from "../../src/formats/reading.js";
import { type Chunks, peek } from "../../src/formats/text/chunks.js";
import { Decoder } from "../../src/formats/text/decode.js";
import { unpack } from "../../src/formats/text/unpack.js";
import { asControl } from "../labels.js";
import { LONGEST_SHOWN, type Source } from "../protocol.js";
import { chunksOf } from "./load.js";

function startOf(chunks: Chunks): { bytes: Uint8Array; isWhole: boolean } {
  const { start } = peek(chunks, LONGEST_SHOWN + 1);
  return { bytes: start.subarray(0, LONGEST_SHOWN), isWhole: start.length <= LONGEST_SHOWN };
}

export function previewOfOutput(chunks: Chunks): string {
  const { bytes, isWhole } = startOf(chunks);
  return new TextDecoder().decode(bytes) + (isWhole ? "" : "\n… (too long to show)");
}

export function preview({ blob }: Source, encoding?: string): string | undefined {
  try {
    const { chunks, isUtf8 } = unpack(chunksOf(blob));
    const { bytes, isWhole } = startOf(chunks);
    return isWhole ? new Decoder(isUtf8 ? "utf-8" : encoding, new Reading({}, asControl)).decode(bytes, 1) : undefined;
  } catch (error) {
    if (error instanceof SluiceError) return undefined;
    throw error;
  }
}
