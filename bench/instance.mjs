/** A benchmark instance as columns, and its file: five 32-bit counts, then the columns. peers.cpp reads it too. */
import { readFileSync, writeFileSync } from "node:fs";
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

export function loadInstance(path) {
  const file = readFileSync(path);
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
