// Times the automatic solve against every forced method. As in race.mjs, each run is the first solve of a fresh process.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { families } from "./families.mjs";
import { saveJob } from "./instance.mjs";
import { jobs } from "./jobs.mjs";
import { CACHE } from "./peers.mjs";
import { random } from "./random.mjs";
import { printHeader, printMachine, printRow } from "./report.mjs";
import { shapes } from "./shapes.mjs";

const USAGE = `npm run bench:choice -- [NAME...] [--scale 1] [--seeds 3] [--runs 3]
  NAME   families, shapes or jobs; "costs" or "cuts" stands for all of that kind; default: both`;
const METHODS = {
  minCostFlow: ["network-simplex", "sifting-simplex", "shortest-paths", "hub-paths", "cost-scaling"],
  maxFlow: ["pseudoflow", "tree-search", "matching"],
};
/** A forced method is stopped, and not run again, once it has taken this many times as long as the automatic solve. */
const HOPELESS = 1.5;

const text = (fallback) => ({ type: "string", default: fallback });
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { scale: text("1"), seeds: text("3"), runs: text("3"), help: { type: "boolean" } },
});
const generators = { ...jobs, ...families, ...shapes };
const kindOf = (name) => (generators[name](0.001, random(1)).cost ? "costs" : "cuts");
const names = (positionals.length > 0 ? positionals : ["costs", "cuts"]).flatMap((word) =>
  ["costs", "cuts"].includes(word) ? Object.keys(generators).filter((name) => kindOf(name) === word) : word,
);
if (flags.help || names.some((name) => !generators[name])) {
  console.log(`${USAGE}\nNames: ${Object.keys(generators).join(" ")}`);
  process.exit(flags.help ? 0 : 2);
}

function runOnce(...args) {
  const { stdout } = spawnSync(process.execPath, [join(import.meta.dirname, "run-once.mjs"), ...args], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  return JSON.parse(stdout);
}

/** The least time of each over the runs, since a busy machine only ever adds to it. */
function compare(name, seed) {
  const instance = generators[name](Number(flags.scale), random(seed));
  const solver = instance.cost ? "minCostFlow" : "maxFlow";
  const path = join(CACHE, `${process.pid}.${instance.save ? "bin" : "job"}`);
  if (instance.save) instance.save(path);
  else saveJob(path, instance);
  const automatic = { milliseconds: Infinity };
  const best = { milliseconds: Infinity };
  let methods = METHODS[solver];
  for (let run = 0; run < Number(flags.runs); run++) {
    const ours = runOnce(path, solver, "automatic", "Infinity");
    if (ours.milliseconds < automatic.milliseconds) Object.assign(automatic, ours);
    methods = methods.filter((method) => {
      const forced = runOnce(path, solver, method, String(HOPELESS * ours.milliseconds));
      // A method that does not apply leaves the problem to another.
      if (forced.algorithm !== method) return false;
      if (forced.answer !== ours.answer)
        throw new Error(`${name}: ${method} gives ${forced.answer}, not ${ours.answer}`);
      if (forced.milliseconds < best.milliseconds) Object.assign(best, forced);
      return true;
    });
  }
  rmSync(path);
  return { automatic, best };
}

mkdirSync(CACHE, { recursive: true });
printMachine();
printHeader(["instance", "finished by", "best forced", "automatic, ms", "forced, ms", "ratio for each seed"], 3);
for (const name of names) {
  const seeds = Array.from({ length: Number(flags.seeds) }, (_, index) => compare(name, index + 1));
  const [{ automatic, best }] = seeds;
  const ratios = seeds.map((found) =>
    found.best.algorithm
      ? (found.automatic.milliseconds / found.best.milliseconds).toFixed(2)
      : `<${(1 / HOPELESS).toFixed(2)}`,
  );
  const forced = best.algorithm ? Math.round(best.milliseconds) : "";
  printRow([
    name,
    automatic.algorithm,
    best.algorithm ?? "none in time",
    Math.round(automatic.milliseconds),
    forced,
    ratios.join(" "),
  ]);
}
