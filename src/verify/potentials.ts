/** Checks that potentials leave no change of a plan that would lower its cost. */
import type { Quantities } from "../network/quantities.js";
import { type Decimal, decimalOf, POWERS, SURE } from "../numbers/decimal.js";
import { type Claims, refuse } from "./claims.js";
import { type Exact, exactAt, exactOf, gap, minus, negated, plus, roughly } from "./exact.js";
import { CAN_FALL, CAN_RISE } from "./flows.js";
import { Slack } from "./slack.js";

/** `long` is the cost where the double is only near it. */
export type VisitArc = (
  tail: number,
  head: number,
  cost: number,
  long: Decimal | undefined,
  ways: number,
  arc: number,
) => void;

/** Points that may trade with each other how much they send: those that could send more, and those that could send less. */
export interface Choice {
  more: number[];
  less: number[];
}

export interface Plan {
  /** It may leave out an arc that can only rise, if its reduced cost is clearly above `margin`. */
  forEachArc(visit: VisitArc, margin: number): void;
  choices: Choice[];
  describeArc(reduced: Exact, arc: number, tail: number, head: number): string;
  describeChoice(choice: number, more: number, less: number): string;
}

/** A solver may have chosen its digits by a penalty up to this many times what the plan pays. */
const PENALTY_MARGIN = 10_000;
/** Potentials that were right for rounded costs need a few corrections, not many. */
const MOST_PASSES = 100;

/** `paid` is the total size of the costs that the plan uses, and `computed` as `Sizes` has it. */
export function costSlack(
  result: Claims,
  columns: readonly Quantities[],
  count: number,
  paid: number,
  computed = 0,
): Slack {
  const focus = (): number => {
    let [gains, least, greatest] = [0, Infinity, 0];
    for (const { values } of columns) {
      for (let index = 0; index < values.length; index++) {
        const size = Math.abs(values[index]);
        if (size === 0 || size === Infinity) continue;
        if (values[index] < 0) gains += size;
        least = Math.min(least, size);
        greatest = Math.max(greatest, size);
      }
    }
    return Math.min(greatest, PENALTY_MARGIN * (paid + gains || least));
  };
  return new Slack(result, "cost", { columns, count, focus, computed, imbalance: 0 });
}

function exactReduced(
  potential: Quantities,
  tail: number,
  head: number,
  cost: number,
  long: Decimal | undefined,
): Exact {
  return plus(long ?? exactOf(cost), minus(exactAt(potential, tail), exactAt(potential, head)));
}

/** Gives a reduced cost to three digits and with its exact sign, from doubles wherever they are enough. */
function reducerOf(
  potential: Quantities,
): (tail: number, head: number, cost: number, long: Decimal | undefined) => number {
  const { values } = potential;
  const power = potential.long || potential.digits.isInexact ? Number.NaN : POWERS[potential.digits.places];
  return (tail, head, cost, long) => {
    const reduced = cost + values[tail] - values[head];
    const size = Math.abs(cost) + Math.abs(values[tail]) + Math.abs(values[head]);
    if (Math.abs(reduced) > 1e-12 * size + 1e-320) return reduced;
    const steps = Math.round(cost * power);
    if (long || !(size * power < SURE) || steps / power !== cost)
      return roughly(exactReduced(potential, tail, head, cost, long));
    return (steps + Math.round(values[tail] * power) - Math.round(values[head] * power)) / power;
  };
}

/** Returns the potential at which each choice is made, where some point could send more. */
function checkChoices(plan: Plan, potential: Quantities): (Exact | undefined)[] {
  const extreme = (points: number[], sign: number): number | undefined =>
    points.reduce(
      (best, point) => (sign * gap(exactAt(potential, point), exactAt(potential, best)) > 0 ? point : best),
      points[0],
    );
  return plan.choices.map(({ more, less }, choice) => {
    const [highest, lowest] = [extreme(more, 1), extreme(less, -1)];
    if (highest === undefined) return undefined;
    if (lowest !== undefined && gap(exactAt(potential, highest), exactAt(potential, lowest)) > 0)
      refuse(plan.describeChoice(choice, highest, lowest));
    return exactAt(potential, highest);
  });
}

/** Whether a reduced cost is above `margin`, whatever the rounding of these doubles. */
export function isClearlyAbove(margin: number, cost: number, from: number, to: number): boolean {
  return cost + from - to > margin + 2 * Number.EPSILON * (Math.abs(cost) + Math.abs(from) + Math.abs(to)) + 1e-320;
}

/**
 * Potentials for coarsely rounded costs say nothing of the small ones. The plan is still best if they can be corrected
 * (Bellman and Ford) until every cost is within its own slack. Only arcs that are nearly free can be on a gainful cycle.
 */
function canBeCorrected(plan: Plan, potential: Quantities, thresholds: (Exact | undefined)[], slack: Slack): boolean {
  const pointCount = potential.values.length + thresholds.length;
  const margin = 2 * pointCount * slack.each;
  const steps: { tail: number; head: number; length: Exact }[] = [];
  const addStep = (tail: number, head: number, reduced: Exact, own: number): void => {
    if (roughly(reduced) <= margin) steps.push({ tail, head, length: plus(reduced, decimalOf(own)) });
  };
  plan.forEachArc((tail, head, cost, long, ways) => {
    if (ways === CAN_RISE && isClearlyAbove(margin, cost, potential.values[tail], potential.values[head])) return;
    const reduced = exactReduced(potential, tail, head, cost, long);
    if (ways & CAN_RISE) addStep(tail, head, reduced, slack.ofValue(cost, long !== undefined));
    if (ways & CAN_FALL) addStep(head, tail, negated(reduced), slack.ofValue(cost, long !== undefined));
  }, margin);
  thresholds.forEach((threshold, choice) => {
    if (threshold === undefined) return;
    const hub = potential.values.length + choice;
    for (const point of plan.choices[choice].more) addStep(hub, point, minus(threshold, exactAt(potential, point)), 0);
    for (const point of plan.choices[choice].less) addStep(point, hub, minus(exactAt(potential, point), threshold), 0);
  });
  const correction = new Array<Exact>(pointCount).fill(0);
  for (let pass = 0; pass <= Math.min(pointCount, MOST_PASSES); pass++) {
    let isSettled = true;
    for (const { tail, head, length } of steps) {
      const offered = plus(correction[tail], length);
      if (gap(offered, correction[head]) >= 0) continue;
      correction[head] = offered;
      isSettled = false;
    }
    if (isSettled) return true;
  }
  return false;
}

export function checkPotentials(plan: Plan, potential: Quantities, slack: Slack): void {
  const reducedOf = reducerOf(potential);
  let doubt: string | undefined;
  plan.forEachArc((tail, head, cost, long, ways, arc) => {
    if (ways === CAN_RISE && isClearlyAbove(0, cost, potential.values[tail], potential.values[head])) return;
    const reduced = reducedOf(tail, head, cost, long);
    if (reduced === 0 || (ways & (reduced < 0 ? CAN_RISE : CAN_FALL)) === 0) return;
    const size = 0.99 * Math.abs(reduced);
    if (size <= slack.ofValue(cost, long !== undefined) || (doubt && size <= slack.each)) return;
    doubt = plan.describeArc(exactReduced(potential, tail, head, cost, long), arc, tail, head);
    if (size > slack.each) refuse(doubt);
  }, 0);
  const thresholds = checkChoices(plan, potential);
  if (doubt && !canBeCorrected(plan, potential, thresholds, slack)) refuse(doubt);
}
