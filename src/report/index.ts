/** `sluice-flow/report`: the command's text, tables, pictures and report, for programs in Node or a browser. */
import { expectObject } from "../errors/error.js";
import { warnOfOptions } from "../errors/slips.js";
import { writeCsv } from "../present/csv.js";
import { svgOf } from "../present/draw/picture.js";
import { SHOWN_ROWS, writeText } from "../present/text.js";
import { reportOf, tableNamed } from "../present/write.js";
import type { Coordinates, Point } from "./coordinates.js";
import type { ProblemData } from "./input.js";
import { readSize, readText } from "./options.js";
import { type ReportOptions, type Shown, type SolverResult, show } from "./show.js";

export type { Coordinates, Point, ProblemData, ReportOptions, SolverResult };

const OPTIONS = ["rows", "columns", "sensitivity", "unit", "coordinates", "size", "table", "all", "title"];

function shown(owner: string, data: ProblemData, result: SolverResult, options: ReportOptions): Shown {
  expectObject(options, "the options", "INVALID_OPTION");
  warnOfOptions(owner, options, OPTIONS);
  return show(data, result, options);
}

/**
 * The answer, its findings and its short tables, as the command prints them. `data` is what the solver was given.
 *
 * @example
 * const network = Network.from({ edges: [{ from: "well", to: "town", capacity: 2.5 }] });
 * toText(network, maxFlow(network, { source: "well", sink: "town" })).split("\n")[0]; // "Maximum flow: 2.5"
 */
export function toText(data: ProblemData, result: SolverResult, options: ReportOptions = {}): string {
  const { description, reading } = shown("toText", data, result, options);
  const table = readText(options.table, "table");
  const tables = table === undefined ? description.summaries : [tableNamed(description, table, reading)];
  const more = `${reading.option("all")} shows them`;
  return [...writeText(description, tables, { rows: options.all ? Infinity : SHOWN_ROWS, isStyled: false, more })].join(
    "",
  );
}

/**
 * One whole table, with plain numbers.
 *
 * @example
 * const costs = [[7, 9], [2, 8]];
 * toCSV(costs, assign(costs), { rows: ["van", "bike"], columns: ["north", "south"] }); // "left,right,cost\nvan,south,9\nbike,north,2\n"
 */
export function toCSV(data: ProblemData, result: SolverResult, options: ReportOptions = {}): string {
  const { description, reading } = shown("toCSV", data, result, options);
  const table = readText(options.table, "table");
  return [...writeCsv(table === undefined ? description.tables[0] : tableNamed(description, table, reading))].join("");
}

/**
 * A picture with the answer above it and a legend below.
 *
 * @example
 * const network = Network.from({ edges: [{ from: "Lille", to: "Lyon", capacity: 40 }] });
 * const coordinates = { Lille: { latitude: 50.63, longitude: 3.06 }, Lyon: { latitude: 45.76, longitude: 4.84 } };
 * const svg = await toSVG(network, maxFlow(network, { source: "Lille", sink: "Lyon" }), { coordinates });
 * svg.startsWith("<svg"); // true
 */
export async function toSVG(data: ProblemData, result: SolverResult, options: ReportOptions = {}): Promise<string> {
  return svgOf(shown("toSVG", data, result, options).description, { size: readSize(options.size) });
}

/**
 * A whole page that needs nothing else: the answer, the picture, the findings, the tables and whether the proof checked.
 *
 * @example
 * const problem = { supply: [5, 4], demand: [3, 5], cost: [[1, 4], [2, 0.5]] };
 * const html = await toHTML(problem, transport(problem), { sensitivity: true, unit: "tonne" });
 * html.includes("More supply at row 2 saves 3.5 for each tonne."); // true
 */
export async function toHTML(data: ProblemData, result: SolverResult, options: ReportOptions = {}): Promise<string> {
  const { input, description, verdict, notes } = shown("toHTML", data, result, options);
  return reportOf(input, description, { source: readText(options.title, "title") ?? "", verdict, notes });
}
