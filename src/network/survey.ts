/** All that one pass tells about a column of numbers. */
import { inStretches } from "../errors/clock.js";

/** The sizes of the values that are not whole, which are all that a grid ever rounds. */
export interface Fractions {
  count: number;
  least: number;
  greatest: number;
  total: number;
  /** The total of their reciprocals. Times a step, it bounds their relative errors together. */
  reciprocals: number;
}

interface Survey {
  /** The range of the finite values and zero. */
  least: number;
  greatest: number;
  hasInfinity: boolean;
  fractions: Fractions;
}

export const NO_FRACTIONS: Fractions = { count: 0, least: Infinity, greatest: 0, total: 0, reciprocals: 0 };

function surveyIntegers(values: Int32Array, first: number, end: number, survey: Survey): void {
  let least = 0;
  let greatest = 0;
  for (let index = first; index < end; index++) {
    if (values[index] < least) least = values[index];
    if (values[index] > greatest) greatest = values[index];
  }
  survey.least = Math.min(survey.least, least);
  survey.greatest = Math.max(survey.greatest, greatest);
}

function surveyDoubles(values: Float64Array, first: number, end: number, survey: Survey): void {
  const { fractions } = survey;
  for (let index = first; index < end; index++) {
    const value = values[index] + 0;
    values[index] = value;
    if (value < survey.least) survey.least = value;
    if (value === Infinity) survey.hasInfinity = true;
    else if (value > survey.greatest) survey.greatest = value;
    if (Math.floor(value) === value) continue;
    const size = Math.abs(value);
    if (size < fractions.least) fractions.least = size;
    if (size > fractions.greatest) fractions.greatest = size;
    fractions.count++;
    fractions.total += size;
    fractions.reciprocals += 1 / size;
  }
}

/** It also turns each -0 into 0. */
export function surveyOf(values: Int32Array | Float64Array): Survey {
  const survey = { least: 0, greatest: 0, hasInfinity: false, fractions: { ...NO_FRACTIONS } };
  inStretches(values.length, (first, end) =>
    values instanceof Int32Array
      ? surveyIntegers(values, first, end, survey)
      : surveyDoubles(values, first, end, survey),
  );
  return survey;
}
