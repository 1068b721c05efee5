/**
 * Removes trees and chains before any search, since simplex and cost scaling both take quadratic time along them.
 * The flow to a leaf is forced. The flows along a chain differ by its supplies, so their cost is one convex function
 * of the first of them, and its pieces become parallel edges between the chain's ends.
 */
import { checkClock } from "../../errors/clock.js";
import { type Adjacency, groupByNode } from "../../network/adjacency.js";
import {
  add,
  clamp,
  greater,
  lesser,
  negate,
  subtract,
  sum,
  tabulate,
  type Whole,
  WholeColumn,
  type Wholes,
} from "../../numbers/whole.js";
import { Links, type Rise } from "./links.js";
import type { CheapestFlow } from "./loaded.js";
import type { CostProblem } from "./measures.js";

const algorithm = "trees-and-chains";

/** Link `firstLink + i` runs from `nodes[i]` to the next. The chain carries `base`, and what its added edges do. */
interface Chain {
  nodes: number[];
  firstLink: number;
  base: Whole;
  firstEdge: number;
  endEdge: number;
}

class Reduction {
  readonly #problem: CostProblem;
  readonly #links: Links;
  readonly #ends: Adjacency;
  /** How many neighbours each node has left, or -1 once it is removed. */
  readonly #degree: Int32Array;
  /** With all that has been handed on from removed nodes. */
  readonly #supply: WholeColumn;
  readonly #flow: WholeColumn;
  readonly #leaves = { nodes: [] as number[], parents: [] as number[], rises: [] as Whole[] };
  readonly #chains: Chain[] = [];
  readonly #added = { from: [] as number[], to: [] as number[], capacity: [] as Whole[], cost: [] as Whole[] };

  constructor(problem: CostProblem, ceiling: Whole) {
    const { nodeCount, from, to, capacity, cost } = problem;
    this.#problem = problem;
    this.#links = new Links(problem, ceiling);
    this.#supply = WholeColumn.copyOf(problem.supply);
    this.#flow = new WholeColumn(new Float64Array(from.length));
    for (let edge = 0; edge < from.length; edge++)
      if (from[edge] === to[edge] && cost[edge] < 0) this.#flow.set(edge, lesser(capacity[edge], ceiling));
    this.#ends = groupByNode(nodeCount, 2 * from.length, (end) =>
      from[end >> 1] === to[end >> 1] ? -1 : this.#nodeAt(end),
    );
    this.#degree = new Int32Array(nodeCount);
    const metBy = new Int32Array(nodeCount).fill(-1);
    for (const end of this.#ends.items) {
      if (metBy[this.#nodeAt(end ^ 1)] !== this.#nodeAt(end)) this.#degree[this.#nodeAt(end)]++;
      metBy[this.#nodeAt(end ^ 1)] = this.#nodeAt(end);
    }
  }

  /** End 2e is the tail of edge e, and end 2e + 1 its head. */
  #nodeAt(end: number): number {
    return (end & 1 ? this.#problem.to : this.#problem.from)[end >> 1];
  }

  /** A neighbour that is left, other than `except`. */
  #neighbour(node: number, except: number): number {
    const { start, items } = this.#ends;
    for (let index = start[node]; ; index++) {
      const other = this.#nodeAt(items[index] ^ 1);
      if (other !== except && this.#degree[other] >= 0) return other;
    }
  }

  /** Reads the edges off the end that has fewer, as the other may be a hub. */
  #link(first: number, second: number): void {
    const { start, items } = this.#ends;
    const node = start[first + 1] - start[first] < start[second + 1] - start[second] ? first : second;
    const edges: number[] = [];
    for (let index = start[node]; index < start[node + 1]; index++)
      if (this.#nodeAt(items[index] ^ 1) === first + second - node) edges.push(items[index] >> 1);
    this.#links.add(first, edges);
    checkClock(this.#links.count);
  }

  /** False if a leaf cannot be served. */
  removeTrees(): boolean {
    const degree = this.#degree;
    for (let start = 0; start < degree.length; start++) {
      for (let leaf = start; degree[leaf] === 1; ) {
        const parent = this.#neighbour(leaf, leaf);
        this.#link(leaf, parent);
        const rise = this.#links.carry(this.#links.count - 1, this.#supply.values[leaf], this.#flow);
        if (!rise) return false;
        this.#leaves.nodes.push(leaf);
        this.#leaves.parents.push(parent);
        this.#leaves.rises.push(clamp(0, ...rise));
        this.#supply.add(parent, this.#supply.values[leaf]);
        degree[leaf] = -1;
        degree[parent]--;
        leaf = parent;
      }
    }
    return true;
  }

  /** From `inner` by way of `next`, to a node that has more neighbours or, on a ring, back to `inner`. */
  #walk(inner: number, next: number): number[] {
    const nodes = [inner, next];
    for (let node = next; node !== inner && this.#degree[node] === 2; nodes.push(node))
      node = this.#neighbour(node, nodes[nodes.length - 2]);
    return nodes;
  }

  /** False if a chain cannot carry its own supplies. */
  removeChains(): boolean {
    const degree = this.#degree;
    for (let inner = 0; inner < degree.length; inner++) {
      if (degree[inner] !== 2) continue;
      const onwards = this.#walk(inner, this.#neighbour(inner, inner));
      const isRing = onwards.at(-1) === inner;
      const nodes = isRing
        ? onwards
        : this.#walk(inner, this.#neighbour(inner, onwards[1])).reverse().concat(onwards.slice(1));
      if (!this.#contract(nodes)) return false;
      for (let place = 1; place < nodes.length - 1; place++) degree[nodes[place]] = -1;
    }
    return true;
  }

  #contract(nodes: number[]): boolean {
    const [tail, head] = [nodes[0], nodes[nodes.length - 1]];
    const chain: Chain = {
      nodes,
      firstLink: this.#links.count,
      base: 0,
      firstEdge: this.#added.from.length,
      endEdge: 0,
    };
    // Where the slope of the chain's cost changes, by the flow out of its tail, and by how much.
    const bends: Whole[] = [];
    const changes: Whole[] = [];
    let [least, most, gained, slope]: Whole[] = [-Infinity, Infinity, 0, 0];
    for (let place = 0; place < nodes.length - 1; place++) {
      if (place > 0) gained = add(gained, this.#supply.values[nodes[place]]);
      this.#link(nodes[place], nodes[place + 1]);
      let before: Whole | undefined;
      const range = this.#links.eachPiece(chain.firstLink + place, (begin, _, after) => {
        if (before === undefined) slope = add(slope, after);
        else changes[bends.push(subtract(begin, gained)) - 1] = subtract(after, before);
        before = after;
      });
      least = greater(least, subtract(range[0], gained));
      most = lesser(most, subtract(range[1], gained));
    }
    if (least > most) return false;
    // The base is where the chain costs least. The pieces below it run backwards, so that none has a negative cost.
    chain.base = least;
    let begin = least;
    const addPiece = (end: Whole): void => {
      const turn = clamp(slope === 0 ? 0 : slope < 0 ? end : begin, begin, end);
      chain.base = add(chain.base, subtract(turn, begin));
      this.#addEdge(head, tail, subtract(turn, begin), negate(slope));
      this.#addEdge(tail, head, subtract(end, turn), slope);
      begin = end;
    };
    for (const bend of Array.from(bends.keys()).sort((a, b) => Number(subtract(bends[a], bends[b])))) {
      addPiece(clamp(bends[bend], least, most));
      slope = add(slope, changes[bend]);
    }
    addPiece(most);
    chain.endEdge = this.#added.from.length;
    this.#chains.push(chain);
    this.#supply.add(tail, negate(chain.base));
    this.#supply.add(head, add(chain.base, gained));
    return true;
  }

  #addEdge(tail: number, head: number, width: Whole, price: Whole): void {
    if (width === 0 || tail === head) return;
    this.#added.from.push(tail);
    this.#added.to.push(head);
    this.#added.capacity.push(width);
    this.#added.cost.push(price);
  }

  /** `addedFlow` is by added edge. The rise from end to end is shared out among the links. */
  #expand({ nodes, firstLink, base, firstEdge, endEdge }: Chain, addedFlow: Wholes, potential: WholeColumn): void {
    let amount = base;
    for (let edge = firstEdge; edge < endEdge; edge++)
      amount = (this.#added.from[edge] === nodes[0] ? add : subtract)(amount, addedFlow[edge]);
    const ranges = nodes.slice(1).map((node, place) => {
      const rise = this.#links.carry(firstLink + place, amount, this.#flow) as Rise;
      amount = add(amount, this.#supply.values[node]);
      return rise;
    });
    const rises = ranges.map((range) => clamp(0, ...range));
    let left = subtract(subtract(potential.values[nodes[ranges.length]], potential.values[nodes[0]]), sum(rises));
    for (let place = 0; place < ranges.length - 1; place++) {
      const rise = clamp(add(rises[place], left), ...ranges[place]);
      left = subtract(left, subtract(rise, rises[place]));
      potential.set(nodes[place + 1], add(potential.values[nodes[place]], rise));
    }
  }

  solveRest(solve: (problem: CostProblem) => CheapestFlow, ceiling: Whole): CheapestFlow {
    const { nodeCount, from, to, capacity, cost } = this.#problem;
    const added = this.#added;
    const nodes: number[] = [];
    const renamed = this.#degree.map((degree, node) => (degree < 0 ? -1 : nodes.push(node) - 1));
    const edges: number[] = [];
    for (let edge = 0; edge < from.length; edge++)
      if (from[edge] !== to[edge] && renamed[from[edge]] >= 0 && renamed[to[edge]] >= 0) edges.push(edge);
    const column = (valueAt: (edge: number) => Whole, more: Whole[]): Wholes =>
      tabulate(edges.length + more.length, (index) =>
        index < edges.length ? valueAt(edges[index]) : more[index - edges.length],
      );
    const found = solve({
      nodeCount: nodes.length,
      from: (column((edge) => from[edge], added.from) as Int32Array).map((node) => renamed[node]),
      to: (column((edge) => to[edge], added.to) as Int32Array).map((node) => renamed[node]),
      capacity: column((edge) => lesser(capacity[edge], ceiling), added.capacity),
      cost: column((edge) => cost[edge], added.cost),
      supply: tabulate(nodes.length, (index) => this.#supply.values[nodes[index]]),
    });
    if (found.status !== "optimal") return found;
    const potential = new WholeColumn(new Float64Array(nodeCount));
    for (let index = 0; index < nodes.length; index++) potential.set(nodes[index], found.potential[index]);
    for (let index = 0; index < edges.length; index++) this.#flow.set(edges[index], found.flow[index]);
    const addedFlow = found.flow.slice(edges.length);
    for (const chain of this.#chains) this.#expand(chain, addedFlow, potential);
    const { nodes: leaves, parents, rises } = this.#leaves;
    for (let index = leaves.length - 1; index >= 0; index--)
      potential.set(leaves[index], subtract(potential.values[parents[index]], rises[index]));
    return {
      ...found,
      algorithm: found.flow.length > 0 ? found.algorithm : algorithm,
      flow: this.#flow.values,
      potential: potential.values,
    };
  }
}

/** Solves the problem with its capacities cut down to `ceiling`. `solve` gets what is left of it. */
export function withoutTreesAndChains(
  problem: CostProblem,
  ceiling: Whole,
  solve: (problem: CostProblem) => CheapestFlow,
): CheapestFlow {
  const reduction = new Reduction(problem, ceiling);
  return reduction.removeTrees() && reduction.removeChains()
    ? reduction.solveRest(solve, ceiling)
    : { status: "infeasible", algorithm };
}
