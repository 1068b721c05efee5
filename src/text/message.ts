/** A message that names options. It keeps its parts, so that the library, the command and the page can each word it. */

/** How a message names an option, with a value if one is to be recommended. */
export type OptionNamer = (name: string, value?: string) => string;

interface OptionName {
  option: string;
  value?: string;
}

/** Words that differ between the library and the rest, as where the library names one of its functions. */
interface Alternatives {
  inLibrary: string;
  elsewhere: Message;
}

export type Message = string | OptionName | Alternatives | Message[];

/** A template whose values may be messages. */
export function message(texts: TemplateStringsArray, ...values: (Message | number)[]): Message[] {
  const parts = values.map((value) => (typeof value === "number" ? String(value) : value));
  return texts.flatMap((text, index) => [text, parts[index] ?? ""]);
}

export function option(name: string, value?: string): Message {
  return { option: name, value };
}

export function either(inLibrary: string, elsewhere: Message): Message {
  return { inLibrary, elsewhere };
}

export function asLibraryOption(name: string, value?: string): string {
  return value === undefined ? `the option "${name}"` : `the option ${name}: "${value}"`;
}

export function worded(parts: Message, nameOption: OptionNamer = asLibraryOption): string {
  if (typeof parts === "string") return parts;
  if (Array.isArray(parts)) return parts.map((part) => worded(part, nameOption)).join("");
  if ("option" in parts) return nameOption(parts.option, parts.value);
  return nameOption === asLibraryOption ? parts.inLibrary : worded(parts.elsewhere, nameOption);
}
