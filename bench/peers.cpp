// Runs one native peer once on an instance file (see instance.mjs) and prints its answer, time and memory as JSON.
// Build with -DWITH_LEMON or -DWITH_BK. Time and memory start with the columns in memory and include building the graph.
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <fstream>
#include <string>
#include <vector>

using Column = std::vector<int32_t>;
using Number = long long;

struct Instance {
  int nodeCount, arcCount, source, sink;
  Column from, to, capacity, cost, supply;
};

static Instance load(const char* path) {
  std::ifstream file(path, std::ios::binary);
  auto take = [&](size_t length) {
    Column column(length);
    file.read(reinterpret_cast<char*>(column.data()), 4 * length);
    return column;
  };
  Column header = take(5);
  int hasCosts = header[0], nodes = header[1], arcs = header[2];
  return {nodes, arcs, header[3], header[4], take(arcs), take(arcs), take(arcs), take(hasCosts * arcs), take(hasCosts * nodes)};
}

static Number statusBytes(const std::string& field) {
  std::ifstream status("/proc/self/status");
  Number kibibytes = 0;
  for (std::string word; status >> word;) {
    if (word == field) status >> kibibytes;
  }
  return 1024 * kibibytes;
}

#ifdef WITH_LEMON
#include <lemon/cost_scaling.h>
#include <lemon/gomory_hu.h>
#include <lemon/nagamochi_ibaraki.h>
#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>

using Graph = lemon::SmartDigraph;

template <class Solver>
static std::string cheapest(const Instance& in, Graph& graph, Graph::ArcMap<Number>& capacity) {
  Graph::ArcMap<Number> cost(graph);
  Graph::NodeMap<Number> supply(graph);
  for (int arc = 0; arc < in.arcCount; arc++) cost[graph.arcFromId(arc)] = in.cost[arc];
  for (int node = 0; node < in.nodeCount; node++) supply[graph.nodeFromId(node)] = in.supply[node];
  Solver solver(graph);
  solver.upperMap(capacity).costMap(cost).supplyMap(supply);
  return solver.run() == Solver::OPTIMAL ? std::to_string(solver.totalCost()) : "infeasible";
}

// Reads the arcs as undirected edges. The answer for a cut tree is the sum of its values.
static std::string cutUndirected(const Instance& in, const std::string& solver) {
  using Undirected = lemon::SmartGraph;
  using Capacities = Undirected::EdgeMap<Number>;
  Undirected graph;
  graph.reserveNode(in.nodeCount);
  graph.reserveEdge(in.arcCount);
  for (int node = 0; node < in.nodeCount; node++) graph.addNode();
  for (int edge = 0; edge < in.arcCount; edge++) graph.addEdge(graph.nodeFromId(in.from[edge]), graph.nodeFromId(in.to[edge]));
  Capacities capacity(graph);
  for (int edge = 0; edge < in.arcCount; edge++) capacity[graph.edgeFromId(edge)] = in.capacity[edge];
  if (solver == "NagamochiIbaraki") {
    lemon::NagamochiIbaraki<Undirected, Capacities> cut(graph, capacity);
    cut.run();
    return std::to_string(cut.minCutValue());
  }
  lemon::GomoryHu<Undirected, Capacities> tree(graph, capacity);
  tree.run();
  Number total = 0;
  for (Undirected::NodeIt node(graph); node != lemon::INVALID; ++node) {
    if (tree.predNode(node) != lemon::INVALID) total += tree.predValue(node);
  }
  return std::to_string(total);
}

static std::string solve(const Instance& in, const std::string& solver) {
  if (solver == "NagamochiIbaraki" || solver == "GomoryHu") return cutUndirected(in, solver);
  Graph graph;
  graph.reserveNode(in.nodeCount);
  graph.reserveArc(in.arcCount);
  for (int node = 0; node < in.nodeCount; node++) graph.addNode();
  for (int arc = 0; arc < in.arcCount; arc++) graph.addArc(graph.nodeFromId(in.from[arc]), graph.nodeFromId(in.to[arc]));
  Graph::ArcMap<Number> capacity(graph);
  for (int arc = 0; arc < in.arcCount; arc++) capacity[graph.arcFromId(arc)] = in.capacity[arc];
  if (solver == "NetworkSimplex") return cheapest<lemon::NetworkSimplex<Graph, Number, Number>>(in, graph, capacity);
  if (solver == "CostScaling") return cheapest<lemon::CostScaling<Graph, Number, Number>>(in, graph, capacity);
  lemon::Preflow<Graph, Graph::ArcMap<Number>> preflow(graph, capacity, graph.nodeFromId(in.source), graph.nodeFromId(in.sink));
  preflow.run();
  return std::to_string(preflow.flowValue());
}
#endif

#ifdef WITH_BK
#include <maxflow.h>

// Given the form that it likes best: terminal arcs as node weights, and consecutive opposite arcs as one edge.
static std::string solve(const Instance& in, const std::string&) {
  maxflow::Graph_III graph(in.nodeCount, in.arcCount);
  graph.add_node(in.nodeCount);
  Number direct = 0;
  for (int arc = 0; arc < in.arcCount; arc++) {
    int from = in.from[arc], to = in.to[arc], capacity = in.capacity[arc];
    if (from == to || from == in.sink || to == in.source) continue;
    if (from == in.source && to == in.sink) direct += capacity;
    else if (from == in.source) graph.add_tweights(to, capacity, 0);
    else if (to == in.sink) graph.add_tweights(from, 0, capacity);
    else {
      bool hasOpposite = arc + 1 < in.arcCount && in.from[arc + 1] == to && in.to[arc + 1] == from;
      graph.add_edge(from, to, capacity, hasOpposite ? in.capacity[++arc] : 0);
    }
  }
  return std::to_string(direct + graph.maxflow());
}
#endif

int main(int, char** arguments) {
  Instance instance = load(arguments[1]);
  Number before = statusBytes("VmRSS:");
  auto start = std::chrono::steady_clock::now();
  std::string answer = solve(instance, arguments[2]);
  std::chrono::duration<double, std::milli> elapsed = std::chrono::steady_clock::now() - start;
  std::printf("{\"answer\":\"%s\",\"milliseconds\":%f,\"bytes\":%lld}\n", answer.c_str(), elapsed.count(), statusBytes("VmHWM:") - before);
}
