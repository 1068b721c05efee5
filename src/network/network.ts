import { shareInstances } from "../errors/brand.js";
import { guardingMemory, quote, SluiceError } from "../errors/error.js";
import { warnOfSlips } from "../errors/slips.js";
import type { NamedColumns } from "./columns.js";
import type { Id, Stated } from "./ids.js";
import { type ColumnsInput, type NetworkInput, readBulk, readObjects } from "./input.js";
import {
  edgeInputAt,
  fromPlainColumns,
  hasDirectedEdges,
  nodeInputAt,
  type PlainColumns,
  toPlainColumns,
} from "./plain.js";
import { Quantities } from "./quantities.js";

/** An edge as a Network holds it. A quantity is a decimal string only where a number would lose digits. */
export interface Edge<I extends Id = Id> {
  from: I;
  to: I;
  capacity: number | string;
  cost: number | string;
  lower: number | string;
  directed: boolean;
}

/** A node as a Network holds it. */
export interface Node<I extends Id = Id> {
  id: I;
  supply: number | string;
  capacity: number | string;
}

function checkIndex(index: number, count: number, noun: string): void {
  if (Number.isInteger(index) && index >= 0 && index < count) return;
  throw new SluiceError("UNKNOWN_ID", `there is no ${noun} ${quote(index)} among ${count}, counted from 0`);
}

function withoutUndefined<Fields extends object>(fields: Fields): Fields {
  const defined = {} as Fields;
  for (const name in fields) if (fields[name] !== undefined) defined[name] = fields[name];
  return defined;
}

/** The method by which another copy of the library knows a Network, and reads it. */
const PLAIN_COLUMNS = Symbol.for("sluice-flow.Network");
const copies = new WeakMap<object, NamedColumns>();

function columnsOfOtherCopy(value: object): NamedColumns | undefined {
  const read: (() => PlainColumns) | undefined = Reflect.get(value, PLAIN_COLUMNS);
  if (read && !copies.has(value)) copies.set(value, fromPlainColumns(read.call(value)));
  return copies.get(value);
}

let wrap: (columns: NamedColumns | (() => NamedColumns)) => Network;
let unwrap: (value: object) => NamedColumns | undefined;

/** Nodes and edges with their capacities, costs and supplies. It is immutable, and keeps its own copy of the input. */
export class Network<I extends Id = Id> {
  #source: NamedColumns | (() => NamedColumns);
  #nodeIds: readonly I[] | undefined;

  static {
    wrap = (columns) => {
      const network = new Network(
        typeof columns === "function" ? readBulk({ nodeCount: 0, from: [], to: [] }) : columns,
      );
      network.#source = columns;
      return network;
    };
    unwrap = (value) => (#source in value ? value.#columns : columnsOfOtherCopy(value));
    shareInstances(Network, PLAIN_COLUMNS);
  }

  private constructor(columns: NamedColumns) {
    if (!(columns?.capacity instanceof Quantities))
      throw new SluiceError(
        "INVALID_INPUT",
        "a Network is not made with new; use Network.from({ nodes, edges }) or Network.fromColumns",
      );
    this.#source = columns;
  }

  get #columns(): NamedColumns {
    if (typeof this.#source === "function") this.#source = this.#source();
    return this.#source;
  }

  /**
   * Builds a network from objects. Edges keep their order; parallel edges, opposite edges and loops are fine.
   * With a type argument, as in `Network.from<string>`, ids come back as that type.
   *
   * @example
   * const network = Network.from({ edges: [{ from: "mill", to: "shop", capacity: 7.5, cost: 0.9 }] });
   * network.nodeIds; // ["mill", "shop"]
   */
  static from<I extends Id = Id>(input: NetworkInput<Stated<I>>): Network<I> {
    return new Network(guardingMemory(readObjects, input));
  }

  /**
   * Builds a network from arrays or typed arrays, with no object for each edge.
   *
   * @example
   * const network = Network.fromColumns({ nodeCount: 3, from: [0, 1], to: [1, 2], capacity: [4, 5] });
   * network.edgeCount; // 2
   */
  static fromColumns<I extends Id = Id>(input: ColumnsInput): Network<I> {
    return new Network(guardingMemory(readBulk, input));
  }

  /** The listed nodes, then the others by first appearance. */
  get nodeIds(): readonly I[] {
    const { ids } = this.#columns;
    this.#nodeIds ??= Object.freeze(Array.from({ length: ids.count }, (_, index) => ids.at(index) as I));
    return this.#nodeIds;
  }

  get nodeCount(): number {
    return this.#columns.nodeCount;
  }

  get edgeCount(): number {
    return this.#columns.from.length;
  }

  /** The position of a node in `nodeIds`, or -1. */
  indexOf(id: Id): number {
    return this.#columns.ids.indexOf(id);
  }

  node(index: number): Node<I> {
    checkIndex(index, this.nodeCount, "node");
    const { ids, supply, nodeCapacity } = this.#columns;
    return { id: ids.at(index) as I, supply: supply?.at(index) ?? 0, capacity: nodeCapacity?.at(index) ?? Infinity };
  }

  edge(index: number): Edge<I> {
    checkIndex(index, this.edgeCount, "edge");
    const { ids, from, to, capacity, cost, lower, undirected } = this.#columns;
    return {
      from: ids.at(from[index]) as I,
      to: ids.at(to[index]) as I,
      capacity: capacity.at(index),
      cost: cost?.at(index) ?? 0,
      lower: lower?.at(index) ?? 0,
      directed: !undirected?.[index],
    };
  }

  /**
   * What `Network.from` takes, with every digit. An infinite capacity is left out, which means the same.
   *
   * @example
   * const network = Network.from({ edges: [{ from: "a", to: "b", cost: "0.10000000000000000001" }] });
   * Network.from(JSON.parse(JSON.stringify(network))).edge(0); // network.edge(0)
   */
  toJSON(): NetworkInput<I>;
  toJSON(): NetworkInput {
    const columns = this.#columns;
    const directed = hasDirectedEdges(columns);
    return {
      directed,
      nodes: Array.from({ length: this.nodeCount }, (_, node) => withoutUndefined(nodeInputAt(columns, node))),
      edges: Array.from(columns.from, (_, edge) => withoutUndefined(edgeInputAt(columns, edge, directed))),
    };
  }

  /** @internal */
  [PLAIN_COLUMNS](): PlainColumns {
    return toPlainColumns(this.#columns);
  }
}

/**
 * Given a function, it makes its columns when they are first needed.
 *
 * @internal
 */
export function networkOf(columns: NamedColumns | (() => NamedColumns)): Network {
  return wrap(columns);
}

/**
 * A solver names itself and the fields that it `reads`, so that it can warn of a slip in one of them.
 * @internal
 */
export function columnsOf(network: Network, solver?: string, reads?: readonly string[]): NamedColumns {
  const columns = typeof network === "object" && network !== null ? unwrap(network) : undefined;
  if (solver) warnOfSlips(solver, columns?.slips, reads);
  if (columns) return columns;
  throw new SluiceError("INVALID_INPUT", `expected a Network, not ${quote(network)}; build one with Network.from`);
}
