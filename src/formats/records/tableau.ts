/** A transportation problem with names. As a network, its rows are the first nodes and its columns the next. */
import { quote } from "../../errors/error.js";
import { type CostMatrix, MatrixCosts } from "../../network/bipartite/matrix.js";
import { allowedPairs, type ListedCosts, type TableCosts, type Transportation } from "../../network/bipartite/model.js";
import { amountsOf, withNumberedSides } from "../../network/bipartite/read.js";
import { joinColumns } from "../../network/columns.js";
import { type Id, NamedIds } from "../../network/ids.js";
import { type Network, networkOf } from "../../network/network.js";
import type { Quantities } from "../../network/quantities.js";
import type { NetworkFile } from "../inputs.js";
import { fault } from "../reading.js";

export interface Names {
  rows?: readonly Id[] | undefined;
  columns?: readonly Id[] | undefined;
}

export interface Tableau extends Names {
  /** Infinity forbids a lane. */
  cost: CostMatrix;
  supply: Quantities;
  demand: Quantities;
}

/** The sites of a tableau, with an edge for each of these pairs. */
export function networkOfLanes(
  { ids, costs, amounts }: NonNullable<NetworkFile["tableau"]>,
  lanes: () => ListedCosts,
): Network {
  return networkOf(() => {
    const { left, right, cost } = lanes();
    const to = right.map((column) => costs.height + column);
    return joinColumns(
      { ids, nodeCount: ids.count, from: left, to, undirected: undefined },
      { cost, supply: amounts.supply },
    );
  });
}

export function fileOfTransport(problem: Transportation<TableCosts>, { rows, columns }: Names): NetworkFile {
  const { costs, amounts } = problem;
  const ids = new NamedIds();
  for (const [node, amount] of amounts.supply.values.entries()) {
    const column = node - costs.height;
    const what = column < 0 ? "supply" : "demand";
    let name = column < 0 ? (rows?.[node] ?? `row ${node + 1}`) : (columns?.[column] ?? `column ${column + 1}`);
    if (column < 0 ? amount < 0 : amount > 0)
      throw fault("", `the ${what} of ${quote(name)} is negative`, "INVALID_NUMBER");
    // A town may have both a plant and a market.
    while (ids.indexOf(name) >= 0) name = `${name} (${what})`;
    ids.declare(name, "node");
  }
  const tableau = { ...problem, ids };
  const network = networkOfLanes(tableau, () => allowedPairs(costs));
  return { kind: "network", network, tableau, tableauRows: costs.height, asksForCost: true };
}

export function fileOfTableau({ cost, supply, demand, ...names }: Tableau): NetworkFile {
  // A list of no rows does not say how many columns there are.
  const matrix = cost.length > 0 ? cost : { data: [], shape: [0, demand.values.length] };
  return fileOfTransport(
    { ...withNumberedSides(new MatrixCosts(matrix, Infinity)), amounts: amountsOf(supply, demand) },
    names,
  );
}
