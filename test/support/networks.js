import fc from "fast-check";

export const between = (min, max) => fc.integer({ min, max });
export const rarely = (value, otherwise) =>
  fc.oneof({ arbitrary: value, weight: 1 }, { arbitrary: otherwise, weight: 4 });

/**
 * Input for Network.from with the ids 0 to n - 1: loops, parallel and opposite edges, zero capacities and
 * isolated nodes all occur. Each feature is switched on for only some networks, so that plain ones are common too.
 */
export function networks({
  maxNodes = 5,
  maxEdges = 6,
  capacity = between(0, 3),
  cost = fc.constant(0),
  lower,
  nodeCapacity,
  supply,
  mixed = false,
}) {
  const switches = fc.tuple(between(2, maxNodes), fc.boolean(), fc.boolean(), between(0, 2), between(0, 5));
  return switches.chain(([count, hasLower, hasNodeCapacity, directions, balance]) => {
    const node = between(0, count - 1);
    const edge = fc.record({
      from: node,
      to: node,
      capacity,
      cost,
      lower: lower && hasLower ? rarely(lower, fc.constant(0)) : fc.constant(0),
      directed: !mixed || directions === 0 ? fc.constant(true) : directions === 1 ? fc.boolean() : fc.constant(false),
    });
    const limit =
      nodeCapacity && hasNodeCapacity ? fc.option(nodeCapacity, { nil: undefined, freq: 2 }) : fc.constant(undefined);
    const nodes = fc.array(fc.record({ supply: supply ?? fc.constant(0), capacity: limit }), {
      minLength: count,
      maxLength: count,
    });
    return fc.tuple(nodes, fc.array(edge, { maxLength: maxEdges, size: "max" })).map(([drawn, edges]) => {
      const listed = drawn.map((fields, id) => ({ id, ...fields }));
      if (balance > 0) listed[0].supply = 0 - listed.slice(1).reduce((total, { supply }) => total + supply, 0);
      const isLimited = (end) => listed[end].capacity !== undefined;
      const legal = edges.map((fields) => {
        if (!fields.directed) return { ...fields, lower: 0, cost: Math.abs(fields.cost) };
        const least = isLimited(fields.from) || isLimited(fields.to) ? Math.abs(fields.lower) : fields.lower;
        return { ...fields, lower: Math.min(least, Number(fields.capacity)) };
      });
      return { nodes: listed, edges: legal };
    });
  });
}

/** A network with one or two sources and one or two sinks. */
export function withTerminals(inputs) {
  return fc.tuple(inputs, between(0, 3)).map(([input, shape]) => {
    const last = input.nodes.length - 1;
    const source = shape & 1 && last >= 2 ? [0, 1] : 0;
    const sink = shape & 2 && last >= 3 ? [last, last - 1] : last;
    return { input, ends: { source, sink } };
  });
}

/** Factors that lead to narrow integers, to the edge of them, to wide ones, past 2^53, and to decimals. */
export const factors = fc.constantFrom(
  [1n, 0],
  [1n, 0],
  [357913941n, 0],
  [715827882n, 0],
  [1073741824n, 0],
  [10n ** 12n + 1n, 0],
  [2n ** 53n + 1n, 0],
  [7n, 1],
  [123456789n, 11],
);

/** amount × digits / 10^places as plain decimal text. */
export function times(amount, [digits, places]) {
  const product = BigInt(amount) * digits;
  const text = String(product < 0n ? -product : product).padStart(places + 1, "0");
  const fraction = text.slice(text.length - places).replace(/0+$/, "");
  return `${product < 0n ? "-" : ""}${text.slice(0, text.length - places)}${fraction && `.${fraction}`}`;
}

export function mapNumbers({ nodes, edges }, amount, cost = (value) => value) {
  const limit = (value) => (value === undefined || value === Infinity ? value : amount(value));
  return {
    nodes: nodes.map((node) => ({ ...node, supply: amount(node.supply), capacity: limit(node.capacity) })),
    edges: edges.map((edge) => ({
      ...edge,
      capacity: limit(edge.capacity),
      lower: amount(edge.lower),
      cost: cost(edge.cost),
    })),
  };
}

/** Multiplies amounts and costs exactly, and gives each as a number wherever a number can hold it. */
export function scaled(input, amountFactor, costFactor = [1n, 0]) {
  const by = (factor) => (value) => {
    const text = times(value, factor);
    return text.length <= 15 ? Number(text) : factor[1] === 0 ? BigInt(text) : text;
  };
  return mapNumbers(input, by(amountFactor), by(costFactor));
}
