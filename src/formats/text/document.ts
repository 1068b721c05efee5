/** The whole text of a file that is not read by lines. */
import { MAX_DOCUMENT_BYTES, overLimit } from "../../errors/limits.js";
import { type Chunks, join } from "./chunks.js";
import type { Decoder } from "./decode.js";
import { countLineEnds } from "./lines.js";

/** In pieces as it arrives. */
export function* documentText(chunks: Chunks, decoder: Decoder): Generator<string> {
  let rest: Uint8Array = new Uint8Array(0);
  let total = 0;
  let line = 1;
  for (const chunk of chunks) {
    total += chunk.length;
    if (total > MAX_DOCUMENT_BYTES) throw overLimit("the file passes", MAX_DOCUMENT_BYTES, "bytes");
    const bytes = rest.length > 0 ? join([rest, chunk]) : chunk;
    // A character of UTF-8 starts at any byte but 10xxxxxx. The last one waits, as does a last carriage return.
    let end = bytes.length;
    while (end > 0 && end > bytes.length - 3 && bytes[end - 1] >> 6 === 2) end--;
    if (end > 0 && (bytes[end - 1] >= 0xc0 || (bytes[end - 1] === 13 && end === bytes.length))) end--;
    else end = bytes.length;
    rest = new Uint8Array(bytes.subarray(end));
    const text = decoder.decode(bytes.subarray(0, end), line);
    line += countLineEnds(text);
    yield text;
  }
  yield decoder.decode(rest, line);
}
