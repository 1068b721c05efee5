/** Checks a result against its data, and describes it as the command would. */

import { commandThatGives, describe } from "../catalogue/dispatch.js";
import { expectObject, quote, SluiceError } from "../errors/error.js";
import type { Input } from "../formats/inputs.js";
import { Reading } from "../formats/reading.js";
import type { Id } from "../network/ids.js";
import { describeRounding } from "../present/describe/describe.js";
import type { Description } from "../present/description.js";
import type { CutTreeResult } from "../problems/cut-tree.js";
import type { SensitivityResult } from "../problems/sensitivity.js";
import { sensitivityOf, type WithSensitivity } from "../tasks/sensitivity.js";
import type { Result } from "../tasks/task.js";
import { asLibraryOption } from "../text/message.js";
import { type Verdict, verify } from "../verify/verify.js";
import { type Coordinates, withCoordinates } from "./coordinates.js";
import { inputOf, type ProblemData, pointsIn } from "./input.js";
import { readText, refuseOption } from "./options.js";

/** A result of any solver, or its JSON. */
export interface SolverResult {
  problem: string;
  status: string;
}

export interface ReportOptions {
  /** Names for the rows and the columns of a matrix of costs. */
  rows?: readonly Id[] | undefined;
  columns?: readonly Id[] | undefined;
  /** Adds findings and columns to a cheapest flow or a transport: `true` to work them out, or what `sensitivity` returned. */
  sensitivity?: boolean | SensitivityResult;
  /** What the findings call one of the amounts, such as "tonne". */
  unit?: string;
  /** Where the nodes lie, which makes the picture a map. */
  coordinates?: Coordinates;
  /** For `toSVG`: the room for the drawing in pixels, without its heading and legend. Default 1160 × 730. */
  size?: { width: number; height: number };
  /** For `toText` and `toCSV`: the table, by the name that `--table` takes. */
  table?: string;
  /** For `toText`: every row, and not only the first 20 of each table. */
  all?: boolean;
  /** For `toHTML`: what the report calls the input. */
  title?: string;
}

export interface Shown {
  input: Input;
  description: Description;
  verdict: Verdict;
  notes: string[];
  reading: Reading;
}

const WITH_SENSITIVITY = ["minCostFlow", "minCostMaxFlow", "transport"];

/** JSON has null for an infinity, whose sign follows from its place. */
function readSensitivity(given: SensitivityResult, input: Input): SensitivityResult {
  const network = input.kind === "network" ? input.network : undefined;
  const { edges, nodes } = Object(given) as Partial<SensitivityResult>;
  if (!network || !Array.isArray(edges) || !Array.isArray(nodes))
    return refuseOption("sensitivity", `is ${quote(given)}, but must be true or what sensitivity returned`);
  const isOfOther =
    edges.some((entry) => !(entry?.edge >= 0 && entry.edge < network.edgeCount && Array.isArray(entry.costRange))) ||
    nodes.some((entry) => network.indexOf(entry?.id) < 0);
  if (isOfOther) refuseOption("sensitivity", "lists edges or nodes that this network does not have");
  return {
    edges: edges.map((entry) => ({
      ...entry,
      costRange: [entry.costRange[0] ?? -Infinity, entry.costRange[1] ?? Infinity],
    })),
    nodes: nodes.map((entry) => ({
      ...entry,
      demandCost: entry.demandCost ?? Infinity,
      supplyValue: entry.supplyValue ?? -Infinity,
    })),
  };
}

function completed(input: Input, result: Result & WithSensitivity, asked: ReportOptions["sensitivity"]): Result {
  const wanted = asked ?? result.sensitivity;
  if (wanted && !WITH_SENSITIVITY.includes(result.problem))
    refuseOption("sensitivity", `is for a cheapest flow or a transport, and this result is of ${result.problem}`);
  if (result.problem === "cutTree") {
    const edges = (result as CutTreeResult).edges.map((edge) => ({ ...edge, value: edge.value ?? Infinity }));
    return { ...result, edges } as CutTreeResult;
  }
  const found: WithSensitivity = { sensitivity: undefined };
  if (wanted && result.status === "optimal" && input.kind === "network")
    found.sensitivity = wanted === true ? sensitivityOf(input, result) : readSensitivity(wanted, input);
  return { ...result, ...found };
}

export function show(data: ProblemData, given: SolverResult, options: ReportOptions): Shown {
  expectObject(given, "the result");
  const { problem, options: goal, rounded } = given as Result & { options?: { maximize?: boolean } };
  if (!commandThatGives(problem)) {
    const hint = problem === "flowPaths" ? "; show its flow with { ...result, paths, cycles }" : "";
    throw new SluiceError(
      "INVALID_INPUT",
      `there is no way to show a result whose problem is ${quote(problem)}${hint}`,
    );
  }
  const verdict = verify(data as Parameters<typeof verify>[0], given);
  if (!verdict.valid)
    throw new SluiceError("INVALID_INPUT", `the result does not answer this problem: ${verdict.reason}`);
  const unit = readText(options.unit, "unit");
  const input = { ...inputOf(data, problem, goal?.maximize === true, options), ...(unit && { unit }) };
  const result = completed(input, given as Result, options.sensitivity);
  const description = describe({ ...input, result }, asLibraryOption);
  const picture: Description["picture"] = () => {
    const scene = description.picture();
    const coordinates = options.coordinates ?? pointsIn(data);
    return coordinates === undefined || "points" in scene ? scene : withCoordinates(scene, coordinates);
  };
  return {
    input,
    description: { ...description, picture },
    verdict,
    notes: rounded ? [describeRounding(rounded)] : [],
    reading: new Reading({}, asLibraryOption),
  };
}
