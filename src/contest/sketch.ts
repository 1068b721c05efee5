/** What someone's answer says of each edge, for a picture of it. It is read as far as it makes sense, right or wrong. */
import { SluiceError } from "../errors/error.js";
import type { Chunks } from "../formats/text/chunks.js";
import { readApproximate, showApproximate } from "./approximate.js";
import { type EdgeList, Reader } from "./reader.js";

export interface Stroke {
  /** The flow on the edge. */
  amount?: string;
  /** Its path, counted from 0. */
  path?: number;
  /** Whether it is taken from its second node to its first. */
  isReversed?: boolean;
}

/** By edge, for those that the answer uses. */
export type Sketch = Map<number, Stroke>;
export type Sketcher = (graph: EdgeList, answer: Reader, sketch: Sketch) => void;

function count(answer: Reader): number {
  return answer.ranged(0, Number.MAX_SAFE_INTEGER, "a count");
}

/** A count, and that many edges. */
function* listedEdges({ from }: EdgeList, answer: Reader, length = count(answer)): Generator<number> {
  for (let left = length; left > 0; left--) yield answer.ranged(1, from.length, "an edge") - 1;
}

export const sketchFlow: Sketcher = ({ from }, answer, sketch) => {
  answer.word();
  for (const edge of from.keys()) {
    const flow = readApproximate(answer, "a flow");
    if (flow !== 0n) sketch.set(edge, { amount: showApproximate(flow).replace("-", ""), isReversed: flow < 0n });
  }
};

export const sketchCut: Sketcher = (graph, answer, sketch) => {
  const length = count(answer);
  answer.word();
  for (const edge of listedEdges(graph, answer, length)) sketch.set(edge, {});
};

export const sketchFlowPaths: Sketcher = (graph, answer, sketch) => {
  for (let left = count(answer); left > 0; left--) {
    const amount = BigInt(answer.integer("unsigned", "an amount"));
    for (const edge of listedEdges(graph, answer))
      sketch.set(edge, { amount: String(BigInt(sketch.get(edge)?.amount ?? 0) + amount) });
  }
};

export const sketchNodePaths: Sketcher = ({ nodeCount, from, to }, answer, sketch) => {
  if (!answer.either("YES", "NO")) return;
  const unused = new Map<number, number[]>();
  from.forEach((tail, edge) => {
    const pair = tail * nodeCount + to[edge];
    if (!unused.get(pair)?.push(edge)) unused.set(pair, [edge]);
  });
  const nextNode = (): number => answer.ranged(1, nodeCount, "a node") - 1;
  for (const path of [0, 1]) {
    for (let node = nextNode(); !answer.atEndOfLine(); ) {
      const next = nextNode();
      const edge = unused.get(node * nodeCount + next)?.pop();
      if (edge !== undefined) sketch.set(edge, { path });
      node = next;
    }
  }
};

export const sketchDirections: Sketcher = ({ from }, answer, sketch) => {
  answer.word();
  for (const edge of from.keys()) sketch.set(edge, { isReversed: answer.ranged(0, 1, "a direction") === 1 });
};

/** It ends where the text does. */
export const sketchEdgePaths: Sketcher = (graph, answer, sketch) => {
  answer.word();
  for (let path = 0; ; path++) {
    let node = 0;
    for (const edge of listedEdges(graph, answer)) {
      const isReversed = graph.to[edge] === node;
      sketch.set(edge, { path, isReversed });
      node = isReversed ? graph.from[edge] : graph.to[edge];
    }
  }
};

export function sketchOf(sketcher: Sketcher, graph: EdgeList, answer: Chunks): Sketch {
  const sketch: Sketch = new Map();
  try {
    sketcher(graph, new Reader(answer), sketch);
  } catch (error) {
    if (!(error instanceof SluiceError)) throw error;
  }
  return sketch;
}
