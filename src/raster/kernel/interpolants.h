// What set-up leaves of a primitive: a plane equation for each value that varies over it.
#pragma once

#include "raster/buffer.h"
#include "raster/vertex.h"

namespace pinhole::raster {

// Four values that vary over a primitive: at + dx * x + dy * y, where x and y are measured from the primitive's origin.
// For perspective, x and y are first multiplied by the fragment's w. So a value that is the same at all vertices comes
// out exact.
struct Plane {
  Vec4 at, dx, dy;
};

// The components of planes[0].
enum WindowComponent { kStipplePosition, kDepthComponent = 2, kInverseW };

struct Interpolants {
  float origin_x, origin_y;  // in pixels from the centre of the tile's first
  bool constant_color;
  bool affine;          // w is 1 all over
  bool round;           // `coverage` describes a disc
  uint16_t projective;  // a bit for each slot whose fourth component is anything but 1 all over
  format::Pixel color;  // the primary colour, if that is constant
  // The first is linear on the screen, and holds a line's stipple position, nothing, depth in units of the depth
  // buffer, and 1 / w. The others follow the vertex's slots.
  Plane planes[kMaxInterpolatedSlots];
  // Linear on the screen. How far inside each of four edges a fragment is; or for a disc, its x and y from the middle,
  // the radius, and the greatest coverage.
  Plane coverage;

  DepthPlane depth() const { return {planes[0].at.z, planes[0].dx.z, planes[0].dy.z, origin_x, origin_y}; }
};

}  // namespace pinhole::raster
