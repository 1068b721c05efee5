import { expect, test, vi } from "vitest";
import { families } from "../../bench/families.mjs";
import { random } from "../../bench/random.mjs";
import {
  assign,
  costCurve,
  cutTree,
  disjointPaths,
  eliminate,
  flowPaths,
  globalMinCut,
  maxClosure,
  maxFlow,
  maxMatching,
  minCostFlow,
  minCostMaxFlow,
  minCut,
  Network,
  orient,
} from "../../src/index.ts";
import { withOneClock } from "../../src/problems/solving.ts";
import { expectError } from "../support/check.js";
import { run } from "../support/command.js";

const streets = Network.fromColumns(families["streets.min"](0.05, random(1)));
const ends = { source: 0, sink: streets.nodeCount - 1 };
const league = {
  teams: [
    { id: "a", wins: 1 },
    { id: "b", wins: 1 },
  ],
  games: [{ between: ["a", "b"] }],
};
const ring = Network.fromColumns({
  nodeCount: 3,
  from: [0, 1, 2],
  to: [1, 2, 0],
  capacity: [5, 1, 2],
  directed: false,
});
const solvers = {
  maxFlow: (options) => maxFlow(streets, { ...ends, ...options }),
  minCut: (options) => minCut(streets, { ...ends, ...options }),
  minCostFlow: (options) => minCostFlow(streets, options),
  disjointPaths: (options) => disjointPaths(streets, { ...ends, ...options }),
  flowPaths: (options) => flowPaths(streets, maxFlow(streets, ends), options),
  minCostMaxFlow: (options) => minCostMaxFlow(streets, { ...ends, ...options }),
  costCurve: (options) => costCurve(ring, { source: 0, sink: 1, ...options }),
  globalMinCut: (options) => globalMinCut(ring, options),
  cutTree: (options) => cutTree(ring, options),
  maxMatching: (options) => maxMatching([[1, 2]], options),
  assign: (options) => assign([[1, 2]], options),
  orient: (options) => orient(streets, options),
  maxClosure: (options) => maxClosure([{ id: 1, value: 2 }], options),
  eliminate: (options) => eliminate(league, options),
};

test.each(Object.entries(solvers))(
  "%s can be watched, stopped and re-entered, and still gives the same answer",
  (_, solve) => {
    const expected = solve();
    const reports = [];
    expect(solve({ timeLimit: 1e6, onProgress: (progress) => reports.push(progress) })).toEqual(expected);
    expect(reports[0]).toEqual({ elapsed: expect.any(Number), stage: expect.stringMatching(/\w/) });

    expectError(() => solve({ timeLimit: 0 }), "TIME_LIMIT", "time limit of 0 ms");
    const stop = new Error("stop");
    const throwStop = () => {
      throw stop;
    };
    expect(() => solve({ onProgress: throwStop })).toThrow(stop);
    // Solving the others takes long enough to bring on the next report at once, so the later reports do nothing.
    let visits = 0;
    const solveOthers = () => visits++ < 3 && Object.values(solvers).map((other) => other());
    expect(solve({ onProgress: solveOthers })).toEqual(expected);
    expect(solve({ algorithm: "one that was retired" })).toEqual(expected);
  },
);

test("a time limit stops a solve that would take minutes, between slices of the kernel", () => {
  const chain = Array.from({ length: 300_000 }, (_, node) => node);
  const supply = [1, ...chain.slice(1).fill(0), -1];
  const network = Network.fromColumns({
    nodeCount: supply.length,
    from: chain,
    to: chain.map((node) => node + 1),
    cost: chain.map(() => 1),
    supply,
  });
  const stages = new Set();
  const options = { algorithm: "network-simplex", timeLimit: 1500, onProgress: ({ stage }) => stages.add(stage) };
  expectError(() => minCostFlow(network, options), "TIME_LIMIT", "1500 ms");
  expect(stages).toContain("network simplex");
  expect(minCostFlow(network).cost).toBe(300_000);
});

test("the solves of one run share its clock", () => {
  const network = Network.from({ edges: [{ from: "a", to: "b", capacity: 1 }] });
  const clock = vi.spyOn(performance, "now").mockReturnValue(0);
  try {
    const options = { ...withOneClock({ timeLimit: 100 }), source: "a", sink: "b" };
    const result = maxFlow(network, options);
    clock.mockReturnValue(100);
    expectError(() => flowPaths(network, result, options), "TIME_LIMIT", "100 ms");
  } finally {
    clock.mockRestore();
  }
});

test("bad control options are refused", () => {
  expectError(() => orient(streets, { timeLimit: -1 }), "INVALID_OPTION", '"timeLimit" is -1');
  expectError(() => orient(streets, { timeLimit: "5" }), "INVALID_OPTION", '"timeLimit" is "5"');
  expectError(() => orient(streets, { onProgress: true }), "INVALID_OPTION", '"onProgress" is true');
});

test("the worker example solves and cancels", () => {
  expect(run(process.execPath, ["examples/solve-in-worker.mjs"]).stdout).toBe(
    "The small town costs 9.\nThe city was cancelled: AbortError.\n",
  );
});

const TRY_TWICE = `
  import { maxFlow, Network } from "sluice-flow";
  for (const nodeCount of [2e6, 2]) {
    try {
      console.log(maxFlow(Network.fromColumns({ nodeCount, from: [0], to: [1], capacity: [3] }), { source: 0, sink: 1 }).value);
    } catch (error) {
      console.log(error.name, error.code, error.message.includes("wasm-unsafe-eval"));
    }
  }`;
const underFlag = (flag) => run(process.execPath, [flag, "--input-type=module", "-e", TRY_TWICE]).stdout;

test("a host without WebAssembly gets an error that says what to allow", () => {
  expect(underFlag("--jitless")).toBe("SluiceError NO_WEBASSEMBLY true\n".repeat(2));
});

test("running out of memory is an error, and the next solve works", () => {
  expect(underFlag("--wasm-max-mem-pages=100")).toBe("SluiceError OUT_OF_MEMORY false\n3\n");
});
