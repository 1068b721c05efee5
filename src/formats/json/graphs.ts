/** Graphs in JSON: Sluice's own, NetworkX's node-link, graphology's and Cytoscape's. */
import { quote } from "../../errors/error.js";
import type { Id } from "../../network/ids.js";
import { fault } from "../reading.js";
import type { GraphRecords } from "../records/graph.js";
import { composed } from "../records/records.js";
import { isObject, type JsonObject, type JsonSource, type ListShape, recordsAt, valueAt } from "./lists.js";
import type { JsonPath } from "./locate.js";

const ENDS = [0, 1] as const;

function flagAt({ value, place }: JsonSource, path: JsonPath): boolean | undefined {
  const flag = valueAt(value, path) ?? undefined;
  if (flag === undefined || typeof flag === "boolean") return flag;
  throw fault(place(path), `${quote(path.at(-1))} is ${quote(flag)}, but must be true or false`);
}

function terminalAt({ value, place }: JsonSource, key: string): Id | Id[] | undefined {
  const given = valueAt(value, [key]) ?? undefined;
  const idOf = (id: unknown): Id => {
    if (typeof id === "string" || typeof id === "number") return typeof id === "string" ? composed(id) : id;
    throw fault(place([key]), `"${key}" is ${quote(id)}, but must be a node's id or a list of them`);
  };
  return given === undefined ? undefined : Array.isArray(given) ? given.map(idOf) : idOf(given);
}

/** In graphology and Cytoscape every id is a string, even where a number is written. */
function asStrings(count: number): (cells: unknown[]) => void {
  return (cells) => {
    for (let column = 0; column < count; column++)
      if (typeof cells[column] === "number") cells[column] = String(cells[column]);
  };
}

function endsUnder(...path: string[]): NonNullable<ListShape["fixed"]> {
  return ["source", "target"].map((end) => [end, [...path, end]]);
}

/** Elements are one list, or two under `nodes` and `edges`. */
function cytoscape(source: JsonSource, path: JsonPath): GraphRecords {
  const isFlat = Array.isArray(valueAt(source.value, path));
  const isEdge = (entry: JsonObject): boolean =>
    entry.group === "edges" ||
    (entry.group !== "nodes" && ["source", "target"].every((end) => valueAt(entry, ["data", end]) !== undefined));
  const part = (key: string, shape: ListShape): GraphRecords["edges"] => {
    const keeps = (entry: JsonObject): boolean => !isFlat || isEdge(entry) === (key === "edges");
    const isAbsent = !isFlat && valueAt(source.value, [...path, key]) === undefined;
    const where = isAbsent ? [] : isFlat ? path : [...path, key];
    return recordsAt(isAbsent ? { ...source, value: [] } : source, where, { ...shape, attributes: ["data"], keeps });
  };
  return {
    what: "Cytoscape JSON",
    nodes: part("nodes", { fixed: [["id", ["data", "id"]]], amend: asStrings(1) }),
    edges: part("edges", { fixed: endsUnder("data"), amend: asStrings(2) }),
    ends: ENDS,
    directed: flagAt(source, ["directed"]),
  };
}

function graphology(source: JsonSource): GraphRecords {
  const type = valueAt(source.value, ["options", "type"]);
  const amend = (cells: unknown[]): void => {
    asStrings(2)(cells);
    cells[2] = cells[2] === true ? false : undefined;
  };
  const listed = (key: string, shape: ListShape): GraphRecords["edges"] =>
    valueAt(source.value, [key]) === undefined
      ? recordsAt({ ...source, value: [] }, [], shape)
      : recordsAt(source, [key], { ...shape, attributes: ["attributes"] });
  return {
    what: "graphology JSON",
    nodes: listed("nodes", { fixed: [["key", ["key"]]], amend: asStrings(1) }),
    edges: listed("edges", { fixed: [...endsUnder(), ["directed", ["undirected"]]], amend }),
    ends: ENDS,
    directed: type === undefined ? undefined : type !== "undirected",
  };
}

/** Sluice's own form is this with `from` and `to`, and need not list its nodes. */
function nodeLink(source: JsonSource, key: string): GraphRecords {
  const { value } = source;
  const has = (...path: JsonPath): boolean => valueAt(value, path) !== undefined;
  // NetworkX's edges may have attributes named "from" and "to", and Sluice's may have "source" and "target".
  const isNetworkx =
    has(key, 0, "target") &&
    !has("formatVersion") &&
    (key === "links" || has("multigraph") || has("graph") || !has(key, 0, "to"));
  const isForeign = has(key, 0, "source") && (!has(key, 0, "from") || isNetworkx);
  const firstNode = valueAt(value, ["nodes", 0]);
  // Nodes without ids are known by their names or, as in D3, by their positions.
  const isByName =
    isObject(firstNode) && firstNode.id === undefined && typeof valueAt(value, [key, 0, "source"]) === "string";
  const idKey = isByName ? "name" : "id";
  const amend = (cells: unknown[], index: number): void => {
    if (isForeign && valueAt(firstNode, [idKey]) === undefined) cells[0] = index;
  };
  const isOwn = valueAt(value, [key, 0, "from"]) !== undefined || valueAt(value, [key, 0]) === undefined;
  const fixed = isForeign ? endsUnder() : isOwn ? ["from", "to"].map((end) => [end, [end]] as const) : undefined;
  const dialect = isForeign ? "networkx" : isOwn ? "own" : undefined;
  return {
    what: dialect === "own" ? undefined : "node-link JSON",
    nodes:
      firstNode === undefined ? undefined : recordsAt(source, ["nodes"], { fixed: [[idKey, [idKey]]], amend, dialect }),
    listsAllNodes: isForeign,
    edges: recordsAt(source, [key], { fixed, dialect }),
    ends: fixed && ENDS,
    directed: flagAt(source, ["directed"]),
    source: isForeign ? undefined : terminalAt(source, "source"),
    sink: terminalAt(source, "sink"),
  };
}

/** Undefined if the document is no graph. */
export function graphInJson(source: JsonSource): GraphRecords | undefined {
  const has = (...path: JsonPath): boolean => valueAt(source.value, path) !== undefined;
  if (has("elements")) return cytoscape(source, ["elements"]);
  if (has(0, "data") || has("edges", 0, "data", "source")) return cytoscape(source, []);
  const isGraphology =
    has("options", "allowSelfLoops") || has("options", "type") || (has("nodes", 0, "key") && !has("nodes", 0, "id"));
  if (isGraphology || (has("edges", 0, "attributes") && has("edges", 0, "source") && !has("nodes", 0, "id")))
    return graphology(source);
  if (has("edges") || has("links")) return nodeLink(source, has("edges") ? "edges" : "links");
  const isEdgeList =
    isObject(valueAt(source.value, [0])) &&
    !has(0, "requires") &&
    !(has(0, "id") && has(0, "value") && !has(0, "source") && !has(0, "from"));
  return isEdgeList ? { what: "a JSON list", edges: recordsAt(source, []) } : undefined;
}
