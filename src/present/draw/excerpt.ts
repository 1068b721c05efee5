/** Of a large network without coordinates: what matters most, its neighbours, and the way from there to each end. */

import { counted } from "../../problems/explain/words.js";
import { flagsOf, type Marks, type Scene } from "../description.js";
import type { Gap, Part } from "./drawing.js";
import { FEW_EDGES } from "./drawing.js";

const PART = { nodes: 36, edges: 48 };
/** The rest of a part is left for the neighbours. */
const FOCUS = { nodes: 22, edges: 28 };
const NEIGHBOURS_OF_NODE = 2;
/** For each round of growth, whether it takes idle edges too. */
const ROUNDS = [false, false, false, true];
/** A way of up to so many edges is drawn in full. */
const SHORT_WAY = 3;

class Selection {
  readonly nodes = new Set<number>();
  readonly edges = new Set<number>();
  readonly gaps: Gap[] = [];
  readonly #scene: Scene;
  readonly #isIn: Uint8Array;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#isIn = new Uint8Array(scene.nodeCount);
  }

  addNode(node: number, most = Infinity): void {
    if (this.nodes.size >= most) return;
    this.nodes.add(node);
    this.#isIn[node] = 1;
  }

  addEdge(edge: number, most = { nodes: Infinity, edges: Infinity }): boolean {
    const ends = [this.#scene.from[edge], this.#scene.to[edge]];
    const newEnds = ends.filter((node) => !this.#isIn[node]).length;
    if (this.edges.size >= most.edges || this.nodes.size + newEnds > most.nodes) return false;
    for (const node of ends) this.addNode(node);
    this.edges.add(edge);
    return true;
  }

  addMarks({ nodes = [], edges = [] }: Marks): void {
    for (const node of nodes.slice(0, edges.length > 0 ? 8 : FOCUS.nodes)) this.addNode(node, FOCUS.nodes);
    for (const edge of edges.slice(0, 10 * FOCUS.edges)) this.addEdge(edge, FOCUS);
  }

  /** Adds edges at the nodes so far, and only a few new neighbours for each, so that a hub does not fill the picture. */
  grow(takesIdle: boolean): void {
    const { from, to } = this.#scene;
    const wasIn = flagsOf(this.#scene.nodeCount, this.nodes);
    const added = new Map<number, number>();
    for (let edge = 0; edge < from.length && this.edges.size < PART.edges; edge++) {
      const inside = wasIn[from[edge]] + wasIn[to[edge]];
      if (inside === 0 || (inside === 1 && this.nodes.size >= PART.nodes) || this.edges.has(edge)) continue;
      const anchor = wasIn[from[edge]] ? from[edge] : to[edge];
      const count = added.get(anchor) ?? 0;
      if (count === NEIGHBOURS_OF_NODE) continue;
      const { style } = this.#scene.edge(edge);
      if (style !== "absent" && (takesIdle || style !== "idle") && this.addEdge(edge, PART))
        added.set(anchor, count + 1);
    }
  }

  /** The nodes that drawn edges and gaps join to these. */
  #joinedTo(seeds: readonly number[]): Set<number> {
    const { from, to } = this.#scene;
    const links = [...[...this.edges].map((edge) => ({ from: from[edge], to: to[edge] })), ...this.gaps];
    const joined = new Set(seeds);
    for (const node of joined)
      for (const link of links) if (link.from === node || link.to === node) joined.add(link.from).add(link.to);
    return joined;
  }

  /** Joins each node to the `core` by a shortest way, along the flow if there is one. A long way is drawn as a gap. */
  join(nodes: readonly number[], core: readonly number[]): void {
    const { nodeCount, from, to } = this.#scene;
    // The ends at each node are linked lists, counted from 1, so that a node without any is never touched.
    const [firstEnd, nextEnd] = [new Int32Array(nodeCount), new Int32Array(2 * from.length)];
    for (let end = nextEnd.length - 1; end >= 0; end--) {
      const node = (end & 1 ? to : from)[end >> 1];
      nextEnd[end] = firstEnd[node];
      firstEnd[node] = end + 1;
    }
    const otherEnd = (edge: number, node: number): number => from[edge] + to[edge] - node;
    for (const takesIdle of [false, true]) {
      const joined = this.#joinedTo(core);
      if (nodes.every((node) => joined.has(node))) return;
      const [isFound, edgeTowards] = [new Uint8Array(nodeCount), new Int32Array(nodeCount)];
      const queue = [...joined];
      for (const node of queue) {
        for (let end = firstEnd[node] - 1; end >= 0; end = nextEnd[end] - 1) {
          const [edge, next] = [end >> 1, otherEnd(end >> 1, node)];
          if (isFound[next] || joined.has(next)) continue;
          const { style } = this.#scene.edge(edge);
          if (style === "absent" || (style === "idle" && !takesIdle)) continue;
          isFound[next] = 1;
          edgeTowards[next] = edge;
          queue.push(next);
        }
      }
      for (const end of nodes.filter((node) => isFound[node])) {
        // The way starts where the piece round this end comes closest to the rest.
        const [own, reached] = [this.#joinedTo([end]), this.#joinedTo(core)];
        const origin = queue.find((node) => own.has(node)) as number;
        const way: number[] = [];
        let last = origin;
        for (; !reached.has(last); last = otherEnd(edgeTowards[last], last)) way.push(edgeTowards[last]);
        for (const edge of way.length > SHORT_WAY ? [way[0]] : way) this.addEdge(edge);
        if (way.length <= SHORT_WAY) continue;
        const next = otherEnd(way[0], origin);
        const isOutward = (this.#scene.node(end).supply ?? 0) > 0;
        this.gaps.push({ from: isOutward ? next : last, to: isOutward ? last : next, edgeCount: way.length - 1 });
      }
    }
  }
}

/** `wanted` is drawn before the scene's own focus. */
export function chooseExcerpt(scene: Scene, wanted: Marks, isOfRow: boolean): Part {
  const { nodeCount, from, to, focus } = scene;
  const selection = new Selection(scene);
  selection.addMarks(wanted);
  selection.addMarks(focus);
  if (selection.nodes.size === 0) selection.addNode(from[0] ?? 0);
  const chosen = [...selection.nodes];
  const ends = chosen.filter((node) => Math.abs(scene.node(node).supply ?? 0) === Infinity);
  const core = [...selection.edges].flatMap((edge) => [from[edge], to[edge]]);
  for (const takesIdle of ROUNDS) selection.grow(takesIdle);
  if (ends.length > 0) selection.join(ends, core.length > 0 ? core : ends.slice(0, 1));
  // The picture may have filled up before some node got an edge.
  const linked = new Set([...selection.edges].flatMap((edge) => [from[edge], to[edge]]));
  const islands = new Set(chosen.filter((node) => !linked.has(node)));
  for (let edge = 0; edge < from.length && islands.size > 0; edge++) {
    if (!(islands.has(from[edge]) || islands.has(to[edge])) || scene.edge(edge).style === "absent") continue;
    selection.addEdge(edge);
    for (const node of [from[edge], to[edge]]) islands.delete(node);
  }

  const [nodes, edges] = [selection.nodes, selection.edges].map((set) => [...set].sort((a, b) => a - b));
  const marked = focus.edges?.length ? focus.edges : (focus.nodes ?? []);
  const shown = marked.filter((index) => (focus.edges?.length ? selection.edges : selection.nodes).has(index)).length;
  const what =
    shown < marked.length
      ? `${focus.name} (${shown} of ${marked.length} ${focus.edges?.length ? "edges" : "nodes"})`
      : focus.name;
  const omitted = `${counted(nodeCount - nodes.length, "node")} and ${counted(from.length - edges.length, "edge")}`;
  return {
    nodes,
    edges,
    gaps: selection.gaps,
    hasLabels: edges.length <= FEW_EDGES,
    caption: `Showing ${isOfRow ? "the chosen row, " : ""}${what} and what lies near; ${omitted} are left out.`,
  };
}

export function gapLabel({ edgeCount }: Gap): string {
  return `${edgeCount} more edges`;
}
