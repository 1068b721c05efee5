import { expectObject, guardingMemory, quote, SluiceError } from "../errors/error.js";
import { readPairs, type SparseCosts } from "../network/bipartite/list.js";
import type { Bipartite, Transportation } from "../network/bipartite/model.js";
import {
  type DenseCosts,
  readBounds,
  readCosts,
  readTransport,
  type TransportInput,
} from "../network/bipartite/read.js";
import type { Id } from "../network/ids.js";
import { type Item, readItems } from "../network/items.js";
import { type League, readLeague } from "../network/league.js";
import { columnsOf, type Network } from "../network/network.js";
import { readTolerance } from "../network/noise.js";
import { type Ends, type LimitedTerminals, readEnds, readLimit } from "../network/terminals.js";
import { type Claims, claimedObject, Refusal, refuse } from "./claims.js";
import { checkEliminate } from "./eliminate.js";
import type { Finding } from "./finding.js";
import { checkCostCurve, checkMinCostMaxFlow, type LimitedEnds } from "./flow-range.js";
import { checkAssign, checkMaxMatching } from "./matchings.js";
import { checkMaxClosure } from "./max-closure.js";
import { checkMaxFlow } from "./max-flow.js";
import { checkMinCostFlow } from "./min-cost-flow.js";
import { checkOrient } from "./orient.js";
import { checkDisjointPaths, checkFlowPaths } from "./paths.js";
import { checkTransport } from "./transport.js";
import { checkCutTree, checkGlobalMinCut } from "./whole-cuts.js";

export interface Verdict {
  /** Whether everything that can be checked holds. */
  valid: boolean;
  /** Whether that proves the answer: optimal, infeasible or unbounded, as it says. */
  proven: boolean;
  /** What was established, or the first fault. */
  reason: string;
}

/** The newest version of the JSON form that this checker reads. */
const KNOWN_FORMAT = 1;

type Data =
  Network | readonly Item[] | League | readonly (readonly [Id, Id])[] | DenseCosts | SparseCosts | TransportInput;

/** Options that the result itself supplied are its fault, not the caller's. */
function fromOptions<Value>(result: Claims, options: Claims, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof SluiceError && options === result.options)
      refuse(`the result's options do not fit the data: ${error.message}`);
    throw error;
  }
}

function checkNetwork(data: Network, result: Claims, options: Claims): Finding {
  const network = columnsOf(data);
  const terminals = options as unknown as LimitedTerminals;
  const ends = (): Ends => fromOptions(result, options, () => readEnds(network.ids, terminals));
  const limited = (): LimitedEnds => ({ ...ends(), limit: fromOptions(result, options, () => readLimit(terminals)) });
  if (result.problem === "minCostFlow")
    return checkMinCostFlow(
      network,
      result,
      options,
      fromOptions(result, options, () => readTolerance(options.tolerance)),
    );
  if (result.problem === "disjointPaths") return checkDisjointPaths(network, result, ends(), options);
  if (result.problem === "flowPaths") return checkFlowPaths(network, result, options);
  if (result.problem === "orient") return checkOrient(network, result);
  if (result.problem === "globalMinCut") return checkGlobalMinCut(network, result);
  if (result.problem === "cutTree") return checkCutTree(network, result);
  if (result.problem === "minCostMaxFlow") return checkMinCostMaxFlow(network, result, limited());
  if (result.problem === "costCurve") return checkCostCurve(network, result, limited());
  return checkMaxFlow(network, result, ends());
}

function check(data: Data | Bipartite, result: Claims, options: Claims): Finding {
  const maximize = options.maximize === true;
  switch (result.problem) {
    case "maxFlow":
    case "minCut":
    case "minCostFlow":
    case "disjointPaths":
    case "flowPaths":
    case "minCostMaxFlow":
    case "costCurve":
    case "globalMinCut":
    case "cutTree":
    case "orient":
      return checkNetwork(data as Network, result, options);
    case "maxClosure":
      return checkMaxClosure(readItems(data as Item[]), result);
    case "eliminate":
      return checkEliminate(readLeague(data as League), result, options.team as Id | undefined);
    case "maxMatching":
      return checkMaxMatching(readPairs(data as [Id, Id][]), result);
    case "assign": {
      const problem = readCosts(data as DenseCosts | SparseCosts | Bipartite, maximize);
      const bounds = fromOptions(result, options, () => readBounds(options, problem.rightIds));
      return checkAssign({ ...problem, bounds }, result, options);
    }
    case "transport": {
      const tolerance = fromOptions(result, options, () => readTolerance(options.tolerance));
      return checkTransport(
        readTransport(data as TransportInput | Transportation, maximize, tolerance),
        result,
        maximize,
        options.partial === true,
      );
    }
    default:
      return refuse(
        result.problem === undefined
          ? 'this is no result: it has no "problem"'
          : `the result's problem is ${quote(result.problem)}, which is not one that Sluice solves`,
      );
  }
}

/**
 * As `verify`, for a problem that a reader has made too.
 *
 * @internal
 */
export function verifyData(data: Data | Bipartite, result: unknown, options?: object): Verdict {
  if (options !== undefined) expectObject(options, "the options", "INVALID_OPTION");
  try {
    const claims = claimedObject(result, "the result");
    if (claims.formatVersion !== undefined && claims.formatVersion !== KNOWN_FORMAT) {
      refuse(
        `the result has format version ${quote(claims.formatVersion)}, and this release reads version ${KNOWN_FORMAT}`,
      );
    }
    const { proven, reason } = guardingMemory(
      (chosen) => check(data, claims, chosen),
      claimedObject(options ?? claims.options ?? {}, "options"),
    );
    const scope =
      claims.rounded !== undefined && claims.status !== "infeasible"
        ? ", up to the rounding that the result states"
        : "";
    return { valid: true, proven, reason: reason + scope };
  } catch (error) {
    if (error instanceof Refusal) return { valid: false, proven: false, reason: error.message };
    throw error;
  }
}

/**
 * Checks a result's proof in about linear time, in exact arithmetic and with no solver code.
 * Takes the data and options of the call that made the result, which may be in its JSON form.
 * Without options it uses those that the result records. A bad result is a verdict; only bad data or options throw.
 *
 * @example
 * const network = Network.fromColumns({ nodeCount: 2, from: [0], to: [1], capacity: [3] });
 * const ends = { source: 0, sink: 1 };
 * const result = maxFlow(network, ends);
 * verify(network, result, ends).proven; // true
 * verify(network, { ...result, flow: [4] }, ends).reason; // "edge 0 (0 → 1) carries 4, above its capacity of 3"
 */
export function verify(data: Data, result: unknown, options?: object): Verdict {
  return verifyData(data, result, options);
}
