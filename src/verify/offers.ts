/** The allowed pairs of an assignment or a transport, whether they are listed, in a matrix, or between points. */
import { quote } from "../errors/error.js";
import { type Bipartite, ListedCosts, type Sides, type TableCosts } from "../network/bipartite/model.js";
import { PointCosts } from "../network/bipartite/points.js";
import { Quantities, QuantityColumn } from "../network/quantities.js";
import { type Decimal, decimal, fitsDouble } from "../numbers/decimal.js";
import { type Claims, refuse } from "./claims.js";
import { CheckedDistances } from "./distances.js";
import { type Exact, exactOf, gap, negated, roughly, textOf } from "./exact.js";
import { CAN_FALL, CAN_RISE, totalSize } from "./flows.js";
import { type Choice, checkPotentials, costSlack, isClearlyAbove } from "./potentials.js";
import type { Slack } from "./slack.js";

/** `long` is the cost where the double is only near it. */
type VisitPair = (left: number, right: number, cost: number, long: Decimal | undefined) => void;
/** Whether a pair matters if its cost is within `error` of this one. */
type Matters = (left: number, right: number, cost: number, error: number) => boolean;

export interface Offers extends Sides {
  count: number;
  isTable: boolean;
  /** Visits each allowed pair. Distances are right only with `matters`, which picks those that are worked out in full. */
  forEach(visit: VisitPair, matters?: Matters): void;
  /** Visits those of these pairs that are allowed, by their position here. A list may have one pair at several costs. */
  forSome(
    left: number[],
    right: number[],
    visit: (position: number, cost: number, long: Decimal | undefined) => void,
  ): void;
  /** The costs that were given. They are one column, since one computed cost makes all count as computed. */
  given(): Quantities | undefined;
  /** Present if the costs are distances that are not exact. */
  computed?: Pick<CheckedDistances, "allowanceFor" | "greatest">;
}

/** Pairs that are in use, with their costs as they were given, so that a computed double still counts as one. */
export interface Used {
  left: number[];
  right: number[];
  cost: Quantities;
}

type Source = Omit<Offers, keyof Sides | "count" | "isTable">;

function listed(costs: ListedCosts, width: number): Source {
  const forEach = (visit: VisitPair): void => {
    for (let pair = 0; pair < costs.count; pair++)
      if (costs.costOf(pair) < Infinity)
        visit(costs.left[pair], costs.right[pair], costs.costOf(pair), costs.longOf(pair));
  };
  return {
    forEach,
    given: () => costs.cost,
    forSome(left, right, visit) {
      const wanted = new Map<number, number[]>();
      const isEnd = new Set(left);
      left.forEach((row, position) => {
        const key = row * width + right[position];
        if (!wanted.get(key)?.push(position)) wanted.set(key, [position]);
      });
      forEach((row, column, cost, long) => {
        for (const position of (isEnd.has(row) && wanted.get(row * width + column)) || []) visit(position, cost, long);
      });
    },
  };
}

/** `visitCell` calls back unless the pair is forbidden. */
function tabled(
  { height, width }: TableCosts,
  visitCell: (row: number, column: number, visit: VisitPair, matters?: Matters) => void,
): Omit<Source, "given"> {
  return {
    forEach(visit, matters) {
      for (let row = 0; row < height; row++)
        for (let column = 0; column < width; column++) visitCell(row, column, visit, matters);
    },
    forSome(left, right, visit) {
      for (const [position, row] of left.entries())
        visitCell(
          row,
          right[position],
          (_row, _column, cost, long) => visit(position, cost, long),
          () => true,
        );
    },
  };
}

function inMatrix(costs: TableCosts): Source {
  const source = tabled(costs, (row, column, visit) => {
    const cost = costs.at(row, column);
    if (cost - cost === 0) visit(row, column, cost, costs.longAt(row, column));
  });
  const given = (): Quantities => {
    const column = new QuantityColumn(costs.count);
    source.forEach((row, at, cost, long) => {
      column.set(row * costs.width + at, cost, long);
    });
    return column.finish();
  };
  return { ...source, given };
}

function betweenPoints(costs: PointCosts): Source {
  const distances = new CheckedDistances(costs.points, costs.height, costs.width);
  const source = tabled(costs, (row, column, visit, matters) => {
    if (!matters) return visit(row, column, 0, undefined);
    const rough = distances.roughAt(row, column);
    if (!matters(row, column, rough, distances.errorOf(rough, row, column))) return;
    if (!distances.isExact) return visit(row, column, distances.nearAt(row, column, rough), undefined);
    const exact = distances.exactAt(row, column);
    const long = typeof exact === "number" ? undefined : decimal(exact.digits, exact.exponent);
    return visit(row, column, roughly(exact), long && !fitsDouble(long) ? long : undefined);
  });
  return { ...source, given: () => undefined, computed: distances.isExact ? undefined : distances };
}

export function offersOf({ leftIds, rightIds, costs }: Bipartite): Offers {
  const sides = { leftIds, rightIds, count: costs.count, isTable: !(costs instanceof ListedCosts) };
  if (costs instanceof ListedCosts) return { ...sides, ...listed(costs, rightIds.count) };
  // Bad data is an error whatever the result says, so a matrix is read whole before that is looked at.
  void costs.hasForbidden;
  return { ...sides, ...(costs instanceof PointCosts ? betweenPoints(costs) : inMatrix(costs)) };
}

export function describePair({ leftIds, rightIds }: Sides, left: number, right: number): string {
  return `the pair (${quote(leftIds.at(left))}, ${quote(rightIds.at(right))})`;
}

/** Refuses a pair that is not allowed, or not at the cost that is `stated` for it. */
export function usedAmong(offers: Offers, left: number[], right: number[], stated?: Exact[]): Used {
  const isFound = new Uint8Array(left.length);
  const costs = new QuantityColumn(left.length);
  offers.forSome(left, right, (position, cost, long) => {
    if (stated && gap(stated[position], long ?? exactOf(cost)) !== 0) return;
    isFound[position] = 1;
    costs.set(position, cost, long);
  });
  const missing = isFound.indexOf(0);
  if (missing >= 0) refuse(`${describePair(offers, left[missing], right[missing])} is not one of those allowed`);
  return { left, right, cost: costs.finish() };
}

export function slackOfOffers(offers: Offers, used: Used, result: Claims, maximize: boolean): Slack {
  const isRounded = result.rounded !== undefined;
  const columns = isRounded ? [used.cost, offers.given() ?? Quantities.filled(0, 0)] : [];
  const count = offers.count + offers.leftIds.count + offers.rightIds.count;
  return costSlack(
    result,
    columns,
    count,
    maximize ? Infinity : totalSize(used.cost),
    isRounded ? offers.computed?.greatest : 0,
  );
}

/** Whether a total is as near to that of these pairs as computed distances allow. `amountOf` gives what each pair carries. */
export function allowsDistances(
  offers: Offers,
  { cost }: Used,
  amountOf: (pair: number) => number,
  error: number,
): boolean {
  let allowed = 0;
  for (let pair = 0; offers.computed && pair < cost.values.length; pair++)
    allowed += offers.computed.allowanceFor(cost.values[pair]) * amountOf(pair);
  return Math.abs(error) <= allowed;
}

/** Any pair may come to carry more, and one that is used may carry less. `potential` is by left id and then by right. */
export function checkPairPotentials(
  offers: Offers,
  used: Used,
  choices: Choice[],
  potential: Quantities,
  slack: Slack,
  maximize: boolean,
): void {
  const offset = offers.leftIds.count;
  const sign = maximize ? -1 : 1;
  const { values } = potential;
  const notProven = "the potentials do not prove the total best";
  checkPotentials(
    {
      choices,
      forEachArc(visit, margin) {
        // A computed distance gets the benefit of its allowance.
        const visitPair = (
          left: number,
          right: number,
          cost: number,
          long: Decimal | undefined,
          ways = CAN_RISE,
        ): void => {
          const allowance = (offers.computed?.allowanceFor(cost) ?? 0) * (ways === CAN_RISE ? 1 : -1);
          const signed = long && maximize ? (negated(long) as Decimal) : long;
          visit(left, offset + right, sign * cost + allowance, signed, ways, 0);
        };
        offers.forEach(
          visitPair,
          (left, right, cost, error) =>
            !isClearlyAbove(margin + error, sign * cost, values[left], values[offset + right]),
        );
        for (const [pair, left] of used.left.entries())
          visitPair(left, used.right[pair], used.cost.values[pair], used.cost.long?.[pair], CAN_FALL);
      },
      describeArc: (reduced, _arc, tail, head) =>
        `${notProven}: ${describePair(offers, tail, head - offset)} has reduced cost ${textOf(reduced)}`,
      describeChoice: () => `${notProven}: by them, other ids should be left out`,
    },
    potential,
    slack,
  );
}
