/** Rewrites node capacities and undirected edges as plain arcs, and maps answers back. */

import { SINK, SOURCE } from "../../engine/cut/problem.js";
import { quote, SluiceError } from "../../errors/error.js";
import { type Columns, describeEdge, type NamedColumns } from "../../network/columns.js";
import type { Id } from "../../network/ids.js";
import type { Ends } from "../../network/terminals.js";
import { negate, WholeColumn, type Wholes } from "../../numbers/whole.js";

function checkDirections(network: NamedColumns): void {
  const { undirected, lower, cost, nodeCapacity, from, to } = network;
  const refuse = (edge: number, fault: string): never => {
    throw new SluiceError("UNSUPPORTED", `${describeEdge(network, edge)} ${fault}`);
  };
  if (undirected && (lower || cost)) {
    for (let edge = 0; edge < from.length; edge++) {
      if (!undirected[edge]) continue;
      if (lower?.values[edge]) {
        refuse(
          edge,
          `is undirected, so its lower bound of ${lower.at(edge)} has no direction to hold in; make it directed`,
        );
      }
      if (cost && cost.values[edge] < 0) {
        refuse(
          edge,
          `is undirected, so its negative cost of ${cost.at(edge)} would pay for going to and fro; make it directed`,
        );
      }
    }
  }
  if (nodeCapacity && lower && lower.least < 0) {
    for (let edge = 0; edge < from.length; edge++) {
      const limited = [from[edge], to[edge]].find((node) => nodeCapacity.values[node] < Infinity);
      if (lower.values[edge] >= 0 || limited === undefined) continue;
      const node = quote(network.ids.at(limited));
      refuse(
        edge,
        `has a negative lower bound, ${lower.at(edge)}, at ${node}, which has a capacity; use two opposite edges`,
      );
    }
  }
}

/**
 * A network in which only arcs have capacities. The arcs are the edges, then a second arc for each
 * undirected edge, then one from the entry to the exit of each node with a capacity. A node's entry keeps its index.
 */
export class Arcs {
  readonly network: NamedColumns;
  readonly columns: Columns;
  readonly #mirrored: number[] = [];
  readonly #split: number[] = [];
  readonly #exits: Int32Array | undefined;

  /** `keepsUndirected` is for the cut kernel, which takes undirected edges as they are where nothing else is rewritten. */
  constructor(network: NamedColumns, keepsUndirected: boolean) {
    checkDirections(network);
    const { nodeCount, undirected, nodeCapacity, lower } = network;
    this.network = network;
    if (undirected && !(keepsUndirected && !nodeCapacity && !lower)) {
      for (let edge = 0; edge < undirected.length; edge++) if (undirected[edge]) this.#mirrored.push(edge);
    }
    if (nodeCapacity) {
      this.#exits = new Int32Array(nodeCount);
      for (let node = 0; node < nodeCount; node++) {
        this.#exits[node] = nodeCapacity.values[node] < Infinity ? nodeCount + this.#split.push(node) - 1 : node;
      }
    }
    this.columns = this.#mirrored.length + this.#split.length > 0 ? this.#expand() : network;
  }

  #expand(): Columns {
    const { network } = this;
    const edgeCount = network.from.length;
    const firstNodeArc = edgeCount + this.#mirrored.length;
    const arcCount = firstNodeArc + this.#split.length;
    const nodeCount = network.nodeCount + this.#split.length;
    const from = new Int32Array(arcCount);
    const to = new Int32Array(arcCount);
    for (let arc = 0; arc < arcCount; arc++) {
      const edge = this.edgeOf(arc);
      const node = edge < 0 ? this.splitNodeOf(arc) : -1;
      from[arc] = edge < 0 ? node : this.exitOf(arc < edgeCount ? network.from[edge] : network.to[edge]);
      to[arc] = edge < 0 ? this.exitOf(node) : arc < edgeCount ? network.to[edge] : network.from[edge];
    }
    const edges = from.map((_, arc) => this.edgeOf(arc));
    const nodeLimits = network.nodeCapacity?.pick(Int32Array.from(this.#split));
    // A supply enters before the node's own limit and a demand leaves after it, so both count against it.
    const owners = new Int32Array(nodeCount).fill(-1);
    network.supply?.values.forEach((amount, node) => {
      owners[amount < 0 ? this.exitOf(node) : node] = node;
    });
    return {
      nodeCount,
      from,
      to,
      capacity: network.capacity.pick(edges, nodeLimits),
      cost: network.cost?.pick(edges),
      lower: network.lower?.pick(edges),
      supply: network.supply?.pick(owners),
    };
  }

  exitOf(node: number): number {
    return this.#exits ? this.#exits[node] : node;
  }

  /** The network's node for an entry or an exit. */
  nodeOf(end: number): number {
    return end < this.network.nodeCount ? end : this.#split[end - this.network.nodeCount];
  }

  idOf(end: number): Id {
    return this.network.ids.at(this.nodeOf(end));
  }

  /** -1 for the arc inside a node. */
  edgeOf(arc: number): number {
    const edgeCount = this.network.from.length;
    return arc < edgeCount ? arc : (this.#mirrored[arc - edgeCount] ?? -1);
  }

  splitNodeOf(arc: number): number {
    return this.#split[arc - this.network.from.length - this.#mirrored.length];
  }

  rolesOf({ sources, sinks }: Ends): Int8Array {
    const role = new Int8Array(this.columns.nodeCount);
    for (const node of sources) role[node] = SOURCE;
    for (const node of sinks) role[this.exitOf(node)] = SINK;
    return role;
  }

  /** Sorts increasing arcs into edges and, where nodes have capacities, nodes. */
  sort(arcs: number[]): { edges: number[]; nodes?: Id[] } {
    if (this.columns === this.network) return { edges: arcs };
    const edges = Array.from(Int32Array.from(arcs.map((arc) => this.edgeOf(arc)).filter((edge) => edge >= 0)).sort());
    if (!this.#exits) return { edges };
    return { edges, nodes: arcs.filter((arc) => this.edgeOf(arc) < 0).map((arc) => this.idOf(this.splitNodeOf(arc))) };
  }

  /** Parts the flow of each undirected edge between its two arcs. The arcs inside nodes are left off. */
  arcFlows(flow: Float64Array): Float64Array {
    if (this.#mirrored.length === 0) return flow;
    const parted = new Float64Array(flow.length + this.#mirrored.length);
    parted.set(flow);
    parted.set(
      this.#mirrored.map((edge) => -flow[edge]),
      flow.length,
    );
    return parted;
  }

  /** Nets the two arcs of each undirected edge. `flow` may run on past the arcs. */
  edgeFlows(flow: Wholes): Wholes {
    const edgeCount = this.network.from.length;
    if (flow.length === edgeCount) return flow;
    const net = WholeColumn.copyOf(flow.slice(0, edgeCount));
    for (let index = 0; index < this.#mirrored.length; index++) {
      net.add(this.#mirrored[index], negate(flow[edgeCount + index]));
    }
    return net.values;
  }
}
