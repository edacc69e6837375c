// Sums control points by Bernstein's polynomials (OpenGL 1.5 section 5.1).
#include "glu/nurbs/gl_map.h"

namespace pinhole::glu {
namespace {

std::vector<double> bernstein(int order, double t) {
  std::vector<double> weights(order);
  weights[0] = 1;
  for (int degree = 1; degree < order; ++degree) {
    for (int i = degree; i >= 0; --i) weights[i] = (1 - t) * weights[i] + (i > 0 ? t * weights[i - 1] : 0);
  }
  return weights;
}

}  // namespace

GlMap::GlMap(GLenum target, int dimensions) : dimensions_(dimensions) {
  glGetMapiv(target, GL_ORDER, orders_);
  glGetMapdv(target, GL_DOMAIN, domain_);
  points_.resize(size_t{1} * orders_[0] * orders_[1] * dimensions);
  glGetMapdv(target, GL_COEFF, points_.data());
}

math::Vec4d GlMap::at(double u, double v) const {
  const std::vector<double> across = bernstein(orders_[0], (u - domain_[0]) / (domain_[1] - domain_[0]));
  const std::vector<double> along = bernstein(orders_[1], (v - domain_[2]) / (domain_[3] - domain_[2]));
  math::Vec4d value = {0, 0, 0, dimensions_ < 4 ? 1.0 : 0.0};
  const GLdouble* coordinate = points_.data();
  for (const double a : across) {
    for (const double b : along) {
      for (int i = 0; i < dimensions_; ++i) value.data()[i] += a * b * *coordinate++;
    }
  }
  return value;
}

}  // namespace pinhole::glu
