// Cuts the plane along segments, and triangulates the regions that a winding rule calls inside.
#pragma once

#include <array>
#include <vector>

#include "glu/planar/exact.h"

namespace pinhole::glu {

// The winding number on its left is greater than that on its right by `winding`. With 0 it only cuts.
struct Segment {
  int from, to, winding;
};

// Has the inside on its left. Following `next` goes round a loop that crosses no other.
struct BoundaryEdge {
  int from, to, next;
};

// Must call 0 outside.
using WindingRule = bool (*)(int winding);

struct Triangulation {
  std::vector<Point> points;                  // the given ones, then the crossings
  std::vector<std::array<int, 3>> triangles;  // anticlockwise, none without area
  std::vector<BoundaryEdge> boundary;
};

// `points` are distinct grid points, sorted by x and then y. The segments that wind must form closed loops.
// Takes O((n + k) log n) for n segments with k crossings.
Triangulation sweep(std::vector<Point> points, const std::vector<Segment>& segments, WindingRule inside);

}  // namespace pinhole::glu
