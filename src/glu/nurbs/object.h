// The NURBS object.
#pragma once

#include "glu/nurbs/drawing.h"
#include "glu/nurbs/trim.h"

namespace pinhole::glu {

// What has been said since gluBeginCurve or gluBeginSurface.
struct Description {
  enum class Place { kOutside, kCurve, kSurface, kTrim };

  Place place = Place::kOutside;
  Shape shape;
  std::vector<TrimLoop> loops;
  bool is_spoilt = false;  // by an error, so that nothing is to be drawn
};

}  // namespace pinhole::glu

class GLUnurbs {
 public:
  pinhole::glu::Sampling sampling;
  GLenum mode = GLU_NURBS_RENDERER, display_mode = GLU_FILL;
  bool culls = false, loads_matrices = true;
  pinhole::glu::NurbsCallbacks callbacks;
  pinhole::glu::Callback<GLenum> on_error;
  pinhole::glu::Description description;

  bool require(bool condition, GLenum error) const {
    if (!condition) on_error(error, nullptr);
    return condition;
  }
};
