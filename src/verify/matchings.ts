/** Checks `maxMatching` and `assign`. */
import { quote } from "../errors/error.js";
import type { Bipartite, ColumnBounds } from "../network/bipartite/model.js";
import { parseDecimal } from "../numbers/decimal.js";
import {
  type Claims,
  claimedColumn,
  claimedFlags,
  claimedIds,
  claimedList,
  claimedObject,
  claimedObjective,
  expectStatus,
  refuse,
} from "./claims.js";
import { type Exact, exactAt, exactOf, gap, plus, textOf } from "./exact.js";
import { type Finding, proof } from "./finding.js";
import { totalSize } from "./flows.js";
import {
  allowsDistances,
  checkPairPotentials,
  describePair,
  type Offers,
  offersOf,
  slackOfOffers,
  type Used,
  usedAmong,
} from "./offers.js";
import type { Choice } from "./potentials.js";

function weigh(flags: Uint8Array, weights?: Float64Array): number {
  return flags.reduce((total, flag, index) => total + (flag && (weights ? weights[index] : 1)), 0);
}

/** Finds the indices of the pairs' ends. Without `places`, no right id may stand twice either. */
function readEnds(
  { leftIds, rightIds }: Offers,
  lefts: unknown[],
  rights: unknown[],
  places?: ColumnBounds,
): Omit<Used, "cost"> {
  claimedFlags(lefts, "the left side of the pairs", leftIds);
  if (!places) claimedFlags(rights, "the right side of the pairs", rightIds);
  return { left: claimedIds(lefts, "the pairs", leftIds), right: claimedIds(rights, "the pairs", rightIds) };
}

function checkCover(offers: Offers, value: unknown, pairCount: number, places?: ColumnBounds): void {
  const cover = claimedObject(value, "cover");
  const left = claimedFlags(cover.left, "cover.left", offers.leftIds);
  const right = claimedFlags(cover.right, "cover.right", offers.rightIds);
  offers.forEach((one, other) => {
    if (!left[one] && !right[other]) refuse(`the cover misses ${describePair(offers, one, other)}`);
  });
  const size = weigh(left) + weigh(right, places?.capacity);
  if (size > pairCount) refuse(`there are ${pairCount} pairs, but the cover does not rule out ${size}`);
}

export function checkMaxMatching(problem: Bipartite, result: Claims): Finding {
  expectStatus(result, "optimal");
  claimedObjective(result, "value");
  const offers = offersOf(problem);
  const pairs = claimedList(result.pairs, "pairs").map((pair) => claimedList(pair, "a pair", 2));
  if (String(pairs.length) !== result.exact) refuse(`there are ${pairs.length} pairs, not ${result.exact}`);
  const [lefts, rights] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
  const { left, right } = readEnds(offers, lefts, rights);
  usedAmong(offers, left, right);
  checkCover(offers, result.cover, pairs.length);
  return proof(
    `the pairs, ${pairs.length} in all, share no id, and a cover of as many ids shows that there can be no more`,
  );
}

function placeCount({ rightIds }: Offers, places: ColumnBounds | undefined): number {
  return places ? places.capacity.reduce((total, count) => total + count, 0) : rightIds.count;
}

function checkCrowded(offers: Offers, result: Claims, mustFill: boolean, places: ColumnBounds | undefined): Finding {
  const crowded = claimedObject(result.crowded, "crowded");
  const { side } = crowded;
  if (side !== "left" && side !== "right") refuse('crowded.side is not "left" or "right"');
  const isLeft = side === "left";
  const isShorter = mustFill && Math.sign(offers.leftIds.count - placeCount(offers, places)) !== (isLeft ? 1 : -1);
  if (!isShorter && (isLeft || !places)) refuse(`the ${side} side is the longer one, and need not be fully assigned`);
  const members = claimedFlags(crowded.ids, "crowded.ids", isLeft ? offers.leftIds : offers.rightIds);
  const partners = claimedFlags(crowded.options, "crowded.options", isLeft ? offers.rightIds : offers.leftIds);
  offers.forEach((left, right) => {
    if (isLeft ? members[left] > partners[right] : members[right] > partners[left])
      refuse(`crowded.options leaves out ${describePair(offers, left, right)}`);
  });
  const needed = weigh(members, isLeft ? undefined : isShorter ? places?.capacity : places?.lower);
  const available = weigh(partners, isLeft ? places?.capacity : undefined);
  if (available >= needed) refuse(`${needed} ids with ${available} options are not crowded`);
  return proof(
    `there is no such assignment: ${needed} places to be filled have only ${available} options between them`,
  );
}

function statedCost(cost: unknown): Exact {
  const stated =
    typeof cost === "string"
      ? parseDecimal(cost.slice(0, 3000))
      : Number.isFinite(cost)
        ? exactOf(cost as number)
        : undefined;
  return stated === undefined || (typeof stated === "object" && Math.abs(stated.exponent) > 3000) ? Infinity : stated;
}

function claimedPairs(offers: Offers, result: Claims, places: ColumnBounds | undefined): Used {
  const pairs: Claims[] = offers.isTable
    ? claimedList(result.columnOf, "columnOf", offers.leftIds.count).flatMap((right, left) =>
        right === -1 ? [] : { left, right },
      )
    : claimedList(result.pairs, "pairs").map((pair) => claimedObject(pair, "a pair"));
  const [lefts, rights] = ["left", "right"].map((side) => pairs.map((pair) => pair[side]));
  const { left, right } = readEnds(offers, lefts, rights, places);
  return usedAmong(offers, left, right, offers.isTable ? undefined : pairs.map(({ cost }) => statedCost(cost)));
}

/** A left id that is left out may take the place of one that is used, and a right id with room too. With `"any"`, the number of pairs may change as well. */
function choicesOf(
  { leftIds, rightIds }: Offers,
  { left, right }: Used,
  places: ColumnBounds | undefined,
  isAnySize: boolean,
): Choice[] {
  const taken = new Int32Array(leftIds.count + rightIds.count);
  for (const node of left) taken[node]++;
  for (const node of right) taken[leftIds.count + node]++;
  const choices: Choice[] = [0, 1].map(() => ({ more: [], less: [] }));
  for (let node = 0; node < leftIds.count; node++) choices[0][taken[node] ? "less" : "more"].push(node);
  for (let column = 0, node = leftIds.count; column < rightIds.count; column++, node++) {
    const [least, most] = [places?.lower[column] ?? 0, places?.capacity[column] ?? 1];
    if (taken[node] < least || taken[node] > most)
      refuse(`${quote(rightIds.at(column))} has ${taken[node]} partners, but must have from ${least} to ${most}`);
    if (taken[node] > least) choices[isAnySize ? 0 : 1].more.push(node);
    if (taken[node] < most) choices[isAnySize ? 0 : 1].less.push(node);
  }
  return choices;
}

export function checkAssign(problem: Bipartite, result: Claims, { maximize, match = "all" }: Claims): Finding {
  const places = problem.bounds;
  const offers = offersOf(problem);
  if (match !== "all" && match !== "most" && match !== "any") refuse(`the option "match" is ${quote(match)}`);
  expectStatus(result, "optimal", ...(match === "all" || places ? ["infeasible"] : []));
  if (result.status === "infeasible") return checkCrowded(offers, result, match === "all", places);
  const used = claimedPairs(offers, result, places);
  const count = used.left.length;
  const choices = choicesOf(offers, used, places, match === "any");
  const fullSize = Math.min(offers.leftIds.count, placeCount(offers, places));
  if (match === "all" && count < fullSize)
    refuse(`there are ${count} pairs, but the shorter side has ${fullSize} members`);
  if (match === "most") checkCover(offers, result.cover, count, places);

  const objective = claimedObjective(result, "cost");
  const potential = claimedColumn(result, "potential", offers.leftIds.count + offers.rightIds.count);
  const total = used.left.reduce<Exact>((sum, _, pair) => plus(sum, exactAt(used.cost, pair)), 0);
  const slack = slackOfOffers(offers, used, result, maximize === true);
  if (
    !slack.allowsTotal(objective, total, count, totalSize(used.cost)) &&
    !allowsDistances(offers, used, () => 1, gap(objective, total))
  )
    refuse(`the pairs total ${textOf(total)}, not ${result.exact}`);
  checkPairPotentials(offers, used, choices, potential, slack, maximize === true);
  return proof(`the pairs total ${result.exact}, and the potentials show that no others do better`);
}
