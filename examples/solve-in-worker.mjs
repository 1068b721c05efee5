// A solve blocks its thread. To stay responsive, and to cancel, run it in a worker.
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { minCostFlow, Network } from "sluice-flow";

/** Resolves to the result, or rejects as soon as `signal` is aborted. A Network cannot cross threads, but its columns can. */
function solveInWorker(columns, { signal, onProgress } = {}) {
  return new Promise((resolve, reject) => {
    const worker = new Worker(new URL(import.meta.url), { workerData: columns });
    signal?.addEventListener("abort", () => worker.terminate().then(() => reject(signal.reason)), { once: true });
    worker.on("message", ({ progress, result }) => (result ? resolve(result) : onProgress?.(progress)));
    worker.on("error", reject);
  });
}

/** One-way streets on a square grid, with a load to take from every corner of the top row to the last corner. */
function streets(side) {
  const columns = {
    nodeCount: side * side,
    from: [],
    to: [],
    cost: [],
    supply: new Int32Array(side * side).fill(1, 0, side),
  };
  columns.supply[side * side - 1] = -side;
  for (let corner = 0; corner < side * side; corner++) {
    for (const next of [corner % side < side - 1 ? corner + 1 : Infinity, corner + side]) {
      if (next >= side * side) continue;
      columns.from.push(corner);
      columns.to.push(next);
      columns.cost.push(1);
    }
  }
  return columns;
}

if (isMainThread) {
  console.log(`The small town costs ${(await solveInWorker(streets(3))).cost}.`);

  const controller = new AbortController();
  const city = solveInWorker(streets(700), { signal: controller.signal, onProgress: () => controller.abort() });
  console.log(
    `The city was ${await city.then(
      () => "solved",
      (error) => `cancelled: ${error.name}`,
    )}.`,
  );
} else {
  const onProgress = (progress) => parentPort.postMessage({ progress });
  parentPort.postMessage({ result: minCostFlow(Network.fromColumns(workerData), { onProgress }) });
}
