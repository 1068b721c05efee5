/** Checks a result against the input that it answers. */

import { barePairs, type Input } from "../formats/inputs.js";
import { isObject, type JsonObject } from "../formats/json/lists.js";
import { type Verdict, verifyData } from "../verify/verify.js";
import { abridge, abridgeResult } from "./abridge.js";
import { isReadOff } from "./cut-between.js";
import { PLACEMENT_GOAL, withUnitCosts } from "./placement.js";
import { transportOf } from "./transport.js";
import { withZonesClosed } from "./zones.js";

function dataOf(input: Input, problem: unknown, options: JsonObject): Parameters<typeof verifyData>[0] {
  if (input.kind === "network")
    return problem === "transport" ? transportOf(input) : withZonesClosed(input, options).network;
  if (input.kind === "items") return input.items;
  if (input.kind === "league") return input.league;
  if (problem === "placement") return withUnitCosts(input.bipartite);
  return problem === "maxMatching" ? barePairs(input.bipartite) : input.bipartite;
}

function verdictOn(input: Input, result: unknown, options?: object): Verdict {
  const claims = isObject(result) ? result : {};
  const places = input.kind === "bipartite" ? input.bipartite.bounds?.capacity : undefined;
  if (places && claims.problem === "maxMatching")
    return { valid: false, proven: false, reason: "the result does not use the places that are given" };
  const isPlacement = claims.problem === "placement";
  const own = isObject(claims.options) && {
    ...claims.options,
    ...options,
    ...(places && { capacity: places }),
    ...(isPlacement && { ...PLACEMENT_GOAL, capacity: places }),
  };
  const data = dataOf(input, claims.problem, own || {});
  const verdict = verifyData(
    data,
    own ? { ...claims, problem: isPlacement ? "assign" : claims.problem, options: own } : result,
  );
  if (verdict.valid && claims.problem === "cutTree" && claims.between !== undefined && !isReadOff(claims)) {
    return { valid: false, proven: false, reason: '"between" is not the lightest edge on the tree\'s path' };
  }
  if (!verdict.valid || claims.cycles === undefined) return verdict;
  const split = verifyData(
    data,
    { problem: "flowPaths", status: "optimal", paths: claims.paths, cycles: claims.cycles },
    claims,
  );
  return split.valid ? { ...verdict, reason: `${verdict.reason}; ${split.reason}` } : split;
}

/** `options` replace some of those that the result records. */
export function checkResult(input: Input, result: unknown, options?: object): Verdict {
  if (!isObject(result) || result.problem === "cutTree") return verdictOn(input, result, options);
  const abridged = abridge(input, { ...(isObject(result.options) && result.options), ...options });
  const verdict = abridged && verdictOn(abridged.input, abridgeResult(result, abridged), options);
  // A result from elsewhere may name a node that was left out, so only the whole input can refute it.
  return verdict?.valid ? verdict : verdictOn(input, result, options);
}

export function gradeOf({ valid, proven }: Verdict): string {
  return proven ? "Proven" : valid ? "Valid, but not proven" : "Not valid";
}

export function verdictLine(verdict: Verdict): string {
  return `${gradeOf(verdict)}: ${verdict.reason}.`;
}
