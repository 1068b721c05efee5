/** The XML parts of a workbook, which is a zip archive. */
import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { SluiceError } from "../../errors/error.js";
import { MAX_WORKBOOK_BYTES, overLimit } from "../../errors/limits.js";
import { fault } from "../reading.js";
import { type Chunks, join, sliced } from "../text/chunks.js";
import { textDecoder } from "../text/codecs.js";
import { checksumOf, declaredChecksums } from "./checksums.js";

/** A slice can grow a thousandfold before it is counted. */
const SLICE_BYTES = 2 ** 13;
const NEEDED = /^xl\/(?!drawings|charts|theme|pivot|calcChain|externalLinks).*\.(xml|rels)$/i;

export type Parts = ReadonlyMap<string, Uint8Array[]>;

function gather(chunks: Chunks): Uint8Array {
  const pieces: Uint8Array[] = [];
  let total = 0;
  for (const chunk of chunks) {
    total += chunk.length;
    if (total > MAX_WORKBOOK_BYTES) throw overLimit("the workbook passes", MAX_WORKBOOK_BYTES, "bytes");
    pieces.push(new Uint8Array(chunk));
  }
  return join(pieces);
}

/** The sizes that the archive declares are checked before anything is unpacked, and then each part is held to its own, and to its checksum. */
function inflate(bytes: Uint8Array): Parts {
  const sizes = new Map<string, number>();
  const names: string[] = [];
  let total = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      names.push(name);
      if (NEEDED.test(name)) total += sizes.set(name, originalSize).get(name) ?? 0;
      if (total > MAX_WORKBOOK_BYTES) throw overLimit("unpacked, the workbook passes", MAX_WORKBOOK_BYTES, "bytes");
      return false;
    },
  });
  const parts = new Map<string, Uint8Array[]>();
  const archive = new Unzip((file) => {
    let room = sizes.get(file.name);
    if (room === undefined || parts.has(file.name.toLowerCase())) return;
    const pieces: Uint8Array[] = [];
    parts.set(file.name.toLowerCase(), pieces);
    file.ondata = (error, piece) => {
      if (error) throw error;
      room = (room as number) - piece.length;
      if (room < 0) throw new Error("a part unpacks past the size that it declares");
      pieces.push(piece);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (const slice of sliced([bytes], SLICE_BYTES)) archive.push(slice);
  archive.push(new Uint8Array(0), true);
  const checksums = declaredChecksums(bytes);
  for (const [index, name] of names.entries()) {
    const pieces = parts.get(name.toLowerCase());
    if (sizes.has(name) && (!pieces || checksumOf(pieces) !== checksums[index]))
      throw new Error(`${name.slice(0, 100)} does not match its checksum`);
  }
  return parts;
}

export function unzipWorkbook(chunks: Chunks): Parts {
  const bytes = gather(chunks);
  try {
    return inflate(bytes);
  } catch (error) {
    if (error instanceof SluiceError) throw error;
    throw fault("", `the file is a workbook or another zip archive, and is damaged (${(error as Error).message})`);
  }
}

export interface XmlListener {
  open?(name: string, attributes: Readonly<Record<string, string | undefined>>): void;
  /** `text` is what the element held after its last child. */
  close?(name: string, text: string): void;
}

/** Names lose their prefixes. A part that is absent has no elements. */
export function readPart(parts: Parts, path: string, { open, close }: XmlListener): void {
  const pieces = parts.get(path.toLowerCase());
  if (!pieces) return;
  const parser = new SaxesParser();
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let text = "";
  parser.on("opentag", ({ name, attributes }) => {
    text = "";
    open?.(local(name), attributes);
  });
  const addText = (more: string): void => {
    text += more;
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("closetag", ({ name }) => close?.(local(name), text));
  parser.on("error", ({ message }) => {
    throw fault("", `the workbook is damaged (${path.slice(0, 100)}: ${message.slice(0, 100)})`);
  });
  const decoder = textDecoder();
  for (const piece of pieces) parser.write(decoder.decode(piece, { stream: true }));
  parser.close();
}
