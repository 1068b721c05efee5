import { quote, SluiceError } from "../errors/error.js";
import { MAX_EDGES, MAX_NODES, overLimit } from "../errors/limits.js";
import type { Slips } from "../errors/slips.js";
import type { Ids } from "./ids.js";
import { exceeds, Quantities, readQuantities } from "./quantities.js";

/** Nodes by index, and the two ends of each edge. */
export interface Graph {
  readonly nodeCount: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
}

/** A graph with its numbers. A column that holds nothing but its default is left out. */
export interface Columns extends Graph {
  /** 1 for each undirected edge. */
  readonly undirected?: Uint8Array;
  readonly capacity: Quantities;
  readonly cost?: Quantities;
  readonly lower?: Quantities;
  readonly supply?: Quantities;
  readonly nodeCapacity?: Quantities;
}

/** What a Network holds. */
export interface NamedColumns extends Columns {
  readonly ids: Ids;
  /** For the solvers that read those fields to warn of. */
  readonly slips?: Slips;
}

export type NumberField = "capacity" | "cost" | "lower" | "supply" | "nodeCapacity";
export type NamedGraph = Graph & Pick<NamedColumns, "ids" | "undirected">;

export function describeEdge({ ids, from, to, undirected }: NamedGraph, edge: number): string {
  return `edge ${edge} (${quote(ids.at(from[edge]))} ${undirected?.[edge] ? "–" : "→"} ${quote(ids.at(to[edge]))})`;
}

export function checkSize(nodeCount: number, edgeCount: number): void {
  if (nodeCount > MAX_NODES) throw overLimit(`${nodeCount} nodes pass`, MAX_NODES, "nodes");
  if (edgeCount > MAX_EDGES) throw overLimit(`${edgeCount} edges pass`, MAX_EDGES, "edges");
}

/** `placeOf` says where an edge stands in a file, with a colon. */
export function checkBounds(columns: NamedColumns, placeOf: (edge: number) => string = () => ""): void {
  const { capacity, lower, nodeCapacity, ids } = columns;
  if (lower || capacity.least < 0) {
    const floor = lower ?? Quantities.filled(columns.from.length, 0);
    for (let edge = 0; edge < columns.from.length; edge++) {
      if (!exceeds(floor, capacity, edge)) continue;
      const fault =
        floor.values[edge] === 0
          ? `a negative capacity, ${capacity.at(edge)}`
          : `a lower bound of ${floor.at(edge)}, above its capacity of ${capacity.at(edge)}`;
      throw new SluiceError("INVALID_BOUNDS", `${placeOf(edge)}${describeEdge(columns, edge)} has ${fault}`);
    }
  }
  if (nodeCapacity && nodeCapacity.least < 0) {
    const node = nodeCapacity.values.findIndex((value) => value < 0);
    const message = `node ${quote(ids.at(node))} has a negative capacity, ${nodeCapacity.at(node)}`;
    throw new SluiceError("INVALID_BOUNDS", message);
  }
}

/** Joins a graph to its numbers, which must be valid together. */
export function joinColumns(graph: NamedGraph, numbers: Partial<Record<NumberField, Quantities>>): NamedColumns {
  const { capacity, cost, lower, supply, nodeCapacity } = numbers;
  return {
    ids: graph.ids,
    nodeCount: graph.nodeCount,
    from: graph.from,
    to: graph.to,
    undirected: graph.undirected,
    capacity: capacity ?? Quantities.filled(graph.from.length, Infinity),
    cost: cost?.isZero ? undefined : cost,
    lower: lower?.isZero ? undefined : lower,
    supply: supply?.isZero ? undefined : supply,
    nodeCapacity: nodeCapacity?.values.some((value) => value < Infinity) ? nodeCapacity : undefined,
  };
}

/** Validates the numbers of a graph, as the user gave them, and joins them to it. */
export function readColumns(graph: NamedGraph, input: Partial<Record<NumberField, ArrayLike<unknown>>>): NamedColumns {
  const read = (field: NumberField, name: string, fallback: number): Quantities | undefined => {
    const values = input[field];
    const isOfNodes = field === "supply" || field === "nodeCapacity";
    const describe = (index: number): string =>
      `the ${name} of ${isOfNodes ? `node ${quote(graph.ids.at(index))}` : describeEdge(graph, index)}`;
    return values ? readQuantities(values, { fallback, allowsInfinity: fallback === Infinity, describe }) : undefined;
  };
  const columns = joinColumns(graph, {
    capacity: read("capacity", "capacity", Infinity),
    cost: read("cost", "cost", 0),
    lower: read("lower", "lower bound", 0),
    supply: read("supply", "supply", 0),
    nodeCapacity: read("nodeCapacity", "capacity", Infinity),
  });
  checkBounds(columns);
  return columns;
}
