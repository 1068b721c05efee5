// Flow problems as programs really pose them: costs and capacities are computed doubles, edges without a limit
// are Infinity, and some members are far more popular than others. Each job takes a scale and `random(seed)`
// from random.mjs, and returns what Network.fromColumns takes, with `source` and `sink` if it is a cut.

function builder(nodeCount) {
  const from = [],
    to = [],
    capacity = [],
    cost = [],
    lower = [],
    supply = new Float64Array(nodeCount);
  const add = (tail, head, limit, price = 0, least = 0) => {
    from.push(tail);
    to.push(head);
    capacity.push(limit);
    cost.push(price);
    lower.push(least);
  };
  const edges = () => ({
    nodeCount,
    from: Int32Array.from(from),
    to: Int32Array.from(to),
    capacity: Float64Array.from(capacity),
  });
  return {
    add,
    supply,
    cheapest: () => ({
      ...edges(),
      cost: Float64Array.from(cost),
      supply,
      ...(lower.some(Boolean) && { lower: Float64Array.from(lower) }),
    }),
    cut: (source, sink) => ({ ...edges(), source, sink }),
  };
}
export const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
export const normal = ({ unit }) => Math.sqrt(-2 * Math.log(1 - unit())) * Math.cos(2 * Math.PI * unit());
export const squared = (a, b) => a.reduce((total, x, i) => total + (x - b[i]) ** 2, 0);
const sized = (base, factor) => Math.max(4, Math.round(base * factor));

/** A smooth random field over the unit square or cube, about -1 to 1. */
function field(r) {
  const waves = many(8, () => ({ k: many(3, () => 9 * normal(r)), phase: 7 * r.unit() }));
  return (x, y, z = 0) =>
    waves.reduce((total, { k, phase }) => total + Math.sin(k[0] * x + k[1] * y + k[2] * z + phase), 0) / 3;
}

/** One step of k-means in which every cluster must be within a tenth of the mean size. */
function clusters(scale, r) {
  const points = sized(40000, scale),
    k = 20,
    sink = points + k,
    b = builder(sink + 1);
  const centres = many(k, () => many(4, () => 2 * normal(r)));
  for (let p = 0; p < points; p++) {
    const at = centres[Math.floor(k * r.unit() ** 2)].map((x) => x + normal(r));
    b.supply[p] = 1;
    for (const [c, centre] of centres.entries()) b.add(p, points + c, 1, squared(at, centre));
  }
  for (let c = 0; c < k; c++) b.add(points + c, sink, Math.ceil((1.1 * points) / k), 0, Math.floor((0.9 * points) / k));
  b.supply[sink] = -points;
  return b.cheapest();
}

/** Three reviewers for each paper, five papers at most for each reviewer, for the greatest affinity. */
function reviewers(scale, r) {
  const papers = sized(6000, scale),
    people = sized(4000, scale),
    sink = papers + people,
    b = builder(sink + 1);
  const renown = many(people, () => r.unit() ** 3);
  for (let p = 0; p < papers; p++) {
    const topic = r.unit() ** 1.5,
      near = many(70, () => Math.floor(((((topic + 0.08 * normal(r)) % 1) + 1) % 1) * people));
    for (const q of new Set([...near, ...many(10, () => r.int(0, people - 1))]))
      b.add(
        p,
        papers + q,
        1,
        -(Math.exp(-20 * Math.abs(q / people - topic)) * (0.5 + 0.3 * renown[q]) + 0.2 * r.unit()),
      );
    b.supply[p] = 3;
  }
  for (let q = 0; q < people; q++) b.add(papers + q, sink, 5);
  b.supply[sink] = -3 * papers;
  return b.cheapest();
}

/** Phase unwrapping: unit residues on a grid, thick where the signal is poor and cuts are cheap. */
function unwrapping(scale, r) {
  const side = sized(400, scale ** 0.5),
    earth = side * side,
    b = builder(earth + 1),
    quality = field(r);
  const both = (u, v, price) => {
    b.add(u, v, Infinity, price);
    b.add(v, u, Infinity, price);
  };
  for (let v = 0; v < earth; v++) {
    const x = v % side,
      y = Math.floor(v / side),
      coherence = 1 / (1 + Math.exp(-3 * quality(x / side, y / side)));
    const price = () => 0.05 + coherence * (0.5 + r.unit());
    if (r.unit() < 0.3 * (1 - coherence) ** 2) b.supply[earth] -= b.supply[v] = r.unit() < 0.5 ? 1 : -1;
    if (x < side - 1) both(v, v + 1, price());
    if (y < side - 1) both(v, v + side, price());
    if (x === 0 || y === 0 || x === side - 1 || y === side - 1) both(v, earth, price());
  }
  return b.cheapest();
}

/** A year of weeks: plants make, depots store, shops sell. Tonnes have one decimal and prices two. */
function seasons(scale, r) {
  const [plants, depots, shops, weeks] = [12, 40, sized(1500, scale), 52],
    width = plants + depots + shops,
    maker = width * weeks,
    b = builder(maker + 1);
  const place = many(width, () => [r.unit(), r.unit()]),
    size = many(shops, () => 1 + 30 * r.unit() ** 3),
    mean = size.reduce((a, x) => a + x);
  const fare = (u, v, rate) => Math.round(100 * (2 + rate * Math.sqrt(squared(place[u], place[v])))) / 100;
  const nearest = many(shops, (s) =>
    many(depots, (d) => plants + d)
      .sort((u, v) => fare(u, plants + depots + s, 90) - fare(v, plants + depots + s, 90))
      .slice(0, 4),
  );
  let tenths = 0;
  for (let w = 0; w < weeks; w++) {
    const at = w * width;
    for (let p = 0; p < plants; p++) {
      b.add(maker, at + p, Math.round(mean / plants), 40 + p);
      b.add(maker, at + p, Math.round((0.3 * mean) / plants), 65 + p);
      for (let d = plants; d < plants + depots; d++) b.add(at + p, at + d, Math.round(mean / 60), fare(p, d, 30));
    }
    if (w < weeks - 1)
      for (let d = plants; d < plants + depots; d++) b.add(at + d, at + width + d, Math.round(mean / 8), 0.85);
    for (let s = 0; s < shops; s++) {
      const shop = plants + depots + s,
        need = Math.round(10 * size[s] * (1 - 0.35 * Math.sin(w / 8.3)) * (0.8 + 0.4 * r.unit()));
      b.supply[at + shop] = -need / 10;
      tenths += need;
      for (const d of nearest[s]) b.add(at + d, at + shop, Infinity, fare(d, shop, 90));
      if (w < weeks - 1) b.add(at + shop, at + width + shop, Math.round(size[s]), 2.1);
    }
  }
  b.supply[maker] = tenths / 10;
  return b.cheapest();
}

/** Tracking: each detection is a gain, and links to detections in the next three frames cost by distance. */
function tracks(scale, r) {
  const frames = sized(600, scale),
    each = 80,
    ends = 2 * frames * each,
    b = builder(ends + 2);
  const walkers = many(each, () => [r.unit(), r.unit()]);
  const seen = many(frames, () =>
    walkers.map((at) => {
      for (const axis of [0, 1]) at[axis] = (at[axis] + 0.004 * normal(r) + 1) % 1;
      return r.unit() < 0.15 ? [r.unit(), r.unit()] : [...at];
    }),
  );
  for (const [f, frame] of seen.entries())
    frame.forEach((at, i) => {
      const entry = 2 * (f * each + i);
      b.add(ends, entry, 1, 6);
      b.add(entry, entry + 1, 1, -1 - 2 * r.unit());
      b.add(entry + 1, ends + 1, 1, 6);
      for (let gap = 1; gap <= 3; gap++)
        seen[f + gap]?.forEach((next, j) => {
          const distance = Math.sqrt(squared(at, next));
          if (distance < 0.07) b.add(entry + 1, 2 * ((f + gap) * each + j), 1, 60 * distance + gap - 1);
        });
    });
  b.add(ends + 1, ends, Infinity);
  return b.cheapest();
}

/** Riders and slightly more drivers in a town whose busy quarters differ; a rider who is left out costs a penalty. */
function rides(scale, r) {
  const riders = sized(12000, scale),
    drivers = Math.round(1.05 * riders),
    sink = riders + drivers,
    b = builder(sink + 1),
    cells = new Map();
  const spread = Math.sqrt(scale),
    spot = (shift) => [spread * (4 * normal(r) + shift), spread * 3 * normal(r)];
  const cars = many(drivers, () => spot(1.5));
  cars.forEach((at, d) => {
    const key = `${at.map(Math.floor)}`;
    cells.set(key, [...(cells.get(key) ?? []), d]);
    b.add(riders + d, sink, 1);
  });
  for (let p = 0; p < riders; p++) {
    const at = spot(0),
      near = many(
        9,
        (i) => cells.get(`${Math.floor(at[0]) + (i % 3) - 1},${Math.floor(at[1]) + Math.floor(i / 3) - 1}`) ?? [],
      ).flat();
    for (const d of r.shuffle(near).slice(0, 25)) b.add(p, riders + d, 1, Math.sqrt(squared(at, cars[d])));
    b.add(p, sink, 1, 15);
    b.supply[p] = 1;
  }
  b.supply[sink] = -riders;
  return b.cheapest();
}

/** Earth mover's distance between two pictures, on their own grid with unit steps. */
function pictures(scale, r) {
  const side = sized(200, scale ** 0.5),
    b = builder(side * side),
    [first, second] = [field(r), field(r)];
  const mass = (f) => {
    const raw = many(side * side, (v) => Math.exp(f((v % side) / side, v / side / side)) + 0.2 * r.unit()),
      total = raw.reduce((a, x) => a + x);
    return raw.map((x) => x / total);
  };
  const [have, want] = [mass(first), mass(second)];
  for (let v = 0; v < side * side; v++) {
    b.supply[v] = have[v] - want[v];
    for (const next of [v % side < side - 1 ? v + 1 : -1, v + side < side * side ? v + side : -1])
      if (next >= 0) {
        b.add(v, next, Infinity, 1);
        b.add(next, v, Infinity, 1);
      }
  }
  return b.cheapest();
}

/** Earth mover's distance between two weighted clouds that lie apart, by squared distance. */
function clouds(scale, r) {
  const count = sized(1000, scale ** 0.5),
    b = builder(2 * count),
    at = many(2 * count, (v) => [normal(r) + (v < count ? 0 : 4), normal(r) * (v < count ? 1 : 0.5)]);
  for (const [start, sign] of [
    [0, 1],
    [count, -1],
  ]) {
    const raw = many(count, () => 0.2 + r.unit()),
      total = raw.reduce((a, x) => a + x);
    raw.forEach((x, i) => {
      b.supply[start + i] = (sign * x) / total;
    });
  }
  for (let u = 0; u < count; u++) for (let v = count; v < 2 * count; v++) b.add(u, v, Infinity, squared(at[u], at[v]));
  return b.cheapest();
}

/** Water that flows in each hour is stored, spilled, or sold at that hour's price. */
function reservoir(scale, { int }) {
  const hours = sized(20000, scale),
    b = builder(hours + 1);
  for (let t = 0; t < hours; t++) {
    b.supply[hours] -= b.supply[t] = int(0, 20);
    b.add(t, hours, 25, -int(20, 100) - Math.round(20 * Math.sin(t / 1400)));
    b.add(t, hours, Infinity);
    if (t) b.add(t - 1, t, 50000);
  }
  return b.cheapest();
}

/** Twenty sites over many days, with stock, lorries that arrive the next day, and a penalty for what is not delivered. */
function calendar(scale, { int, unit }) {
  const sites = 20,
    outside = sites * sized(3000, scale),
    b = builder(outside + 1),
    price = () => 20 + 180 * unit();
  for (let v = 0; v < outside; v++) {
    const site = v % sites,
      tomorrow = v - site + sites;
    if (tomorrow < outside) b.add(v, v + sites, Infinity, price() / 20);
    if (tomorrow < outside) for (let k = 0; k < 3; k++) b.add(v, tomorrow + int(0, sites - 1), int(5, 30), price());
    if (site < 3) b.add(outside, v, 40, price());
    else {
      b.supply[outside] -= b.supply[v] = -int(0, 10);
      b.add(outside, v, Infinity, 10000);
    }
  }
  return b.cheapest();
}

/** Earth is moved along one road, from where it is dug to where it is needed. */
function earthworks(scale, { int }) {
  const stations = sized(50000, scale),
    b = builder(stations);
  for (let v = 1; v < stations; v++) {
    const haul = int(1, 9),
      spare = int(-9, 9);
    b.add(v - 1, v, Infinity, haul);
    b.add(v, v - 1, Infinity, haul);
    b.supply[v] += spare;
    b.supply[int(0, stations - 1)] -= spare;
  }
  return b.cheapest();
}

/** Everyone in the north of a town works in the south. */
function commuters(scale, { int }) {
  const side = 2 * sized(90, scale ** 0.5),
    b = builder(side * side);
  for (let v = 0; v < side * side; v++) {
    b.supply[v] = v < (side * side) / 2 ? 1 : -1;
    for (const next of [v % side < side - 1 ? v + 1 : -1, v + side < side * side ? v + side : -1])
      if (next >= 0) {
        const time = int(1, 100);
        b.add(v, next, Infinity, time);
        b.add(next, v, Infinity, time);
      }
  }
  return b.cheapest();
}

/** Figure and ground from a few brush strokes, with eight neighbours and weights that fall with contrast. */
function strokes(scale, r) {
  const side = sized(450, scale ** 0.5),
    source = side * side,
    b = builder(source + 2),
    shape = field(r);
  const shade = many(source, (v) => Math.tanh(4 * shape((v % side) / side, v / side / side)) + 0.5 * normal(r));
  for (let v = 0; v < source; v++) {
    const x = v % side,
      y = Math.floor(v / side),
      truth = shape(x / side, y / side);
    if (y % 90 === 45 && Math.abs(truth) > 0.5) b.add(...(truth > 0 ? [source, v] : [v, source + 1]), Infinity);
    else b.add(...(shade[v] > 0 ? [source, v] : [v, source + 1]), 0.03 * Math.abs(shade[v]));
    for (const [dx, dy] of [
      [1, 0],
      [-1, 1],
      [0, 1],
      [1, 1],
    ]) {
      if (x + dx < 0 || x + dx >= side || y + dy >= side) continue;
      const next = v + dx + dy * side,
        weight = Math.exp(-((shade[v] - shade[next]) ** 2)) / Math.hypot(dx, dy);
      b.add(v, next, weight);
      b.add(next, v, weight);
    }
  }
  return b.cut(source, source + 1);
}

/** The darkest smooth surface through a scan: columns of voxels tied by edges without limit. */
function surface(scale, r) {
  const side = sized(64, scale ** 0.5),
    depth = 60,
    source = side * side * depth,
    b = builder(source + 2),
    height = field(r);
  for (let column = 0; column < side * side; column++) {
    const x = column % side,
      y = Math.floor(column / side),
      level = depth / 2 + 9 * height(x / side / 2, y / side / 2);
    const dark = many(depth, (z) => normal(r) - 1.5 * Math.exp(-((z - level) ** 2) / 4));
    for (let z = 0; z < depth; z++) {
      const v = column * depth + z,
        step = z ? dark[z] - dark[z - 1] : -Infinity;
      b.add(...(step < 0 ? [source, v] : [v, source + 1]), Math.abs(step));
      if (z > 0) b.add(v, v - 1, Infinity);
      if (z > 1)
        for (const [dx, dy] of [
          [1, 0],
          [-1, 0],
          [0, 1],
          [0, -1],
        ])
          if (x + dx >= 0 && x + dx < side && y + dy >= 0 && y + dy < side)
            b.add(v, v + (dx + dy * side) * depth - 1, Infinity);
    }
  }
  return b.cut(source, source + 1);
}

/** How many can leave a town in time: a copy of its streets for each minute. */
function evacuation(scale, r) {
  const side = sized(36, scale ** 0.5),
    area = side * side,
    minutes = 140,
    source = area * minutes,
    b = builder(source + 2);
  for (let v = 0; v < area; v++) {
    b.add(source, v, r.int(20, 200));
    const x = v % side,
      y = Math.floor(v / side),
      isExit = (x === 0 || x === side - 1) && y % 6 === 3;
    const streets = [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ]
      .filter(([dx, dy]) => x + dx >= 0 && x + dx < side && y + dy >= 0 && y + dy < side)
      .map(([dx, dy]) => [v + dx + dy * side, r.int(1, 4), y % 6 === 3 && dx ? 45 : r.int(4, 15)]);
    for (let t = 0; t < minutes; t++) {
      if (isExit) b.add(t * area + v, source + 1, Infinity);
      if (t + 1 < minutes) b.add(t * area + v, (t + 1) * area + v, Infinity);
      for (const [next, time, lanes] of streets)
        if (t + time < minutes) b.add(t * area + v, (t + time) * area + next, lanes);
    }
  }
  return b.cut(source, source + 1);
}

export const jobs = {
  clusters,
  reviewers,
  unwrapping,
  seasons,
  tracks,
  rides,
  pictures,
  clouds,
  reservoir,
  calendar,
  earthworks,
  commuters,
  strokes,
  surface,
  evacuation,
};
