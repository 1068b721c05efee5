/**
 * The cheapest flow over all the pairs of a table, without listing them. A round solves on one grid. If its plan needs
 * more digits, or pays a cost that the cap cut down, the next round begins from that plan and solves the reduced costs.
 * This is Gabow's scaling (Journal of Computer and System Sciences 31, 1985), with about twelve digits to a round.
 */
import type { Control } from "../../engine/control.js";
import { findAssignment } from "../../engine/dense/assignment.js";
import { ExactCells, type Grid, type ScaledPotentials } from "../../engine/dense/grid.js";
import { withDenseKernel } from "../../engine/dense/kernel.js";
import { pairsOf } from "../../engine/dense/priced-flow.js";
import { findCheapestWithPairs } from "../../engine/dense/priced-refinement.js";
import { DenseTable, type Objective, type Survey } from "../../engine/dense/table.js";
import type { TableCosts } from "../../network/bipartite/model.js";
import { PointCosts } from "../../network/bipartite/points.js";
import type { Plan } from "../../network/earlier.js";
import { tenTo } from "../../numbers/decimal.js";
import { add, fromBigInt, lesser, multiply, negate, subtract, tabulate, type Wholes } from "../../numbers/whole.js";
import { Scale } from "../grid/scale.js";
import type { IntegerNetwork } from "../reduce/integer-network.js";
import { padded } from "../reduce/integer-network.js";
import { measureGaps, type UsedPairs, withArcGaps } from "./gaps.js";
import { discountOf, firstGrid, nextGrid } from "./grids.js";
import { levelsOf, withPenaltyRestored } from "./penalty.js";

export interface TableProblem {
  costs: TableCosts;
  objective: Objective;
  /** Its first nodes are the rows and its next the columns. Its own arcs are free, and it must have a flow. */
  network(): IntegerNetwork;
  /** Whether that network only says that each member of the shorter side takes one partner. */
  isOneToOne: boolean;
}

interface Round {
  algorithm: string;
  used: UsedPairs;
  /** In steps. */
  potential: Wholes;
  /** On the network's own arcs, if the round needed them. */
  flow?: Wholes;
}

export interface TableFlow extends Round {
  scale: Scale;
  /** Of the used pairs, in steps. */
  cost: Wholes;
  /** How many of those are forbidden. Unless there are `levels`, the flow is then only a start for another method. */
  forbidden: number;
  /** By node: potentials for costs of 1 on the forbidden pairs and 0 on the others, which show that no flow uses fewer. */
  levels?: number[];
}

/** Up to this many distances are quickest to assign as a matrix. */
const FEW_DISTANCES = 2 ** 16;

function mayAugment({ costs, isOneToOne }: TableProblem, grid: Grid, { algorithm }: Control): boolean {
  const hasRows = !(costs instanceof PointCosts) || costs.count <= FEW_DISTANCES;
  // Under earlier potentials, to leave a member out has a cost, which only an arc of the network can carry.
  return isOneToOne && hasRows && algorithm !== "priced-simplex" && (!grid.potentials || costs.height === costs.width);
}

/** The cells of free arcs, rounded towards zero so that each keeps the sign that its flow calls for. */
function arcCells({ from, to }: IntegerNetwork, grid: Grid): Wholes {
  if (!grid.potentials) return new Int32Array(from.length);
  const cells = new ExactCells(grid);
  return tabulate(from.length, (arc) => {
    const cell = cells.of(0, from[arc], to[arc]);
    return cell >= 0 ? lesser(cell, grid.cap) : negate(lesser(cells.of(0, to[arc], from[arc]), grid.cap));
  });
}

function solveRound(problem: TableProblem, table: DenseTable, survey: Survey, start: Plan | undefined): Round {
  const augments = mayAugment(problem, table.grid, table.control);
  if (augments) table.openRows({ transposes: problem.costs.height > problem.costs.width });
  const assignment = augments && findAssignment(table, survey, start);
  if (typeof assignment === "object") {
    const { algorithm, columnOf, potential } = assignment;
    const used: UsedPairs = { left: [], right: [], amount: [] };
    for (let row = 0; row < columnOf.length; row++) {
      if (columnOf[row] < 0) continue;
      used.left.push(row);
      used.right.push(columnOf[row]);
      used.amount.push(1);
    }
    // The node that takes those who are left over has their potential, which is 0.
    const isSquare = problem.costs.height === problem.costs.width;
    return { algorithm, used, potential: isSquare ? potential : padded(potential, potential.length + 1) };
  }
  const network = problem.network();
  const { algorithm, used, potential, flow } = findCheapestWithPairs(
    { ...network, cost: arcCells(network, table.grid) },
    pairsOf(table),
    start,
  );
  const right = used.to.map((node) => node - problem.costs.height);
  return { algorithm, used: { left: used.from, right, amount: used.flow }, potential, flow };
}

/** Adds a round's potentials to those that it began from, on the finer of their grids. */
function accumulated({ places, potentials }: Grid, found: Wholes): ScaledPotentials {
  const finest = Math.max(places, potentials?.places ?? 0);
  if (!potentials && finest === places) return { values: found, places };
  const [ofEarlier, ofFound] = [potentials?.places ?? 0, places].map((own) => fromBigInt(tenTo(finest - own)));
  const values = tabulate(found.length, (node) =>
    add(multiply(potentials?.values[node] ?? 0, ofEarlier), multiply(found[node], ofFound)),
  );
  return { values, places: finest };
}

/** Measured from the median, most potentials are small, and the kernel works out most cells by itself. */
function centred({ values, places }: ScaledPotentials): ScaledPotentials {
  const sample = Array.from({ length: 15 }, (_, index) => values[Math.floor((index * values.length) / 15)]);
  const median = sample.sort((a, b) => Number(a > b) - Number(a < b))[7];
  return { values: tabulate(values.length, (node) => subtract(values[node], median)), places };
}

function solveInRounds(problem: TableProblem, table: DenseTable, given: Plan | undefined): TableFlow {
  const { costs } = problem;
  const isOfPoints = costs instanceof PointCosts;
  const survey = table.survey();
  let grid = firstGrid(survey, costs, isOfPoints);
  const forgiven = grid.forgiven / 10 ** grid.places;
  let start: Plan | undefined = given && {
    ...given,
    potential: given.potential.map((value) => Math.round(value * 10 ** grid.places)),
  };
  for (let round = 1; ; round++) {
    table.useGrid(grid);
    const found = solveRound(problem, table, survey, start);
    const { used } = found;
    const handOver = (): Plan => ({
      ...used,
      amount: used.amount.map(Number),
      potential: new Float64Array(costs.height + costs.width),
    });
    if (table.undershoot < 0) {
      grid = firstGrid({ ...survey, least: table.undershoot }, costs, isOfPoints);
      start = handOver();
      continue;
    }
    const levels =
      grid.potentials || (isOfPoints && found.flow)
        ? undefined
        : levelsOf(table, used.left, used.right, found.potential);
    const potentials = accumulated(
      grid,
      levels ? withPenaltyRestored(table, found.potential, levels) : found.potential,
    );
    let gaps = measureGaps(table, used, potentials, discountOf(round, costs));
    if (grid.potentials && found.flow) gaps = withArcGaps(gaps, problem.network(), found.flow, potentials);
    if (gaps.isPrecise || gaps.forbidden > 0) {
      const { cost, forbidden } = gaps;
      const change = gaps.greatest + forgiven;
      const isProven = forbidden > 0 && gaps.isPrecise && table.capping.leastCapped === Infinity;
      const scale = Scale.of(potentials.places, change);
      return { ...found, potential: potentials.values, scale, cost, forbidden, levels: isProven ? levels : undefined };
    }
    grid = nextGrid(gaps, centred(potentials), costs, round);
    start = handOver();
  }
}

/** The amounts of `start` are in the network's units, and its potentials in the user's. */
export function solveTable(problem: TableProblem, control: Control, start: Plan | undefined): TableFlow {
  return withDenseKernel(
    (kernel) => new DenseTable(kernel, problem.costs, problem.objective, control),
    (table) => solveInRounds(problem, table, start),
  );
}
