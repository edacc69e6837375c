// B-spline maps of two parameters, and the curves and surfaces that are made of them.
#pragma once

#include <GL/glu.h>

#include <array>
#include <optional>
#include <vector>

#include "math/vector.h"

namespace pinhole::glu {

constexpr int kMaxOrder = 24;

// A value of a parameter. A spline may have a corner or a gap at a knot, so the side matters there.
struct Station {
  double t = 0;
  bool from_below = false;
};

struct Site {
  Station u, v;
};

// The default is the second parameter of a curve, which changes nothing.
struct Knots {
  int order = 1;
  std::vector<double> values{0, 1};

  int point_count() const { return static_cast<int>(values.size()) - order; }
  double low() const { return values[order - 1]; }
  double high() const { return values[point_count()]; }

  // 0, or what is wrong with the values.
  GLenum check() const;
};

struct Spline {
  struct Jet {
    math::Vec4d value, by_u, by_v;
  };

  int dimensions;
  Knots u, v;
  std::vector<math::Vec4d> points;  // v varies fastest; missing coordinates are 0, and w is 1

  math::Vec4d at(const Site& site) const;
  Jet jet(const Site& site) const;
};

// A curve or a surface: one map for each attribute that it has.
struct Shape {
  enum Attribute { kVertex, kNormal, kColor, kTexture, kIndex, kAttributes };

  std::array<std::optional<Spline>, kAttributes> maps;

  // The distinct knots of all the maps, over the range that they share. These cut a surface into patches.
  std::vector<double> breaks(Knots Spline::*direction) const;

  const Spline& vertices() const { return *maps[kVertex]; }
  math::Vec4d position(const Site& site) const { return vertices().at(site); }

  // The unit vector along dP/du x dP/dv.
  math::Vec3d geometric_normal(const Site& site) const;
};

struct MapType {
  Shape::Attribute attribute;
  int dimensions;
};

// From GL_MAP1_COLOR_4, and from GL_MAP2_COLOR_4.
constexpr MapType kMapTypes[] = {{Shape::kColor, 4},   {Shape::kIndex, 1},   {Shape::kNormal, 3},
                                 {Shape::kTexture, 1}, {Shape::kTexture, 2}, {Shape::kTexture, 3},
                                 {Shape::kTexture, 4}, {Shape::kVertex, 3},  {Shape::kVertex, 4}};

}  // namespace pinhole::glu
