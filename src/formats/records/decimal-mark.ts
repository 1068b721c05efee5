import { quote } from "../../errors/error.js";
import { fault, type Reading } from "../reading.js";
import { type Mark, meaningsOf } from "./notation.js";

interface SeenNumber {
  text: string;
  place: () => string;
}

/** Whether a file writes one and a half as 1.5 or as 1,5, which decides what its 1,500 and 1.500 mean. */
export class DecimalMark {
  /** Known from an option, or from a number that has only one reading. */
  mark: Mark | undefined;
  readonly #reading: Reading;
  readonly #delimiter: string | undefined;
  #witness: SeenNumber | undefined;
  /** The same from columns that are not read, which count only if nothing else does. */
  readonly #overheard = new Map<Mark, string>();
  #hasNoted = false;

  constructor(reading: Reading, delimiter?: string) {
    this.#reading = reading;
    this.#delimiter = delimiter;
    this.mark = reading.options.decimal;
  }

  /** Takes a number that can be read with this mark alone. */
  see(mark: Mark, sighting: SeenNumber): void {
    if (this.mark === undefined) {
      this.mark = mark;
      this.#witness = sighting;
    }
    if (this.mark === mark) return;
    const other = this.#witness
      ? `${quote(this.#witness.text)} (${this.#witness.place()}) has a decimal ${this.mark}`
      : `${this.#reading.option("decimal", this.mark)} was given`;
    const cause = `${quote(sighting.text)} needs a decimal ${mark}, but ${other}; write all numbers in one way`;
    throw fault(sighting.place(), cause, "INVALID_NUMBER");
  }

  overhear(cell: unknown): void {
    if (this.mark !== undefined || typeof cell !== "string" || this.#overheard.size === 2) return;
    if (
      !(cell.includes(",") && !this.#overheard.has("comma")) &&
      !(cell.includes(".") && !this.#overheard.has("point"))
    )
      return;
    const { point, comma } = meaningsOf(cell);
    if ((point === undefined) !== (comma === undefined)) this.#overheard.set(point ? "point" : "comma", cell);
  }

  /** The mark for a number with two readings, once the whole file has been seen. */
  settle({ text, place }: SeenNumber): Mark {
    if (this.mark) return this.mark;
    const reading = this.#reading;
    const meanings = meaningsOf(text);
    const assume = (mark: Mark, cause: string): Mark => {
      const other = reading.option("decimal", mark === "point" ? "comma" : "point");
      if (!this.#hasNoted)
        reading.note(`${quote(text)} is read as ${Number(meanings[mark])}${cause}; ${other} changes that`);
      this.#hasNoted = true;
      return mark;
    };
    // Where a comma parts the cells, or nothing is written for people, a point is a decimal point.
    if (text.includes(".") && this.#delimiter !== ";" && this.#delimiter !== "\t") return "point";
    if (this.#overheard.size === 1) {
      const [[mark, example]] = this.#overheard;
      return assume(mark, `, because another column has ${quote(example)}`);
    }
    if (text.includes(".") && this.#delimiter === "\t") return assume("point", "");
    const choices = (["point", "comma"] as const).map(
      (mark) => `${reading.option("decimal", mark)} for ${Number(meanings[mark])}`,
    );
    const cause = `${quote(text)} has two readings, and no other number settles it; give ${choices.join(", or ")}`;
    throw fault(place(), cause, "INVALID_NUMBER");
  }
}
