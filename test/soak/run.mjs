// Solves seeded random problems with every algorithm, at both integer widths, on the released kernels and on the checked ones.
// All answers to a problem must agree, from any start, and each must pass `verify`. One problem in five is dense or has numbers of every size instead,
// and must match its true optimum. Flags: --count, --seed, --first.
import assert from "node:assert/strict";
import { campaign, importSource, pick } from "../support/campaign.mjs";
import { checkLargeTable, DENSE_PROBLEMS } from "../support/dense-problems.mjs";
import { spoilt, TAKES_START } from "../support/starts.mjs";
import { WIDE_PROBLEMS } from "../support/wide-numbers.mjs";
import { PROBLEMS } from "./problems.mjs";

const SOURCE = `export * from "./index.ts"; export { KernelPool } from "./engine/pool.ts";`;
const AGAINST_REFERENCE = { ...WIDE_PROBLEMS, ...DENSE_PROBLEMS };
const NAMES = Object.entries(PROBLEMS).flatMap(([name, { weight = 1 }]) => new Array(weight).fill(name));
/** Just inside what a kernel takes in one solve. */
const [AMOUNT_LIMIT, COST_LIMIT] = [45n * 10n ** 17n, 22n * 10n ** 17n];

function sizeOf({ int, unit }) {
  const draw = unit();
  return draw < 0.0005 ? int(1000, 4000) : draw < 0.005 ? int(50, 300) : draw < 0.1 ? int(9, 30) : int(2, 8);
}

/** A factor that brings the numbers to an edge of the narrow integers, to the edge of a double, to the limit itself, or past it. */
function factorFor(random, sizes = [], limit) {
  const greatest = BigInt(sizes.reduce((most, size) => Math.max(most, size), 1));
  const total = BigInt(sizes.reduce((sum, size) => sum + size, 1));
  const most = limit / (2n * total + 2n * greatest);
  const edge =
    pick(random, [2n ** 30n, 2n ** 31n, 2n ** 31n, 2n ** 32n, 2n ** 53n]) / pick(random, [1n, greatest, total]);
  const factor = pick(random, [edge + BigInt(random.int(-1, 1)), edge, most, 2n ** 33n + 1n]);
  if (random.int(0, 7) === 0) return most * pick(random, [2n, 5n, 10n ** 12n]) + 1n;
  return factor < most ? factor : most;
}

const times = (factor) => (value) => {
  if (!Number.isFinite(value)) return value;
  const product = BigInt(value) * factor;
  return Number.isSafeInteger(Number(product)) ? Number(product) : product;
};

/** What every right answer has in common, with its numbers divided by the factors. */
function essenceOf(result, scales, amount, cost) {
  const per = (value, factor) => {
    if (value === Infinity) return "∞";
    // A large double stands for the decimal that it is printed as.
    const whole = BigInt(
      typeof value === "string" || Number.isSafeInteger(value)
        ? value
        : value.toLocaleString("fullwide", { useGrouping: false }),
    );
    assert.equal(whole % factor, 0n, "the objective is no multiple of the factor");
    return String(whole / factor);
  };
  if (result.status !== "optimal") return result.status;
  if (result.teams) return result.teams.map(({ eliminated }) => eliminated).join();
  if (result.points)
    return result.points
      .map(
        (point) =>
          `${per(point.exactAmount ?? point.amount, amount)}:${per(point.exactCost ?? point.cost, amount * cost)}`,
      )
      .join();
  if (result.problem === "cutTree")
    return result.edges
      .map(({ value, exactValue }) => per(exactValue ?? value, amount))
      .sort()
      .join();
  const side =
    result.problem === "maxFlow" || result.problem === "minCut" ? result.cut.sourceSide : (result.chosen ?? []);
  return `${per(result.exact, { amount, cost, both: amount * cost }[scales] ?? 1n)} ${side}`;
}

/** These results hold no proof, so a maximum flow, which does, must agree with them. */
function checkAgainstMaxFlow(sluice, random, network, result, options) {
  const between = (source, sink) => sluice.maxFlow(network, { source, sink }).value ?? Infinity;
  const { nodeCount } = network;
  if (result.problem === "minCut") assert.equal(result.exact, sluice.maxFlow(network, options).exact);
  if (result.problem === "cutTree") {
    const node = random.int(0, nodeCount - 1);
    const other = (node + random.int(1, nodeCount - 1)) % nodeCount;
    assert.equal(sluice.cutValue(result, node, other), between(node, other));
  }
  if (result.problem === "globalMinCut" && nodeCount <= 30) {
    const ring = network.nodeIds.map((node) => between(node, (node + 1) % nodeCount));
    assert.equal(result.value ?? Infinity, Math.min(...ring));
  }
}

await campaign(import.meta.url, 1_000_000, async () => {
  const builds = {
    released: await importSource("released", SOURCE),
    checked: await importSource("checked", SOURCE, { checked: true }),
  };
  let noteWidth;
  for (const [name, { KernelPool }] of Object.entries(builds)) {
    const { use } = KernelPool.prototype;
    KernelPool.prototype.use = function (solve) {
      return use.call(this, (kernel) => noteWidth(`kernel runs, ${name}, ${kernel.width} bits`) && solve(kernel));
    };
  }

  return (random, note) => {
    noteWidth = note;
    if (random.int(0, 1999) === 0) {
      note("large tables");
      return checkLargeTable(pick(random, Object.values(builds)), random);
    }
    if (random.int(0, 4) === 0) {
      const kind = pick(random, Object.keys(AGAINST_REFERENCE));
      note(kind);
      return AGAINST_REFERENCE[kind](pick(random, Object.values(builds)), random);
    }
    const name = pick(random, NAMES);
    const { algorithms, largest = Infinity, scales, isPlain, draw } = PROBLEMS[name];
    const size = Math.min(sizeOf(random), largest);
    const { amounts, costs, make, options: optionsAt = () => ({}) } = draw(random, size);
    const wide = [factorFor(random, amounts, AMOUNT_LIMIT), factorFor(random, costs, COST_LIMIT)];
    const factors = scales ? [[1n, 1n], pick(random, [wide, wide, [wide[0], 1n], [1n, wide[1]]])] : [[1n, 1n]];
    let expected;
    const earlier = [];
    for (const [amount, cost] of factors) {
      const input = make(times(amount), times(cost));
      const options = optionsAt(times(amount));
      const datas = Object.values(builds).map((sluice) => (isPlain ? input : sluice.Network.from(input)));
      const again = TAKES_START.includes(name) ? [undefined, pick(random, algorithms), pick(random, algorithms)] : [];
      for (const [turn, algorithm] of [...algorithms, ...again].entries()) {
        const start = turn < algorithms.length ? undefined : spoilt(pick(random, earlier), random);
        try {
          const [result, checked] = Object.values(builds).map((sluice, build) =>
            sluice[name](datas[build], { ...options, algorithm, ...(start && { start }) }),
          );
          assert.deepEqual(checked, result, "the checked build gives another result");
          assert.equal(result.rounded, undefined);
          const { valid, proven, reason } = builds.released.verify(datas[0], result, options);
          assert.ok(valid && (proven || ["minCut", "globalMinCut", "cutTree"].includes(name)), reason);
          const essence = essenceOf(result, scales, amount, cost);
          if (expected === undefined) {
            note(`${name}, ${result.status}`);
            checkAgainstMaxFlow(builds.released, random, datas[0], result, options);
            if (result.flow && size < 1000)
              assert.ok(
                isPlain || builds.released.verify(datas[0], builds.released.flowPaths(datas[0], result), result).proven,
              );
          }
          expected ??= essence;
          assert.equal(essence, expected);
          note(`results of ${result.algorithm}${start ? ", given a start" : ""}`);
          if (again.length > 0) earlier.push(builds.released.resultToJSON(result));
        } catch (error) {
          const spelt = (_, value) => (typeof value === "bigint" || value === Infinity ? String(value) : value);
          throw Object.assign(error, {
            input: `${name} ${JSON.stringify({ algorithm, options, input, start }, spelt).slice(0, 3000)}`,
          });
        }
      }
    }
    if (size >= 1000) note("problems of 1,000 nodes or more");
  };
});
