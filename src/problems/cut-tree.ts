import type { Control, SolveOptions } from "../engine/control.js";
import { findCutTree } from "../engine/global/tree.js";
import { expectList, expectObject, quote, SluiceError } from "../errors/error.js";
import { describeEdge, type Graph } from "../network/columns.js";
import type { Id } from "../network/ids.js";
import { columnsOf, type Network } from "../network/network.js";
import { parseDecimal, subtractDecimals } from "../numbers/decimal.js";
import { TOLERANCE } from "../numbers/tolerances.js";
import { sum, tabulate, type Whole, type Wholes } from "../numbers/whole.js";
import { either, message, option } from "../text/message.js";
import { forEachBlock } from "./algorithms/blocks.js";
import { Partition } from "./algorithms/partition.js";
import type { Terms } from "./grid/precision.js";
import { inUnits } from "./grid/units.js";
import { refuseOtherBounds } from "./reduce/whole-network.js";
import type { Found, ResultBase } from "./results.js";
import { solving } from "./solving.js";

export interface TreeEdge<I extends Id = Id> {
  from: I;
  to: I;
  /** Infinity where edges without a capacity join the two. */
  value: number;
  /** Present only if a double would lose digits. */
  exactValue?: string;
}

export interface CutTreeResult<I extends Id = Id> extends ResultBase<"cutTree"> {
  status: "optimal";
  /** One fewer than the nodes. Removing an edge splits the nodes into the two sides of a lightest cut between its ends. */
  edges: TreeEdge<I>[];
}

/** No flow between two nodes of a block leaves it, so the blocks' own trees together are the whole graph's. */
function joinBlockTrees(
  graph: Graph,
  capacities: Wholes,
  control: Control,
  addEdge: (one: number, other: number, value: Whole, blockSize: number) => void,
): void {
  const place = new Int32Array(graph.nodeCount);
  const roots = forEachBlock(graph, (found) => {
    const edges = found.sort();
    const nodes = new Int32Array(
      new Set([...edges.map((edge) => graph.from[edge]), ...edges.map((edge) => graph.to[edge])]),
    ).sort();
    const capacity = tabulate(edges.length, (index) => capacities[edges[index]]);
    control.tick("splitting the network");
    if (nodes.length === 2) return addEdge(nodes[1], nodes[0], sum(capacity), edges.length);
    for (let index = 0; index < nodes.length; index++) place[nodes[index]] = index;
    const [from, to] = [graph.from, graph.to].map((ends) => edges.map((edge) => place[ends[edge]]));
    const { parent, value } = findCutTree({ nodeCount: nodes.length, from, to, capacity, reverse: capacity }, control);
    for (let index = 1; index < nodes.length; index++)
      addEdge(nodes[index], nodes[parent[index]], value[index], edges.length);
  });
  for (const root of roots.slice(1)) addEdge(root, roots[0], 0, 0);
}

/**
 * Gomory and Hu's tree: the lightest cut between any two nodes is the lightest edge on the tree's path between them.
 * Reads capacities. Refuses directed edges, lower bounds and node capacities.
 *
 * @example
 * const ring = Network.fromColumns({ nodeCount: 3, from: [0, 1, 2], to: [1, 2, 0], capacity: [5, 1, 2], directed: false });
 * cutTree(ring).edges; // [{ from: 1, to: 0, value: 6 }, { from: 2, to: 0, value: 3 }]
 */
export function cutTree<I extends Id = Id>(network: Network<I>, options?: SolveOptions): CutTreeResult<I>;
export function cutTree(network: Network, options: SolveOptions = {}): CutTreeResult {
  return solving("cutTree", options, [], (control) => {
    const columns = columnsOf(network, "cutTree", ["capacity"]);
    const { ids, nodeCount, from, to, undirected } = columns;
    const directed = from.findIndex((tail, edge) => !undirected?.[edge] && tail !== to[edge]);
    if (directed >= 0) {
      const cause = "is directed, and no tree holds the cuts of a directed network";
      const remedy = either("build it with directed: false", message`give ${option("undirected")}`);
      throw new SluiceError("UNSUPPORTED", message`${describeEdge(columns, directed)} ${cause}; ${remedy}`);
    }
    refuseOtherBounds(columns, "cutTree");

    // No finite cut separates the ends of an edge without a capacity, so they are solved as one node.
    const unlimited: TreeEdge[] = [];
    const inseparable = new Partition(nodeCount);
    columns.capacity.values.forEach((limit, edge) => {
      if (limit === Infinity && inseparable.join(from[edge], to[edge]))
        unlimited.push({ from: ids.at(from[edge]), to: ids.at(to[edge]), value: Infinity });
    });
    const leaders: number[] = [];
    const place = new Int32Array(nodeCount).map((_, node) =>
      inseparable.find(node) === node ? leaders.push(node) - 1 : -1,
    );
    const placeOf = (node: number): number => place[inseparable.find(node)];
    const merged = { nodeCount: leaders.length, from: from.map(placeOf), to: to.map(placeOf) };

    return inUnits(
      { ...merged, capacity: columns.capacity },
      control,
      ({ network: { capacity }, amounts }): Found<CutTreeResult> => {
        const edges = [...unlimited];
        const terms: Terms[] = [];
        joinBlockTrees(merged, capacity, control, (one, other, value, blockSize) => {
          const count = Math.min(blockSize, amounts.mostTermsIn(value));
          if (count > 0) terms.push({ grid: "amounts", count, size: value, tolerance: TOLERANCE.weight });
          const exact = amounts.losesDigits(value) && { exactValue: amounts.toText(value) };
          edges.push({
            from: ids.at(leaders[one]),
            to: ids.at(leaders[other]),
            value: amounts.toNumber(value),
            ...exact,
          });
        });
        return { problem: "cutTree", status: "optimal", edges, algorithm: "ordered-cuts", terms };
      },
    );
  });
}

type Weight = Pick<TreeEdge, "value" | "exactValue">;

function isLighter(one: Weight, other: Weight): boolean {
  // JSON writes Infinity as null.
  if (one.value !== other.value || !(one.exactValue || other.exactValue)) return (one.value ?? Infinity) < other.value;
  const [first, second] = [one, other].map(({ value, exactValue }) => parseDecimal(exactValue ?? String(value)));
  return first !== undefined && (second === undefined || subtractDecimals(first, second).digits < 0n);
}

/** @internal */
export function lightestBetween(tree: Pick<CutTreeResult, "edges">, a: Id, b: Id): Weight {
  expectObject(tree, "the tree");
  expectList(tree.edges, 'the tree\'s "edges"');
  if (a === b) throw new SluiceError("SOURCE_IS_SINK", `no cut separates ${quote(a)} from itself`);
  const touching = new Map<Id, TreeEdge[]>();
  for (const edge of tree.edges) {
    for (const end of [edge.from, edge.to]) if (!touching.get(end)?.push(edge)) touching.set(end, [edge]);
  }
  for (const end of [a, b])
    if (!touching.has(end)) throw new SluiceError("UNKNOWN_ID", `${quote(end)} is not a node of the tree`);
  const lightest = new Map<Id, Weight>([[a, { value: Infinity }]]);
  for (const [node, weight] of lightest) {
    for (const edge of touching.get(node) ?? []) {
      const other = edge.from === node ? edge.to : edge.from;
      if (!lightest.has(other)) lightest.set(other, isLighter(edge, weight) ? edge : weight);
    }
  }
  return lightest.get(b) ?? { value: 0 };
}

/**
 * Reads the weight of the lightest cut between two nodes off their cut tree, in either of its forms.
 *
 * @example
 * const path = Network.fromColumns({ nodeCount: 3, from: [0, 1], to: [1, 2], capacity: [5, 2], directed: false });
 * cutValue(cutTree(path), 0, 2); // 2
 */
export function cutValue(tree: Pick<CutTreeResult, "edges">, a: Id, b: Id): number {
  return lightestBetween(tree, a, b).value;
}
