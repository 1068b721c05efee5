import fc from "fast-check";
import { beforeEach, describe, expect, test, vi } from "vitest";
import { assignBipartite } from "../../../src/problems/assign.ts";
import { minCostFlow } from "../../../src/problems/min-cost-flow.ts";
import { transportBipartite } from "../../../src/problems/transport.ts";
import { referenceMaxFlow, referenceMinCost } from "../../support/reference.js";
import { example } from "../../support/tasks.js";
import { openJob } from "../../support/worker.js";

vi.mock("../../../src/problems/assign.ts", { spy: true });
vi.mock("../../../src/problems/min-cost-flow.ts", { spy: true });
vi.mock("../../../src/problems/transport.ts", { spy: true });

const lane = (from, to, nth = 0) => ({ from, to, nth });
const number = (of, field, text) => ({ kind: "number", of, field, text });
const close = (of) => ({ kind: "close", of });
const add = (from, to, capacity, cost, nth = -1) => ({ kind: "add", of: lane(from, to, nth), capacity, cost });
const wordsOf = ({ changes }) => changes.map(({ what, was, now, state }) => `${what}: ${was} > ${now} ${state}`);

const TABLEAU = ",p,q,Supply\na,1,5,10\nb,4,2,10\nDemand,6,6,";
const MATRIX = ",p,q,r\na,1,5,9\nb,4,2,9\nc,7,8,3";
const LANES = "from,to,capacity,cost\ns,t,2,1\ns,t,9,5\ns,m,9,1\nm,t,9,2";
const SITES = "id,supply\ns,5\nt,-5";

test("any run of changes gives the answer of the network that was changed by hand", async () => {
  const node = fc.integer({ min: 0, max: 4 });
  const edge = fc.record({ from: node, to: node, capacity: fc.nat(9), cost: fc.nat(9), lower: fc.constant(0) });
  const step = fc.tuple(fc.constantFrom("capacity", "cost", "lane", "site", "add"), fc.nat(99), fc.nat(9), edge);
  const problem = [fc.array(edge, { minLength: 3, maxLength: 12 }), fc.array(step, { maxLength: 6 }), fc.boolean()];
  await fc.assert(
    fc.asyncProperty(...problem, async (listed, steps, isMaxFlow) => {
      const edges = listed.map((one, index) => {
        const nth = listed.slice(0, index).filter(({ from, to }) => from === one.from && to === one.to).length;
        return { ...one, of: lane(`n${one.from}`, `n${one.to}`, nth) };
      });
      const nodes = [2, 0, 0, 0, -2].map((supply) => ({ supply }));
      const text = edges.map(({ from, to, capacity, cost }) => `n${from},n${to},${capacity},${cost}`).join("\n");
      const { solve } = openJob(`from,to,capacity,cost\n${text}`, {
        nodes: [`id,supply\n${nodes.map(({ supply }, id) => `n${id},${supply}`).join("\n")}`],
        command: isMaxFlow ? "maxflow" : "mincost",
        settings: isMaxFlow ? { source: ["n0"], sink: ["n4"] } : {},
      });
      const edits = new Map();
      const closed = new Set();
      for (const [kind, pick, value, fresh] of steps) {
        const [chosen, site] = [edges[pick % edges.length], 1 + (pick % 3)];
        let edit;
        if (kind === "add") {
          edit = add(`n${fresh.from}`, `n${fresh.to}`, String(fresh.capacity), String(fresh.cost), -edges.length);
          edges.push({ ...fresh, of: edit.of });
        } else if (kind === "lane" || kind === "site") {
          edit = close(kind === "lane" ? chosen.of : { id: `n${site}` });
          closed.add(kind === "lane" ? chosen : site);
        } else {
          edit = number(chosen.of, kind, String(value));
          chosen[kind] = value;
        }
        edits.set(JSON.stringify([kind, edit.of]), edit);
        const open = edges.filter((one) => ![one, one.from, one.to].some((part) => closed.has(part)));
        const right = isMaxFlow
          ? referenceMaxFlow({ nodes, edges: open }, { source: 0, sink: 4 })
          : referenceMinCost({ nodes, edges: open });
        const view = await solve({ edits: [...edits.values()] });
        expect(view.figure ?? view.status).toBe(String(right));
      }
    }),
    { numRuns: 60 },
  );
});

test("each change is listed with its old value, and the flows that moved with theirs", async () => {
  const { solve, table } = openJob(LANES, { nodes: [SITES] });
  const view = await solve({ edits: [number(lane("s", "t", 1), "cost", "2,5"), close(lane("s", "t"))] });
  expect([view.figure, view.change]).toEqual(["12.5", "+1.5 from 11"]);
  expect(wordsOf(view)).toEqual(["Cost of s → t (no. 2): 5 > 2.5 applied", "s → t: open > closed applied"]);
  expect(table("changed").map(({ from, to, before, now, change }) => [from + to, before, now, change])).toEqual([
    ["st", "2", "0", "-2"],
    ["st", "0", "5", "+5"],
    ["sm", "3", "0", "-3"],
    ["mt", "3", "0", "-3"],
  ]);
  expect(table("edges").map(({ row }) => row.subject.nth)).toEqual([0, 1, 0, 0]);
});

test("a change follows its names into reordered data, and waits while it does not apply", async () => {
  const edits = [number(lane("s", "m"), "capacity", "1"), number(lane("m", "t"), "cost", "3"), close({ id: "gone" })];
  const { solve } = openJob("from,to,capacity,cost\nm,t,9,2\nx,y,1,1\ns,m,9,1", { command: "maxflow" });
  const view = await solve({ edits, settings: { source: ["s"], sink: ["t"] } });
  expect(view.figure).toBe("1");
  expect(view.changes.map(({ reason }) => reason)).toEqual([
    undefined,
    "this problem does not use it",
    "the data has no such name",
  ]);
});

test("a change that is not valid is left out alone", async () => {
  const { solve } = openJob("from,to,capacity,lower,cost\ns,t,9,3,1\ns,t,9,0,2", { nodes: [SITES] });
  const view = await solve({
    edits: [
      number(lane("s", "t"), "capacity", "2"),
      add("s", "t", "-1", "0"),
      add("s", "t", "1", "0", -2),
      number(lane("s", "t", 1), "cost", "1,500"),
      number(lane("s", "t", 1), "capacity", "9.0"),
    ],
  });
  expect(view.figure).toBe("4");
  expect(view.changes.map(({ state, reason }) => reason ?? state)).toEqual([
    expect.stringContaining("a lower bound of 3, above its capacity of 2"),
    "the new capacity is -1, but must be 0 or more",
    "applied",
    expect.stringContaining("could be 1500 or 1.5"),
    "same",
  ]);
});

test.each([
  ["a lane of a tableau", TABLEAU, {}, [close(lane("a", "p"))], "42"],
  ["a market", TABLEAU, {}, [close({ id: "q" })], "6"],
  ["a lane that a tableau forbids", TABLEAU.replace("a,1", "a,-"), {}, [add("a", "p", "", "1")], "18"],
  ["a cell of a matrix", MATRIX, {}, [close(lane("a", "p"))], "12"],
  [
    "a cell, when maximising",
    MATRIX,
    { settings: { maximize: true } },
    [close(lane("b", "r")), close(lane("a", "r"))],
    "12",
  ],
  ["a row of a matrix", MATRIX, {}, [close({ id: "a", side: "left" })], "5"],
  ["a column of a matrix", MATRIX, {}, [close({ id: "p", side: "right" }), number(lane("c", "r"), "cost", "1")], "3"],
  ["a pair", "left,right\na,p\na,q\nb,p", {}, [close(lane("a", "q"))], "1"],
  ["a new pair", "left,right\na,p\nb,p\nc,q\nc,r", {}, [add("b", "r", "", "")], "3"],
  ["an edge to orient", "a,b\nb,c\nc,a\na,b", { command: "orient" }, [close(lane("a", "b", 1))], "1"],
  ["an item", "id,value,requires\na,5,b\nb,-3,", {}, [number({ id: "b" }, "value", "-4")], "1"],
])("changing %s", async (_, text, job, edits, figure) => {
  const view = await openJob(text, job).solve({ edits });
  expect(view.changes.map(({ state }) => state)).toEqual(edits.map(() => "applied"));
  expect(view.figure).toBe(figure);
});

test("when a member leaves, the rows that remain are still about their own pairs", async () => {
  const { solve, table } = openJob(MATRIX);
  await solve({ edits: [close({ id: "a", side: "left" })] });
  for (const { left, right, row } of table("offers")) expect(row.subject).toEqual(lane(left, right));
  expect(table("members").map(({ row }) => row.subject.id)).toEqual(["b", "c", "p", "q", "r"]);
  expect(table("changed").map(({ left, right, now }) => [left, right, now])).toEqual([["a", "p", "no"]]);
});

describe.each([
  ["minCostFlow", minCostFlow, LANES, { nodes: [SITES] }, lane("s", "t"), ["11", "13", "15"], add("m", "s", "1", "1")],
  ["transport", transportBipartite, TABLEAU, {}, lane("a", "p"), ["18", "24", "30"], close({ id: "q" })],
  ["assign", assignBipartite, MATRIX, {}, lane("a", "p"), ["6", "7", "8"], close({ id: "b", side: "left" })],
])("%s", (name, solver, text, job, subject, figures, other) => {
  beforeEach(() => void solver.mockClear());
  const starts = () => solver.mock.calls.map(([, options]) => options.start);
  const results = () => solver.mock.results.map(({ value }) => value);

  test("starts from the previous result when a number is edited", async () => {
    const { solve } = openJob(text, job);
    const views = [await solve()];
    for (const cost of ["2", "3"]) views.push(await solve({ edits: [number(subject, "cost", cost)] }));
    expect(views.map(({ figure }) => figure)).toEqual(figures);
    expect(starts()).toHaveLength(3);
    expect(starts()[0]).toBeUndefined();
    for (const turn of [1, 2]) expect(starts()[turn]).toBe(results()[turn - 1]);
  });

  test("starts afresh only when the nodes or edges are others", async () => {
    const { solve } = openJob(text, job);
    await solve();
    await solve({ edits: [other] });
    expect((await solve({ edits: [other, number(subject, "cost", "2")] })).status).toBe("optimal");
    expect((await solve({ edits: [number(subject, "cost", "2")] })).figure).toBe(figures[1]);
    // A closed market of a tableau stays, with no demand.
    const isReshaped = name !== "transport";
    expect(starts().map((start) => results().indexOf(start))).toEqual(isReshaped ? [-1, -1, 1, 0] : [-1, 0, 1, 2]);
  });
});

test("a flow between two ends is not started from one between supplies", async () => {
  const { solve } = openJob(example("lanes.csv"), { nodes: [example("sites.csv")] });
  await solve();
  const settings = { source: ["Depot"], sink: ["Paris"], limit: "2" };
  const view = await solve({ settings, edits: [number(lane("Depot", "Paris"), "cost", "0.5")] });
  expect(view.figure).toBe("1");
});

test("an answer is called unchanged only where its figure is the whole of it", async () => {
  const { solve } = openJob("from,to,capacity\ns,m,1\nm,t,2", { settings: { source: ["s"], sink: ["t"] } });
  const edits = [number(lane("m", "t"), "capacity", "3")];
  expect((await solve({ edits })).change).toBe("unchanged by your edits");
  expect((await solve({ edits, command: "cuttree", settings: {} })).change).toBe("with your edits");
});

test("a node that the file only declares can be given a demand", async () => {
  const { solve, table } = openJob("p min 20000 1\nn 1 3\nn 20000 -3\na 1 20000 0 9 2\n");
  expect((await solve()).figure).toBe("6");
  const edits = [number({ id: 1 }, "supply", "4"), number({ id: 777 }, "supply", "-1"), add(1, 777, "5", "10")];
  expect((await solve({ edits })).figure).toBe("16");
  expect(table("nodes", { first: 776 })[0]).toMatchObject({ id: "777", supply: "-1" });
  await solve({ edits, settings: { sensitivity: true } });
  expect(table("nodes", { first: 776 })[0]).toMatchObject({ id: "777", supply_value: "10" });
});
