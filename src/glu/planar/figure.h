// A drawing of loops and cuts in floating-point coordinates, and its triangulation.
#pragma once

#include "glu/planar/sweep.h"

namespace pinhole::glu {

struct Vec2d {
  double x, y;
};

struct Figure {
  std::vector<Vec2d> corners;  // finite, and in any order
  std::vector<Segment> segments;

  // Joins the corners from `first` up to but not including `end` into a loop.
  void add_loop(int first, int end);

  // Twice the sum of the loops' signed areas.
  double doubled_area() const;
};

struct TriangulatedFigure : Triangulation {
  std::vector<int> point_of_corner;  // corners at one place have one point
  std::vector<int> corner_of_point;  // the first of them; crossings have none
};

TriangulatedFigure triangulate(const Figure& figure, WindingRule inside);

// How far a crossing is along the first (0) or second (1) of its segments, from 0 to 1.
double fraction_along(const Triangulation& triangulation, const Point& crossing, int segment);

}  // namespace pinhole::glu
