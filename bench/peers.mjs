/** Finds and builds the peers. They are installed by hand, for the benchmark alone. */
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, statSync } from "node:fs";
import { join } from "node:path";

export const CACHE = join(import.meta.dirname, ".cache");
export const OR_TOOLS = join(CACHE, "node_modules/or-tools-wasm/build/javascript/node/network-flow.js");
export const MUNKRES = join(CACHE, "node_modules/munkres");
const SOURCE = join(import.meta.dirname, "peers.cpp");

function compile(name, flags) {
  const program = join(CACHE, name);
  if (existsSync(program) && statSync(program).mtimeMs > statSync(SOURCE).mtimeMs) return program;
  return spawnSync("g++", ["-O3", "-march=native", "-DNDEBUG", SOURCE, "-o", program, ...flags]).status === 0
    ? program
    : undefined;
}

/** Each installed peer's command line, to which an instance's path and its name are added. */
export function findPeers() {
  mkdirSync(CACHE, { recursive: true });
  const lemon = compile("lemon", ["-DWITH_LEMON", "-llemon"]);
  const bk = compile("bk", ["-DWITH_BK", "-I/usr/include/maxflow-3.0", "-lmaxflow"]);
  const hasOrTools = existsSync(OR_TOOLS);
  if (!lemon) console.log("Skipping LEMON. To race it: apt-get install g++ liblemon-dev");
  if (!bk) console.log("Skipping Boykov-Kolmogorov. To race it: apt-get install g++ libmaxflow-dev");
  if (!hasOrTools)
    console.log("Skipping or-tools-wasm. To race it: npm install --prefix bench/.cache or-tools-wasm@0.9.1");
  return {
    ...(lemon && {
      Preflow: [lemon],
      NetworkSimplex: [lemon],
      CostScaling: [lemon],
      NagamochiIbaraki: [lemon],
      GomoryHu: [lemon],
    }),
    ...(bk && { "Boykov-Kolmogorov": [bk] }),
    ...(hasOrTools && { "or-tools-wasm": [process.execPath, join(import.meta.dirname, "run-once.mjs")] }),
  };
}
