// What the specifications of the formats allow, and what other programs really write.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { strFromU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readNetwork } from "../../src/formats/index.ts";
import { answer } from "../support/answers.js";
import { scratchFolder, sluice } from "../support/command.js";
import { sheetXml, workbookOf } from "../support/workbook.js";

const { folder, save } = scratchFolder();
const PIPES = [
  ["from", "to", "capacity"],
  ["s", "t", 4321],
];
const edgesIn = (input, options) => readNetwork(input, options).toJSON().edges;

/** The same workbook with some parts changed or added. It is stored without packing, so that its text shows. */
function rewritten(workbook, changes) {
  const parts = unzipSync(workbook);
  for (const [path, change] of Object.entries(changes))
    parts[path] = Buffer.from(change(parts[path] && strFromU8(parts[path])));
  return Buffer.from(zipSync(parts, { level: 0 }));
}

test("one changed byte of a workbook or of gzip data is noticed", () => {
  const workbook = rewritten(workbookOf({ PIPES }), {});
  const packed = gzipSync("from,to,capacity\ns,t,4321\n", { level: 0 });
  for (const bytes of [workbook, packed]) {
    expect(edgesIn(bytes)[0].capacity).toBe(4321);
    bytes.write("9", bytes.indexOf("4321"));
    expect(() => readNetwork(bytes)).toThrow("damaged");
  }
});

test.each(["./worksheets/0.xml", "../xl/worksheets/0.xml", "/xl/worksheets/0.xml"])(
  "a sheet is found at %s",
  (target) => {
    const moved = { "xl/_rels/workbook.xml.rels": (xml) => xml.replace("worksheets/0.xml", target) };
    expect(edgesIn(rewritten(workbookOf({ PIPES }), moved))[0].capacity).toBe(4321);
  },
);

test.each([
  [22, 45719 + 34_215 / 86_400, "2025-03-03 09:30:15"],
  [22, 45719 + 34_200 / 86_400, "2025-03-03 09:30"],
  [21, 34_210 / 86_400, "09:30:10"],
  [47, 63.91 / 86_400, "00:01:03.91"],
  [31, 45719, "2025-03-03"],
  [55, 45719, "2025-03-03"],
  [57, 45719, "2025-03-03"],
])("in format %d the number %d names the node %s", (format, value, name) => {
  const workbook = rewritten(workbookOf({ Pipes: [PIPES[0], [value, "t", 1]] }), {
    "xl/styles.xml": () => `<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="${format}"/></cellXfs></styleSheet>`,
    "xl/worksheets/0.xml": (xml) => xml.replace('r="A2"', 'r="A2" s="1"'),
  });
  expect(edgesIn(workbook)[0].from).toBe(name);
});

test("a boolean may be stored as a word", () => {
  const [yes, no] = ["true", "false"].map((value) => ({ formula: "X", type: "b", value }));
  expect(edgesIn(workbookOf({ Pipes: [PIPES[0], [yes, no, 1]] }))[0]).toMatchObject({ from: "TRUE", to: "FALSE" });
});

test("a far-off cell on a sheet that is not used does no harm", () => {
  const notes = sheetXml(Array.from({ length: 3000 }, (_, row) => [`remark ${row}`]));
  const Notes = notes.replace("</sheetData>", '<row r="3001"><c r="XFD3001"><v>1</v></c></row></sheetData>');
  expect(edgesIn(workbookOf({ Notes, PIPES }))[0].capacity).toBe(4321);
});

test("names that every object has, and numbers of 16 digits, survive writing and reading", () => {
  const path = join(folder, "odd.xlsx");
  const pipes = save(
    "odd.csv",
    "from,to,capacity\nconstructor,__proto__,1234567890123456\n__proto__,toString,1234567890123457\n",
  );
  expect(sluice(["maxflow", pipes, "--source", "constructor", "--sink", "toString", "-o", path]).status).toBe(0);
  const written = readFileSync(path);
  expect(strFromU8(unzipSync(written)["xl/sharedStrings.xml"])).toContain("<t>constructor</t>");
  expect(edgesIn(written, { sheet: "flows" })).toMatchObject([
    { from: "constructor", to: "__proto__", capacity: 1234567890123456 },
    { from: "__proto__", to: "toString", capacity: 1234567890123457 },
  ]);
});

const pajek = (...arcs) => ["*Vertices 2", '1 "s" 0.1 0.2 box ic Red', '2 "t"', "*Arcs", ...arcs, ""].join("\n");

test("Pajek: short attributes are read, drawing keys keep their values, and relations are all edges", () => {
  const text = pajek('1: 1 2 1 l "cap" cap 5', "2: 1 2 1 c Green cap 7");
  expect(answer("maxflow", text, { source: "s", sink: "t", capacity: "cap" }).exact).toBe("12");
});

test("Pajek: a weight of NaN is not taken for 1", () => {
  expect(() => answer("maxflow", pajek("1 2 3", "1 2 NaN"), { source: "s", sink: "t" })).toThrow(/line 6.*NaN/);
});

test("Matrix Market: repeated entries add up, exactly", () => {
  const text = "%%MatrixMarket matrix coordinate real general\n2 2 4\n1 1 0.1\n2 2 5\n1 1 0.2\n2 2 -1e0\n";
  expect(answer("assign", text).exact).toBe("4.3");
});

test.each(["Tail", "Von Knoten"])(
  "TNTP: columns go by a header that starts with %s, and a field may be empty",
  (first) => {
    const text = [
      "<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 2\n<END OF METADATA>",
      `~ \t${first} \tHead \tLanes \tLength (ft) \tCapacity (veh/h) \t; surveyed in May`,
      "\t1\t2\t\t30\t900\t;",
      "\t2\t3\t2\t40\t700\t;\n",
    ].join("\n");
    expect(edgesIn(text)).toMatchObject([
      { capacity: 900, cost: 30 },
      { capacity: 700, cost: 40 },
    ]);
  },
);
