/** What the descriptions of all problems share. */
import type { Input, NetworkFile } from "../../formats/inputs.js";
import type { EdgeNumber } from "../../formats/records/edge-numbers.js";
import type { Terminals } from "../../network/terminals.js";
import { decimal, formatDecimal, parseDecimal, roundToPlaces } from "../../numbers/decimal.js";
import type { Rounded } from "../../problems/results.js";
import type { Result } from "../../tasks/task.js";
import type { OptionNamer } from "../../text/message.js";
import type { Description } from "../description.js";
import { describeClosure } from "./closure.js";
import { NetworkView } from "./network-view.js";
import { describeObstacle, type Unsolvable } from "./obstacles.js";
import { describePairing } from "./pairings.js";
import { describeStandings } from "./standings.js";
import { describeNetwork } from "./structure.js";

/** Describes any result on a network, given how to describe an optimal one. `numbers` are those that the problem reads. */
export function onNetwork<Best extends Result & { status: "optimal" }>(
  numbers: readonly EdgeNumber[],
  describeOptimal: (view: NetworkView, result: Best) => Description,
): (file: NetworkFile, result: Best | (Unsolvable & Pick<Best, "problem">), nameOption: OptionNamer) => Description {
  return (file, result, nameOption) => {
    const { options } = result as { options?: Partial<Terminals> };
    const view = new NetworkView(file, numbers, options?.source === undefined ? undefined : (options as Terminals));
    return result.status === "optimal" ? describeOptimal(view, result) : describeObstacle(view, result, nameOption);
  };
}

/** An input as it is, with no result. */
export function describeInput(input: Input): Description {
  if (input.kind === "network") return describeNetwork(input);
  if (input.kind === "items") return describeClosure(input);
  return input.kind === "league" ? describeStandings(input) : describePairing(input);
}

const SHOWN_DIGITS = 12;
const LEAST_PLACES = 2;

/** The total of rounded numbers has twice their digits, and the last are noise. A paid penalty still hides no smaller cost. */
export function withTotalShortened<Found extends Result>(result: Found): Found {
  const { exact, rounded } = result as { exact?: string; rounded?: Rounded };
  const total = rounded && exact !== undefined ? parseDecimal(exact) : undefined;
  if (!total) return result;
  const wholeDigits = String(total.digits).replace("-", "").length + total.exponent;
  const places = Math.max(SHOWN_DIGITS - wholeDigits, LEAST_PLACES);
  return { ...result, exact: formatDecimal(decimal(roundToPlaces(total, places), -places)) };
}

export function describeRounding({ amount, cost }: Rounded): string {
  const changes = Object.entries({ amounts: amount, costs: cost })
    .filter(([, change]) => change > 0)
    .map(([name, change]) => `${name} were rounded by up to ${change.toPrecision(2)}`);
  return `the input is inexact or a little out of balance, so ${changes.join(" and ")}; the answer is that of the rounded problem`;
}
