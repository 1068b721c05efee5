import { quote } from "../errors/error.js";
import type { NamedColumns } from "../network/columns.js";
import { type Claims, claimedFlags, claimedList, claimedObjective, expectStatus, refuse } from "./claims.js";
import { type Finding, proof } from "./finding.js";

export function checkOrient({ ids, nodeCount, from, to }: NamedColumns, result: Claims): Finding {
  expectStatus(result, "optimal");
  claimedObjective(result, "value");
  const witness = claimedFlags(result.witness, "witness", ids);
  const size = witness.reduce((count, flag) => count + flag, 0);
  const degree = new Int32Array(nodeCount);
  let largest = 0;
  let inner = 0;
  claimedList(result.reversed, "reversed", from.length).forEach((flag, edge) => {
    if (flag !== 0 && flag !== 1) refuse(`reversed[${edge}] is ${quote(flag)}, not 0 or 1`);
    largest = Math.max(largest, ++degree[flag ? to[edge] : from[edge]]);
    if (witness[from[edge]] && witness[to[edge]]) inner++;
  });
  if (String(largest) !== result.exact) refuse(`the largest out-degree is ${largest}, not ${result.exact}`);
  if (largest > 0 && inner <= (largest - 1) * size) {
    refuse(`the witness has ${inner} edges among ${size} nodes, which does not force an out-degree of ${largest}`);
  }
  return proof(
    `the largest out-degree is ${largest}, and the witness, with ${inner} edges among ${size} nodes, allows no less`,
  );
}
