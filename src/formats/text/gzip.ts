import { Inflate } from "pako";
import { SluiceError } from "../../errors/error.js";
import { MAX_UNZIPPED_BYTES, overLimit } from "../../errors/limits.js";
import { type Chunks, sliced } from "./chunks.js";

/** A slice can grow a thousandfold before any of it is handed on. */
const SLICE_BYTES = 2 ** 13;

/** Unpacks as the reader asks for more. The platform's own streams cannot do that synchronously. */
export function* gunzip(chunks: Chunks): Chunks {
  const ready: Uint8Array[] = [];
  let total = 0;
  const startMember = (): Inflate => Object.assign(new Inflate(), { onData: (piece: Uint8Array) => ready.push(piece) });
  let member = startMember();
  for (const slice of sliced(chunks, SLICE_BYTES)) {
    if (member.ended && slice.every((byte) => byte === 0)) continue;
    if (member.ended) member = startMember();
    if (!member.push(slice)) throw new SluiceError("PARSE_ERROR", `the gzip data is damaged (${member.msg})`);
    for (const piece of ready.splice(0)) {
      total += piece.length;
      if (total > MAX_UNZIPPED_BYTES) throw overLimit("unpacked, the file passes", MAX_UNZIPPED_BYTES, "bytes");
      yield piece;
    }
  }
  if (!member.ended) throw new SluiceError("PARSE_ERROR", "the gzip data is cut short");
}
