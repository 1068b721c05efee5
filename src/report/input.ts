/** What a solver was given, in the form in which a file would have been read. */
import { detailsOf, type Input } from "../formats/inputs.js";
import { fileOfTransport, type Names } from "../formats/records/tableau.js";
import { readPairs, type SparseCosts } from "../network/bipartite/list.js";
import type { Sides, TableCosts, Transportation } from "../network/bipartite/model.js";
import { type DenseCosts, isDense, readCosts, readTransport, type TransportInput } from "../network/bipartite/read.js";
import type { Id } from "../network/ids.js";
import type { Item } from "../network/items.js";
import type { League } from "../network/league.js";
import type { Network } from "../network/network.js";
import type { Point } from "./coordinates.js";
import { readNames } from "./options.js";

/** The first argument of any solver. */
export type ProblemData =
  Network | TransportInput | DenseCosts | SparseCosts | readonly (readonly [Id, Id])[] | readonly Item[] | League;

function namesFor({ leftIds, rightIds }: Sides, { rows, columns }: Names): { rows?: Id[]; columns?: Id[] } {
  return { rows: readNames(rows, "rows", leftIds.count), columns: readNames(columns, "columns", rightIds.count) };
}

/** The data must already have been checked against the result of this `problem`. */
export function inputOf(data: ProblemData, problem: string, maximize: boolean, names: Names): Input {
  switch (problem) {
    case "transport": {
      const read = readTransport(data as TransportInput, maximize, undefined) as Transportation<TableCosts>;
      return fileOfTransport(read, namesFor(read, names));
    }
    case "assign": {
      const bipartite = readCosts(data as DenseCosts | SparseCosts, maximize);
      return { kind: "bipartite", bipartite, ...(isDense(data) && namesFor(bipartite, names)) };
    }
    case "maxMatching":
      return { kind: "bipartite", bipartite: readPairs(data as [Id, Id][]) };
    case "maxClosure":
      return { kind: "items", items: data as Item[] };
    case "eliminate":
      return { kind: "league", league: data as League };
    default:
      return { kind: "network", network: data as Network, ...detailsOf(data as Network) };
  }
}

/** The points of `distances`, if they lie on a plane or on the Earth. */
export function pointsIn(data: ProblemData): Point[] | undefined {
  const costs = "cost" in data ? data.cost : data;
  if (!isDense(costs) || !("metric" in costs) || costs.metric === "cosine" || costs.from[0]?.length !== 2)
    return undefined;
  return [...Array.from(costs.from), ...Array.from(costs.to)].map((point) =>
    costs.metric === "haversine" ? { latitude: point[0], longitude: point[1] } : { x: point[0], y: point[1] },
  );
}
