/** Sensitivity as a person asks for it: of a transport too, and for edges that are named by their ends. */
import { quote, SluiceError } from "../errors/error.js";
import type { NetworkFile } from "../formats/inputs.js";
import { columnsOf } from "../network/network.js";
import type { Terminals } from "../network/terminals.js";
import { negatedText } from "../numbers/decimal.js";
import type { CheapestResult } from "../problems/residual/optimum.js";
import {
  type EdgeSensitivity,
  findSensitivity,
  type SensitivityOptions,
  type SensitivityResult,
} from "../problems/sensitivity.js";
import { solving } from "../problems/solving.js";
import type { TransportResult } from "../problems/transport.js";
import { abridgeNetwork, abridgeResult } from "./abridge.js";
import { findId } from "./names.js";
import { type Result, refuseSettings, type Task } from "./task.js";
import { flowOfPlan, potentialsOfPlan } from "./transport.js";

export interface WithSensitivity {
  sensitivity?: SensitivityResult;
}

type Clock = Parameters<typeof findSensitivity>[3];

function mirrored(entry: EdgeSensitivity): EdgeSensitivity {
  const { costRange, exactCostRange: exact } = entry;
  return {
    ...entry,
    costRange: [0 - costRange[1], 0 - costRange[0]],
    ...(exact && { exactCostRange: [negatedText(exact[1]), negatedText(exact[0])] }),
  };
}

function analyse(
  file: NetworkFile,
  result: CheapestResult,
  wanted: SensitivityOptions,
  clock: Clock,
): SensitivityResult {
  const columns = columnsOf(file.network);
  const plan = result as TransportResult;
  if (plan.problem !== "transport" || plan.status !== "optimal") return findSensitivity(columns, result, wanted, clock);
  const { maximize, partial } = plan.options;
  const asFlow = {
    problem: "minCostFlow",
    status: "optimal",
    rounded: plan.rounded,
    options: { surplus: true, partial },
    ...flowOfPlan(file, plan),
    ...potentialsOfPlan(file, plan),
  };
  if (!maximize) return findSensitivity(columns, asFlow, wanted, clock);
  const { edges, nodes } = findSensitivity({ ...columns, cost: columns.cost?.negated() }, asFlow, wanted, clock);
  return { edges: edges.map(mirrored), nodes };
}

/** For a cheapest flow or a transport. When maximising, a value is what the total gains, and a demand's cost what it loses. */
export function sensitivityOf(
  file: NetworkFile,
  result: CheapestResult,
  options: SensitivityOptions = {},
): SensitivityResult {
  const ends = (result as { options?: Partial<Terminals> }).options;
  const abridged = abridgeNetwork(file, ends, Array.from(options.nodes ?? []));
  const [input, found] = abridged ? [abridged.input, abridgeResult(result, abridged)] : [file, result];
  return solving("sensitivity", options, ["edges", "nodes"], (clock) => analyse(input, found, options, clock));
}

/** Every edge between two nodes, typed with an arrow or a comma between them. Either may also be part of a name. */
function findEdges({ network, aliases }: NetworkFile, typed: string, { reading }: Task): number[] {
  const { ids, from, to, undirected } = columnsOf(network);
  const nodeOf = (name: string): number =>
    ids.indexOf(
      ids.indexOf(name) < 0 && aliases?.has(name)
        ? (aliases.get(name) ?? name)
        : findId(ids, name, "edge", "node", reading),
    );
  let fault: unknown = new SluiceError(
    "INVALID_OPTION",
    `${reading.option("edge")} is ${quote(typed)}, but must be two nodes with a comma between them`,
  );
  for (const { 0: separator, index } of typed.matchAll(/\s*(?:,|→|->)\s*/g)) {
    try {
      const [tail, head] = [typed.slice(0, index), typed.slice(index + separator.length)].map(nodeOf);
      const found: number[] = [];
      for (let edge = 0; edge < from.length; edge++) {
        const isAgainst = undirected?.[edge] && from[edge] === head && to[edge] === tail;
        if (isAgainst || (from[edge] === tail && to[edge] === head)) found.push(edge);
      }
      if (found.length > 0) return found;
      fault = new SluiceError(
        "UNKNOWN_ID",
        `${reading.option("edge")} is ${quote(typed)}, but no edge leads from ${quote(ids.at(tail))} to ${quote(ids.at(head))}`,
      );
    } catch (error) {
      fault = error;
    }
  }
  throw fault;
}

export function withSensitivityIfAsked<Found extends Result>(
  file: NetworkFile,
  task: Task,
  solve: (task: Task) => Found,
): Found & WithSensitivity {
  const { settings, reading } = task;
  const { option } = reading;
  if (settings.edge && !settings.sensitivity) refuseSettings(`${option("edge")} goes with ${option("sensitivity")}`);
  if (!settings.sensitivity) return solve(task);
  if (settings.curve)
    refuseSettings(`a curve has many flows, so ${option("sensitivity")} does not go with ${option("curve")}`);
  const edges = settings.edge && [...new Set(settings.edge.flatMap((typed) => findEdges(file, typed, task)))];
  const result = solve(task);
  if (result.status !== "optimal") return result;
  const sensitivity = solving("sensitivity", task.solveOptions, [], (clock) => analyse(file, result, { edges }, clock));
  return { ...result, sensitivity };
}
