// Draws a surface of revolution around the z axis, which every quadric is.
#pragma once

#include <GL/glu.h>

#include <array>

#include "math/angle.h"

namespace pinhole::glu {

struct QuadricStyle {
  GLenum draw = GLU_FILL;
  GLenum normals = GLU_SMOOTH;
  bool inside = false;
  bool textured = false;
};

// Slices, stacks and loops. SGI's GLU stops at this many slices, and programs that ask for thousands rely on that.
constexpr int kMaxDivisions = 239;

// A circle of the surface.
struct Ring {
  float radius, z;
  float normal_out, normal_z;
  float t;  // the texture coordinate; on a disk, the distance from the middle of the texture
};

// Seen from outside, angles grow to the left and rings follow each other upwards.
struct Lathe {
  enum class Shape { kSphere, kCylinder, kDisk };

  Shape shape;
  int slices, stacks;
  double start = 0, sweep = 360;
  std::array<Ring, kMaxDivisions + 1> rings;
};

void draw(const Lathe& lathe, const QuadricStyle& style);

}  // namespace pinhole::glu
