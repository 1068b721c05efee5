import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, readInput, solve } from "../../src/catalogue/dispatch.ts";
import { openFile } from "../../src/formats/open.ts";
import { Reading } from "../../src/formats/reading.ts";
import { write } from "../../src/present/write.ts";
import { readAnything } from "../../src/tasks/readers.ts";
import { asLibraryOption } from "../../src/text/message.ts";
import { ROOT } from "./command.js";

export const example = (name) => readFileSync(join(ROOT, "examples", name), "utf8");

/** The input with its result, as the command would have them. Without a command there is only the input. */
export function answerTo(command, text, { nodes, ...settings } = {}) {
  const reading = new Reading(settings, asLibraryOption);
  const opened = openFile({ chunks: [Buffer.from(text)] }, reading);
  const request = { opened, reading, settings, nodes: nodes && [{ chunks: [Buffer.from(nodes)] }], keepsExtras: true };
  return command
    ? solve(command, readInput(command, request), { settings, reading, solveOptions: {} })
    : readAnything(request);
}

/** What the command would print, without starting it. Without a command the file is converted. */
export async function output(command, text, format, { table, facts, ...settings } = {}) {
  const reading = new Reading(settings, asLibraryOption);
  const data = answerTo(command, text, settings);
  const writing = {
    reading,
    describe: () => describe(data, asLibraryOption),
    table,
    rows: 20,
    source: "input",
    notes: [],
    ...facts,
  };
  const written = await write(format, data, writing);
  return format === "xlsx" ? written : [...written].join("");
}

const WATER = { source: ["Reservoir"], sink: ["Town"] };
const ACROSS = { source: ["Lisbon"], sink: ["Vienna"] };
const SHIPPING = { nodes: example("sites.csv") };
const TOO_MUCH = { nodes: example("sites.csv").replace("40", "60").replace("45", "65") };

/** One answer of every kind: command, file, settings and headline. */
export const ANSWERS = [
  ["maxflow", example("water.csv"), WATER, "Maximum flow: 20.3"],
  ["maxflow", example("water.csv"), { ...WATER, paths: true, nodes: "id,capacity\nTower,8" }, "Maximum flow: 18"],
  ["maxflow", "s,t,inf\ns,t,inf", { source: ["s"], sink: ["t"] }, "Unbounded"],
  ["mincut", example("water.csv"), WATER, "Minimum cut: 20.3"],
  ["mincut", example("backbone.graphml"), {}, "Global minimum cut: 100"],
  ["mincost", example("lanes.csv"), SHIPPING, "Least cost: 260.5"],
  ["mincost", example("lanes.csv"), TOO_MUCH, "Infeasible"],
  ["mincost", example("lanes.csv"), { ...TOO_MUCH, partial: true }, "Least cost: 274"],
  ["mincost", "a,b,inf,1\nb,a,inf,-2", {}, "Unbounded"],
  ["mincost", example("backbone.graphml"), { ...ACROSS, limit: "50" }, "Least cost: 119200"],
  ["mincost", example("backbone.graphml"), { ...ACROSS, curve: true }, "Cost curve: 4 points"],
  ["paths", example("backbone.graphml"), ACROSS, "Least cost of 2 disjoint paths: 4900"],
  ["paths", example("backbone.graphml"), { ...ACROSS, count: 3 }, "Infeasible"],
  ["cuttree", example("backbone.graphml"), ACROSS, "Minimum cut between Lisbon and Vienna: 100"],
  ["orient", example("backbone.graphml"), {}, "Largest out-degree: 2"],
  ["transport", example("tableau.csv"), {}, "Least cost: 442.5"],
  ["transport", ",p,Supply\na,1,2\nDemand,3,", {}, "Infeasible"],
  ["closure", example("projects.csv"), {}, "Greatest value: 45"],
  ["match", example("shifts.csv"), {}, "Largest matching: 3"],
  ["assign", example("couriers.csv"), {}, "Least cost: 52"],
  ["assign", example("couriers.csv"), { maximize: true }, "Greatest total: 112"],
  ["assign", ",p,q\na,1,\nb,2,", {}, "Infeasible"],
  ["eliminate", example("league.csv"), {}, "Eliminated: 2 of 5 teams"],
  ["eliminate", example("league.csv"), { team: "Voles" }, "Voles: eliminated"],
];
