import type { Control, SolveOptions } from "../engine/control.js";
import { quote, readFlag, SluiceError } from "../errors/error.js";
import type { SparseCosts } from "../network/bipartite/list.js";
import { type Bipartite, type ColumnBounds, ListedCosts } from "../network/bipartite/model.js";
import { type DenseCosts, type PlaceCounts, readBounds, readCosts } from "../network/bipartite/read.js";
import { type EarlierResult, readEarlierAssignment } from "../network/earlier.js";
import type { Id, Stated } from "../network/ids.js";
import { solveAssignment } from "./bipartite/assignment.js";
import type { Cover } from "./bipartite/largest-matching.js";
import { type Crowded, explainCrowded } from "./explain/crowding.js";
import type { ResultBase } from "./results.js";
import { solving } from "./solving.js";

interface Goal {
  /** Seek the greatest total rather than the least. */
  maximize?: boolean;
  /**
   * `"all"`, the default: every member of the shorter side gets a partner. `"most"`: as many pairs as possible.
   * `"any"`: whatever number of pairs gives the best total.
   */
  match?: "all" | "most" | "any";
}

interface Bounds {
  /** The most rows that a column takes: one number, or one for each column or id in `right`. Default 1. Its places then count as that side's members. */
  capacity?: PlaceCounts;
  /** The fewest, in the same form. Default 0. */
  lower?: PlaceCounts;
}

export interface AssignOptions extends Goal, Bounds, SolveOptions {
  /** An earlier result for the same two sides, whose costs may have changed since. It saves time, and never changes the total. */
  start?: EarlierResult | undefined;
}

interface Assigned<L extends Id, R extends Id> {
  status: "optimal";
  /** The total, whether least or greatest. */
  cost: number;
  exact: string;
  /** The proof, for the left side and then the right: `cost + potential[left] - potential[right]` is 0 on chosen pairs and never below. Costs are negated when maximising. */
  potential: Float64Array;
  exactPotential?: string[];
  /** With `"most"`: the proof that there can be no more pairs. */
  cover?: Cover<L, R>;
}

interface Unassignable<I extends Id> {
  status: "infeasible";
  reason: string;
  crowded: Crowded<I>;
}

type Outcome<Answer, L extends Id = Id, R extends Id = L> = ResultBase<"assign"> & {
  options: Required<Goal> & Bounds;
} & ((Assigned<L, R> & Answer) | Unassignable<L | R>);

type ChosenPair<L, R> = { left: L; right: R; cost: number | string };

/** `columnOf[row]` is -1 for a row left over. */
export type AssignMatrixResult = Outcome<{ columnOf: number[] }>;
/** The chosen pairs are in the order given. */
export type AssignPairsResult<L extends Id = Id, R extends Id = L> = Outcome<{ pairs: ChosenPair<L, R>[] }, L, R>;

/**
 * For costs that may be of either kind. Only one of `columnOf` and `pairs` is there, and `"columnOf" in result` tells which.
 * A program that knows may read it at once: the other is typed as an index, as an optional field would defeat that test.
 */
export type AssignResult = Outcome<
  | { columnOf: number[]; [pairs: `pairs${string}`]: ChosenPair<Id, Id>[] }
  | { pairs: ChosenPair<Id, Id>[]; [columnOf: `columnOf${string}`]: number[] }
>;

const OPTIONS = ["maximize", "match", "capacity", "lower", "start"];

function readGoal({ maximize, match = "all" }: Goal): Required<Goal> {
  if (match !== "all" && match !== "most" && match !== "any")
    throw new SluiceError("INVALID_OPTION", `"match" is ${quote(match)}, but must be "all", "most" or "any"`);
  return { maximize: readFlag(maximize, "maximize"), match };
}

/** Copies of the bounds that were given, with no infinity, which JSON would lose. */
function recordBounds({ capacity, lower }: Bounds, bounds: ColumnBounds, rows: number): Bounds {
  const copy = (given: PlaceCounts, read: Float64Array): PlaceCounts =>
    typeof given === "number"
      ? Math.min(given, Number.MAX_SAFE_INTEGER)
      : Array.from(read, (count, column) => (count < Infinity ? count : Math.max(rows + 1, bounds.lower[column])));
  return {
    ...(capacity !== undefined && { capacity: copy(capacity ?? 1, bounds.capacity) }),
    ...(lower !== undefined && { lower: copy(lower ?? 0, bounds.lower) }),
  };
}

function namePair({ leftIds, rightIds }: Bipartite, pairs: ListedCosts, pair: number): ChosenPair<Id, Id> {
  return { left: leftIds.at(pairs.left[pair]), right: rightIds.at(pairs.right[pair]), cost: pairs.quantityOf(pair) };
}

function assignWith(
  input: DenseCosts | SparseCosts | Bipartite,
  given: AssignOptions,
  control: Control,
): AssignMatrixResult | AssignPairsResult {
  const goal = readGoal(given);
  const read = readCosts(input, goal.maximize);
  const { leftIds, rightIds } = read;
  const bounds = readBounds(given, rightIds);
  const problem = bounds ? { ...read, bounds } : read;
  const options = bounds ? { ...goal, ...recordBounds(given, bounds, leftIds.count) } : goal;
  const start = readEarlierAssignment(given.start, problem);
  const solved = solveAssignment(problem, { sign: goal.maximize ? -1 : 1, match: goal.match }, control, start);
  const { algorithm } = solved;
  const isList = problem.costs instanceof ListedCosts;
  if ("crowded" in solved) {
    const { crowded } = solved;
    const reason = explainCrowded(
      crowded,
      isList ? { left: "left id", right: "right id" } : { left: "row", right: "column" },
    );
    return { problem: "assign", status: "infeasible", reason, crowded, algorithm, options };
  }
  const { scale, total, chosen, pairs, potential, cover, rounded } = solved;
  // Spreads would take a tenth of a small solve's time.
  const result: Record<string, unknown> = {
    problem: "assign",
    status: "optimal",
    cost: scale.toNumber(total),
    exact: scale.toText(total),
  };
  if (pairs) result.pairs = chosen.map((pair) => namePair(problem, pairs, pair));
  else result.columnOf = chosen;
  result.potential = potential.values;
  if (potential.exact) result.exactPotential = potential.exact;
  if (cover) result.cover = cover;
  result.algorithm = algorithm;
  result.options = options;
  if (rounded) result.rounded = rounded;
  return result as unknown as AssignMatrixResult | AssignPairsResult;
}

/**
 * As `assign`, for a problem that a reader has made too.
 *
 * @internal
 */
export function assignBipartite(
  input: DenseCosts | SparseCosts | Bipartite,
  options: AssignOptions,
): AssignMatrixResult | AssignPairsResult {
  return solving("assign", options, OPTIONS, (control) => assignWith(input, options, control));
}

/**
 * Pairs rows with columns, or left ids with right ones, each at most once, for the least or greatest total.
 *
 * @example
 * const result = assign([[4, 1, 3], [2, 0.5, Infinity]]);
 * result.columnOf; // [1, 0]
 * result.cost; // 3
 * const offers = [{ left: "van", right: "north", cost: 7 }, { left: "van", right: "south", cost: 9 }];
 * assign({ pairs: offers }, { maximize: true }).pairs; // [{ left: "van", right: "south", cost: 9 }]
 */
export function assign(matrix: DenseCosts, options?: AssignOptions): AssignMatrixResult;
export function assign<L extends Id = Id, R extends Id = L>(
  costs: SparseCosts<Stated<L>, Stated<R>>,
  options?: AssignOptions,
): AssignPairsResult<L, R>;
export function assign(costs: DenseCosts | SparseCosts, options?: AssignOptions): AssignResult;
export function assign(
  input: DenseCosts | SparseCosts,
  options: AssignOptions = {},
): AssignMatrixResult | AssignPairsResult {
  return assignBipartite(input, options);
}
