import { type Chunks, parseError, readText } from "./lines.js";

export function readJson(chunks: Chunks): unknown {
  const text = readText(chunks);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    // Engines give a position for most faults; the others are at an end that came too soon, or are quoted in the message.
    const position =
      /position (\d+)/.exec(message)?.[1] ?? (/end of/.test(message) ? text.trimEnd().length : undefined);
    const quoted = /"(.*)"(?:\.\.\.)? is not valid/s.exec(message)?.[1] ?? "";
    const line = text
      .slice(0, Number(position ?? Math.max(text.indexOf(quoted), 0) + quoted.length / 2))
      .split(/\r\n?|\n/).length;
    const cause = message.replace(/(, (\.\.\.)?".*| in JSON at position.*)$/s, "").replace(/\p{Cc}/gu, "?");
    throw parseError(line, `this is not JSON (${cause})`);
  }
}
