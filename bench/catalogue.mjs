// Races the functions that race.mjs and dense.mjs leave out. As in race.mjs, every run is the first solve of a fresh process.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { eachGridPair, families } from "./families.mjs";
import { graphs } from "./graphs.mjs";
import { Instance } from "./instance.mjs";
import { CACHE, findPeers } from "./peers.mjs";
import { random, range } from "./random.mjs";
import { median, printHeader, printMachine, printRow } from "./report.mjs";
import { shapes } from "./shapes.mjs";

const RUNS = 3;
const CUTOFF = 30_000;

/** Random edges inside each of a ring of clusters, and a few from each to the next. */
function clusters(nodes, degree, count, { int }) {
  const instance = Instance.max(nodes, 0, 1);
  const size = nodes / count;
  for (let node = 0; node < nodes; node++) {
    const first = node - (node % size);
    for (let edge = 0; edge < degree; edge++)
      instance.arc(node, first + ((node + int(1, size - 1)) % size), int(1, 100));
    if (count > 1 && node - first < 2) instance.arc(node, (node + size) % nodes, int(1, 10));
  }
  return instance;
}

function grid(side, { int }) {
  const instance = Instance.max(side * side, 0, 1);
  eachGridPair(side, (a, b) => instance.arc(a, b, int(1, 100)));
  return instance;
}

const drawn = (kind, scale) => (source) => Object.assign(new Instance(), graphs[kind](scale, source));

const CASES = [
  ["globalMinCut", "NagamochiIbaraki", "random, 500,000 edges", (source) => clusters(100_000, 5, 1, source)],
  ["globalMinCut", "NagamochiIbaraki", "20 clusters, 800,000 edges", (source) => clusters(40_000, 20, 20, source)],
  ["globalMinCut", "NagamochiIbaraki", "500 × 500 grid", (source) => grid(500, source)],
  ["cutTree", "GomoryHu", "random, 2,000 nodes", (source) => clusters(2000, 5, 1, source)],
  ["cutTree", "GomoryHu", "20 clusters, 2,000 nodes", (source) => clusters(2000, 8, 20, source)],
  ["cutTree", "GomoryHu", "roads, 22,000 links", drawn("roads", 1)],
  ["cutTree", "GomoryHu", "mesh, 16,000 edges", drawn("mesh", 1)],
  ["cutTree", "GomoryHu", "social, 45,000 edges", drawn("social", 1)],
  ["cutTree", "", "roads, 76,000 links", drawn("roads", 3.5)],
  ["maxMatching", "minCut", "matching.max", (source) => families["matching.max"](1, source)],
  ["orient", "", "random, a million edges", (source) => clusters(250_000, 4, 1, source)],
  ["orient", "", "708 × 708 grid, a million edges", (source) => grid(708, source)],
  ["maxClosure", "", "projects, a million requirements", (source) => shapes["projects.max"](5 / 3, source)],
  ["maxClosure", "", "open pit, a million requirements", (source) => families["pit.max"](0.6, source)],
];

const script = (name) => [process.execPath, "--expose-gc", join(import.meta.dirname, name)];
const commands = { ...findPeers(), minCut: script("run-once.mjs") };

function runOnce([program, ...args], input, solver) {
  const { status, stdout } = spawnSync(program, [...args, input, solver], { encoding: "utf8", timeout: CUTOFF });
  return status === 0 ? JSON.parse(stdout) : { milliseconds: Infinity };
}

const path = join(CACHE, `instance-${process.pid}.bin`);
const wanted = process.argv.slice(2);
printMachine();
printHeader(["function", "instance", "peer", "ms", "peer's ms", "ratio"], 3);
for (const [ours, peer, title, make] of CASES.filter(([name]) => wanted.length === 0 || wanted.includes(name))) {
  make(random(1)).save(path);
  const rounds = range(RUNS).map(() => [
    runOnce(script("catalogue-once.mjs"), path, ours),
    ...(commands[peer] ? [runOnce(commands[peer], path, peer)] : []),
  ]);
  const [mine, theirs] = rounds[0].map((_, side) => median(rounds.map((round) => round[side].milliseconds)));
  if (mine === Infinity || new Set(rounds.flat().flatMap(({ answer }) => answer ?? [])).size > 1) {
    console.error(`${ours}, ${title}: the answers differ or Sluice gave none: ${JSON.stringify(rounds)}`);
    process.exitCode = 1;
  }
  printRow([
    ours,
    title,
    peer,
    Math.round(mine),
    theirs ? Math.round(theirs) : "",
    theirs ? (mine / theirs).toPrecision(2) : "",
  ]);
}
rmSync(path, { force: true });
