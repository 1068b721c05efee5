/** Splits a flow into simple paths, from nodes that send to nodes that receive, and simple cycles. */
import type { Control } from "../../engine/control.js";
import { groupByNode } from "../../network/adjacency.js";
import type { NamedColumns } from "../../network/columns.js";
import type { Id } from "../../network/ids.js";
import { absolute, add, lesser, negate, subtract, tabulate, type Whole, type Wholes } from "../../numbers/whole.js";
import { netOutflows } from "../reduce/integer-network.js";
import type { Path } from "../results.js";

export interface PathFlow extends Path {
  amount: Whole;
}

/** Each path or cycle empties an edge, a sender or a receiver, so there are few. The time is that of writing them down. */
export function decompose(
  network: NamedColumns,
  flow: Wholes,
  control: Control,
): { paths: PathFlow[]; cycles: PathFlow[] } {
  const { nodeCount, from, to, ids } = network;
  const tailOf = (edge: number): number => (flow[edge] > 0 ? from[edge] : flow[edge] < 0 ? to[edge] : -1);
  const { start, items } = groupByNode(nodeCount, from.length, tailOf);
  const next = start.slice();
  // Entries only shrink towards zero, so whatever kind of column holds them now still will.
  const left = tabulate(from.length, (edge) => absolute(flow[edge])) as Whole[];
  const surplus = netOutflows(network, flow) as Whole[];

  // The walk so far. `depthOf` is one more than a node's place on it, or 0.
  const walkNodes = new Int32Array(nodeCount + 1);
  const walkEdges = new Int32Array(nodeCount + 1);
  const depthOf = new Int32Array(nodeCount);
  let length = 0;
  const paths: PathFlow[] = [];
  const cycles: PathFlow[] = [];

  /** Takes the walk from place `first` on out of the flow, and retreats to that place. */
  const extract = (first: number, most: Whole): PathFlow => {
    let amount = most;
    for (let place = first; place < length; place++) amount = lesser(amount, left[walkEdges[place]]);
    const nodes = new Array<Id>(length - first + 1);
    const edges = new Array<number>(length - first);
    nodes[0] = ids.at(walkNodes[first]);
    for (let place = first; place < length; place++) {
      const edge = walkEdges[place];
      left[edge] = subtract(left[edge], amount);
      edges[place - first] = edge;
      nodes[place - first + 1] = ids.at(walkNodes[place + 1]);
      depthOf[walkNodes[place + 1]] = 0;
    }
    length = first;
    depthOf[walkNodes[first]] = first + 1;
    control.tick("following the flow");
    return { amount, nodes, edges };
  };

  const nextEdge = (node: number): number => {
    while (next[node] < start[node + 1] && left[items[next[node]]] === 0) next[node]++;
    return next[node] < start[node + 1] ? items[next[node]] : -1;
  };

  const walkFrom = (origin: number, goesOn: () => boolean): void => {
    walkNodes[0] = origin;
    depthOf[origin] = 1;
    while (length > 0 || goesOn()) {
      const node = walkNodes[length];
      const edge = nextEdge(node);
      const head = from[edge] === node ? to[edge] : from[edge];
      walkEdges[length++] = edge;
      walkNodes[length] = head;
      if (depthOf[head] > 0) cycles.push(extract(depthOf[head] - 1, Infinity));
      else if (surplus[head] < 0) {
        const path = extract(0, lesser(surplus[origin], negate(surplus[head])));
        surplus[origin] = subtract(surplus[origin], path.amount);
        surplus[head] = add(surplus[head], path.amount);
        paths.push(path);
      } else depthOf[head] = length + 1;
    }
    depthOf[origin] = 0;
  };

  for (let node = 0; node < nodeCount; node++) if (surplus[node] > 0) walkFrom(node, () => surplus[node] > 0);
  for (let node = 0; node < nodeCount; node++) if (nextEdge(node) >= 0) walkFrom(node, () => nextEdge(node) >= 0);
  return { paths, cycles };
}
