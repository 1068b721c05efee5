/** Matchings and assignments. */
import { type BipartiteFile, hasCosts } from "../../formats/inputs.js";
import { type Bipartite, ListedCosts } from "../../network/bipartite/model.js";
import { type Id, isMostlyUnmentioned, NumberedIds, RemainingNumbers } from "../../network/ids.js";
import { crowdingMessage } from "../../problems/explain/crowding.js";
import { counted, startsWithName } from "../../problems/explain/words.js";
import { namesOf } from "../../tasks/roster.js";
import type { PairingResult } from "../../tasks/task.js";
import { type OptionNamer, worded } from "../../text/message.js";
import { idColumn, numberColumn, numberText, textColumn, withExtras } from "../cells.js";
import {
  type CostGrid,
  type Description,
  flagsOf,
  type Heading,
  indicesWhere,
  MOST_IN_SCENE,
  type Scene,
  type Table,
} from "../description.js";

type Side = "left" | "right";

/** The members of both sides, numbered as nodes: the right side's follow the left side's. */
interface Members {
  nodeCount: number;
  leftCount: number;
  nameOf(node: number): Id;
  /** The node of an id as the result has it. */
  nodeOf(side: Side, id: Id): number;
}

function membersOf(file: BipartiteFile): Members {
  const { leftIds, rightIds } = file.bipartite;
  const [left, right] = [namesOf(file, "left"), namesOf(file, "right")];
  const leftCount = leftIds.count;
  return {
    nodeCount: leftCount + rightIds.count,
    leftCount,
    nameOf: (node) => (node < leftCount ? left.at(node) : right.at(node - leftCount)),
    nodeOf: (side, id) => (side === "left" ? leftIds.indexOf(id) : leftCount + rightIds.indexOf(id)),
  };
}

function chosenPairs({ leftIds, rightIds, costs }: Bipartite, result: PairingResult | undefined): number[] {
  if (result?.status !== "optimal") return [];
  if ("columnOf" in result)
    return result.columnOf.flatMap((column, row) => (column < 0 ? [] : row * rightIds.count + column));
  const partner = new Int32Array(leftIds.count).fill(-1);
  const costOf: unknown[] = [];
  for (const pair of result.pairs) {
    const [left, right, cost] = Array.isArray(pair) ? pair : [pair.left, pair.right, pair.cost];
    partner[leftIds.indexOf(left)] = rightIds.indexOf(right);
    if (result.problem === "assign") costOf[leftIds.indexOf(left)] = cost;
  }
  // A pair may be listed twice, at one cost or at two.
  return indicesWhere(costs.count, (pair) => {
    const left = costs.leftOf(pair);
    const isChosen =
      partner[left] === costs.rightOf(pair) &&
      (costOf[left] === undefined || String(costOf[left]) === String(costs.quantityOf(pair)));
    if (isChosen) partner[left] = -1;
    return isChosen;
  });
}

function headingOf(
  { nodeCount, nameOf, nodeOf }: Members,
  result: PairingResult | undefined,
  size: number,
  over: number,
  nameOption?: OptionNamer,
): Heading {
  if (!result) return { label: "Pairs", sentence: `There are ${counted(nodeCount, "member")} to pair.` };
  if (result.status === "infeasible") {
    const { side, ids, options, places } = result.crowded;
    const named = (of: Side, list: Id[]): Id[] => list.map((id) => nameOf(nodeOf(of, id)));
    const crowded = {
      side,
      places,
      ids: named(side, ids),
      options: named(side === "left" ? "right" : "left", options),
    };
    const reason = worded(crowdingMessage(crowded, { left: "left id", right: "right id" }), nameOption);
    return { label: "Infeasible", sentence: `${reason}.`, startsWithName: startsWithName(crowded.ids) };
  }
  const made = `${counted(size, "pair")}, which ${size === 1 ? "leaves" : "leave"} ${over === 0 ? "none" : over} without a partner`;
  if (result.problem !== "assign")
    return { label: "Largest matching", figure: result.exact, sentence: `There can be at most ${made}.` };
  const { maximize } = result.options;
  return {
    label: maximize ? "Greatest total" : "Least cost",
    figure: result.exact,
    sentence: `The ${maximize ? "best" : "cheapest"} assignment totals ${result.exact} with ${made}.`,
  };
}

export function describePairing(file: BipartiteFile, result?: PairingResult, nameOption?: OptionNamer): Description {
  const { bipartite, extras } = file;
  const { costs, bounds: places } = bipartite;
  const sides = membersOf(file);
  const { nodeCount, nameOf, leftCount, nodeOf } = sides;
  const from = (pair: number): number => costs.leftOf(pair);
  const to = (pair: number): number => leftCount + costs.rightOf(pair);
  const chosen = chosenPairs(bipartite, result);
  const isChosen = new Set(chosen);
  const paired = Int32Array.from(new Set(chosen.flatMap((pair) => [from(pair), to(pair)]))).sort();
  const isPaired = flagsOf(nodeCount, paired);
  const unpaired = new RemainingNumbers(new NumberedIds(nodeCount, 0), paired);
  const crowded = result?.status === "infeasible" ? result.crowded : undefined;
  const blocked = crowded?.ids.map((id) => nodeOf(crowded.side, id)) ?? [];
  const isBlocked = flagsOf(nodeCount, blocked);
  const cover = result?.status === "optimal" ? result.cover : undefined;
  const isCover = flagsOf(
    nodeCount,
    (["left", "right"] as const).flatMap((side) => cover?.[side].map((id) => nodeOf(side, id)) ?? []),
  );
  const showsCosts = (!result || result.problem === "assign") && hasCosts(bipartite);
  const isAllowed = (pair: number): boolean => !showsCosts || Number.isFinite(costs.costOf(pair));
  const isContested = (pair: number): boolean => isBlocked[from(pair)] + isBlocked[to(pair)] > 0;

  const own = [idColumn("left", (pair) => nameOf(from(pair))), idColumn("right", (pair) => nameOf(to(pair)))];
  if (showsCosts)
    own.push(numberColumn("cost", (pair) => (isAllowed(pair) ? costs.quantityOf(pair) : undefined), "cost"));
  const isWhole = costs instanceof ListedCosts || costs.count <= MOST_IN_SCENE;
  const contested = (): number[] => indicesWhere(costs.count, (pair) => isContested(pair) && isAllowed(pair));
  const edgeOfChosen = new Map(isWhole ? [] : chosen.map((pair, edge) => [pair, edge]));
  const marksOf: Table["marksOf"] = (pair) => {
    const edge = isWhole ? pair : edgeOfChosen.get(pair);
    return edge === undefined ? {} : { edges: [edge] };
  };
  const pairs: Table = { name: "pairs", title: "Pairs", rows: chosen, columns: withExtras(own, extras), marksOf };
  const outcome = !result
    ? []
    : crowded
      ? [textColumn("contested", (pair) => isAllowed(pair) && isContested(pair))]
      : [textColumn("chosen", (pair) => isChosen.has(pair))];
  const offered: Table = {
    name: "offers",
    title: "Possible pairs",
    rows: costs.count,
    columns: withExtras([...own, ...outcome], extras),
    marksOf,
  };
  const member = [
    idColumn("id", (node) => nameOf(node)),
    textColumn("side", (node) => (node < leftCount ? "left" : "right")),
  ];
  const standing = [
    textColumn("paired", (node) => isPaired[node] === 1),
    ...(cover ? [textColumn("cover", (node) => isCover[node] === 1)] : []),
  ];
  if (places) standing.push(numberColumn("places", (node) => places.capacity[node - leftCount]));
  const members: Table = {
    name: "members",
    title: "Members",
    rows: nodeCount,
    isNumbered: bipartite.rightIds instanceof RemainingNumbers,
    columns: [...member, ...standing],
    marksOf: (node) => ({ nodes: [node] }),
  };
  const single = {
    ...members,
    name: "unpaired",
    title: "Without a partner",
    columns: member,
    rows: { length: unpaired.count, at: (position: number) => unpaired.at(position) },
  };

  const grid = (): CostGrid => ({
    rows: indicesWhere(leftCount, () => true),
    columns: indicesWhere(nodeCount, (node) => node >= leftCount),
    costAt: (pair) => numberText(costs.quantityOf(pair)),
    maximize: result?.problem === "assign" && result.options.maximize,
  });
  const scene = (): Scene => {
    const stressed = crowded ? contested() : chosen;
    const pairOf = (edge: number): number => (isWhole ? edge : stressed[edge]);
    const edges = new Int32Array(isWhole ? costs.count : stressed.length);
    const focus = { edges: isWhole ? stressed : [...stressed.keys()] };
    return {
      nodeCount,
      firstRight: leftCount,
      grid: showsCosts && !crowded && isWhole && !isMostlyUnmentioned(nodeCount, costs.count) ? grid() : undefined,
      from: edges.map((_, edge) => from(pairOf(edge))),
      to: edges.map((_, edge) => to(pairOf(edge))),
      edge(edge) {
        const pair = pairOf(edge);
        return {
          style: !isAllowed(pair) ? "absent" : isChosen.has(pair) ? "flow" : isContested(pair) ? "cut" : "idle",
          label: showsCosts && isChosen.has(pair) ? numberText(costs.quantityOf(pair)) : undefined,
          arrow: 0,
        };
      },
      node: (node) => ({
        name: String(nameOf(node)),
        style: isBlocked[node] ? "blocked" : isPaired[node] ? "inside" : "plain",
      }),
      focus: crowded
        ? { ...focus, name: "the members with too few partners", nodes: blocked }
        : { ...focus, name: "the chosen pairs" },
      edgeLegend: { flow: "chosen", idle: "possible", cut: "all that they can choose" },
      nodeLegend: { inside: "has a partner", blocked: "too few partners between them" },
      labels: showsCosts ? "cost" : undefined,
    };
  };
  const isSolved = result?.status === "optimal";
  return {
    ...headingOf(sides, result, chosen.length, unpaired.count, nameOption),
    summaries: isSolved ? [{ ...pairs, columns: own }, single] : [],
    tables: isSolved ? [pairs, offered, members] : [offered, members],
    picture: scene,
  };
}
