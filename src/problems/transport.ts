import type { SolveOptions } from "../engine/control.js";
import { readFlag } from "../errors/error.js";
import type { Transportation } from "../network/bipartite/model.js";
import { readTransport, type TransportInput } from "../network/bipartite/read.js";
import { type EarlierResult, readEarlierTransport } from "../network/earlier.js";
import { type Decimal, fitsDouble, negatedText, parseDecimal } from "../numbers/decimal.js";
import { type Shipped, solveTransport } from "./bipartite/transport.js";
import { explainUnsupplied, type Unsupplied } from "./explain/unsupplied.js";
import type { ResultBase, Unmet } from "./results.js";
import { solving } from "./solving.js";

interface TransportChoices {
  /** Seek the greatest total rather than the least. */
  maximize?: boolean;
  /** Deliver as much as can be delivered, at the best total, where not every demand can be met. */
  partial?: boolean;
  /** The share of the total by which the supplies may fall short of the demands, as for `minCostFlow`. */
  tolerance?: number;
}

export interface TransportOptions extends TransportChoices, SolveOptions {
  /** An earlier result for as many rows and columns, whose numbers may have changed since. It saves time, and never changes the cost. */
  start?: EarlierResult | undefined;
}

export interface Shipment {
  /** A row. */
  from: number;
  /** A column. */
  to: number;
  amount: number;
  /** Present only if a double would lose digits. */
  exactAmount?: string;
}

interface OptimalPlan {
  status: "optimal";
  /** The total, whether least or greatest. */
  cost: number;
  exact: string;
  /** The pairs that carry something, by row and then by column. */
  plan: Shipment[];
  /** The proof, for the rows and then the columns: `cost + potential[row] - potential[column]` is 0 in the plan and never below. Costs are negated when maximising. */
  potential: Float64Array;
  exactPotential?: string[];
  /** The rows whose supply is left over. */
  unused: Unmet<number>[];
  /** With `partial`: the columns whose demand is not met, and by how much. */
  unmet?: Unmet<number>[];
  /** With `partial`: the proof that no more can be delivered. Every allowed pair touches one of these, and they are used in full. */
  cover?: { rows: number[]; columns: number[] };
}

interface ShortOfSupply {
  status: "infeasible";
  reason: string;
  shortfall: Unsupplied;
}

export type TransportResult = ResultBase<"transport"> & { options: TransportChoices } & (OptimalPlan | ShortOfSupply);

function outcomeOf(problem: Transportation, delivery: Shipped, maximize: boolean): OptimalPlan | ShortOfSupply {
  const { leftIds, rightIds } = problem;
  const { pairs } = delivery;
  const rows = leftIds.count;
  if (delivery.status === "unbounded") throw new Error("a network without cycles was found unbounded");
  if (delivery.status === "infeasible") {
    const { kind, nodes } = delivery.shortfall;
    const columns = (kind === "totals" ? [...problem.amounts.supply.values.keys()] : (nodes as number[]))
      .filter((node) => node >= rows)
      .map((node) => node - rows);
    return { status: "infeasible", ...explainUnsupplied(problem, columns) };
  }
  const { flow, exactFlow, potential, exactPotential, unmet, cut } = delivery;
  const plan: Shipment[] = [];
  for (let pair = 0; pair < flow.length; pair++) {
    if (flow[pair] === 0) continue;
    const exactAmount =
      exactFlow && !fitsDouble(parseDecimal(exactFlow[pair]) as Decimal) ? exactFlow[pair] : undefined;
    plan.push({
      from: pairs.left[pair],
      to: pairs.right[pair],
      amount: flow[pair],
      ...(exactAmount && { exactAmount }),
    });
  }
  const inside = new Set(cut?.sourceSide);
  const where = (count: number, qualifies: (index: number) => boolean): number[] =>
    Array.from({ length: count }, (_, index) => index).filter(qualifies);
  return {
    status: "optimal",
    cost: maximize ? 0 - delivery.cost : delivery.cost,
    exact: maximize ? negatedText(delivery.exact) : delivery.exact,
    plan: plan.sort((a, b) => a.from - b.from || a.to - b.to),
    potential,
    ...(exactPotential && { exactPotential }),
    unused: delivery.unused as Unmet<number>[],
    ...(unmet && {
      unmet: unmet.map(({ id, amount, exactAmount }) => ({
        id: (id as number) - rows,
        amount: -amount,
        exactAmount: negatedText(exactAmount),
      })),
      cover: {
        rows: where(rows, (row) => !inside.has(row)),
        columns: where(rightIds.count, (column) => inside.has(rows + column)),
      },
    }),
  };
}

/**
 * As `transport`, for a problem that a reader has made too.
 *
 * @internal
 */
export function transportBipartite(input: TransportInput | Transportation, options: TransportOptions): TransportResult {
  return solving("transport", options, ["maximize", "partial", "tolerance", "start"], (control) => {
    const [maximize, partial] = [readFlag(options.maximize, "maximize"), readFlag(options.partial, "partial")];
    const problem = readTransport(input, maximize, options.tolerance);
    const start = readEarlierTransport(options.start, problem);
    const shipped = solveTransport(problem, { sign: maximize ? -1 : 1, partial }, control, start);
    const { status, algorithm, rounded } = shipped;
    return {
      problem: "transport",
      ...outcomeOf(problem, shipped, maximize),
      algorithm,
      options: { maximize, partial, ...(options.tolerance !== undefined && { tolerance: options.tolerance }) },
      ...(rounded && status === "optimal" && { rounded }),
    };
  });
}

/**
 * The cheapest plan that meets every column's demand from the rows' supplies. Supply may be left over.
 * Between weighted points, given by `distances`, its cost is the earth mover's distance.
 *
 * @example
 * const result = transport({ supply: [5, 4], demand: [3, 5], cost: [[1, 4], [2, 0.5]] });
 * result.exact; // "9"
 * result.plan; // [{ from: 0, to: 0, amount: 3 }, { from: 0, to: 1, amount: 1 }, { from: 1, to: 1, amount: 4 }]
 * result.unused; // [{ id: 0, amount: 1, exactAmount: "1" }]
 */
export function transport(input: TransportInput, options: TransportOptions = {}): TransportResult {
  return transportBipartite(input, options);
}
