// Decides how finely to cut a curve or a surface (GLU 1.3 section 7.6).
#pragma once

#include "glu/nurbs/spline.h"
#include "math/matrix.h"

namespace pinhole::glu {

struct Sampling {
  GLenum method = GLU_PATH_LENGTH;
  double length_tolerance = 50, error_tolerance = 0.5, u_step = 100, v_step = 100;
  math::Mat4d object_to_clip;
  double viewport_width = 0, viewport_height = 0;

  // Whether all the control points lie beyond one plane of the view volume.
  bool is_out_of_view(const Spline& vertices) const;
};

// The range of a parameter between two breaks, cut into equal steps.
struct Span {
  double low, high;
  int steps;
  std::array<int, 2> border_steps;  // on the two borders of a surface that run along it; at most `steps`

  Station station(int step, int of) const { return {step == of ? high : low + (high - low) * step / of, step == of}; }
};

using Spans = std::vector<Span>;

struct Grid {
  Spans u, v;

  // Node (i, j) of patch (a, b). A node on the surface's border moves to the nearest of that border's own steps, which
  // depend on the border alone, so that two surfaces that share it meet with no crack.
  Site node(size_t a, size_t b, int i, int j) const;
};

Spans sample_curve(const Shape& curve, const Sampling& sampling);
Grid sample_surface(const Shape& surface, const Sampling& sampling);

Spans sample_trim(const Shape& trim, const Shape& surface, const Sampling& sampling);

}  // namespace pinhole::glu
