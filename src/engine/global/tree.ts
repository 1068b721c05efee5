/**
 * The cut tree of Gomory and Hu, Journal of SIAM 9 (1961). Lightest cuts split the nodes into pieces. Each piece is split
 * further in a graph of its own, in which all that lies beyond one of its cuts is contracted to a single node.
 */
import { checkClock } from "../../errors/clock.js";
import { type Adjacency, endsByNode, groupByNode } from "../../network/adjacency.js";
import { tabulate, type Whole, WholeColumn } from "../../numbers/whole.js";
import type { Control } from "../control.js";
import type { CutProblem } from "../cut/problem.js";
import { findNestedCuts, type NestedCuts } from "./nested-cuts.js";

export interface CutTree {
  /** Node 0 is the root. Every other node's edge to its parent stands for a lightest cut between the two. */
  parent: Int32Array;
  value: Whole[];
}

interface Piece {
  graph: CutProblem;
  /** The first `realCount` are nodes of the whole graph. The others are contracted, and name the end of a tree edge. */
  names: ArrayLike<number>;
  realCount: number;
  /** Whether it kept most nodes of the piece before. A random source then splits it evenly, whatever the weights. */
  isStubborn: boolean;
}

/** Edge e has the ends 2e and 2e + 1. Each gets its node once the piece that holds it is down to one. */
interface TreeEdges {
  nodeAt: Int32Array;
  weight: Whole[];
}

const STUBBORN = 3 / 4;

/** A piece whose nodes are put in an order in which every cut is a range: its own nodes, and then the cuts within it. */
class Split {
  readonly #piece: Piece;
  readonly #found: NestedCuts;
  readonly #tree: TreeEdges;
  readonly #order: Int32Array;
  readonly #placeOf: Int32Array;
  /** By owner. */
  readonly #begin: Int32Array;
  readonly #ownEnd: Int32Array;
  readonly #end: Int32Array;
  readonly #treeEdge: Int32Array;
  /** By node: its number in the smaller piece that is being made. */
  readonly #renamed: Int32Array;
  #ends: Adjacency | undefined;

  constructor(piece: Piece, found: NestedCuts, tree: TreeEdges) {
    const { nodeCount } = piece.graph;
    const { source, cuts, ownerOf } = found;
    this.#piece = piece;
    this.#found = found;
    this.#tree = tree;
    const room = new Int32Array(9 * nodeCount);
    const column = (index: number): Int32Array => room.subarray(index * nodeCount, (index + 1) * nodeCount);
    const [own, size] = [column(0), column(1)];
    [this.#order, this.#placeOf, this.#renamed] = [column(2), column(3), column(4)];
    [this.#begin, this.#ownEnd, this.#end, this.#treeEdge] = [column(5), column(6), column(7), column(8)];
    for (let node = 0; node < nodeCount; node++) own[ownerOf[node]]++;
    size.set(own);
    for (let index = cuts.length - 1; index >= 0; index--) size[cuts[index].outer] += size[cuts[index].owner];
    this.#end[source] = own[source];
    for (const { owner, outer, weight } of cuts) {
      this.#begin[owner] = this.#ownEnd[owner] = this.#end[outer];
      this.#end[owner] = this.#end[outer] + own[owner];
      this.#end[outer] += size[owner];
      this.#treeEdge[owner] = tree.weight.push(weight) - 1;
    }
    for (let node = 0; node < nodeCount; node++) {
      this.#placeOf[node] = this.#ownEnd[ownerOf[node]]++;
      this.#order[this.#placeOf[node]] = node;
    }
  }

  /** The graph in which each range between two `bounds` is one node, and all outside them one more. Parallel edges are merged. */
  #contract(bounds: number[], nodeCount: number): CutProblem {
    const { graph } = this.#piece;
    this.#ends ??= endsByNode(graph);
    const { start, items } = this.#ends;
    const ranges = bounds.length - 1;
    for (let node = 0; node < ranges; node++)
      for (let place = bounds[node]; place < bounds[node + 1]; place++) this.#renamed[this.#order[place]] = node;
    const [from, to]: number[][] = [[], []];
    const capacity = new WholeColumn([]);
    const edgeTo = new Int32Array(nodeCount).fill(-1);
    for (let place = bounds[0]; place < bounds[ranges]; place++) {
      checkClock(place);
      const member = this.#order[place];
      const node = this.#renamed[member];
      for (let index = start[member]; index < start[member + 1]; index++) {
        const edge = items[index] >> 1;
        const neighbour = graph.from[edge] + graph.to[edge] - member;
        const isInside = this.#placeOf[neighbour] >= bounds[0] && this.#placeOf[neighbour] < bounds[ranges];
        const other = isInside ? this.#renamed[neighbour] : ranges;
        if (other <= node) continue;
        if (edgeTo[other] >= 0 && from[edgeTo[other]] === node) capacity.add(edgeTo[other], graph.capacity[edge]);
        else {
          edgeTo[other] = from.push(node) - 1;
          to.push(other);
          capacity.set(edgeTo[other], graph.capacity[edge]);
        }
      }
    }
    const merged = tabulate(from.length, (edge) => capacity.values[edge]);
    return { nodeCount, from: new Int32Array(from), to: new Int32Array(to), capacity: merged, reverse: merged };
  }

  /** The piece inside an owner's cut and outside those within it. Undefined if it has one real node, and so is done. */
  pieceOf(owner: number): Piece | undefined {
    const { source, ownerOf } = this.#found;
    const names: number[] = [];
    const bounds = [this.#begin[owner]];
    let realCount = 0;
    for (let place = bounds[0]; place < this.#end[owner]; bounds.push(place)) {
      const node = this.#order[place];
      const isOwn = ownerOf[node] === owner;
      if (isOwn && node < this.#piece.realCount) realCount++;
      names.push(isOwn ? this.#piece.names[node] : 2 * this.#treeEdge[ownerOf[node]]);
      place = isOwn ? place + 1 : this.#end[ownerOf[node]];
    }
    if (owner !== source) names.push(2 * this.#treeEdge[owner] + 1);
    if (realCount > 1) {
      const isStubborn = realCount > STUBBORN * this.#piece.realCount;
      return { graph: this.#contract(bounds, names.length), names, realCount, isStubborn };
    }
    for (let index = 1; index < names.length; index++) this.#tree.nodeAt[names[index]] = names[0];
    return undefined;
  }
}

function rootAtZero(nodeCount: number, { nodeAt, weight }: TreeEdges): CutTree {
  const { start, items } = groupByNode(nodeCount, nodeAt.length, (end) => nodeAt[end]);
  const tree = { parent: new Int32Array(nodeCount), value: new Array<Whole>(nodeCount).fill(0) };
  const queue = [0];
  for (const node of queue) {
    for (let index = start[node]; index < start[node + 1]; index++) {
      const child = nodeAt[items[index] ^ 1];
      if (child === tree.parent[node]) continue;
      tree.parent[child] = node;
      tree.value[child] = weight[items[index] >> 1];
      queue.push(child);
    }
  }
  return tree;
}

/** The graph is undirected, has at least two nodes, and its capacities are finite. */
export function findCutTree(graph: CutProblem, control: Control): CutTree {
  const { nodeCount } = graph;
  const tree: TreeEdges = { nodeAt: new Int32Array(2 * nodeCount - 2), weight: [] };
  const names = new Int32Array(nodeCount).map((_, node) => node);
  const pending: Piece[] = [{ graph, names, realCount: nodeCount, isStubborn: false }];
  let seed = 1;
  for (let piece = pending.pop(); piece; piece = pending.pop()) {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    const source = piece.isStubborn ? Math.floor((seed / 2 ** 32) * piece.realCount) : undefined;
    const found = findNestedCuts(piece.graph, piece.realCount, source, control);
    const split = new Split(piece, found, tree);
    for (let index = -1; index < found.cuts.length; index++) {
      checkClock(index);
      const smaller = split.pieceOf(index < 0 ? found.source : found.cuts[index].owner);
      if (smaller) pending.push(smaller);
    }
  }
  return rootAtZero(nodeCount, tree);
}
