// One of the context's own evaluator maps, as glMap1 or glMap2 gave it.
#pragma once

#include <GL/glu.h>

#include <vector>

#include "math/vector.h"

namespace pinhole::glu {

class GlMap {
 public:
  GlMap(GLenum target, int dimensions);

  // It goes on beyond its domain, as for glEvalCoord.
  math::Vec4d at(double u, double v) const;

 private:
  int dimensions_;
  GLint orders_[2] = {1, 1};
  GLdouble domain_[4] = {0, 1, 0, 1};
  std::vector<GLdouble> points_;
};

}  // namespace pinhole::glu
