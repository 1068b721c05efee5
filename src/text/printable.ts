/** Keeps a person's text from acting on a terminal. */

/** Characters that a terminal obeys, that reorder a line, or that XML cannot hold. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;
const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** As JSON spells it, so printable JSON means what it did. */
function spelt(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** On one line, with each unprintable character spelt out. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, spelt);
}

/** The same for text that has lines and tabs of its own. */
export function printableLines(text: string): string {
  return text.replace(UNPRINTABLE, (character) => ("\n\t".includes(character) ? character : spelt(character)));
}
