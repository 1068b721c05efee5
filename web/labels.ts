/** What the page calls each option, in messages. */

import { COLUMNS } from "../src/tasks/columns.js";
import { SETTINGS } from "../src/tasks/settings.js";
import type { OptionNamer } from "../src/text/message.js";

type Labels = Readonly<Record<string, { label?: string; help?: string } | undefined>>;

const IN_VIEW: Labels = {
  ...SETTINGS,
  nodes: { label: "Node table" },
  precedence: { label: "Precedence file" },
  undirected: { label: "Edges run both ways" },
};

export const ROLES: Labels = {
  ...COLUMNS,
  shape: { label: "Shape" },
  sheet: { label: "Sheet" },
  names: { label: "Matrix names" },
};

const UNDER_READING: Labels = {
  header: { label: "First row" },
  decimal: { label: "Decimal mark" },
  delimiter: { label: "Delimiter" },
  encoding: { label: "Encoding" },
};

export const asControl: OptionNamer = (name, value) => {
  const label = `“${(IN_VIEW[name] ?? ROLES[name] ?? UNDER_READING[name])?.label ?? name}${value === undefined ? "" : `: ${value}`}”`;
  if (name in ROLES) return `${label} under What was read`;
  return name in UNDER_READING ? `${label} under Reading options` : label;
};
