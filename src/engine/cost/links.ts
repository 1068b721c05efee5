/**
 * A link is all the edges between two neighbours, seen as one convex cost of the net flow from the first to the second.
 * That flow is least when every edge against it is full. It then rises a piece at a time, cheapest first:
 * by filling an edge along it, or by emptying one against it.
 */
import { add, clamp, lesser, negate, subtract, type Whole, type WholeColumn } from "../../numbers/whole.js";
import type { CostProblem } from "./measures.js";

/** What the potential may rise by along a link: from the slope just below its flow to the slope just above. */
export type Rise = [least: Whole, most: Whole];

export class Links {
  readonly #problem: CostProblem;
  readonly #ceiling: Whole;
  /** Edges, complemented where they run against their link. Link l has those from `#starts[l]` up to the next start. */
  readonly #pieces: number[] = [];
  readonly #starts: number[] = [0];

  /** Capacities are cut down to `ceiling`. */
  constructor(problem: CostProblem, ceiling: Whole) {
    this.#problem = problem;
    this.#ceiling = ceiling;
  }

  get count(): number {
    return this.#starts.length - 1;
  }

  #width(piece: number): Whole {
    return lesser(this.#problem.capacity[piece < 0 ? ~piece : piece], this.#ceiling);
  }

  #slope(piece: number): Whole {
    return piece < 0 ? negate(this.#problem.cost[~piece]) : this.#problem.cost[piece];
  }

  /** Adds the link that leaves `first` over these edges. */
  add(first: number, edges: number[]): void {
    const pieces = edges.map((edge) => (this.#problem.from[edge] === first ? edge : ~edge));
    // In a tie an edge is emptied before another is filled, so that nothing goes to and fro.
    pieces.sort((a, b) => Number(subtract(this.#slope(a), this.#slope(b))) || a - b);
    for (const piece of pieces) this.#pieces.push(piece);
    this.#starts.push(this.#pieces.length);
  }

  /** Visits the pieces in order, with the net flow at which each begins and ends. Returns the least and the most net flow. */
  eachPiece(link: number, visit: (begin: Whole, end: Whole, slope: Whole, piece: number) => void): [Whole, Whole] {
    let least: Whole = 0;
    for (let index = this.#starts[link]; index < this.#starts[link + 1]; index++)
      if (this.#pieces[index] < 0) least = subtract(least, this.#width(this.#pieces[index]));
    let reached = least;
    for (let index = this.#starts[link]; index < this.#starts[link + 1]; index++) {
      const piece = this.#pieces[index];
      const begin = reached;
      reached = add(begin, this.#width(piece));
      visit(begin, reached, this.#slope(piece), piece);
    }
    return [least, reached];
  }

  /** Sets the cheapest flows of the link's edges for a net `amount`. Undefined if they cannot carry it. */
  carry(link: number, amount: Whole, flow: WholeColumn): Rise | undefined {
    const rise: Rise = [-Infinity, Infinity];
    const [least, most] = this.eachPiece(link, (begin, end, slope, piece) => {
      const reached = clamp(amount, begin, end);
      if (piece < 0) flow.set(~piece, subtract(end, reached));
      else flow.set(piece, subtract(reached, begin));
      if (reached > begin) rise[0] = slope;
      if (reached < end) rise[1] = lesser(rise[1], slope);
    });
    return amount < least || amount > most ? undefined : rise;
  }
}
