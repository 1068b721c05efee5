/** The largest and most awkward inputs of the eight problems. `first` is the answer's first line where it is known by construction. */
import { random, range } from "./random.mjs";

const text = (...rows) =>
  `${rows
    .flat()
    .map((row) => (Array.isArray(row) ? row.join(" ") : row))
    .join("\n")}\n`;
const chain = (first, last, ...rest) => range(last - first, first).map((node) => [node, node + 1, ...rest]);
const repeat = (count, make) => range(count).map(make);

function simpleGraph(nodes, count, { int }) {
  const pairs = new Map();
  while (pairs.size < count) {
    const [a, b] = [int(1, nodes), int(1, nodes)];
    if (a !== b) pairs.set(Math.min(a, b) * (nodes + 1) + Math.max(a, b), [a, b]);
  }
  return [...pairs.values()];
}

function league(wins, games) {
  const matrix = repeat(20, (row) => repeat(20, (column) => (row === column || row * column === 0 ? 0 : games)));
  return text([[20], wins, repeat(20, () => 10_000)], matrix);
}

export const TIME_LIMITS = { A: 2000, B: 500, C: 2000, D: 500, E: 3000, F: 1000, G: 16_000, H: 300 };

export function contestInputs() {
  const source = random(8);
  const { int, shuffle } = source;
  const order = shuffle(range(100_000, 1));
  const clique = range(200, 1).flatMap((a) => range(a - 1, 1).map((b) => [a, b]));
  // Nine wide edges at each step of a long chain, fed and drained by thousands of narrow ones.
  const funnel = [
    ...repeat(2800, () => [1, 2, int(1_000_000, 5_000_000)]),
    ...repeat(9, () => chain(2, 499, 1e9)).flat(),
    ...repeat(2727, () => [499, 500, int(3_000_000, 5_000_000)]),
  ];
  return [
    {
      letter: "A",
      name: "random",
      input: text(
        [100, 5000],
        repeat(5000, () => [int(1, 100), int(1, 100), int(0, 10_000)]),
      ),
    },
    {
      letter: "A",
      name: "parallel edges",
      input: text(
        [2, 5000],
        repeat(5000, (edge) => [1 + (edge % 2), 2 - (edge % 2), 10_000]),
      ),
      first: "50000000.0000000",
    },
    {
      letter: "B",
      name: "random",
      input: text(
        [[100, 400]],
        simpleGraph(100, 400, source).map((edge) => [...edge, int(1, 1e7)]),
      ),
    },
    {
      letter: "B",
      name: "196 full edges",
      input: text(
        [
          [100, 197],
          [1, 100, 1e7],
        ],
        range(98, 2).flatMap((node) => [
          [1, node, 1e7],
          [node, 100, 1e7],
        ]),
      ),
      first: "99 990000000",
    },
    {
      letter: "C",
      name: "random",
      input: text(
        [[500, 10_000]],
        repeat(10_000, () => [int(1, 500), int(1, 500), int(1, 1e9)]),
      ),
    },
    { letter: "C", name: "long paths, total past 2³²", input: text([[500, 10_000]], funnel) },
    {
      letter: "C",
      name: "most output",
      input: text(
        [[500, 10_000]],
        repeat(4751, () => [1, 2, int(1, 200_000)]),
        repeat(4752, () => [499, 500, int(1, 200_000)]),
        chain(2, 499, 1e9),
      ),
    },
    {
      letter: "D",
      name: "a path of 10⁵ nodes",
      input: text(
        [[100_000, 100_000, order[0], order.at(-1)]],
        shuffle(range(99_999).map((step) => [order[step], order[step + 1]])),
        [[order[0], order.at(-1)]],
      ),
      first: "YES",
    },
    {
      letter: "D",
      name: "one long path only",
      input: text([[100_000, 100_000, 1, 100_000]], chain(1, 100_000), [[7, 7]]),
      first: "NO",
    },
    {
      letter: "D",
      name: "a doubled chain",
      input: text([[50_001, 100_000, 1, 50_001]], chain(1, 50_001), chain(1, 50_001)),
      first: "YES",
    },
    {
      letter: "D",
      name: "random",
      input: text(
        [[20_000, 100_000, 1, 2]],
        repeat(100_000, () => [int(1, 20_000), int(1, 20_000)]),
      ),
    },
    {
      letter: "E",
      name: "random",
      input: text(
        [200, repeat(200, () => int(-1000, 1000))],
        repeat(200, (item) => [9, ...repeat(9, () => int(1, item + 1))]),
      ),
    },
    {
      letter: "E",
      name: "one cycle",
      input: text(
        [200, repeat(200, (item) => (item % 2 ? 1000 : -999))],
        repeat(200, (item) => [1, ((item + 1) % 200) + 1]),
      ),
      first: "100",
    },
    { letter: "F", name: "a tie for first", input: league([0, ...repeat(19, () => 5500)], 500), first: "YES" },
    { letter: "F", name: "one win too many", input: league([0, 5501, ...repeat(18, () => 5500)], 500), first: "NO" },
    { letter: "G", name: "random", input: text([[12_000, 25_000]], simpleGraph(12_000, 25_000, source)) },
    {
      letter: "G",
      name: "a clique with a tail",
      input: text([[25_000, 25_000]], clique, chain(200, 5300)),
      first: "100",
    },
    {
      letter: "G",
      name: "a shuffled ring",
      input: text([[25_000, 25_000]], shuffle([...chain(1, 25_000), [1, 25_000]].map(shuffle))),
      first: "1",
    },
    {
      letter: "H",
      name: "100 paths",
      input: text(
        [[200, 2000, 100]],
        repeat(2000, (edge) => [edge < 130 ? 1 : int(2, 199), edge >= 1870 ? 200 : int(2, 199), int(1, 1e6)]),
      ),
    },
    {
      letter: "H",
      name: "zero-length roads",
      input: text(
        [[200, 2000, 100]],
        repeat(2000, (edge) => [edge < 130 ? 1 : int(2, 199), edge >= 1870 ? 200 : int(2, 199), 0]),
      ),
      first: "0.00000",
    },
    {
      letter: "H",
      name: "long paths",
      input: text([[200, 1990, 10]], repeat(10, () => chain(1, 200, 1e6)).flat()),
      first: "199000000.00000",
    },
    {
      letter: "H",
      name: "travellers who would cross",
      input: "4 5 2\n1 2 0\n2 3 0\n3 4 0\n1 3 5\n2 4 5\n",
      first: "5.00000",
    },
  ];
}
