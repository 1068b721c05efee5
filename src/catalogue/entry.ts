/** What the command and the page need to know of a problem. */
import type { Input } from "../formats/inputs.js";
import type { Description } from "../present/description.js";
import type { Reader } from "../tasks/readers.js";
import type { SettingName, Settings } from "../tasks/settings.js";
import type { Result, Task } from "../tasks/task.js";
import type { OptionNamer } from "../text/message.js";

export interface Example {
  title: string;
  /** Names of files in examples/. */
  file: string;
  nodes?: string;
  /** As they are typed. */
  settings?: Partial<Record<SettingName, string | true>>;
}

export interface Entry<File extends Input = Input, Found extends Result = Result> {
  /** For the page's menu. */
  title: string;
  /** For the command's help. */
  summary: string;
  reads: Reader<File>;
  settings: readonly SettingName[];
  /** Where a setting means something else than usual. */
  help?: Partial<Record<SettingName, string>>;
  /** Whether the page asks for a source and a sink, rather than offers them. */
  needsEnds?: boolean;
  /** Whether the answer names every node, so that none can be left out of the solve. */
  namesEveryNode?: boolean;
  /** The `problem` of each result that `solve` can give, by which a saved result finds its entry. */
  results: readonly NoInfer<Found>["problem"][];
  /** Whether a file says by itself that it is this problem. The first entry that it asks for is taken. */
  isAskedBy?(input: Input): boolean;
  /** What `sluice solve --partial` sets. */
  partial?: Settings;
  solve(file: File, task: Task): Found;
  describe(file: NoInfer<File>, result: Found, nameOption: OptionNamer): Description;
  /** The page offers them all, and the command's help shows the first. */
  examples: readonly [Example, ...Example[]];
}

/** Has the compiler check that an entry's reader, solver and description fit each other. */
export function entry<File extends Input, Found extends Result>(fields: Entry<File, Found>): Entry {
  return fields;
}
