/** Every problem that the command and the page offer, by the name of its command. */

import { barePairs, hasCosts } from "../formats/inputs.js";
import { readLeague } from "../network/league.js";
import { columnsOf } from "../network/network.js";
import { describeCheapest } from "../present/describe/cheapest.js";
import { describeClosure } from "../present/describe/closure.js";
import { describeCut, describeMaxFlow } from "../present/describe/cuts.js";
import { onNetwork } from "../present/describe/describe.js";
import { describePairing } from "../present/describe/pairings.js";
import { describePaths } from "../present/describe/paths.js";
import { describeStandings } from "../present/describe/standings.js";
import { describeCutTree, describeOrientation } from "../present/describe/structure.js";
import { describeTransport } from "../present/describe/transport.js";
import { assignBipartite } from "../problems/assign.js";
import { disjointPaths } from "../problems/disjoint-paths.js";
import { eliminate } from "../problems/eliminate.js";
import { globalMinCut } from "../problems/global-min-cut.js";
import { maxClosure } from "../problems/max-closure.js";
import { maxFlow, minCut } from "../problems/max-flow.js";
import { maxMatching } from "../problems/max-matching.js";
import { orient } from "../problems/orient.js";
import { transportBipartite } from "../problems/transport.js";
import { cutTreeBetween } from "../tasks/cut-between.js";
import { endsOf, optionsWithEnds } from "../tasks/ends.js";
import { cheapestFlow, withPathsIfAsked } from "../tasks/flows.js";
import { findId } from "../tasks/names.js";
import { placeMost } from "../tasks/placement.js";
import { BOUNDS, COSTS, ITEMS, LANES, networkWith, PAIRS, STANDINGS } from "../tasks/readers.js";
import { withSensitivityIfAsked } from "../tasks/sensitivity.js";
import { optionsWithStart } from "../tasks/task.js";
import { transportOf } from "../tasks/transport.js";
import { entry } from "./entry.js";

const TO_TOWN = { source: "Reservoir", sink: "Town" };
const TO_PORT = { source: "Mine", sink: "Port" };

export const PROBLEMS = {
  maxflow: entry({
    title: "Maximum flow",
    summary: "the most that can flow from a source to a sink",
    reads: networkWith(BOUNDS, { main: "capacity" }),
    settings: ["source", "sink", "paths"],
    needsEnds: true,
    results: ["maxFlow"],
    isAskedBy: (input) => input.kind === "network" && input.source !== undefined && input.sink !== undefined,
    solve: (file, task) => withPathsIfAsked(maxFlow(file.network, optionsWithEnds(file, task)), file, task),
    describe: onNetwork(["capacity"], describeMaxFlow),
    examples: [
      { title: "Water to a town", file: "water.csv", settings: TO_TOWN },
      { title: "The routes that water takes", file: "water.csv", settings: { ...TO_TOWN, paths: true } },
    ],
  }),
  mincut: entry({
    title: "Minimum cut",
    summary: "the lightest cut between a source and a sink, or without them in the whole network",
    reads: networkWith(BOUNDS, { main: "capacity" }),
    settings: ["source", "sink"],
    results: ["minCut", "globalMinCut"],
    solve(file, task) {
      const ends = endsOf(file, task);
      return ends
        ? minCut(file.network, { ...task.solveOptions, ...ends })
        : globalMinCut(file.network, task.solveOptions);
    },
    describe: onNetwork(["capacity"], describeCut),
    examples: [
      { title: "Cutting off a port", file: "freight.csv", settings: TO_PORT },
      { title: "A backbone's weakest place", file: "backbone.graphml" },
    ],
  }),
  mincost: entry({
    title: "Cheapest flow",
    summary: "the cheapest flow that meets supplies and demands, or from a source to a sink",
    reads: networkWith([...BOUNDS, "cost", "supply", "demand"], { main: "cost" }),
    settings: [
      "surplus",
      "partial",
      "tolerance",
      "source",
      "sink",
      "limit",
      "curve",
      "maxPoints",
      "paths",
      "sensitivity",
      "edge",
    ],
    results: ["minCostFlow", "minCostMaxFlow", "costCurve"],
    isAskedBy: (input) =>
      input.kind === "network" &&
      input.tableauRows === undefined &&
      Boolean(columnsOf(input.network).supply || input.asksForCost),
    partial: { partial: true },
    solve: (file, task) =>
      withSensitivityIfAsked(file, task, () => withPathsIfAsked(cheapestFlow(file, task), file, task)),
    describe: onNetwork(["capacity", "cost"], describeCheapest),
    examples: [
      { title: "Plants to shops, at least cost", file: "lanes.csv", nodes: "sites.csv" },
      { title: "An order that cannot be met", file: "lanes.csv", nodes: "sites-short.csv" },
      { title: "Sixty tonnes of ore", file: "freight.csv", settings: { ...TO_PORT, limit: "60" } },
      { title: "The cost of every tonnage", file: "freight.csv", settings: { ...TO_PORT, curve: true } },
    ],
  }),
  paths: entry({
    title: "Disjoint paths",
    summary: "the cheapest paths that share no edge, or no node",
    reads: networkWith([...BOUNDS, "cost"], { main: "cost" }),
    settings: ["source", "sink", "count", "disjoint"],
    needsEnds: true,
    results: ["disjointPaths"],
    solve(file, task) {
      const { count, disjoint } = task.settings;
      return disjointPaths(file.network, { ...optionsWithEnds(file, task), count, disjoint });
    },
    describe: onNetwork(["cost"], describePaths),
    examples: [
      {
        title: "A route and its backup",
        file: "backbone.graphml",
        settings: { source: "Lisbon", sink: "Vienna", disjoint: "nodes" },
      },
    ],
  }),
  transport: entry({
    title: "Transport",
    summary: "the cheapest plan for a tableau of costs, supplies and demands",
    reads: LANES,
    settings: ["maximize", "partial", "tolerance", "sensitivity", "edge"],
    results: ["transport"],
    isAskedBy: (input) => input.kind === "network" && input.tableauRows !== undefined,
    partial: { partial: true },
    solve: (file, task) =>
      withSensitivityIfAsked(file, task, ({ settings: { maximize = false, partial, tolerance } }) =>
        transportBipartite(transportOf(file), {
          ...optionsWithStart(task, "transport"),
          maximize,
          partial,
          tolerance,
        }),
      ),
    describe: describeTransport,
    examples: [{ title: "A tableau of plants and markets", file: "tableau.csv" }],
  }),
  closure: entry({
    title: "Best set of items",
    summary: "the most valuable set of items that holds all they require",
    reads: ITEMS,
    settings: [],
    results: ["maxClosure"],
    isAskedBy: ({ kind }) => kind === "items",
    solve: ({ items }, { solveOptions }) => maxClosure(items, solveOptions),
    describe: (file, result) => describeClosure(file, result),
    examples: [{ title: "Projects worth doing", file: "projects.csv" }],
  }),
  match: entry({
    title: "Largest matching",
    summary: "as many pairs as can be made with no member twice",
    reads: PAIRS,
    settings: [],
    results: ["maxMatching", "placement"],
    isAskedBy: (input) => input.kind === "bipartite" && !hasCosts(input.bipartite),
    solve: ({ bipartite }, { solveOptions }) =>
      bipartite.bounds ? placeMost(bipartite, solveOptions) : maxMatching(barePairs(bipartite), solveOptions),
    describe: (file, result, nameOption) => describePairing(file, result, nameOption),
    examples: [{ title: "Staff for shifts", file: "shifts.csv" }],
  }),
  assign: entry({
    title: "Assignment",
    summary: "the pairs of least, or greatest, total cost",
    reads: COSTS,
    settings: ["maximize", "match"],
    results: ["assign"],
    isAskedBy: ({ kind }) => kind === "bipartite",
    partial: { match: "most" },
    solve: ({ bipartite }, task) =>
      assignBipartite(bipartite, {
        ...optionsWithStart(task, "assign"),
        maximize: task.settings.maximize,
        match: task.settings.match,
        capacity: bipartite.bounds?.capacity,
      }),
    describe: (file, result, nameOption) => describePairing(file, result, nameOption),
    examples: [
      { title: "Couriers for districts", file: "couriers.csv" },
      { title: "Students to the projects they chose", file: "choices.csv", nodes: "places.csv" },
    ],
  }),
  orient: entry({
    title: "Orientation",
    summary: "a direction for each edge, so that the largest out-degree is least",
    reads: networkWith([], {}, ["shape"]),
    settings: [],
    results: ["orient"],
    solve: ({ network }, { solveOptions }) => orient(network, solveOptions),
    describe: onNetwork([], describeOrientation),
    examples: [{ title: "Which city maintains each link", file: "backbone.graphml" }],
  }),
  cuttree: entry({
    title: "Cut tree",
    summary: "a tree that holds the lightest cut between every two nodes",
    reads: networkWith(BOUNDS, { main: "capacity", assumesUndirected: true }, ["undirected", "shape"]),
    settings: ["source", "sink"],
    help: { source: "the source of one cut to read off the tree", sink: "the sink of one cut to read off the tree" },
    namesEveryNode: true,
    results: ["cutTree"],
    solve: cutTreeBetween,
    describe: onNetwork(["capacity"], describeCutTree),
    examples: [{ title: "Capacity between any two cities", file: "backbone.graphml" }],
  }),
  eliminate: entry({
    title: "League elimination",
    summary: "which teams can no longer finish first, and why",
    reads: STANDINGS,
    settings: ["team"],
    results: ["eliminate"],
    isAskedBy: ({ kind }) => kind === "league",
    solve({ league }, { settings, reading, solveOptions }) {
      const team =
        settings.team === undefined
          ? undefined
          : findId(readLeague(league).ids, settings.team, "team", "team", reading);
      return eliminate(league, { ...solveOptions, team });
    },
    describe: (file, result) => describeStandings(file, result),
    examples: [{ title: "Who can still win the league", file: "league.csv" }],
  }),
};

export type Command = keyof typeof PROBLEMS;

export const COMMANDS = Object.keys(PROBLEMS) as Command[];
