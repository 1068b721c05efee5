/** JSON as programs really write it: with Python's Infinity and NaN, and with numbers longer than a double. */
import { MAX_DOCUMENT_OBJECTS, MAX_NESTING, MAX_VALUE_BYTES, overLimit } from "../../errors/limits.js";
import { parseDecimal } from "../../numbers/decimal.js";
import { fault } from "../reading.js";
import { placeIn } from "../text/lines.js";
import { findSyntaxFault, type JsonPath, offsetOf } from "./locate.js";

export interface JsonDocument {
  value: unknown;
  /** Where the value at a path stands, or the nearest one above it. It reads the text again. */
  place(path: JsonPath): string;
}

const [QUOTE, BACKSLASH, COMMA] = /* @__PURE__ */ Array.from('"\\,', (mark) => mark.charCodeAt(0));
/** With bit 5 set, a square bracket reads as a curly one. */
const [OPEN, CLOSE, BRACKET_BIT] = [123, 125, 32];
const LONGEST_DOUBLE = 400;
/** What JSON.parse would refuse or change. Strings are matched only to be passed over. */
const UNUSUAL = /"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN|-?\d[\d.]{15,}(?:[eE][+-]?\d+)?|-?\d[\d.]*[eE][+-]?\d{3,}/g;
const MAY_BE_UNUSUAL = /Infinity|NaN|[\d.]{16}|\d[eE][+-]?\d{3}/;

/** Joins the text, and stops at the first piece that passes a limit. */
function gather(pieces: Iterable<string>): string {
  let text = "";
  let [depth, objects, lastMark] = [0, 0, 0];
  let [isInString, isEscaped] = [false, false];
  for (const piece of pieces) {
    const start = text.length;
    text += piece;
    for (let index = 0; index < piece.length; index++) {
      const code = piece.charCodeAt(index);
      if (isEscaped) isEscaped = false;
      else if (code === QUOTE) isInString = !isInString;
      else if (isInString) isEscaped = code === BACKSLASH;
      else if (code === COMMA) lastMark = start + index;
      else if ((code | BRACKET_BIT) === CLOSE) depth--;
      else if ((code | BRACKET_BIT) === OPEN) {
        if (++depth > MAX_NESTING)
          throw overLimit(`${placeIn(text, start + index)}: the nesting passes`, MAX_NESTING, "levels");
        if (++objects > MAX_DOCUMENT_OBJECTS)
          throw overLimit("the file passes", MAX_DOCUMENT_OBJECTS, "objects and lists");
      }
    }
    if (text.length - lastMark > MAX_VALUE_BYTES)
      throw overLimit("one value in the file passes", MAX_VALUE_BYTES, "bytes");
  }
  return text;
}

/** A number becomes a string, which a quantity may be, unless it is how its double is printed. */
function keepDigits(token: string): string {
  if (token[0] === '"' || token === "NaN") return token === "NaN" ? '"NaN"' : token;
  if (token.length > LONGEST_DOUBLE || !Number.isFinite(Number(token))) return `"${token}"`;
  const [given, printed] = [token, String(Number(token))].map(parseDecimal);
  if (!given || !printed) return token;
  return given.digits === printed.digits && given.exponent === printed.exponent ? token : `"${token}"`;
}

/** Without `keepsDigits`, every number is the nearest double, as in a result. */
export function parseJson(pieces: Iterable<string>, keepsDigits: boolean): JsonDocument {
  const text = gather(pieces);
  const strict = keepsDigits && MAY_BE_UNUSUAL.test(text) ? text.replace(UNUSUAL, keepDigits) : text;
  try {
    const value: unknown = JSON.parse(strict);
    return { value, place: (path) => placeIn(text, offsetOf(text, path)) };
  } catch {
    const { offset, cause } = findSyntaxFault(text);
    throw fault(placeIn(text, offset), `this is not JSON: ${cause}`);
  }
}
