import { expect, test } from "vitest";
import { reworded, SluiceError } from "../src/errors/error.ts";
import { either, message, option } from "../src/text/message.ts";
import { example, output } from "./support/tasks.js";

const asFlag = (name, value) => `--${name}${value ? ` ${value}` : ""}`;

test("an error words its options for each audience, and leaves other text alone", () => {
  const remedy = either("use minCut", message`give ${option("match", "most")}`);
  const error = new SluiceError(
    "UNSUPPORTED",
    message`${'the option "partial"'} has ${2}; ${option("limit")}; ${remedy}`,
  );
  expect(error.message).toBe('the option "partial" has 2; the option "limit"; use minCut');
  expect(reworded(error, asFlag)).toMatchObject({
    code: "UNSUPPORTED",
    message: 'the option "partial" has 2; --limit; give --match most',
  });
});

const NUMBERED =
  '{"nodes": [{"id": 1, "supply": 2}, {"id": 2, "supply": -2}], "edges": [{"from": 1, "to": 2, "capacity": 1}]}';

test.each([
  ["mincost", NUMBERED, {}, "Node 2 needs 2, but"],
  ["mincost", "s,the cost centre,1", { nodes: "id,supply\ns,2\nthe cost centre,-2" }, "the cost centre needs 2, but"],
  [
    "mincost",
    "s,t,9",
    { nodes: "id,supply\ns,0.1\nt,-0.3" },
    "The total supply is 0.1 but the total demand is 0.3, a difference of 0.2;",
  ],
  ["maxflow", "s,t,inf\ns,t,inf", { source: ["s"], sink: ["t"] }, "The flow has no limit"],
  ["assign", ",p,q\nann,1,\nbo,2,", {}, "ann and bo have only p"],
  ["eliminate", "team,wins,owls,foxes\nowls,3,0,1\nfoxes,5,1,0", {}, "owls can no longer"],
])("a sentence gets a capital unless it opens with a name: %s, %#", async (command, file, settings, start) => {
  expect(await output(command, file, "html", settings)).toContain(`<p>${start}`);
});

test.each([
  ["mincost", { limit: "-1" }, 'the option "limit" is -1, but must be 0 or more'],
  ["mincost", { limit: "lots" }, 'the option "limit" is "lots", but must be a number'],
  ["paths", { count: 1.5 }, 'the option "count" is 1.5, but must be a whole number, 0 or more'],
])("a setting that is no fit number is named as the task names it: %s %o", async (command, settings, fault) => {
  const ends = { source: ["Mine"], sink: ["Port"] };
  await expect(output(command, example("freight.csv"), "text", { ...ends, ...settings })).rejects.toThrow(fault);
});
