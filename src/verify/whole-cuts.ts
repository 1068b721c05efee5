/** Checks `globalMinCut` and `cutTree`. Their cuts can be weighed, but nothing short of solving shows that none is lighter. */
import { quote } from "../errors/error.js";
import { describeEdge, type NamedColumns } from "../network/columns.js";
import {
  type Claims,
  claimedIds,
  claimedList,
  claimedNumber,
  claimedObject,
  claimedObjective,
  expectStatus,
  refuse,
} from "./claims.js";
import { weighCut } from "./cuts.js";
import { exactAt, roughly, Totals, textOf, times } from "./exact.js";
import { type Finding, proof } from "./finding.js";
import { amountSlack, CAN_RISE } from "./flows.js";
import { Model } from "./model.js";
import { reach } from "./reach.js";
import { Slack } from "./slack.js";

const NO_ENDS = { sources: [], sinks: [] };
/** A solver may have chosen its digits by a bound this many times the cut's weight. */
const BOUND_MARGIN = 16;

function reachesAllWithoutLimit(model: Model, backwards: boolean): boolean {
  const ways = Uint8Array.from(model.capacity.values, (limit) => (limit === Infinity ? CAN_RISE : 0));
  return !reach(model, [0], new Uint8Array(model.pointCount).fill(Number(!backwards)), ways).includes(0);
}

function refuseOtherBounds({ lower, nodeCapacity }: NamedColumns): void {
  if (lower || nodeCapacity) refuse("lower bounds and node capacities leave this problem without an answer");
}

export function checkGlobalMinCut(network: NamedColumns, result: Claims): Finding {
  expectStatus(result, "optimal", "unbounded");
  refuseOtherBounds(network);
  if (result.status === "unbounded") {
    const model = new Model(network, NO_ENDS);
    if (![false, true].every((backwards) => reachesAllWithoutLimit(model, backwards)))
      refuse("some cut is finite: edges without a capacity do not join all nodes");
    return proof("no cut is finite: edges without a capacity lead from every node to every other");
  }
  const objective = claimedObjective(result, "value");
  const model = new Model(network, NO_ENDS);
  const { weight, terms, gross, inside } = weighCut(model, result.cut);
  if (!inside.includes(0) || !inside.includes(1)) refuse("the cut has all nodes on one side");
  if (weight === Infinity) refuse("the cut holds an edge with no capacity");
  const slack = amountSlack(model, result, () => BOUND_MARGIN * gross, undefined);
  if (!slack.allowsTotal(objective, weight, terms, gross))
    refuse(`the cut weighs ${textOf(weight)}, not ${result.exact}`);
  return {
    proven: false,
    reason: `the cut splits the network and weighs ${result.exact}; the result holds no proof that none is lighter`,
  };
}

/** A tree hung from node 0, with jump pointers by which a common ancestor takes logarithmic time. */
class RootedTree {
  /** Parents come before their children. */
  readonly order = [0];
  readonly parent: Int32Array;
  /** The index of the tree edge above each node. */
  readonly edgeAbove: Int32Array;
  readonly #depth: Int32Array;
  readonly #jump: Int32Array;

  constructor(nodeCount: number, from: number[], to: number[]) {
    [this.parent, this.edgeAbove, this.#depth, this.#jump] = [0, 1, 2, 3].map(() => new Int32Array(nodeCount));
    const [depth, jump] = [this.#depth, this.#jump];
    const touching: number[][] = Array.from({ length: nodeCount }, () => []);
    for (const [edge, tail] of from.entries()) for (const end of [tail, to[edge]]) touching[end].push(edge);
    for (const node of this.order) {
      for (const edge of touching[node]) {
        const child = from[edge] + to[edge] - node;
        if (child === 0 || depth[child] > 0) continue;
        this.order.push(child);
        this.parent[child] = node;
        this.edgeAbove[child] = edge;
        depth[child] = depth[node] + 1;
        const skips = depth[node] - depth[jump[node]] === depth[jump[node]] - depth[jump[jump[node]]];
        jump[child] = skips ? jump[jump[node]] : node;
      }
    }
  }

  commonAncestor(a: number, b: number): number {
    const [depth, jump, parent] = [this.#depth, this.#jump, this.parent];
    let [low, high] = depth[a] > depth[b] ? [a, b] : [b, a];
    while (depth[low] > depth[high]) low = depth[jump[low]] >= depth[high] ? jump[low] : parent[low];
    while (low !== high) [low, high] = jump[low] === jump[high] ? [parent[low], parent[high]] : [jump[low], jump[high]];
    return low;
  }
}

export function checkCutTree(network: NamedColumns, result: Claims): Finding {
  expectStatus(result, "optimal");
  refuseOtherBounds(network);
  const { ids, nodeCount, from, to, undirected } = network;
  const edges = claimedList(result.edges, "edges", Math.max(nodeCount - 1, 0)).map((edge) =>
    claimedObject(edge, "an edge of the tree"),
  );
  const reason =
    "the edges form a tree, and each weighs what the cut that it stands for does; the result holds no proof that no cut is lighter";
  if (edges.length === 0) return { proven: false, reason };
  const [tails, heads] = ["from", "to"].map((end) =>
    claimedIds(
      edges.map((edge) => edge[end]),
      "edges",
      ids,
    ),
  );
  const tree = new RootedTree(nodeCount, tails, heads);
  if (tree.order.length < nodeCount) refuse("the edges do not join all nodes");
  // JSON writes Infinity as null.
  const values = edges.map(({ value, exactValue }, index) =>
    exactValue === undefined && (value ?? Infinity) === Infinity
      ? undefined
      : claimedNumber(value, exactValue, `edges[${index}].value`),
  );
  const { capacity } = network;

  // An edge leaves exactly the subtrees that hold one of its ends and not their common ancestor.
  const weight = new Totals(nodeCount);
  const unlimited = new Int32Array(nodeCount);
  const count = (node: number, edge: number, factor: number): void => {
    if (capacity.values[edge] === Infinity) unlimited[node] += factor;
    else weight.add(node, times(exactAt(capacity, edge), factor));
  };
  for (let edge = 0; edge < from.length; edge++) {
    if (from[edge] === to[edge]) continue;
    if (!undirected?.[edge]) refuse(`${describeEdge(network, edge)} is directed, so the problem has no answer`);
    count(from[edge], edge, 1);
    count(to[edge], edge, 1);
    count(tree.commonAncestor(from[edge], to[edge]), edge, -2);
  }
  const slack = new Slack(result, "amount", {
    columns: [capacity],
    count: from.length + nodeCount,
    focus: () => capacity.greatest,
  });
  for (const node of tree.order.slice(1).reverse()) {
    const stated = values[tree.edgeAbove[node]];
    const actual = unlimited[node] > 0 ? Infinity : weight.at(node);
    const isRight =
      stated === undefined || actual === Infinity
        ? (stated ?? Infinity) === actual
        : slack.allowsTotal(stated, actual, from.length, roughly(actual));
    if (!isRight) {
      refuse(
        `the tree's cut between ${quote(ids.at(node))} and ${quote(ids.at(tree.parent[node]))} weighs ${textOf(actual)}, not ${edges[tree.edgeAbove[node]].value}`,
      );
    }
    weight.add(tree.parent[node], weight.at(node));
    unlimited[tree.parent[node]] += unlimited[node];
  }
  return { proven: false, reason };
}
