// Meshes for curves, untrimmed surfaces and outlines.
#include "glu/nurbs/parameter_mesh.h"

#include <algorithm>
#include <map>
#include <utility>

namespace pinhole::glu {
namespace {

using Edge = std::pair<int, int>;

std::vector<Edge> sorted_edges(const Mesh& mesh) {
  std::vector<Edge> edges;
  const bool is_strip = mesh.primitive == GL_TRIANGLE_STRIP;
  size_t first = 0;
  for (const size_t end : mesh.ends) {
    for (size_t i = first; i + 2 < end; i += is_strip ? 1 : 3) {
      int a = mesh.indices[i], b = mesh.indices[i + 1];
      const int c = mesh.indices[i + 2];
      if (is_strip && (i - first) % 2 == 1) std::swap(a, b);
      edges.insert(edges.end(), {{a, b}, {b, c}, {c, a}});
    }
    first = end;
  }
  std::sort(edges.begin(), edges.end());
  return edges;
}

void add_patch(Mesh& mesh, const Grid& grid, size_t a, size_t b) {
  const int first = static_cast<int>(mesh.sites.size()), column = grid.v[b].steps + 1;
  for (int i = 0; i <= grid.u[a].steps; ++i) {
    for (int j = 0; j < column; ++j) {
      mesh.sites.push_back(grid.node(a, b, i, j));
      if (i > 0) mesh.indices.insert(mesh.indices.end(), {first + (i - 1) * column + j, first + i * column + j});
    }
    if (i > 0) mesh.end_primitive();
  }
}

}  // namespace

Mesh curve_mesh(const Spans& spans) {
  Mesh mesh{GL_LINE_STRIP};
  for (const Span& span : spans) {
    for (int i = 0; i <= span.steps; ++i) {
      mesh.indices.push_back(static_cast<int>(mesh.sites.size()));
      mesh.sites.push_back({span.station(i, span.steps)});
    }
    mesh.end_primitive();
  }
  return mesh;
}

Mesh surface_mesh(const Grid& grid) {
  Mesh mesh{GL_TRIANGLE_STRIP};
  for (size_t a = 0; a < grid.u.size(); ++a) {
    for (size_t b = 0; b < grid.v.size(); ++b) add_patch(mesh, grid, a, b);
  }
  return mesh;
}

Mesh outline(Mesh mesh, bool borders_only) {
  const std::vector<Edge> edges = sorted_edges(mesh);
  std::multimap<int, int> undrawn;
  for (const auto& [from, to] : edges) {
    const bool is_shared = std::binary_search(edges.begin(), edges.end(), Edge{to, from});
    if (!is_shared || (!borders_only && from < to)) undrawn.emplace_hint(undrawn.end(), from, to);
  }

  Mesh lines{GL_LINE_STRIP, std::move(mesh.sites)};
  while (!undrawn.empty()) {
    lines.indices.push_back(undrawn.begin()->first);
    for (auto edge = undrawn.begin(); edge != undrawn.end(); edge = undrawn.find(lines.indices.back())) {
      lines.indices.push_back(edge->second);
      undrawn.erase(edge);
    }
    lines.end_primitive();
  }
  return lines;
}

}  // namespace pinhole::glu
