/** A small seeded generator (SplitMix32), so that every run sees the same instances. */
export function random(seed) {
  let state = seed >>> 0;
  const unit = () => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) / 2 ** 32;
  };
  const int = (low, high) => low + Math.floor(unit() * (high - low + 1));
  const shuffle = (items) => {
    for (let last = items.length - 1; last > 0; last--) {
      const other = int(0, last);
      [items[last], items[other]] = [items[other], items[last]];
    }
    return items;
  };
  return { unit, int, shuffle };
}

export function range(count, first = 0) {
  return Array.from({ length: count }, (_, index) => first + index);
}
