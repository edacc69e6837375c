// The things that the explorer draws.
#pragma once

#include <vector>

#include "explorer/basics.h"

namespace pinhole::explorer {

struct Face {
  std::vector<Vec3d> corners;  // convex, and anticlockwise from outside
  Colour colour;

  Vec3d normal() const { return unit(cross(corners[1] - corners[0], corners[2] - corners[1])); }
};

struct Mesh {
  std::string name;
  Vec3d landmark;  // the vertex that is followed until another is clicked
  std::vector<Face> faces;
  bool backdrop = false;  // unlit, and never hides anything
};

const Mesh& ground();
const Mesh& house();
const Mesh& tower();
const Mesh& limb();
const Mesh& finger();
const Mesh& pedestal();
const Mesh& globe();
const Mesh& drum();         // its axis is z
const Mesh& aircraft();     // its nose points along z
const Mesh& camera_body();  // the pinhole is at the origin, and looks down -z

}  // namespace pinhole::explorer
