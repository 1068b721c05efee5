/** What a sample of a table's rows holds, for the choice of a first grid and a method. */
import { rawColumn } from "../memory";
import { fetchRow, tick } from "./host";
import { distancesFrom } from "./points";
import { signed } from "./rounding";
import { columnCount, entryOf, greatestLane, leastLane, rowCount, setEntry, stride } from "./shape";

/** Mirrors `Survey` in engine/dense/table.ts. */
@unmanaged
class Survey {
  least: f64;
  greatest: f64;
  greatestFraction: f64;
  smallest: f64;
  typicalBest: f64;
  places: f64;
  hasForbidden: f64;
  hasManyTies: f64;
}

const SAMPLE = 16;
/** The neighbours in each row that are compared for ties. */
const COMPARED = 16;
const SURE: f64 = 1e15;
const LARGEST_POWER: f64 = 1e22;
const GOLDEN_RATIO: f64 = 0.6180339887498949;

const survey: Survey = changetype<Survey>(memory.data(i32(offsetof<Survey>()), 8));
/** The size of each sampled row's least cost, increasing. */
const bests: usize = memory.data(8 * SAMPLE, 8);
let power: f64 = 1;
let ties = 0;

/** Finds the places of a fraction that those so far do not hold. */
function notePlaces(value: f64): void {
  for (; power <= LARGEST_POWER && abs(value * power) < SURE; power *= 10, survey.places++)
    if (nearest(value * power) / power === value) return;
  survey.places = Infinity;
}

function surveyRow(costs: usize, index: i32): void {
  const infinity = f64x2.splat(Infinity);
  let least = infinity;
  let smallest = f64x2.splat(survey.smallest);
  let greatest = f64x2.splat(survey.greatest);
  let fraction = f64x2.splat(0);
  let hasForbidden = i64x2.splat(0);
  if (columnCount & 1) setEntry(costs, columnCount, entryOf(costs, 0));
  for (let at = costs, end = costs + usize(columnCount) * 8; at < end; at += 16) {
    const cost = signed(v128.load(at));
    const size = f64x2.abs(cost);
    const isNumber = f64x2.lt(size, infinity);
    hasForbidden = v128.or(hasForbidden, f64x2.eq(cost, infinity));
    least = f64x2.pmin(least, v128.bitselect(cost, infinity, isNumber));
    smallest = f64x2.pmin(smallest, v128.bitselect(size, infinity, f64x2.gt(size, f64x2.splat(0))));
    greatest = f64x2.pmax(greatest, v128.and(size, isNumber));
    fraction = f64x2.pmax(fraction, v128.and(size, f64x2.ne(f64x2.floor(cost), cost)));
  }
  survey.least = min(survey.least, leastLane(least));
  survey.smallest = leastLane(smallest);
  survey.greatest = greatestLane(greatest);
  survey.greatestFraction = max(survey.greatestFraction, greatestLane(fraction));
  if (v128.any_true(hasForbidden)) survey.hasForbidden = 1;

  const best = abs(leastLane(least));
  let place = index;
  for (; place > 0 && entryOf(bests, place - 1) > best; place--) setEntry(bests, place, entryOf(bests, place - 1));
  setEntry(bests, place, best);

  for (let at = 0; greatestLane(fraction) > 0 && at < columnCount && survey.places < Infinity; at++) {
    const cost = f64x2.extract_lane(signed(f64x2.splat(entryOf(costs, at))), 0);
    if (floor(cost) < cost) notePlaces(cost);
  }
  // Ties matter only to the start of a larger matrix.
  for (let at = 1; rowCount > SAMPLE && at < min(columnCount, COMPARED + 1); at++) {
    const pair = signed(v128.load(costs + usize(at - 1) * 8));
    ties += i32(f64x2.extract_lane(pair, 0) === f64x2.extract_lane(pair, 1));
  }
}

/** The rows are fetched, unless they are distances or lie at `held` already. */
export function surveyTable(isOfPoints: bool, held: usize): Survey {
  const count = min(rowCount, SAMPLE);
  const line = changetype<usize>(rawColumn<f64>(held ? 0 : stride));
  memory.fill(changetype<usize>(survey), 0, offsetof<Survey>());
  survey.smallest = Infinity;
  power = 1;
  ties = 0;
  for (let index = 0; index < count; index++) {
    // These steps fall in with no period that the rows may have.
    const turns = f64(index + 1) * GOLDEN_RATIO;
    const row = count === rowCount ? index : i32((turns - floor(turns)) * f64(rowCount));
    if (isOfPoints) {
      tick();
      distancesFrom(row, line);
    } else if (!held) fetchRow(row, line);
    surveyRow(held ? held + usize(row * stride) * 8 : line, index);
  }
  survey.typicalBest = entryOf(bests, count >> 2);
  survey.hasManyTies = f64(8 * ties >= count * min(columnCount - 1, COMPARED));
  return survey;
}
