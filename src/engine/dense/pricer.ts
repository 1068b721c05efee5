/** The pairs of a table in the dense kernel, ready to be priced for a solver that holds only some of them. */
import { checkClock } from "../../errors/clock.js";
import type { Embedding } from "../../network/bipartite/points.js";
import { joined, type Whole, type Wholes } from "../../numbers/whole.js";
import type { CostProblem } from "../cost/measures.js";
import { addressOf } from "../kernel.js";
import type { DenseTable } from "./table.js";

/** The rows are a problem's first nodes and the columns its next. */
export interface Pairs {
  table: DenseTable;
  rows: number;
  columns: number;
  /** The table's own points, or clusters of them. A matrix has none. */
  points: Embedding | undefined;
  areClusters: boolean;
}

export type ArcList = Omit<CostProblem, "nodeCount" | "supply">;

export interface PricedFlow {
  algorithm: string;
  /** On the problem's own arcs. */
  flow: Wholes;
  potential: Wholes;
  /** The pairs that carry something. */
  used: { from: number[]; to: number[]; cost: number[]; flow: Whole[] };
}

/** The most pairs that a pass takes for a row. */
export const WIDEST = 12;
/** Cells in one call of the kernel. */
const CELLS = 2 ** 14;

export function toBigInts(values: Wholes): BigInt64Array {
  const wide = new BigInt64Array(values.length);
  for (let index = 0; index < wide.length; index++) {
    checkClock(index);
    wide[index] = BigInt(values[index]);
  }
  return wide;
}

export function joinArcs(...[first, ...others]: ArcList[]): ArcList {
  const all = (column: keyof ArcList): Wholes =>
    others.reduce((head, arcs) => joined(head, arcs[column]), first[column]);
  checkClock();
  return { from: all("from") as Int32Array, to: all("to") as Int32Array, capacity: all("capacity"), cost: all("cost") };
}

/** Among the arcs from `first` on. */
export function usedPairs({ from, to, cost }: ArcList, flow: Wholes, first: number): PricedFlow["used"] {
  const used: PricedFlow["used"] = { from: [], to: [], cost: [], flow: [] };
  for (let arc = first; arc < flow.length; arc++) {
    checkClock(arc);
    if (flow[arc] === 0) continue;
    used.from.push(from[arc]);
    used.to.push(to[arc]);
    used.cost.push(cost[arc] as number);
    used.flow.push(flow[arc]);
  }
  return used;
}

type Visit = (first: number, count: number) => void;

export class Pricer {
  readonly #pairs: Pairs;
  readonly #potential: number;

  constructor(pairs: Pairs) {
    const { table, rows, columns, points } = pairs;
    let trustsEstimates = true;
    if (points) trustsEstimates = table.openPoints(points, rows, columns) || pairs.areClusters;
    else table.openRows({ keepsAll: true });
    this.#pairs = pairs;
    this.#potential = table.kernel.exports.openPricing(points !== undefined, trustsEstimates, WIDEST) >>> 0;
  }

  /** For the rows and then the columns. */
  get potential(): BigInt64Array {
    const { table, rows, columns } = this.#pairs;
    return new BigInt64Array(table.kernel.words.buffer, this.#potential, rows + columns);
  }

  /** Later nodes are passed over. */
  setPotential(values: Wholes): void {
    const { potential } = this;
    potential.set(toBigInts(values.slice(0, potential.length)));
  }

  #pass(width: number, takesAll: boolean, visit: Visit, start = 0, end = this.#pairs.rows): void {
    const { table, columns, points } = this.#pairs;
    const batch = Math.ceil(CELLS / (columns * (points?.dimensions ?? 1) + 8));
    table.kernel.exports.beginPass(width, takesAll);
    for (let first = start; first < end; first += batch) {
      table.control.tick("pricing");
      visit(first, Math.min(batch, end - first));
    }
  }

  /** The rows' potentials that go with those of the columns. */
  fitRows(ofColumns: BigInt64Array): BigInt64Array {
    const { table, rows } = this.#pairs;
    this.potential.set(ofColumns, rows);
    this.#pass(0, true, table.kernel.exports.fitRows);
    return this.potential.slice(0, rows);
  }

  /** The best `width` pairs of each row and the best of each column or, unless it `takesAll`, those of negative reduced cost. */
  price(width: number, takesAll: boolean, start = 0, end = this.#pairs.rows): ArcList {
    const { exports } = this.#pairs.table.kernel;
    this.#pass(width, takesAll, exports.priceRows, start, end);
    exports.endPass();
    return this.#listed();
  }

  /** About the best `width` pairs of each member of the longer side. A column gets its best in each of so many bands of rows. */
  priceLongerSide(width: number, takesAll: boolean): ArcList {
    const { rows, columns } = this.#pairs;
    if (rows >= columns) return this.price(width, takesAll);
    const edge = (band: number): number => Math.ceil((band * rows) / width);
    return joinArcs(...Array.from({ length: width }, (_, band) => this.price(1, takesAll, edge(band), edge(band + 1))));
  }

  list({ left, right }: Record<"left" | "right", ArrayLike<number>>): ArcList {
    const { exports } = this.#pairs.table.kernel;
    exports.beginPass(0, true);
    for (let pair = 0; pair < left.length; pair++) exports.listPair(left[pair], right[pair]);
    return this.#listed();
  }

  #listed(): ArcList {
    const { exports, words, doubles } = this.#pairs.table.kernel;
    const count = exports.pairCount.value;
    const [tails, heads] = [exports.pairTail, exports.pairHead].map((column) => addressOf(column) / 4);
    const costs = addressOf(exports.pairCost) / 8;
    return {
      from: words.slice(tails, tails + count),
      to: words.slice(heads, heads + count),
      cost: doubles.slice(costs, costs + count),
      capacity: new Float64Array(count).fill(Infinity),
    };
  }
}
