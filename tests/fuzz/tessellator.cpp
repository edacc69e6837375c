// Fuzzes the polygon tessellator: calls in any order, and triangles that must fill just what the boundary encloses.
#include <GL/glu.h>

#include <array>
#include <cmath>
#include <cstdlib>
#include <deque>
#include <vector>

#include "input.h"

namespace {

using Vertex = std::array<GLdouble, 3>;

struct Run {
  std::deque<Vertex> vertices;
  std::vector<const Vertex*> open;
  GLenum primitive = 0;
  double area = 0;
  bool is_tame = true;
};

Run run;

void on_end() {
  const size_t sides = run.primitive == GL_TRIANGLES ? 3 : run.open.size();
  if (sides < 3 || run.open.size() % sides != 0) std::abort();
  for (size_t i = 0; i < run.open.size(); ++i) {
    const Vertex &a = *run.open[i], &b = *run.open[i - i % sides + (i + 1) % sides];
    run.area += (a[0] - b[0]) * (a[1] + b[1]);
  }
  run.open.clear();
}

void give_vertex(GLUtesselator* tess, FuzzInput& input, bool is_flat) {
  Vertex& v = run.vertices.emplace_back();
  for (int axis = 0; axis < (is_flat ? 2 : 3); ++axis) {
    v[axis] = input.coordinate<double>();
    run.is_tame = run.is_tame && std::abs(v[axis]) < 100;
  }
  gluTessVertex(tess, v.data(), &v);
}

double covered_area(FuzzInput input, bool boundary_only) {
  run = {};
  GLUtesselator* tess = gluNewTess();
  const auto on = [&](GLenum which, auto function) {
    gluTessCallback(tess, which, reinterpret_cast<_GLUfuncptr>(+function));
  };
  const uint8_t options = input.take();
  on(GLU_TESS_BEGIN, [](GLenum primitive) { run.primitive = primitive; });
  on(GLU_TESS_VERTEX, [](const Vertex* vertex) { run.open.push_back(vertex); });
  on(GLU_TESS_END, on_end);
  if (options & 1) on(GLU_TESS_EDGE_FLAG, [](GLboolean) {});
  if (options & 2) {
    on(GLU_TESS_COMBINE, [](GLdouble* p, void**, GLfloat*, void** made) {
      *made = &run.vertices.emplace_back(Vertex{p[0], p[1], p[2]});
    });
  }
  gluTessProperty(tess, GLU_TESS_BOUNDARY_ONLY, boundary_only);
  while (!input.is_empty()) {
    switch (input.take() % 32) {
      case 0: gluTessBeginPolygon(tess, nullptr); break;
      case 1: gluTessEndPolygon(tess); break;
      case 2: gluTessBeginContour(tess); break;
      case 3: gluTessEndContour(tess); break;
      case 4: gluTessProperty(tess, GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_ODD + input.take() % 6); break;
      case 5: {
        const Vertex normal{input.coordinate<double>(), input.coordinate<double>(), input.coordinate<double>()};
        gluTessNormal(tess, normal[0], normal[1], normal[2]);
        break;
      }
      default: give_vertex(tess, input, options & 4);
    }
  }
  gluTessEndPolygon(tess);
  gluDeleteTess(tess);
  return run.area;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  // The crossings of a longer input can rightly be millions.
  const FuzzInput input(data, std::min<size_t>(size, 600));
  const double filled = covered_area(input, false), outlined = covered_area(input, true);
  if (run.is_tame && !(std::abs(filled - outlined) < 1e-6)) std::abort();
  return 0;
}
