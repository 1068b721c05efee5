/** Joins a file's edges and its lists of nodes into a network. */

import { quote } from "../../errors/error.js";
import { checkBounds, joinColumns, type NamedColumns } from "../../network/columns.js";
import { eachId, type Id, type Ids, NamedIds, suggestId } from "../../network/ids.js";
import { networkOf } from "../../network/network.js";
import { Quantities } from "../../network/quantities.js";
import { counted } from "../../problems/explain/words.js";
import type { ExtraColumn, NetworkFile } from "../inputs.js";
import { fault, type Reading } from "../reading.js";
import type { EdgeFieldsToRead } from "./edge-numbers.js";
import { Direction, type EdgeList, readEdges } from "./edges.js";
import { noteLookalikes, noteMisspelt } from "./lookalikes.js";
import { joinNodeNumbers } from "./node-numbers.js";
import { tablesSideBySide, withOwnColumnNames } from "./node-tables.js";
import { type NodeList, type NodeTable, readNodes } from "./nodes.js";
import { upsideDown } from "./positions.js";
import type { Records, Row } from "./records.js";
import { unitOfAmounts } from "./unit.js";

/** A graph in any format. In a document's records the first columns are the id, or the two ends. */
export interface GraphRecords {
  /** What the statement calls the file, as in "an edge table". Sluice's own JSON needs none. */
  what?: string;
  edges: Records;
  ends?: readonly [number, number];
  nodes?: Records;
  /** The attribute that names the nodes, in a format whose edges know them by number. */
  namedBy?: number;
  zones?: Id[];
  /** What to call the two sides, where each numbers its nodes by itself. */
  sides?: readonly [string, string];
  /** The entries of a matrix as pairs of a row and a column, where those differ from its edges. */
  asPairs?(hasCosts: boolean): Records;
  /** Whether the format requires every node to be listed. */
  listsAllNodes?: boolean;
  /** What the file says of all its edges, if anything. */
  directed?: boolean;
  /** Whether the nodes' y grows downwards, as on a screen. */
  isUpsideDown?: boolean;
  source?: Id | Id[];
  sink?: Id | Id[];
}

export interface GraphFieldsToRead extends EdgeFieldsToRead {
  /** For a problem that exists only on undirected edges. */
  assumesUndirected?: boolean;
  nodeTables?: readonly NodeTable[];
}

/** Keeps row 1 and column 1 apart as nodes. */
export function withSidesApart(graph: GraphRecords): GraphRecords {
  const { edges, sides } = graph;
  if (!sides) return graph;
  function* rows(): Generator<Row> {
    for (const { cells, at } of edges.rows)
      yield { at, cells: cells.map((cell, column) => (column < 2 ? `${sides?.[column]} ${cell}` : cell)) };
  }
  return { ...graph, edges: { ...edges, rows: rows() } };
}

function refuseUnlisted(edges: EdgeList, listed: Ids): void {
  for (let node = 0; node < edges.ids.count; node++) {
    const id = edges.ids.at(node);
    if (listed.indexOf(id) >= 0) continue;
    const edge = edges.from.findIndex((tail, index) => tail === node || edges.to[index] === node);
    const place = edges.place(edge, edges.from[edge] === node ? "from" : "to");
    throw fault(place, `${quote(id)} is not among the file's nodes${suggestId(listed, id)}`, "UNKNOWN_ID");
  }
}

/** A supply at a node that no edge touches is nearly always a misspelling. */
function noteStrays({ ids, supply, nodeCapacity }: NodeList, used: Ids, reading: Reading): void {
  const matters = (node: number): boolean =>
    !!supply?.values[node] || (nodeCapacity?.values[node] ?? Infinity) < Infinity;
  const strays = [...eachId(ids)].filter((id, node) => matters(node) && used.indexOf(id) < 0);
  if (strays.length === 0) return;
  const others = strays.length > 1 ? `, nor ${strays.length - 1} more of the node table` : " of the node table";
  reading.note(`no edge touches ${quote(strays[0])}${others}${suggestId(used, strays[0])}`);
}

function renamed(ids: Ids, keys: Ids, names: Ids): NamedIds {
  const named = new NamedIds();
  for (const key of eachId(ids)) named.declare(names.at(keys.indexOf(key)), "node");
  return named;
}

function undirectedFlags(
  graph: GraphRecords,
  edges: EdgeList,
  reading: Reading,
  toRead: GraphFieldsToRead,
): Uint8Array | undefined {
  const { undirected } = reading.options;
  if (undirected && graph.directed) {
    reading.note(`the file says that its edges are directed, and ${reading.option("undirected")} overrides that`);
  }
  const isAssumed = toRead.assumesUndirected && !undirected && graph.directed === undefined && !edges.direction;
  if (isAssumed) reading.note("the file does not say whether its edges are directed, so they are read as undirected");
  const byDefault = undirected || isAssumed || graph.directed === false;
  if (!edges.direction) return byDefault ? new Uint8Array(edges.from.length).fill(1) : undefined;
  const flags = Uint8Array.from(edges.direction, (said) =>
    Number(said === Direction.unsaid ? byDefault : said === Direction.undirected),
  );
  return flags.includes(1) ? flags : undefined;
}

/** The listed nodes come first, as in `Network.from`. This renumbers the edges' ends in place. */
function orderNodes(edges: EdgeList, lists: NodeList[], reading: Reading): Ids {
  if (lists.length === 0) return edges.ids;
  const ids = new NamedIds();
  for (const list of lists) for (const id of eachId(list.ids)) ids.intern(id, "id", "node", 0);
  const listedCount = ids.count;
  const renumbered = Int32Array.from(eachId(edges.ids), (id) => ids.intern(id, "id", "node", 0));
  noteMisspelt(ids, listedCount, edges.ids, reading);
  for (const ends of [edges.from, edges.to])
    for (let edge = 0; edge < ends.length; edge++) ends[edge] = renumbered[ends[edge]];
  return ids;
}

function readNodeTables(tables: readonly NodeTable[], used: Ids, toRead: GraphFieldsToRead): NodeList[] {
  const met = new Set<string>();
  return tables.flatMap((table) =>
    table((records) =>
      tablesSideBySide(records, (cell) => used.indexOf(records.tidy(String(cell))) >= 0).map((part, index, parts) => {
        const isLast = table === tables.at(-1) && index === parts.length - 1;
        const list = readNodes(withOwnColumnNames(part, met, isLast), { ...toRead, used, isSeparate: true });
        noteStrays(list, used, records.reading);
        return list;
      }),
    ),
  );
}

function describeSize({ from, undirected, nodeCount }: NamedColumns): string {
  const direction = !undirected ? "directed" : undirected.includes(0) ? "partly directed" : "undirected";
  return `${counted(nodeCount, "node")} and ${counted(from.length, `${direction} edge`)}`;
}

/** With no capacity anywhere, a flow or a cut counts edges. */
function capacitiesOf(graph: GraphRecords, edges: EdgeList, reading: Reading): Quantities | undefined {
  if (graph.edges.dialect === "own") {
    if (edges.doubt) throw edges.doubt;
    return undefined;
  }
  reading.note(
    `there are no capacities, so each edge counts as 1; ${reading.option("capacity")} names a column that has them`,
  );
  return Quantities.filled(edges.from.length, 1);
}

export function buildNetwork(graph: GraphRecords, reading: Reading, toRead: GraphFieldsToRead): NetworkFile {
  const { nodeTables = [], main } = toRead;
  const seeksAmounts = toRead.fields.includes("supply") && nodeTables.length === 0 && !graph.nodes && !graph.ends;
  const edges = readEdges(graph.edges, toRead, seeksAmounts, graph.ends);
  const own = nodeTables.length > 0 ? reading.withoutColumnNames() : reading;
  const listed =
    graph.nodes &&
    readNodes(
      { ...graph.nodes, reading: own },
      { ...toRead, used: edges.ids, isSeparate: false, namedBy: graph.namedBy },
    );
  if (listed && (graph.listsAllNodes || listed.keys)) refuseUnlisted(edges, listed.keys ?? listed.ids);
  if (listed?.keys) edges.ids = renamed(edges.ids, listed.keys, listed.ids);
  noteLookalikes(edges.ids, reading);
  const tables = [...edges.amounts, ...readNodeTables(nodeTables, edges.ids, toRead)];
  const lists = listed ? [listed, ...tables] : tables;
  const ids = orderNodes(edges, lists, reading);
  const ofNodes = joinNodeNumbers(listed, tables, ids, edges.to, reading);
  const countsEdges = main === "capacity" && edges.lacksMain && !ofNodes.nodeCapacity?.values.some(Number.isFinite);
  const columns = joinColumns(
    {
      ids,
      nodeCount: ids.count,
      from: edges.from,
      to: edges.to,
      undirected: undirectedFlags(graph, edges, reading, toRead),
    },
    { ...edges.numbers, ...ofNodes, ...(countsEdges && { capacity: capacitiesOf(graph, edges, reading) }) },
  );
  if (edges.doubt && main === "cost") reading.note(`${edges.doubt.message}; without it every edge costs 0`);
  checkBounds(columns, (edge) => (edges.place(edge) ? `${edges.place(edge, "capacity")}: ` : ""));
  if (graph.what) reading.state(`${graph.what} with ${describeSize(columns)}`);
  const forAll = <Cell>(list: NodeList, cells: readonly Cell[]): Cell[] =>
    Array.from(eachId(ids), (id) => cells[list.ids.indexOf(id)]);
  const extrasOfNodes = lists.flatMap((list) =>
    list.extras.map(({ name, cells }): ExtraColumn => ({ name, cells: forAll(list, cells) })),
  );
  if (listed?.located && graph.isUpsideDown) listed.located = upsideDown(listed.located);
  // Degrees and a plane do not mix, so the last list says which it is.
  const isGeographic = lists.findLast((list) => list.located)?.located?.isGeographic;
  const placed = lists.flatMap((list) =>
    list.located && list.located.isGeographic === isGeographic ? [forAll(list, list.located.positions)] : [],
  );
  return {
    kind: "network",
    network: networkOf(columns),
    source: graph.source,
    sink: graph.sink,
    zones: graph.zones,
    aliases:
      listed?.keys && new Map(Array.from(eachId(listed.keys), (key, node) => [String(key), listed.ids.at(node)])),
    positions: placed[0]?.map((_, node) => placed.findLast((list) => list[node])?.[node]),
    isGeographic,
    unit: unitOfAmounts(graph.edges.names, reading.account),
    extras: { edges: edges.extras, nodes: extrasOfNodes },
  };
}
