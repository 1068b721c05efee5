/** A JSON list of objects as records. */
import { quote } from "../../errors/error.js";
import { fault, type Reading } from "../reading.js";
import { composed, documentRecords, MOST_ATTRIBUTES, type Records, type Row } from "../records/records.js";
import type { JsonPath } from "./locate.js";
import type { JsonDocument } from "./parse.js";

export type JsonObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function valueAt(value: unknown, path: JsonPath): unknown {
  return path.reduce<unknown>(
    (inner, key) =>
      typeof inner === "object" && inner !== null && Object.hasOwn(inner, key) ? (inner as JsonObject)[key] : undefined,
    value,
  );
}

export interface JsonSource extends JsonDocument {
  reading: Reading;
  /** An object that a program passed keeps its ids exactly; a file's accents are composed. */
  isFile: boolean;
}

export function listAt({ value, place }: JsonDocument, path: JsonPath): unknown[] {
  const list = valueAt(value, path);
  if (Array.isArray(list)) return list;
  throw fault(
    place(path),
    `${quote(path.at(-1) ?? "the file")} is ${list === undefined ? "missing" : `${quote(list)}, not a list`}`,
  );
}

export interface ListShape {
  /** The first columns: each one's name, and where it lies in an entry. */
  fixed?: readonly (readonly [string, JsonPath])[];
  /** Where an entry's other attributes lie. Default: in the entry itself. */
  attributes?: JsonPath;
  dialect?: Records["dialect"];
  /** Which entries count. */
  keeps?(entry: JsonObject): boolean;
  /** Amends an entry's fixed cells. */
  amend?(cells: unknown[], index: number): void;
}

export function recordsAt(source: JsonSource, path: JsonPath, shape: ListShape = {}): Records {
  const { fixed = [], attributes = [], keeps, amend } = shape;
  const list = listAt(source, path);
  const paths = new Map<string, JsonPath>(fixed);
  const isFixed = new Set(fixed.map(([, where]) => where.join("\n")));
  const kept: number[] = [];
  for (const [index, entry] of list.entries()) {
    if (!isObject(entry)) throw fault(source.place([...path, index]), `expected an object, but found ${quote(entry)}`);
    if (keeps?.(entry) === false) continue;
    kept.push(index);
    const others = valueAt(entry, attributes);
    for (const key of isObject(others) ? Object.keys(others) : []) {
      if (paths.has(key) || paths.size === MOST_ATTRIBUTES || isFixed.has([...attributes, key].join("\n"))) continue;
      paths.set(key, [...attributes, key]);
    }
  }
  const columns = [...paths.values()];
  function* rows(): Generator<Row> {
    for (const at of kept) {
      const cells = columns.map((where) => valueAt(list[at], where));
      amend?.(cells, at);
      yield { cells, at };
    }
  }
  const place: Records["place"] = (at, column) =>
    source.place(at === undefined ? path : [...path, at, ...(columns[column ?? -1] ?? [])]);
  return {
    ...documentRecords([...paths.keys()].map(composed), rows(), source.reading, place),
    tidy: tidyIn(source),
    dialect: shape.dialect,
  };
}

function tidyIn({ isFile }: JsonSource): Records["tidy"] {
  return isFile ? composed : (text) => text;
}

/** A list of lists as a table without a header. */
export function rowsAt(source: JsonSource, path: JsonPath): Records {
  const list = listAt(source, path);
  const width = listAt(source, list.length > 0 ? [...path, 0] : path).length;
  const rows = list.map((_, at) => {
    const cells = listAt(source, [...path, at]);
    if (cells.length === width) return { cells, at };
    throw fault(source.place([...path, at]), `this list has ${cells.length} entries, but the first has ${width}`);
  });
  const place: Records["place"] = (at, column) =>
    source.place([...path, at, column].filter((step) => step !== undefined));
  return {
    ...documentRecords(new Array<string>(width).fill(""), rows, source.reading, place),
    hasHeader: false,
    tidy: tidyIn(source),
  };
}
