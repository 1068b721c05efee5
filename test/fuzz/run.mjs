// Mutates valid files of every format, then reads, solves, checks and writes each. Every outcome must be a result that
// passes `verify`, or a SluiceError. Flags: --count, --seed, --first.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { inPieces } from "../support/bytes.js";
import { campaign, importSource, pick } from "../support/campaign.mjs";
import { sheetXml, workbookOf } from "../support/workbook.js";
import { mutate } from "./mutate.mjs";

const SOURCE = `
export { SluiceError } from "./errors/error.ts";
export { openFile, readResultJson } from "./formats/open.ts";
export { Reading } from "./formats/reading.ts";
export { asLibraryOption } from "./text/message.ts";
export { write } from "./present/write.ts";
export { checkResult } from "./tasks/check.ts";
export { readAnything } from "./tasks/readers.ts";
export { describe, readInput, solve } from "./catalogue/dispatch.ts";
export { JUDGE_READERS } from "./catalogue/judge.ts";
export { COMMANDS } from "./catalogue/problems.ts";`;

const textOf = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const example = (name) => textOf(`../../examples/${name}`);
const typed = (name) => textOf(`../fixtures/as-typed/${name}`);
const ON_NETWORKS = ["maxflow", "mincut", "mincost", "paths", "cuttree", "orient"];
const ENDS = { source: ["a"], sink: ["c"] };
const LINKS = [
  { source: "a", target: "b", capacity: 2.5, weight: 1 },
  { source: "b", target: "c", capacity: 4, lower: 1 },
];
const NODES = [
  { id: "a", supply: 2 },
  { id: "b", capacity: 9 },
  { id: "c", demand: 2 },
];
const pretty = (value) => JSON.stringify(value, null, 1);
/** A file that declares more nodes than this is valid, and too slow to solve a thousand times a second. */
const MOST_NODES = 10_000;

/** Format, text, commands and settings. */
const SAMPLES = [
  ["edge table", example("water.csv"), ON_NETWORKS, { source: ["Reservoir"], sink: ["Town"] }],
  [
    "edge table",
    'sep=;\nPipes\n\n;From;To;Lower;Capacity;Cost;Directed\n0;"a";b;1;1.500;2,5;yes\n1;b;c;;∞;(1);yes\n2;c;a;;3;4;no\n',
    ON_NETWORKS,
    ENDS,
  ],
  ["edge table", '# from to capacity\na b 3\nb "c" 1.5\n', ON_NETWORKS, ENDS],
  ["node table", example("sites.csv"), ["mincost"], {}, example("lanes.csv")],
  ["node table", typed("side-by-side.csv"), ["mincost", "transport"], { surplus: true }, typed("lanes.csv")],
  ["node table", example("places.csv"), ["assign", "match"], {}, example("choices.csv")],
  ["tableau", example("tableau.csv"), ["transport", "mincost"], {}],
  ["tableau", typed("tableau-spare.csv"), ["transport", "mincost"], {}],
  ["tableau", "2 3\n25 35\n20 30 10\n3 5 7\n3 2 5\n", ["transport"], {}],
  ["tableau", pretty({ supply: [3, 2], demand: [4], cost: [[1], [2.5]] }), ["transport"], {}],
  ["edge table", typed("long.csv"), ["mincost", "transport"], {}],
  ["edge table", typed("units.csv"), ON_NETWORKS, { source: ["Well"], sink: ["Town"] }],
  ["choices", example("choices.csv"), ["assign", "match"], {}],
  ["choices", typed("yes-no.csv"), ["match"], {}],
  ...["capacity-row.csv", "total-column.csv", "wrapped.txt"].map((name) => [
    "matrix",
    typed(name),
    ["assign", "match"],
    {},
  ]),
  ...[
    ["matrix", "grid.txt"],
    ["edge table", "counts-weighted.txt"],
    ["KONECT", "ring-weighted.konect"],
    ["SNAP", "ring.snap.txt"],
    ["Matrix Market", "ring.mtx"],
    ["Pajek", "ring.net"],
    ["TNTP", "zones.tntp"],
  ].map(([format, name]) => [format, typed(name), [...ON_NETWORKS, "assign"], { source: ["1"], sink: ["3"] }]),
  [
    "GML",
    'graph [\n directed 1\n node [ id 0 label "a" graphics [ x 1 y 2 ] ]\n node [ id 1 label "c&#233;" ]\n edge [ source 0 target 1 capacity 2.5 ]\n]\n',
    ON_NETWORKS,
    { source: ["a"], sink: ["1"] },
  ],
  ["MineLib", typed("pit.upit"), ["closure"], {}],
  ["MineLib", typed("pit.prec"), ["closure"], {}, typed("pit.upit")],
  [
    "workbook",
    sheetXml([
      ["from", "to", "capacity", "cost"],
      ["a", "b", 2.5, { formula: "1+1", value: 2 }],
      ["b", "c", 4, 1],
    ]),
    ON_NETWORKS,
    ENDS,
  ],
  ["DIMACS", example("pipes.max"), ON_NETWORKS, {}],
  ["DIMACS", example("shipping.min"), ["mincost"], {}],
  ["DIMACS", "p asn 4 3\nn 1\nn 2\na 1 3 5\na 2 3 1\na 2 4 2.5\n", ["assign", "match"], {}],
  ["GraphML", example("backbone.graphml"), [...ON_NETWORKS, "match"], { source: ["Lisbon"], sink: ["Vienna"] }],
  [
    "JSON graph",
    pretty({
      source: "a",
      sink: ["c"],
      nodes: NODES,
      edges: LINKS.map(({ source, target, ...rest }) => ({ from: source, to: target, ...rest })),
    }),
    ON_NETWORKS,
    {},
  ],
  ["JSON graph", pretty({ directed: true, nodes: NODES, links: LINKS }), [...ON_NETWORKS, "assign"], ENDS],
  ["JSON graph", pretty({ elements: [...NODES, ...LINKS].map((data) => ({ data })) }), ON_NETWORKS, ENDS],
  [
    "JSON graph",
    pretty({
      options: { type: "mixed" },
      nodes: NODES.map(({ id }) => ({ key: id })),
      edges: LINKS.map(({ source, target, ...attributes }) => ({ source, target, attributes })),
    }),
    ON_NETWORKS,
    ENDS,
  ],
  ["matrix", example("couriers.csv"), ["assign"], {}],
  [
    "matrix",
    pretty({
      rows: ["a", "b"],
      matrix: [
        [1, null],
        [2, "3"],
      ],
    }),
    ["assign"],
    {},
  ],
  ["pairs", example("shifts.csv"), ["match"], {}],
  [
    "pairs",
    pretty({
      left: ["z"],
      pairs: [
        { left: "a", right: 1, cost: 2 },
        { left: "b", right: 1, cost: 3 },
      ],
    }),
    ["assign", "match"],
    {},
  ],
  ["closure", example("projects.csv"), ["closure"], {}],
  [
    "closure",
    pretty({
      items: [
        { id: 1, value: 3, requires: ["b"] },
        { id: "b", value: -1 },
      ],
    }),
    ["closure"],
    {},
  ],
  ["standings", example("league.csv"), ["eliminate"], {}],
  ["standings", "2\nNew York 5 1 3 0 2\nBoston 4 2 2 2 0\n", ["eliminate"], {}],
  [
    "standings",
    pretty({
      teams: [
        { id: "a", wins: 1, remaining: 2 },
        { id: 2, wins: 4 },
      ],
      games: [{ between: ["a", 2], count: 1 }],
    }),
    ["eliminate"],
    {},
  ],
];
const VARIATIONS = [
  {},
  {},
  {},
  { paths: true },
  { partial: true },
  { curve: true },
  { maximize: true },
  { match: "most" },
  { undirected: true },
  { count: 2 },
  { surplus: true },
  { shape: "matrix" },
  { shape: "tableau" },
  { shape: "choices" },
];
const JUDGE_SAMPLES = Object.entries(JSON.parse(textOf("../fixtures/contest-samples.json")));

await campaign(import.meta.url, 300_000, async () => {
  const sluice = await importSource("fuzz", SOURCE);

  function read(command, chunks, settings, nodes) {
    const reading = new sluice.Reading(settings, sluice.asLibraryOption);
    const request = {
      opened: sluice.openFile({ chunks }, reading),
      reading,
      settings,
      ...(nodes && (command === "closure" ? { precedence: { chunks: nodes } } : { nodes: [{ chunks: nodes }] })),
      keepsExtras: true,
    };
    return { reading, input: command ? sluice.readInput(command, request) : sluice.readAnything(request) };
  }
  const isHuge = (input) => (input.network?.nodeCount ?? input.costs?.right?.length) > MOST_NODES;

  async function useFile(random, sample, mutated) {
    const [, text, commands, given, edges] = sample;
    const settings = { ...given, ...pick(random, VARIATIONS) };
    const command = pick(random, [...commands, ...commands, undefined, pick(random, sluice.COMMANDS)]);
    const { reading, input } = edges
      ? read(command, [Buffer.from(edges)], settings, mutated(text))
      : read(command, mutated(text), settings);
    if (isHuge(input)) return;
    const data = command ? sluice.solve(command, input, { settings, reading, solveOptions: {} }) : input;
    const verdict = command && sluice.checkResult(data, data.result);
    assert.ok(!verdict || verdict.valid, verdict?.reason);
    const format =
      random.int(0, 199) === 0
        ? pick(random, ["svg", "html", "xlsx"])
        : pick(random, ["text", "json", "csv", "dimacs", "dot"]);
    const written = [
      ...(await sluice.write(format, data, {
        reading,
        describe: () => sluice.describe(data, reading.option),
        rows: 20,
        source: "",
        notes: [],
        verdict,
      })),
    ].join("");
    if (format === "json") JSON.parse(written);
  }

  async function useResult(random, sample, mutated) {
    const [, text, commands, given, edges] = sample;
    const command = pick(random, commands);
    const settings = { ...given, ...pick(random, VARIATIONS) };
    const { reading, input } = read(
      command,
      [sample[0] === "workbook" ? workbookOf({ Lanes: text }) : Buffer.from(edges ?? text)],
      settings,
      edges && [Buffer.from(text)],
    );
    const saved = await sluice.write("json", sluice.solve(command, input, { settings, reading, solveOptions: {} }), {
      reading,
    });
    sluice.checkResult(input, sluice.readResultJson({ chunks: mutated([...saved].join("")) }, reading));
  }

  function useJudge(random, _, mutated) {
    const [letter, samples] = pick(random, JUDGE_SAMPLES);
    const { input, output } = pick(random, samples);
    const changesInput = random.int(0, 1) === 1;
    const task = sluice.JUDGE_READERS[letter](changesInput ? mutated(input) : [Buffer.from(input)]);
    if (isHuge(task.input)) return;
    if (changesInput) assert.equal(task.findFault(task.answer()), undefined);
    else task.findFault(mutated(output));
  }

  return async (random, note) => {
    const sample = pick(random, SAMPLES);
    const [kind, use] = pick(random, [
      ...new Array(6).fill([sample[0], useFile]),
      ["saved result", useResult],
      ["saved result", useResult],
      ["judge", useJudge],
    ]);
    let bytes;
    const mutated = (text) => {
      bytes = mutate(random, text);
      // A workbook is damaged in its sheet, and now and then in its archive too.
      if (kind === "workbook") bytes = workbookOf({ Lanes: bytes });
      if (kind === "workbook" && random.int(0, 3) === 0) bytes[random.int(0, bytes.length - 1)] = random.int(0, 255);
      return inPieces(bytes, pick(random, [3, 64, 4096, 4096]));
    };
    try {
      await use(random, sample, mutated);
      note(`${kind}: a result`);
    } catch (error) {
      if (!(error instanceof sluice.SluiceError))
        throw Object.assign(error, { input: JSON.stringify(String(bytes).slice(0, 2000)) });
      assert.ok(error.message.length < 3000, `a message of ${error.message.length} characters`);
      note(`${kind}: an error`);
    }
  };
});
