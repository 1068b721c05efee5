/** What an assignment is asked for, and what it gives. */
import type { ListedCosts } from "../../network/bipartite/model.js";
import type { ResultColumn } from "../grid/scale.js";
import type { Match } from "./bounds.js";
import type { CheapestMatching } from "./cheapest-matching.js";
import type { Cover } from "./largest-matching.js";

export interface Goal {
  sign: 1 | -1;
  match: Match;
}

export interface Paired extends Omit<CheapestMatching, "potential"> {
  potential: ResultColumn;
  cover?: Cover | undefined;
  /** With these, `chosen` holds the indices of the chosen ones. On a table it holds each row's column, or -1. */
  pairs?: ListedCosts;
}
