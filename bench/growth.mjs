// Times every function and reader at a usual size and at ten times that, on four shapes. Then it times the inputs of
// cliffs.mjs against their twins. Arguments choose cases by name, and "cliffs" chooses all of those.
import { spawnSync } from "node:child_process";
import { cliffs } from "./cliffs.mjs";
import { CASES, graphOf, SHAPES, usualSize } from "./growth-cases.mjs";
import { peakBytes } from "./memory.cjs";
import { random } from "./random.mjs";
import { median, printHeader, printMachine, printRow } from "./report.mjs";

const sluice = await import("../dist/index.js");
const CUTOFF_SECONDS = 40;
const SEEDS = [1, 2, 3];
const words = process.argv.slice(2);

async function time(call) {
  const start = performance.now();
  await call();
  return performance.now() - start;
}

async function timeGrowth(name, shape) {
  const prepared = (factor) => CASES[name](graphOf(shape, factor * usualSize(name, shape)));
  const usual = prepared(1);
  const small = median([await time(usual), await time(usual), await time(usual)]);
  const large = await time(prepared(10));
  console.log(`${large.toFixed(0)} (× ${(large / small).toFixed(0)})`);
}

function timeCliff(name, role, seed) {
  const { size, make, twin } = cliffs[name];
  const [maker, count] = role === "cliff" ? [make, size] : twin ? [twin, size] : [make, size / 10];
  const [solver, data, options] = maker(sluice, count, random(Number(seed)));
  const start = performance.now();
  const result = sluice[solver](data, options);
  console.log(JSON.stringify([performance.now() - start, peakBytes() / 2 ** 20]));
  if (seed !== "1") return;
  const { valid, proven } = sluice.verify(data, result);
  // A cut carries no proof that none is lighter.
  if (!(solver.toLowerCase().includes("cut") ? valid : proven)) throw new Error(`${name}: the result does not pass`);
}

/** What a fresh process prints, or undefined if it fails or takes too long. */
function printedBy(...args) {
  const { stdout, status } = spawnSync(process.execPath, [import.meta.filename, ...args], {
    encoding: "utf8",
    timeout: CUTOFF_SECONDS * 1000,
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (status !== 0) process.exitCode = 1;
  return status === 0 ? stdout.trim() : undefined;
}

const FAILED = `failed, or over ${CUTOFF_SECONDS} s`;
const chosen = (cases) =>
  Object.keys(cases).filter((name) => words.length === 0 || words.some((word) => name.startsWith(word)));

function printCliff(name) {
  const runs = SEEDS.map((seed) => ["twin", "cliff"].map((role) => printedBy("--cliff", name, role, seed)));
  if (runs.flat().includes(undefined)) return printRow([name, FAILED]);
  const [twin, cliff] = [0, 1].map((role) =>
    [0, 1].map((figure) => median(runs.map((run) => JSON.parse(run[role])[figure]))),
  );
  const whole = (values) => values.map((value) => value.toFixed(0));
  printRow([name, ...whole([twin[0], cliff[0]]), (cliff[0] / twin[0]).toFixed(1), ...whole([twin[1], cliff[1]])]);
}

if (words[0] === "--once") await timeGrowth(...words.slice(1));
else if (words[0] === "--cliff") timeCliff(...words.slice(1));
else {
  printMachine();
  if (chosen(CASES).length > 0) printHeader(["ms at ten times the size (growth)", ...SHAPES]);
  for (const name of chosen(CASES))
    printRow([name, ...SHAPES.map((shape) => printedBy("--once", name, shape) ?? FAILED)]);
  const names = words.includes("cliffs") ? Object.keys(cliffs) : chosen(cliffs);
  if (names.length > 0) printHeader(["cliff", "twin, ms", "cliff, ms", "ratio", "twin, MiB", "cliff, MiB"]);
  for (const name of names) printCliff(name);
}
