/** Answers by trying everything. Inputs are those of networks.js, with small finite integers. */

/** Calls `visit(sent, cost)` for every integer flow within the bounds; `sent` is each node's outflow less its inflow. */
function eachFlow({ nodes, edges }, visit) {
  const out = nodes.map(() => 0);
  const into = nodes.map(() => 0);
  const extend = (index, cost) => {
    if (index === edges.length) {
      const fits = nodes.every(({ capacity = Infinity }, node) => Math.max(out[node], into[node]) <= capacity);
      if (fits)
        visit(
          out.map((amount, node) => amount - into[node]),
          cost,
        );
      return;
    }
    const edge = edges[index];
    for (let flow = edge.directed ? edge.lower : -edge.capacity; flow <= edge.capacity; flow++) {
      const [tail, head, amount] =
        edge.directed || flow >= 0 ? [edge.from, edge.to, flow] : [edge.to, edge.from, -flow];
      out[tail] += amount;
      into[head] += amount;
      extend(index + 1, cost + amount * edge.cost);
      out[tail] -= amount;
      into[head] -= amount;
    }
  };
  extend(0, 0);
}

/** The least cost of each amount from the sources to the sinks, with holes where that amount is not feasible. */
export function costsByAmount(input, { source, sink }) {
  const [sources, sinks] = [[source].flat(), [sink].flat()];
  const isAllowed = (amount, node) =>
    sources.includes(node) ? amount >= 0 : sinks.includes(node) ? amount <= 0 : amount === 0;
  const costs = [];
  eachFlow(input, (sent, cost) => {
    if (!sent.every(isAllowed)) return;
    const amount = sources.reduce((total, node) => total + sent[node], 0);
    costs[amount] = Math.min(costs[amount] ?? Infinity, cost);
  });
  return costs;
}

/** The greatest delivery and its least cost; undefined if there is no flow. */
export function bruteMinCost(input, partial) {
  let best;
  eachFlow(input, (sent, cost) => {
    const isAllowed = ({ supply }, node) =>
      partial ? sent[node] >= Math.min(supply, 0) && sent[node] <= Math.max(supply, 0) : sent[node] === supply;
    if (!input.nodes.every(isAllowed)) return;
    const delivered = sent.reduce((total, amount) => total + Math.max(amount, 0), 0);
    if (!best || delivered > best.delivered || (delivered === best.delivered && cost < best.cost))
      best = { delivered, cost };
  });
  return best;
}

export function subsets(count) {
  return Array.from({ length: 2 ** count }, (_, bits) =>
    Array.from({ length: count }, (_, item) => item).filter((item) => (bits >> item) & 1),
  );
}

/** The least weight of a cut, and the smallest source side that has it. No lower bounds or node capacities. */
export function bruteMinCut({ nodes, edges }, { source, sink }) {
  let best = { weight: Infinity };
  for (const side of subsets(nodes.length).sort((a, b) => a.length - b.length)) {
    if (![source].flat().every((node) => side.includes(node)) || [sink].flat().some((node) => side.includes(node)))
      continue;
    const crosses = ({ from, to, directed }) =>
      side.includes(from) !== side.includes(to) && (side.includes(from) || !directed);
    const weight = edges.filter(crosses).reduce((total, { capacity }) => total + capacity, 0);
    if (weight < best.weight)
      best = { weight, sourceSide: side, edges: edges.flatMap((edge, index) => (crosses(edge) ? [index] : [])) };
  }
  return best;
}
