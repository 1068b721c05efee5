/** The pairs of a table in the dense kernel, ready to be priced for a solver that holds only some of them. */
import type { Embedding } from "../../network/bipartite/points.js";
import type { Plan } from "../../network/earlier.js";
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

/** The pairs that a row starts with, and that it may gain in each later pass. */
const FIRST_WIDTH = 12;
const WIDTH = 6;
/** Cells in one call of the kernel. */
const CELLS = 2 ** 14;

export class Pricer {
  readonly #pairs: Pairs;
  readonly #potential: number;

  constructor(pairs: Pairs) {
    const { table, rows, columns, points } = pairs;
    let trustsEstimates = true;
    if (points) trustsEstimates = table.openPoints(points, rows, columns) || pairs.areClusters;
    else table.openRows({ keepsAll: true });
    this.#pairs = pairs;
    this.#potential = table.kernel.exports.openPricing(points !== undefined, trustsEstimates, FIRST_WIDTH) >>> 0;
  }

  /** For the rows and then the columns. */
  get potential(): BigInt64Array {
    const { table, rows, columns } = this.#pairs;
    return new BigInt64Array(table.kernel.words.buffer, this.#potential, rows + columns);
  }

  #pass(width: number, takesAll: boolean, visit: (first: number, count: number) => void): void {
    const { table, rows, columns, points } = this.#pairs;
    const batch = Math.ceil(CELLS / (columns * (points?.dimensions ?? 1) + 8));
    table.kernel.exports.beginPass(width, takesAll);
    for (let first = 0; first < rows; first += batch) {
      table.control.tick("pricing");
      visit(first, Math.min(batch, rows - first));
    }
  }

  /** The rows' potentials that go with those of the columns. */
  fitRows(ofColumns: BigInt64Array): BigInt64Array {
    const { table, rows } = this.#pairs;
    this.potential.set(ofColumns, rows);
    this.#pass(0, true, table.kernel.exports.fitRows);
    return this.potential.slice(0, rows);
  }

  /** The best pairs or, after the first time, those of them whose reduced cost is negative. */
  price(isFirst: boolean): ArcList {
    const { exports } = this.#pairs.table.kernel;
    this.#pass(isFirst ? FIRST_WIDTH : WIDTH, isFirst, exports.priceRows);
    exports.endPass();
    return this.#listed();
  }

  list({ left, right }: Plan): ArcList {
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
