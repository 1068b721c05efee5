import { quote, SluiceError } from "../../errors/error.js";
import type { Reading } from "../reading.js";
import { textDecoder } from "./codecs.js";
import { countLineEnds, parseError } from "./lines.js";

function strictDecoder(encoding: string, reading: Reading): TextDecoder {
  try {
    return textDecoder(encoding, { fatal: true, ignoreBOM: true });
  } catch {
    const cause = "which is not an encoding such as utf-8, windows-1250 or shift_jis";
    throw new SluiceError("INVALID_OPTION", `${reading.option("encoding")} is ${quote(encoding)}, ${cause}`);
  }
}

/** Turns whole characters into text. Unless the encoding is known, the first bytes that are not ASCII decide between UTF-8 and Windows-1252. */
export class Decoder {
  readonly #reading: Reading;
  #decoder: TextDecoder;
  #isDecided: boolean;

  constructor(encoding: string | undefined, reading: Reading) {
    this.#reading = reading;
    this.#decoder = strictDecoder(encoding ?? "utf-8", reading);
    this.#isDecided = encoding !== undefined;
  }

  /** `line` is that of the first byte. */
  decode(bytes: Uint8Array, line: number): string {
    const { encoding } = this.#decoder;
    try {
      // Some releases of Node read Windows-1252 as Latin-1 unless they are streaming.
      const text = this.#decoder.decode(bytes, { stream: encoding !== "utf-8" });
      this.#isDecided ||= text.length < bytes.length;
      return text;
    } catch {
      return this.#recover(bytes, line);
    }
  }

  #recover(bytes: Uint8Array, line: number): string {
    const { encoding } = this.#decoder;
    const lossy = textDecoder(encoding).decode(bytes);
    const fault = lossy.indexOf("\ufffd");
    const before = lossy.slice(0, fault);
    const option = this.#reading.option("encoding");
    // Other code pages form a valid sequence only by chance, so mostly valid text is UTF-8 with a fault in it.
    const count = (pattern: RegExp): number => lossy.match(pattern)?.length ?? 0;
    if (this.#isDecided || count(/[^\p{ASCII}\ufffd]/gu) >= count(/\ufffd/g)) {
      const text = lossy.slice(Math.max(fault - 20, 0), fault + 20).match(/.*\ufffd.*/)?.[0];
      const cause = `${quote(text)} is not valid ${encoding.toUpperCase()}, which the file is read as`;
      throw parseError(line + countLineEnds(before), `${cause}; save it again as UTF-8, or give ${option}`);
    }
    this.#reading.note(`the file is not UTF-8, so it is read as Windows-1252; ${option} names another code page`);
    this.#decoder = textDecoder("windows-1252");
    this.#isDecided = true;
    return this.decode(bytes, line);
  }
}
