// Evaluators (OpenGL 1.5 section 5.1).
#pragma once

#include <vector>

#include "gl/state/state.h"

namespace pinhole::gl {

struct MapAxis {
  double from = 0, to = 1;
  GLint stride = 0, order = 1;
};

// A polynomial map. A curve is a surface of order 1 in v.
struct Map {
  Map() = default;

  // Copies the points, if the other arguments say where they are.
  template <class T>
  Map(GLenum target, MapAxis u, MapAxis v, const T* values) : target(target), u(u), v(v) {
    if (!values || !is_readable()) return;
    for (ptrdiff_t i = 0; i < u.order; ++i) {
      for (ptrdiff_t j = 0; j < v.order; ++j) {
        Vec4& point = points.emplace_back(Vec4{0, 0, 0, 1});
        for (int k = 0; k < components(); ++k) point[k] = static_cast<float>(values[i * u.stride + j * v.stride + k]);
      }
    }
  }

  int components() const;  // 0 if the target is not one
  bool is_readable() const;

  GLenum target = 0;
  MapAxis u, v;
  std::vector<Vec4> points;
};

// The second axis of a curve.
constexpr MapAxis kNoAxis = {0, 1, 4, 1};

struct EvaluatorMaps {
  EvaluatorMaps();

  Map curves[kEvaluatorMapCount], surfaces[kEvaluatorMapCount];
};

void map1(Context& context, const Map& map);
void map2(Context& context, const Map& map);
void get_map(Context& context, GLenum target, GLenum query, Answer answer);
void map_grid1(Context& context, GLint segments, double from, double to);
void map_grid2(Context& context, GLint u_segments, double u_from, double u_to, GLint v_segments, double v_from,
               double v_to);
void eval_coord1(Context& context, double u);
void eval_coord2(Context& context, double u, double v);
void eval_point1(Context& context, GLint i);
void eval_point2(Context& context, GLint i, GLint j);
void eval_mesh1(Context& context, GLenum mode, GLint first, GLint last);
void eval_mesh2(Context& context, GLenum mode, GLint first_i, GLint last_i, GLint first_j, GLint last_j);

}  // namespace pinhole::gl
