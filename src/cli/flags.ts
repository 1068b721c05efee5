/** The flags, in the groups that commands share. */
import { InvalidArgumentError, Option } from "commander";
import { quote } from "../errors/error.js";
import type { Input } from "../formats/inputs.js";
import { CHOICES } from "../formats/reading.js";
import { FORMATS } from "../present/write.js";
import { COLUMNS, type ColumnName } from "../tasks/columns.js";
import type { Reader } from "../tasks/readers.js";
import { SETTINGS, type Setting, type SettingName } from "../tasks/settings.js";
import { nearest } from "../text/suggest.js";

const MILLISECONDS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000 };

/** A bare number is milliseconds, as in the library. */
function parseDuration(text: string): number {
  const match = /^(\d+\.?\d*|\.\d+)(ms|s|m)?$/.exec(text);
  if (!match) throw new InvalidArgumentError("Give milliseconds, or a time with its unit: 500, 30s, 2m.");
  return Number(match[1]) * MILLISECONDS[match[2] ?? "ms"];
}

function parseCount(text: string, least: number): number {
  if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
  throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
}

function parseAmount(text: string): string {
  if (/^(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i.test(text)) return text;
  throw new InvalidArgumentError("Give a number, 0 or more, with a decimal point and no thousands separator.");
}

function parseShare(text: string): number {
  if (text.trim() !== "" && Number(text) >= 0 && Number(text) <= 1) return Number(text);
  throw new InvalidArgumentError("Give a share from 0 to 1, such as 0.001 or 1e-6.");
}

function appended(value: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), value];
}

/** An option's flag, with a value if there is one. */
export function asFlag(name: string, value?: string): string {
  const flag = `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  return value === undefined ? flag : `${flag} ${/^[\w.-]+$/.test(value) ? value : quote(value)}`;
}

/** `spellings` are other ways to give a choice. */
function choiceFlag(
  flags: string,
  help: string,
  choices: readonly string[],
  spellings: Record<string, string> = {},
): Option {
  return new Option(flags, help).choices(choices).argParser((text) => {
    const choice = Object.hasOwn(spellings, text) ? spellings[text] : text.toLowerCase();
    if (choices.includes(choice)) return choice;
    const near = nearest(text, choices);
    throw new InvalidArgumentError(`${near ? `Did you mean ${near}? ` : ""}The choices are ${choices.join(", ")}.`);
  });
}

function inGroup(heading: string, options: Option[]): Option[] {
  return options.map((option) => option.helpGroup(heading));
}

export function settingFlag(name: SettingName, help: string = SETTINGS[name].help): Option {
  const setting: Setting = SETTINGS[name];
  if (setting.type === "switch") return new Option(asFlag(name), help);
  const flags = `${asFlag(name)} <${setting.argument}>`;
  const flag = new Option(flags, help);
  switch (setting.type) {
    case "id":
      return flag;
    case "ids":
      return flag.argParser(appended);
    case "amount":
      return flag.argParser(parseAmount);
    case "share":
      return flag.argParser(parseShare);
    case "count":
      return flag.argParser((text) => parseCount(text, setting.least));
    case "choice":
      return choiceFlag(flags, help, Object.keys(setting.choices));
  }
}

const EVERY_COLUMN = Object.keys(COLUMNS) as ColumnName[];

/** Without a reader, the flags for a file of any kind. */
export function readingFlags(reader?: Reader<Input>): Option[] {
  const columns = EVERY_COLUMN.filter((name) => !reader || reader.columns.includes(name));
  const has = (option: Reader<Input>["options"][number]): boolean => !reader || reader.options.includes(option);
  return [
    ...inGroup(
      "Columns, by name or by position from 1 (none leaves one unread):",
      columns.map((name) => new Option(`${asFlag(name)} <column>`, COLUMNS[name].help)),
    ),
    ...inGroup("Reading:", [
      ...(!reader || reader.isNetwork || has("nodes")
        ? [
            new Option(
              "--nodes <file>",
              `a table of ${!reader || reader.isNetwork ? "nodes, with supplies, demands or capacities" : "the places that each name on the right has"}; repeat the flag for several`,
            ).argParser(appended),
          ]
        : []),
      ...(has("precedence") ? [new Option("--precedence <file>", "the .prec file of a MineLib pit")] : []),
      ...(has("shape")
        ? [choiceFlag("--shape <shape>", "how a table is laid out, if its cells do not show it", CHOICES.shape)]
        : []),
      new Option("--sheet <name>", "the sheet of a workbook that holds the problem"),
      ...(columns.includes("from")
        ? [new Option("--undirected", "edges run both ways, unless one is itself marked directed")]
        : []),
      new Option("--header", "the first row names the columns"),
      new Option("--no-header", "it does not"),
      choiceFlag("--decimal <mark>", "settles whether 1,500 is one and a half", CHOICES.decimal, {
        ".": "point",
        dot: "point",
        ",": "comma",
      }),
      new Option("--delimiter <character>", "what parts the cells: one character, tab or space"),
      new Option("--encoding <name>", "the code page, if not UTF-8, UTF-16 or Windows-1252"),
      choiceFlag("--input-format <format>", "if the content does not show it", CHOICES.inputFormat, {
        csv: "table",
        tsv: "table",
      }),
      ...(has("names") ? [choiceFlag("--names <which>", "what a matrix has names for", CHOICES.names)] : []),
      new Option("--quiet", "print no notes on what was read"),
    ]),
  ];
}

export function outputFlags(usual: string): Option[] {
  return inGroup("Output:", [
    choiceFlag("--format <format>", `${usual} by default`, FORMATS),
    new Option("-o, --output <file>", "write a file, whole or not at all, in the format that its name gives"),
    new Option("--table <name>", "which table text or csv holds, such as edges or nodes"),
  ]);
}

export function solvingFlags(): Option[] {
  return [
    ...outputFlags("text"),
    new Option("--all", "show every row of a table in text").helpGroup("Output:"),
    ...inGroup("Solving:", [
      new Option("--verify", "check the result's proof"),
      new Option("--time-limit <time>", "give up solving after this long: 500 (milliseconds), 30s or 2m").argParser(
        parseDuration,
      ),
      new Option("--algorithm <name>", "force an algorithm; a tuning aid whose names may change"),
    ]),
  ];
}
