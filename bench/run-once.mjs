// Runs Sluice or or-tools-wasm once on an instance file, and prints the same JSON as peers.cpp.
//   run-once.mjs FILE minCut|maxFlow|minCostFlow|or-tools-wasm [ALGORITHM] [TIME_LIMIT]
// With a time limit the answer is not verified, and a run that passes it prints {}.
// SLUICE_BUILD may name the index.js of another build.
import { pathToFileURL } from "node:url";
import { loadInstance } from "./instance.mjs";
import { peakBytes } from "./memory.cjs";
import { OR_TOOLS } from "./peers.mjs";

async function loadSluice(name, algorithm, timeLimit) {
  const sluice = await import(process.env.SLUICE_BUILD ?? "../dist/index.js");
  return async (instance) => {
    const network = sluice.Network.fromColumns(instance);
    const result = sluice[name](network, { source: instance.source, sink: instance.sink, algorithm, timeLimit });
    const check = () => {
      const start = performance.now();
      return sluice.verify(network, result).valid ? performance.now() - start : Number.NaN;
    };
    return { answer: result.exact ?? result.status, algorithm: result.algorithm, check };
  };
}

async function loadOrTools() {
  const { initNetworkFlow, SimpleMaxFlow, SimpleMinCostFlow } = await import(pathToFileURL(OR_TOOLS));
  await initNetworkFlow();
  return async ({ from, to, capacity, cost, supply, source, sink }) => {
    if (!cost) {
      const solver = new SimpleMaxFlow();
      solver.addArcsWithCapacity(from, to, capacity);
      await solver.solve(source, sink);
      return { answer: String(solver.optimalFlow()) };
    }
    const solver = new SimpleMinCostFlow();
    solver.addArcsWithCapacityAndUnitCost(from, to, capacity, cost);
    solver.setNodesSupplies(Array.from(supply.keys()), supply);
    return {
      answer: (await solver.solve()) === SimpleMinCostFlow.OPTIMAL ? String(solver.optimalCost()) : "infeasible",
    };
  };
}

const [path, name, algorithm, limit] = process.argv.slice(2);
const solve = await (name === "or-tools-wasm" ? loadOrTools() : loadSluice(name, algorithm, limit && Number(limit)));
const instance = loadInstance(path);
const before = process.memoryUsage.rss();
const start = performance.now();
const outcome = await solve(instance).catch((error) => {
  if (error.code !== "TIME_LIMIT") throw error;
  console.log("{}");
  process.exit();
});
const milliseconds = performance.now() - start;
const bytes = peakBytes() - before;
console.log(JSON.stringify({ ...outcome, milliseconds, bytes, check: limit ? undefined : outcome.check?.() }));
// or-tools-wasm keeps worker threads alive.
process.exit();
