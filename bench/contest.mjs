// Times the whole `sluice contest` process on the largest inputs, and its start-up against a bare Node.
import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { contestInputs, TIME_LIMITS } from "./contest-inputs.mjs";
import { range } from "./random.mjs";
import { median, printHeader, printMachine, printRow } from "./report.mjs";

const MEMORY_LIMIT = 256;
const sluice = join(import.meta.dirname, "../dist/sluice.cjs");
const samples = JSON.parse(readFileSync(join(import.meta.dirname, "../test/fixtures/contest-samples.json"), "utf8"));
const folder = mkdtempSync(join(tmpdir(), "sluice-contest-"));
const [inputFile, outputFile] = ["input", "output"].map((name) => join(folder, name));

function run(args) {
  const files = [openSync(inputFile, "r"), openSync(outputFile, "w")];
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, args, { stdio: [...files, "inherit", "pipe"] });
  const milliseconds = performance.now() - start;
  for (const file of files) closeSync(file);
  if (status !== 0) throw new Error(`${args.join(" ")} ended with status ${status}`);
  return { milliseconds, mebibytes: Number(output[3]) / 2 ** 20 };
}

printMachine();
printHeader(["problem", "input", "median ms", "slowest ms", "limit ms", "MiB", "output MB", "verdict"], 2);
for (const { letter, name, input } of contestInputs()) {
  writeFileSync(inputFile, input);
  const times = range(7).map(() => run([sluice, "contest", letter]).milliseconds);
  const { mebibytes } = run(["--require", join(import.meta.dirname, "peak-memory.cjs"), sluice, "contest", letter]);
  const checked = spawnSync(process.execPath, [sluice, "check", letter, inputFile, outputFile], { encoding: "utf8" });
  const fits = Math.max(...times) <= TIME_LIMITS[letter] && mebibytes <= MEMORY_LIMIT;
  if (!fits || checked.status !== 0) process.exitCode = 1;
  const figures = [median(times), Math.max(...times), TIME_LIMITS[letter], mebibytes].map(Math.round);
  printRow([
    letter,
    name,
    ...figures,
    (statSync(outputFile).size / 1e6).toFixed(1),
    fits ? checked.stdout.trim() : "Over the limit",
  ]);
}

printHeader(["sample", "sluice ms", "node -e 0 ms", "difference"]);
for (const [letter, [{ input }]] of Object.entries(samples)) {
  writeFileSync(inputFile, input);
  const pairs = range(21).map(() => [run([sluice, "contest", letter]), run(["-e", "0"])]);
  const [ours, bare] = [0, 1].map((side) => median(pairs.map((pair) => pair[side].milliseconds)));
  printRow([letter, ...[ours, bare, ours - bare].map(Math.round)]);
}
rmSync(folder, { recursive: true });
