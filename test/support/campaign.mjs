// What the fuzz and soak runs share: numbered cases from a seed, in a worker that is watched for hangs.
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { build } from "esbuild";
import { random } from "../../bench/random.mjs";

const ROOT = resolve(import.meta.dirname, "../..");
const HANG_SECONDS = 60;
const MOST_FAILURES = 10;

/** Bundles source that imports from src/, and imports it. `checked` swaps in the kernels that test their own invariants. */
export async function importSource(name, contents, { checked = false } = {}) {
  const folder = join(ROOT, "node_modules/.cache/sluice");
  const outfile = join(folder, `${name}-${workerData.seed}.mjs`);
  const useChecked = {
    name: "checked",
    setup: ({ onResolve }) =>
      onResolve({ filter: /^\.+\/compiled\// }, ({ path, resolveDir }) => ({
        path: join(resolveDir, path.replace("compiled/", "compiled/checked/").replace(/js$/, "ts")),
      })),
  };
  mkdirSync(folder, { recursive: true });
  const stdin = { contents, resolveDir: join(ROOT, "src") };
  await build({
    stdin,
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    plugins: checked ? [useChecked] : [],
  });
  return import(outfile);
}

function watch(script, usualCount) {
  const numbers = { count: usualCount, seed: 1, first: 0 };
  const options = Object.fromEntries(Object.keys(numbers).map((name) => [name, { type: "string" }]));
  for (const [name, text] of Object.entries(parseArgs({ options }).values)) numbers[name] = Number(text);
  const current = new Int32Array(new SharedArrayBuffer(4)).fill(-1);
  const worker = new Worker(script, { workerData: { ...numbers, current } });
  const fail = (index, message) => {
    console.error(`\nFAILED: repeat it with --seed ${numbers.seed} --first ${index} --count 1\n${message}`);
    process.exitCode = 1;
  };
  let seen;
  const timer = setInterval(() => {
    if (seen === current[0]) {
      fail(seen, `no outcome within ${HANG_SECONDS} s`);
      void worker.terminate();
    }
    seen = current[0];
  }, HANG_SECONDS * 1000);
  worker.on("message", ({ index, failure, tally }) => (tally ? console.log(tally) : fail(index, failure)));
  worker.on("error", (error) => fail(current[0], error.stack));
  worker.on("exit", () => clearInterval(timer));
}

/** `prepare` gives the function that runs one case, which throws if it fails. `note` counts what the cases covered. */
export async function campaign(script, usualCount, prepare) {
  if (isMainThread) return watch(new URL(script), usualCount);
  const { count, seed, first, current } = workerData;
  const runCase = await prepare();
  const tally = new Map();
  const note = (name) => tally.set(name, (tally.get(name) ?? 0) + 1);
  for (let index = first, failures = 0; index < first + count && failures < MOST_FAILURES; index++) {
    current[0] = index;
    note("cases");
    try {
      // Drawn rather than added, so that neighbouring cases do not share a run of numbers.
      await runCase(random(random(Math.imul(seed, 0x2c1b3c6d) ^ index).unit() * 2 ** 32), note, index);
    } catch (error) {
      failures++;
      parentPort.postMessage({ index, failure: `${error.stack}\n${error.input ?? ""}` });
    }
  }
  parentPort.postMessage({
    tally: [...tally]
      .sort()
      .map(([name, times]) => `${String(times).padStart(10)}  ${name}`)
      .join("\n"),
  });
}

export function pick({ int }, choices) {
  return choices[int(0, choices.length - 1)];
}
