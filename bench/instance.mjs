/** A benchmark instance as columns, and its file: five 32-bit counts, then the columns. peers.cpp reads it too. */
import { readFileSync, writeFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { range } from "./random.mjs";

/** A maximum-flow instance has a source and a sink; a cheapest-flow instance has costs and supplies. */
export class Instance {
  from = [];
  to = [];
  capacity = [];

  static max(nodeCount, source, sink) {
    return Object.assign(new Instance(), { nodeCount, source, sink });
  }

  static min(nodeCount) {
    return Object.assign(new Instance(), { nodeCount, cost: [], supply: new Int32Array(nodeCount) });
  }

  arc(from, to, capacity, cost) {
    this.from.push(from);
    this.to.push(to);
    this.capacity.push(capacity);
    this.cost?.push(cost);
  }

  road(a, b, capacity, cost) {
    this.arc(a, b, capacity, cost);
    this.arc(b, a, capacity, cost);
  }

  /** An arc from the source for a positive amount, or to the sink for a negative one. */
  pull(node, amount) {
    if (amount > 0) this.arc(this.source, node, amount);
    if (amount < 0) this.arc(node, this.sink, -amount);
  }

  reorder(order) {
    for (const name of ["from", "to", "capacity", "cost"]) this[name] &&= order.map((arc) => this[name][arc]);
    return this;
  }

  shuffle({ shuffle }) {
    const renamed = shuffle(range(this.nodeCount));
    for (const name of ["from", "to"]) this[name] = this[name].map((node) => renamed[node]);
    for (const name of ["source", "sink"]) this[name] = renamed[this[name]];
    this.supply?.slice().forEach((amount, node) => {
      this.supply[renamed[node]] = amount;
    });
    return this.reorder(shuffle(range(this.from.length)));
  }

  save(path) {
    const header = [this.cost ? 1 : 0, this.nodeCount, this.from.length, this.source ?? 0, this.sink ?? 0];
    const columns = [header, this.from, this.to, this.capacity, this.cost ?? [], this.supply ?? []];
    writeFileSync(path, Buffer.concat(columns.map((column) => Buffer.from(Int32Array.from(column).buffer))));
  }
}

/** A job in the finest units in which any cost, down to millionths, and any total of amounts fit 31 bits. */
export function roundedJob(job) {
  const scaled = (values, factor) => values?.map((value) => Math.round(value * factor) + 0);
  const amounts = [...(job.supply ?? []), ...job.capacity.filter(Number.isFinite)];
  const total = job.supply?.reduce((sum, amount) => sum + Math.max(amount, 0), 0);
  const places = [0, 1].find((count) => amounts.every((amount) => Number(amount.toFixed(count)) === amount));
  const factor = 10 ** (places ?? (total ? Math.floor(Math.log10(2e9 / total)) : 6));
  const dearest = job.cost?.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0);
  const supply = scaled(job.supply, factor);
  if (supply) supply[0] -= supply.reduce((sum, amount) => sum + amount);
  return {
    ...job,
    capacity: scaled(job.capacity, factor),
    lower: scaled(job.lower, factor),
    cost: scaled(job.cost, 10 ** Math.min(6, Math.floor(Math.log10(2e9 / dearest)))),
    supply,
  };
}

/** A rounded job for the peers, which take neither lower bounds nor infinity. Its cost is less by `offset`. */
export function instanceOfJob({ nodeCount, from, to, capacity, cost, lower, supply }) {
  const instance = Object.assign(Instance.min(nodeCount), { supply: Int32Array.from(supply), offset: 0n });
  from.forEach((tail, arc) => {
    const least = lower?.[arc] ?? 0;
    instance.arc(tail, to[arc], Math.min(capacity[arc] - least, 2 ** 31 - 1), cost[arc]);
    instance.supply[tail] -= least;
    instance.supply[to[arc]] += least;
    instance.offset += BigInt(least * cost[arc]);
  });
  return instance;
}

export function saveJob(path, job) {
  writeFileSync(path, serialize(job));
}

export function loadInstance(path) {
  const file = readFileSync(path);
  if (path.endsWith(".job"))
    return Object.fromEntries(
      Object.entries(deserialize(file)).map(([name, value]) => [name, value?.slice?.() ?? value]),
    );
  // Writes every page, as building columns would have. Otherwise the solver pays for their first use.
  file.swap32().swap32();
  let offset = file.byteOffset;
  const take = (length) => {
    offset += 4 * length;
    return new Int32Array(file.buffer, offset - 4 * length, length);
  };
  const [hasCosts, nodeCount, arcCount, source, sink] = take(5);
  const graph = { nodeCount, from: take(arcCount), to: take(arcCount), capacity: take(arcCount) };
  return hasCosts ? { ...graph, cost: take(arcCount), supply: take(nodeCount) } : { ...graph, source, sink };
}
