import { quote } from "../errors/error.js";

const MOST_LISTED = 8;

function listed(names: Iterable<string>): string {
  const all = [...names];
  return (
    all.slice(0, MOST_LISTED).join(", ") + (all.length > MOST_LISTED ? ` and ${all.length - MOST_LISTED} more` : "")
  );
}

/** A list of records as a reader met it. */
export interface ListRead {
  /** Empty without a header. */
  names: readonly string[];
  isTable: boolean;
  /** All that it may hold. */
  fields: readonly string[];
  /** The column of each role, as far as the reader came. -1 is none. */
  roles: Map<string, number>;
}

/** What the readers of one problem decided, gathered for the one statement that says so, and for the page's menus. */
export class Account {
  /** The unit in which cells give capacities, supplies and demands, and where it was first seen. */
  amountUnit: { unit: string; place: string } | undefined;
  readonly lists: ListRead[] = [];
  /** A workbook's sheets, and the one that holds the problem. */
  sheets: readonly string[] = [];
  sheet: string | undefined;
  shape: string | undefined;
  readonly #uses = new Set<string>();
  readonly #unused = new Set<string>();

  /** `source` is a column's name in quotes, or other words for where the numbers came from. */
  use(role: string, source: string): void {
    this.#uses.add(source === quote(role) ? source : `${role} = ${source}`);
  }

  leaveUnused(source: string): void {
    this.#unused.add(source);
  }

  statement(what: string): string {
    const uses = this.#uses.size > 0 ? `: ${[...this.#uses].join(", ")}` : "";
    return `read ${what}${uses}${this.#unused.size > 0 ? `; numbers not used: ${listed(this.#unused)}` : ""}`;
  }
}

export function columnLabel(names: readonly string[], column: number): string {
  return names[column] ? quote(names[column]) : `column ${column + 1}`;
}
