/** A table of costs as the dense kernel sees it. The costs stay where they are, and the kernel asks for what it needs. */
import { EARTH_RADIUS, METRICS } from "../../network/bipartite/distances.js";
import type { CostMatrix } from "../../network/bipartite/matrix.js";
import type { TableCosts } from "../../network/bipartite/model.js";
import { type Embedding, PointCosts } from "../../network/bipartite/points.js";
import { type Decimal, POWERS } from "../../numbers/decimal.js";
import { TOLERANCE } from "../../numbers/tolerances.js";
import type { Control } from "../control.js";
import { blockOf, blocksIn, ExactCells, type Grid, splitPotentials } from "./grid.js";
import { type DenseHost, type DenseKernel, indexAt } from "./kernel.js";

/** What is minimised: each cost times `sign`, and no more than `most`. */
export interface Objective {
  sign: 1 | -1;
  most: number;
}

/** What a sample of the rows holds, under the objective. Mirrors kernel/dense/survey.ts. */
export interface Survey {
  /** The least finite cost, or 0. */
  least: number;
  /** The greatest absolute value of a finite cost and of a fraction, and the least that is not 0. */
  greatest: number;
  greatestFraction: number;
  smallest: number;
  /** The absolute value of a row's least cost, at the lower quartile of the rows. */
  typicalBest: number;
  /** The decimal places that hold every cost, or Infinity. */
  places: number;
  hasForbidden: boolean;
  hasManyTies: boolean;
}

/** What the cap did to a whole matrix in the first round. */
export interface Capping {
  greatestUncapped: number;
  /** The least cost that was cut down. It is Infinity if only forbidden pairs were, and NaN if it is not known. */
  leastCapped: number;
}

const INEXACT = { none: 0, fractions: 1, all: 2 };
/** What the kernel's length between two embedded points is multiplied by, to give their distance. */
const LENGTH_UNITS = { euclidean: 1, squared: 1, manhattan: 1, cosine: 0.5, haversine: 2 * EARTH_RADIUS };
/** A matrix of up to so many cells is held whole, in memory that stays with the kernel between solves. */
const FEW_CELLS = 2 ** 18;
/** Negative costs have a heavy tail if the best of a sample is this many times that of an ordinary row. */
const HEAVY_TAIL = 10;
/** The kernel pads its rows to a multiple of so many cells. */
const CHUNK = 8;
/** Where `Capping` stands among the fields of the kernel's `Grid`. */
const CAPPING_FIELD = 11;

function readSurvey({ doubles }: DenseKernel, at: number): Survey {
  return {
    least: doubles[at],
    greatest: doubles[at + 1],
    greatestFraction: doubles[at + 2],
    smallest: doubles[at + 3],
    typicalBest: doubles[at + 4],
    places: doubles[at + 5],
    hasForbidden: doubles[at + 6] > 0,
    hasManyTies: doubles[at + 7] > 0,
  };
}

export class DenseTable implements DenseHost {
  readonly kernel: DenseKernel;
  readonly costs: TableCosts;
  readonly objective: Objective;
  readonly control: Control;
  /** Set by `useGrid`. */
  grid!: Grid;
  /** The least cost that lay below the first grid's floor, which makes that round void, or 0. */
  undershoot = 0;
  #exact: ExactCells | undefined;
  readonly #gridAt: number;

  constructor(kernel: DenseKernel, costs: TableCosts, objective: Objective, control: Control) {
    this.kernel = kernel;
    this.costs = costs;
    this.objective = objective;
    this.control = control;
    this.#gridAt = indexAt(kernel.exports.gridAddress());
    kernel.doubles[this.#gridAt] = objective.sign;
    kernel.doubles[this.#gridAt + 1] = objective.most;
  }

  /** A pair's cost under the objective: a decimal if it is long, and Infinity if the pair is forbidden. */
  costAt(row: number, column: number): number | Decimal {
    const { sign, most } = this.objective;
    const given = this.costs.at(row, column);
    const cost = Number.isFinite(given) ? sign * given + 0 : Infinity;
    const long = cost < most ? this.costs.longAt(row, column) : undefined;
    return long ? { digits: BigInt(sign) * long.digits, exponent: long.exponent } : Math.min(cost, most);
  }

  fetchRow(row: number, target: number): void {
    this.control.tick();
    this.costs.copyRow(row, this.kernel.doubles, indexAt(target));
  }

  plainCost(row: number, column: number): number {
    return this.costs.plainAt(row, column);
  }

  exactCell(row: number, column: number): number {
    const { grid, costs } = this;
    if ((column & 0xfff) === 0) this.control.tick();
    const cost = this.costAt(row, column);
    this.#exact ??= new ExactCells(grid);
    const cell = cost === Infinity ? cost : Number(this.#exact.of(cost, row, costs.height + column));
    if (cell < -grid.cap && !grid.potentials)
      this.undershoot = Math.min(this.undershoot, this.objective.sign * costs.at(row, column));
    return Math.max(Math.min(cell, grid.cap), grid.potentials ? 0 : -grid.cap);
  }

  tick(): void {
    this.control.tick();
  }

  /** Writes a small matrix whole, with its shorter side as the kernel's rows. Undefined unless all its entries are doubles. */
  hold(rows: CostMatrix): Survey | undefined {
    const { kernel } = this;
    const { height, width } = this.costs;
    const address = kernel.exports.holdTable(Math.min(height, width), Math.max(height, width));
    const { doubles } = kernel;
    const stride = (Math.max(height, width) + CHUNK - 1) & -CHUNK;
    const [down, across] = height <= width ? [stride, 1] : [1, stride];
    for (let row = 0; row < height; row++) {
      const given = rows[row];
      for (let column = 0, at = indexAt(address) + row * down; column < width; column++, at += across) {
        const cost = given[column];
        if (typeof cost !== "number") return undefined;
        doubles[at] = cost;
      }
    }
    return readSurvey(kernel, indexAt(kernel.exports.surveyTable(false, address)));
  }

  #withTrueLeast(sample: Survey): Survey {
    const { costs, objective } = this;
    const row = new Float64Array(costs.width);
    let { least } = sample;
    for (let index = 0; index < costs.height; index++) {
      this.control.tick();
      costs.copyRow(index, row, 0);
      for (let column = 0; column < row.length; column++) {
        const cost = objective.sign * row[column];
        if (cost < least && cost > -Infinity) least = cost;
      }
    }
    return { ...sample, least, greatest: Math.max(sample.greatest, -least) };
  }

  survey(): Survey {
    const { kernel, costs } = this;
    kernel.exports.beginTable(costs.height, costs.width);
    if (!(costs instanceof PointCosts)) {
      const sample = readSurvey(kernel, indexAt(kernel.exports.surveyTable(false, 0)));
      // A sample misses the extremes of a heavy tail, and a cost below the grid's floor would void a whole round.
      return -sample.least > HEAVY_TAIL * sample.typicalBest ? this.#withTrueLeast(sample) : sample;
    }
    const { embedding } = costs;
    this.#writePoints(embedding);
    const unit = LENGTH_UNITS[embedding.metric] / 10 ** embedding.places;
    kernel.exports.placePoints(METRICS.indexOf(embedding.metric), unit, 0, 0, 0);
    const survey = readSurvey(kernel, indexAt(kernel.exports.surveyTable(true, 0)));
    if (costs.inexact === "none") survey.places = embedding.places;
    // Estimates below the floor would pass unnoticed, so a sample will not do for the least.
    if (this.objective.sign < 0) survey.least = -Math.min(embedding.greatest, Number.MAX_VALUE);
    return survey;
  }

  useGrid(grid: Grid): void {
    const { places, cap, potentials } = grid;
    const { doubles } = this.kernel;
    const isDecimal = Math.abs(places) < POWERS.length;
    let at = this.#gridAt + 2;
    this.grid = grid;
    this.undershoot = 0;
    this.#exact = undefined;
    doubles[at++] = places < 0 ? 1 : blocksIn(grid, 0);
    doubles[at++] = places < 0 ? (POWERS[-places] ?? Number(`1e${-places}`)) : 1;
    doubles[at++] = blockOf(grid);
    doubles[at++] = Number(isDecimal);
    doubles[at++] = cap;
    doubles[at++] = potentials ? 0 : -cap;
    doubles[at++] = Number(potentials !== undefined && potentials.places > places);
    doubles[at++] = INEXACT[grid.inexact];
    doubles[at++] = grid.discount;
    doubles[at++] = 0;
    doubles[at] = Infinity;
  }

  get capping(): Capping {
    const at = this.#gridAt + CAPPING_FIELD;
    const { doubles } = this.kernel;
    // The kernel does not count the cells that it asks for.
    return { greatestUncapped: doubles[at], leastCapped: this.#exact ? Number.NaN : doubles[at + 1] };
  }

  /** Frees all that the kernel holds. */
  #begin(rows: number, columns: number): void {
    const { kernel, grid } = this;
    kernel.exports.beginTable(rows, columns);
    if (!grid.potentials) {
      kernel.exports.dropPotentials();
      return;
    }
    const high = indexAt(kernel.exports.openPotentials(rows, columns));
    const low = high + ((rows + columns + CHUNK) & -CHUNK);
    const part = (start: number): Float64Array => kernel.doubles.subarray(start, start + rows + columns);
    splitPotentials(grid, rows, part(high), part(low));
  }

  /** For a method that scans rows. If it needs the shorter side as its rows, it `transposes`, in the first round only. */
  openRows({ transposes = false, keepsAll = false }): void {
    const { exports } = this.kernel;
    const { height, width, count } = this.costs;
    this.#begin(transposes ? width : height, transposes ? height : width);
    exports.openRows(keepsAll || count <= FEW_CELLS);
    if (!transposes) return;
    exports.openTransposed();
    for (let first = 0; first < height; first += CHUNK) exports.loadTransposed(first);
  }

  #writePoints({ from, to, dimensions }: Embedding): void {
    const start = indexAt(this.kernel.exports.openPoints(dimensions));
    this.kernel.doubles.set(from, start);
    this.kernel.doubles.set(to, start + from.length);
  }

  /** For a method that estimates rows, of these points or of clusters of them. Returns whether the estimates are the cells. */
  openPoints(points: Embedding, rows: number, columns: number): boolean {
    const { grid, objective } = this;
    const isExact = points.isExact && !grid.potentials && POWERS[grid.places - points.places] !== undefined;
    // Each axis adds a rounding to a sum, and a few more follow.
    const error = isExact ? 0 : (points.dimensions + 8) * Number.EPSILON;
    const factor = (objective.sign - error) * LENGTH_UNITS[points.metric] * blocksIn(grid, points.places);
    this.#begin(rows, columns);
    this.#writePoints(points);
    this.kernel.exports.placePoints(
      METRICS.indexOf(points.metric),
      factor,
      points.error * blocksIn(grid, 0),
      TOLERANCE.undercut,
      grid.forgiven / blockOf(grid),
    );
    return isExact;
  }
}
