import { createRequire } from "node:module";
import { constants, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readDimacs, readItems, readLeague, readNetwork } from "../src/formats/index.ts";
import { assign, eliminate, maxClosure, maxFlow, maxMatching, Network, verify } from "../src/index.ts";
import { expectError, expectProven } from "./support/check.js";
import { ROOT, run, SLUICE, sluice } from "./support/command.js";

const MEBIBYTE = 2 ** 20;

/** A stream that never ends, and counts what is taken from it. */
function endless(start, filler) {
  const piece = Buffer.isBuffer(filler) ? filler : Buffer.from(filler.repeat(2 ** 16 / filler.length));
  const stream = {
    taken: 0,
    *[Symbol.iterator]() {
      for (yield Buffer.from(start); ; yield piece) stream.taken += piece.length;
    },
  };
  return stream;
}

test.each([
  ["a table's line", "", "x", "line 1: the line passes the limit of 4 MiB", 5],
  ["a quotation", 'a,b\nc,"d\n', "x,y\n", "line 2: a quote is not closed, and its row passes the limit of 4 MiB", 5],
  ["a DIMACS line", "p max 2 1\nc ", "x", "line 2: the line passes the limit of 64 MiB", 65],
  ["JSON's nesting", "", "[", "line 1, column 101: the nesting passes the limit of 100 levels", 1],
  ["a JSON string", '{"a": "', "x,", "the limit of 4 MiB", 5],
  ["JSON's objects", "[", "{}, ", "the limit of 10000000 objects and lists", 40],
  ["GraphML's nesting", "<graphml>", "<a>\n", "line 100, column 1: the nesting passes the limit of 100 levels", 1],
  ["a GraphML comment", "<graphml><!--", "x", "the limit of 4 MiB", 5],
  ["a gzipped line", "", gzipSync("x".repeat(MEBIBYTE)), "the limit of 4 MiB", 0.1],
])("%s is refused as soon as it passes its limit", (_, start, filler, message, mebibytes) => {
  const stream = endless(start, filler);
  expectError(() => readNetwork(stream), "TOO_LARGE", message);
  expect(stream.taken).toBeLessThan(mebibytes * MEBIBYTE);
});

const rows = (line) => line.repeat(2_500_001);
test.each([
  ["Pajek", () => readNetwork(`*Vertices 2\n*Arcslist\n${`1${" 2".repeat(1000)}\n`.repeat(2501)}`)],
  ["TNTP", () => readNetwork(`<NUMBER OF NODES> 2\n<NUMBER OF LINKS> 2500001\n<END OF METADATA>\n${rows("1 2 3\n")}`)],
  ["Matrix Market", () => readNetwork(`%%MatrixMarket matrix array real general\n1 2500001\n${rows("1\n")}`)],
  ["MineLib", () => readItems(`NAME: pit\nTYPE: UPIT\n${rows("1 2\n")}`, { precedence: "1 0\n" })],
])("%s is refused before its rows can exhaust the heap", (_, read) => {
  expectError(read, "TOO_LARGE", "the limit of 2500000 nodes or edges");
});

test("gzip data is refused once it has unpacked past its limit", () => {
  const comments = gzipSync(`c ${"x".repeat(MEBIBYTE - 3)}\n`.repeat(16), { strategy: constants.Z_RLE });
  // The built reader, since the test runner's way of importing makes a loop over two gibibytes five times as slow.
  const built = createRequire(import.meta.url)("../dist/formats.cjs");
  expectError(
    () => built.readDimacs(endless("", comments)),
    "TOO_LARGE",
    "unpacked, the file passes the limit of 2048 MiB",
  );
});

test("a declared size allocates nothing on its word", () => {
  const before = process.memoryUsage().arrayBuffers;
  expectError(
    () => readDimacs("p min 50000000 100000000\nn 1 5\na 1 2 0 1 1\n"),
    "PARSE_ERROR",
    "1 of the 100000000 arcs",
  );
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(4 * MEBIBYTE);
  expectError(() => readDimacs("p max 50000001 1\n"), "TOO_LARGE", "the limit of 50000000 nodes");
  expectError(() => readDimacs("p asn 50000000 0\n"), "TOO_LARGE", "the limit of 16777216 names");
  expectError(() => Network.fromColumns({ nodeCount: 2 ** 40, from: [], to: [] }), "TOO_LARGE", "50000000 nodes");
});

const sparseFiles = (nodes, members = nodes) => ({
  empty: `p min ${nodes} 0\n`,
  min: `p min ${nodes} 2\nn 9 2.5\nn ${nodes} -2.5\na 9 77 0 5 2\na 77 ${nodes} 0 4 1\n`,
  short: `p min ${nodes} 1\nn 9 3\nn ${nodes} -3\na 9 ${nodes} 0 2 1\n`,
  lanes: `p min ${nodes} 1\nn 9 3\nn ${nodes} -3\na 9 ${nodes} 0 inf 100000000000000000001\n`,
  max: `p max ${nodes} 2\nn 9 s\nn ${nodes} t\na 9 77 5\na 77 ${nodes} 4\n`,
  asn: `p asn ${members} 2\nn 2\nn 900\na 2 77 5\na 900 ${members} 4\n`,
});
const REPORT_PEAK = "data:text/javascript,process.on('exit',()=>console.error(process.resourceUsage().maxRSS))";

// Four bytes for each declared node would pass the limit.
test.each([
  ["empty", "solve", "Least cost: 0"],
  ["empty", "mincut", "Global minimum cut: 0"],
  ["min", "solve --sensitivity --format html", "Least cost: 7.5"],
  ["min", "convert --format dimacs", "p min 50000000 2\nn 9 2.5\nn 50000000 -2.5\n"],
  ["short", "solve --format svg", "Infeasible"],
  ["lanes", "transport --verify", "300000000000000000003"],
  ["max", "solve --format html", "Maximum flow: 4"],
  ["max", "maxflow --sink 40000000 --format json", '"sourceSide":[9,77,50000000]'],
  ["asn", "solve --verify", "leave 15999996 without a partner"],
  ["asn", "solve --format dimacs", "s 9\nf 2 77 1\nf 900 16000000 1\n"],
  ["asn", "convert --format svg", "<svg"],
])("nodes that are only declared take no memory: %s, %s", (name, args, expected) => {
  const input = sparseFiles(50_000_000, 16_000_000)[name];
  const { stdout, stderr } = run(process.execPath, ["--import", REPORT_PEAK, SLUICE, ...args.split(" "), "-"], {
    input,
  });
  expect(stdout).toContain(expected);
  expect(1024 * Number(/\d+$/.exec(stderr.trim())[0])).toBeLessThan(180 * MEBIBYTE);
});

test("a transport between many points is described without its pairs", () => {
  const program = `
    const { distances, transport } = require("./dist/index.cjs");
    const { toCSV, toText } = require("./dist/report.cjs");
    const line = (shift) => Array.from({ length: 3000 }, (_, place) => [place + shift]);
    const data = { supply: line(0).map(() => 1), cost: distances(line(0), line(0.5), { metric: "squared" }) };
    const result = transport(data);
    console.log(toText(data, result).split("\\n")[0], toCSV(data, result).trim().split("\\n").length);`;
  const { stdout } = run(process.execPath, ["--max-old-space-size=100", "-e", program], { cwd: ROOT });
  expect(stdout).toBe("Least cost: 750 3001\n");
});

test("a transport on few lanes among many sites stays sparse, and names a shortage as one", () => {
  const sites = Array.from({ length: 9000 }, (_, site) => site);
  const input = JSON.stringify({
    nodes: sites.flatMap((site) => [
      { id: `P${site}`, supply: 5 },
      { id: `C${site}`, supply: site === 7 ? -8 : -5 },
    ]),
    edges: sites.map((site) => ({ from: `P${site}`, to: `C${site}`, cost: 2 })),
  });
  const args = ["--max-old-space-size=100", "--import", REPORT_PEAK, SLUICE, "transport", "--partial", "-"];
  const { stdout, stderr } = run(process.execPath, args, { input });
  expect(stdout).toContain("Least cost: 90000");
  expect(stdout).toMatch(/C7 +demand not met +3/);
  expect(1024 * Number(/\d+$/.exec(stderr.trim())[0])).toBeLessThan(250 * MEBIBYTE);
});

test("a cut tree of more declared nodes than the heap could list is refused", () => {
  const { status, stderr } = sluice(["cuttree", "-", "--undirected"], sparseFiles(50_000_000).max);
  expect(status).toBe(2);
  expect(stderr).toContain("all 50000000 declared nodes, which passes the limit of 10000000 nodes");
});

test.each([
  ["min", "solve"],
  ["lanes", "solve"],
  ["max", "mincost --curve"],
  ["asn", "solve"],
])("a saved result covers the nodes that are only declared: %s, %s", (name, args) => {
  const input = sparseFiles(20_000)[name];
  const { network, costs } = readDimacs(input);
  const saved = JSON.parse(sluice([...args.split(" "), "-", "--format", "json"], input).stdout);
  expect((saved.proofs?.[0] ?? saved).potential).toHaveLength(20_000);
  expect(verify(network ?? costs, saved)).toMatchObject({ proven: true });
});

test.each([
  ["a truncated file", "p max 2 2\nn 1 s\nn 2 t\na 1 2 3\na 1", "line 5, column 4: expected the arc's head"],
  ["a wrong count of arcs", "p max 2 0\nn 1 s\nn 2 t\na 1 2 3\n", "line 4: there are more arcs than the 0"],
  ["a node out of range", "p max 2 1\na 1 3 3\n", "line 2, column 5: expected the arc's head, a node from 1 to 2"],
  ["billions of arcs", "p max 2 4000000000\n", "the limit of 100000000 edges"],
  ["an empty file", "", "the file is empty"],
  ["a million open brackets", "[".repeat(1e6), "the limit of 100 levels"],
])("%s gets one clear line", (_, input, message) => {
  const { status, stdout, stderr } = sluice(["solve", "-"], input);
  expect([status, stdout, stderr.split("\n")]).toEqual([2, "", [expect.stringContaining(message), ""]]);
});

test("ids such as __proto__ are ordinary ids", () => {
  const [a, b, c] = ["__proto__", "constructor", "toString"];
  const network = readNetwork(`${a},${b},2\n${b},${c},3`, { nodes: `id,capacity,${a}\n${b},1,x` });
  expect(maxFlow(network, { source: a, sink: c })).toMatchObject({ value: 1, cut: { nodes: [b], sourceSide: [b, a] } });
  const items = readItems(`id,value,requires\n${a},2,${b}\n${b},-1,`);
  expect(maxClosure(items).chosen).toEqual([a, b]);
  expect(
    maxMatching([
      [a, a],
      [b, a],
    ]).value,
  ).toBe(1);
  expectProven({ pairs: [{ left: a, right: c, cost: 1 }] }, assign({ pairs: [{ left: a, right: c, cost: 1 }] }));
  expect(eliminate(readLeague(`team,wins,${a},${b}\n${a},0,0,1\n${b},5,1,0`)).teams[0].by).toEqual([b]);
  expect(JSON.parse(sluice(["convert", "-"], `from,to,${a}\n${a},${b},x`).stdout).edges).toEqual([
    JSON.parse(`{"from": "${a}", "to": "${b}", "${a}": "x"}`),
  ]);
});

test("memory returns after a large solve, and stays flat over many small ones", () => {
  const { stdout, stderr } = run(process.execPath, [
    "--expose-gc",
    "bench/retention.mjs",
    "--json",
    "--edges",
    "1000000",
    "--solves",
    "20000",
  ]);
  expect(stderr).toBe("");
  const { before, during, after, early, late } = JSON.parse(stdout);
  expect(during.outside - before.outside).toBeGreaterThan(30 * MEBIBYTE);
  expect(after.outside + after.heap - before.outside - before.heap).toBeLessThan(4 * MEBIBYTE);
  expect(late.outside + late.heap - early.outside - early.heap).toBeLessThan(MEBIBYTE);
});
