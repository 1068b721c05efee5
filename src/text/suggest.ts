/** Finds what a misspelt name was meant to be. */

/** Longer names are compared by their beginnings, which keeps a search of millions quick. */
const LONGEST_COMPARED = 40;

function plain(name: string): string {
  const start = name.slice(0, LONGEST_COMPARED).toLowerCase();
  return /^[a-z\d]*$/.test(start) ? start : start.normalize("NFD").replace(/[\p{M}\s_-]/gu, "");
}

/** Insertions, deletions, changes and swaps of neighbours. Any distance above `most` is given as `most + 1`. */
export function distance(a: string, b: string, most: number): number {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return Math.min(Math.abs(a.length - b.length), most + 1);
  if (most === 0 || Math.abs(a.length - b.length) > most) return most + 1;
  const after = (inA: number, inB: number): number => 1 + distance(a.slice(same + inA), b.slice(same + inB), most - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : Infinity);
}

export function nearest<Name extends string | number>(given: string | number, names: Iterable<Name>): Name | undefined {
  const wanted = plain(String(given));
  // Any number is near many others, so only another spelling of the same one is worth offering.
  const isNumber = /^\d+$/.test(wanted);
  let most = isNumber || wanted.length < 3 ? 0 : wanted.length < 6 ? 1 : 2;
  let best: Name | undefined;
  for (const name of names) {
    const text = plain(String(name));
    const found = isNumber && /^\d+$/.test(text) && Number(text) === Number(wanted) ? 0 : distance(wanted, text, most);
    if (found > most) continue;
    best = name;
    most = found - 1;
    if (most < 0) break;
  }
  return best;
}
