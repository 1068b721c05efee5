/** The checker's own picture of a network: columns of plain arcs, and the range of what each node may send. */
import { quote } from "../errors/error.js";
import { describeEdge, type NamedColumns } from "../network/columns.js";
import type { Quantities } from "../network/quantities.js";
import type { Ends } from "../network/terminals.js";
import { refuse } from "./claims.js";
import { type Exact, exactAt, signOf } from "./exact.js";

/** Supplies and demands must be met to within a share of their total, unless supplies or both may be left over. Or terminals send any amount up to a limit. */
export type Sending = { tolerance: number; surplus: boolean; partial: boolean } | (Ends & { limit?: Quantities });

function refuseMeaninglessBounds(network: NamedColumns): void {
  const { from, to, undirected, lower, nodeCapacity } = network;
  for (let edge = 0; lower && (undirected || nodeCapacity) && edge < from.length; edge++) {
    const isAtLimitedNode =
      nodeCapacity && Math.min(nodeCapacity.values[from[edge]], nodeCapacity.values[to[edge]]) < Infinity;
    if (undirected?.[edge] ? lower.values[edge] !== 0 : lower.values[edge] < 0 && isAtLimitedNode)
      refuse(`the lower bound of ${describeEdge(network, edge)} has no meaning, so the problem has no answer`);
  }
}

/**
 * The arcs are the edges, then the way back along each undirected one, then one through each node with a capacity.
 * Such a node has two points: an entry under its own index, and an exit. Any other node is its own exit.
 */
export class Model {
  readonly network: NamedColumns;
  readonly pointCount: number;
  readonly tail: Int32Array;
  readonly head: Int32Array;
  readonly firstNodeArc: number;
  readonly capacity: Quantities;
  readonly lower: Quantities | undefined;
  readonly cost: Quantities | undefined;
  readonly supply: Quantities | undefined;
  /** What all sources together may send. */
  readonly limit: Quantities | undefined;
  readonly tolerance: number;
  /** Whether nodes choose how much they send. */
  readonly hasChoices: boolean;
  /** Whether they also choose how much they take. */
  readonly mayFallShort: boolean;
  readonly #role: Int8Array | undefined;
  readonly #exits: Int32Array | undefined;
  readonly #edges: Int32Array | undefined;

  constructor(network: NamedColumns, sending: Sending) {
    refuseMeaninglessBounds(network);
    const { nodeCount, from, to, undirected, nodeCapacity } = network;
    this.network = network;
    const rules = "sources" in sending ? { tolerance: 0, surplus: true, partial: true } : sending;
    this.hasChoices = rules.surplus || rules.partial;
    this.mayFallShort = rules.partial;
    this.tolerance = rules.tolerance;
    if ("sources" in sending) {
      this.limit = sending.limit;
      this.#role = new Int8Array(nodeCount);
      for (const node of sending.sources) this.#role[node] = 1;
      for (const node of sending.sinks) this.#role[node] = -1;
    } else this.supply = network.supply;

    const limited: number[] = [];
    this.#exits =
      nodeCapacity &&
      Int32Array.from(nodeCapacity.values, (most, node) =>
        most < Infinity ? nodeCount + limited.push(node) - 1 : node,
      );
    this.pointCount = nodeCount + limited.length;
    this.firstNodeArc = undirected ? undirected.reduce((count, flag) => count + flag, from.length) : from.length;
    const edges = undirected || nodeCapacity ? new Int32Array(this.firstNodeArc + limited.length).fill(-1) : undefined;
    for (let edge = 0, back = from.length; edges && edge < from.length; edge++) {
      edges[edge] = edge;
      if (undirected?.[edge]) edges[back++] = edge;
    }
    const limitedAt = (arc: number): number => limited[arc - this.firstNodeArc];
    this.#edges = edges;
    this.tail =
      edges?.map((edge, arc) => (edge < 0 ? limitedAt(arc) : this.exitOf((edge === arc ? from : to)[edge]))) ?? from;
    this.head =
      edges?.map((edge, arc) => (edge < 0 ? this.exitOf(limitedAt(arc)) : (edge === arc ? to : from)[edge])) ?? to;
    this.capacity = edges
      ? network.capacity.pick(edges, nodeCapacity?.pick(Int32Array.from(limited)))
      : network.capacity;
    this.lower = edges ? network.lower?.pick(edges) : network.lower;
    this.cost = edges ? network.cost?.pick(edges) : network.cost;
  }

  /** -1 for the arc through a node. */
  edgeOf(arc: number): number {
    return this.#edges ? this.#edges[arc] : arc;
  }

  exitOf(node: number): number {
    return this.#exits ? this.#exits[node] : node;
  }

  /** The least and the most that a node's outflow may exceed its inflow by. */
  least(node: number): Exact {
    if (this.#role) return this.#role[node] < 0 ? -Infinity : 0;
    const supply = exactAt(this.supply, node);
    return this.hasChoices && signOf(supply) > 0 ? 0 : supply;
  }

  most(node: number): Exact {
    if (this.#role) return this.#role[node] > 0 ? Infinity : 0;
    const supply = exactAt(this.supply, node);
    return this.mayFallShort && signOf(supply) < 0 ? 0 : supply;
  }

  /** 1 for a source or a supply, -1 for a sink or a demand, and otherwise 0. */
  roleOf(node: number): number {
    return this.#role ? this.#role[node] : Math.sign(this.supply?.values[node] ?? 0);
  }

  /** Where a node's supply enters or its demand leaves. */
  portOf(node: number): number {
    return this.roleOf(node) < 0 ? this.exitOf(node) : node;
  }

  describeNode(node: number): string {
    return `node ${quote(this.network.ids.at(node))}`;
  }

  describeArc(arc: number): string {
    return arc < this.firstNodeArc ? describeEdge(this.network, this.edgeOf(arc)) : this.describeNode(this.tail[arc]);
  }
}
