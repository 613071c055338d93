// LEMON's minimum-cost perfect matching of points on the complete graph. The answer is each input's sum of squared distances.
// The protocol is described in Support/Peer.cs.
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <vector>

#if __has_include(<lemon/matching.h>)
#define LEMON_ONLY_TEMPLATES
#include <lemon/full_graph.h>
#include <lemon/matching.h>

static double least_cost(const std::vector<double>& points, int rows, int columns) {
  using Graph = lemon::FullGraph;
  Graph graph(rows + rows % 2);  // An odd number gets a ghost at distance 0 from all.
  Graph::EdgeMap<double> gain(graph, 0.0);
  for (int u = 0; u < rows; u++) {
    for (int v = 0; v < u; v++) {
      double square = 0;
      for (int j = 0; j < columns; j++) {
        const double gap = points[u * columns + j] - points[v * columns + j];
        square += gap * gap;
      }
      gain[graph.edge(graph(u), graph(v))] = -square;
    }
  }
  lemon::MaxWeightedPerfectMatching<Graph, Graph::EdgeMap<double>> matching(graph, gain);
  if (!matching.run()) std::exit(1);
  return -matching.matchingWeight();
}

int main(int count, char** arguments) {
  std::vector<double> costs;
  std::clock_t spent = 0;
  for (int i = 1; i < count; i += 3) {
    const int rows = std::atoi(arguments[i + 1]), columns = std::atoi(arguments[i + 2]);
    std::vector<double> points(static_cast<size_t>(rows) * columns);
    std::ifstream(arguments[i], std::ios::binary).read(reinterpret_cast<char*>(points.data()), points.size() * sizeof(double));
    const std::clock_t start = std::clock();
    costs.push_back(least_cost(points, rows, columns));
    spent += std::clock() - start;
  }
  std::printf("%.17g\n", static_cast<double>(spent) / CLOCKS_PER_SEC);
  for (const double cost : costs) std::printf("%.17g\n", cost);
}
#else
int main() { return 77; }
#endif
