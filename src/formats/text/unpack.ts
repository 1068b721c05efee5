/** Brings a file, however it was saved, to text in which each ASCII character is one byte. */

import { SluiceError } from "../../errors/error.js";
import { type Chunks, peek, resumed, sliced } from "./chunks.js";
import { textDecoder, textEncoder } from "./codecs.js";
import { gunzip } from "./gzip.js";

const SIGNATURE_BYTES = 512;
const LARGEST_CHUNK = 2 ** 18;
const AS_CSV = "save the table as CSV";
const UNPACK = "unpack it first; only gzip is read as it is";

/** A file's first bytes in hexadecimal, and what they mean. */
const SIGNATURES: readonly (readonly [RegExp, string])[] = [
  [/^504b0[357]0[468]/, "a workbook or another zip archive, which cannot be used here"],
  [/^d0cf11e0/, "an Excel workbook; save the sheet as CSV, or as .xlsx without a password"],
  [/^255044462d/, `a PDF document; ${AS_CSV}`],
  [/^5041523115/, `a Parquet table; ${AS_CSV}`],
  [/^4152524f573100/, `an Arrow table; ${AS_CSV}`],
  [/^53514c69746520666f726d6174203300/, `an SQLite database; ${AS_CSV}`],
  [/^(934e554d5059|800[2-5])/, `a NumPy array or a Python pickle; ${AS_CSV}`],
  [/^(89504e47|ffd8ff|474946383[79]61)/, `a picture; ${AS_CSV}`],
  [/^425a683.314159/, `bzip2 data; ${UNPACK}`],
  [/^(fd377a585a|28b52ffd|377abcaf)/, `xz, zstd or 7-Zip data; ${UNPACK}`],
  [/^1f8b/, "gzip data inside gzip data; unpack it once"],
  [/^(fffe0000|0000feff)/, "UTF-32 text; save it as UTF-8"],
];

function refuseForeign(start: Uint8Array): void {
  const hex = Array.from(start.subarray(0, 16), (byte) => byte.toString(16).padStart(2, "0")).join("");
  const known = SIGNATURES.find(([pattern]) => pattern.test(hex));
  if (known) throw new SluiceError("PARSE_ERROR", `the file is ${known[1]}`);
}

/** Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
function wideEncodingOf(start: Uint8Array): string | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  if (start[0] === 0xfe && start[1] === 0xff) return "utf-16be";
  const zeros = [0, 0];
  for (let index = 0; index < start.length; index++) if (start[index] === 0) zeros[index % 2]++;
  if (zeros[0] + zeros[1] === 0) return undefined;
  if (Math.min(...zeros) * 8 < Math.max(...zeros) && Math.max(...zeros) * 8 > start.length) {
    return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
  }
  throw new SluiceError("PARSE_ERROR", `the file is binary, not text; ${AS_CSV}`);
}

function* narrowed(chunks: Chunks, encoding: string): Chunks {
  const decoder = textDecoder(encoding);
  const encoder = textEncoder();
  for (const chunk of chunks) yield encoder.encode(decoder.decode(chunk, { stream: true }));
  yield encoder.encode(decoder.decode());
}

export interface Unpacked {
  chunks: Chunks;
  /** Whether the file itself showed that these bytes are UTF-8. */
  isUtf8: boolean;
}

export function unpack(file: Chunks): Unpacked {
  let opened = peek(sliced(file, LARGEST_CHUNK), SIGNATURE_BYTES);
  if (opened.start[0] === 0x1f && opened.start[1] === 0x8b) opened = peek(gunzip(opened.chunks), SIGNATURE_BYTES);
  const start = opened.start.subarray(0, SIGNATURE_BYTES);
  refuseForeign(start);
  const wide = wideEncodingOf(start);
  if (wide) return { chunks: narrowed(opened.chunks, wide), isUtf8: true };
  if (start[0] !== 0xef || start[1] !== 0xbb || start[2] !== 0xbf) return { chunks: opened.chunks, isUtf8: false };
  const rest = opened.chunks[Symbol.iterator]();
  return { chunks: resumed([rest.next().value.subarray(3)], rest), isUtf8: true };
}
