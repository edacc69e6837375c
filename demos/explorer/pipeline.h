// Makes an example's calls, and reads back what OpenGL made of them.
#pragma once

#include <GL/pinhole.h>

#include <array>

#include "explorer/calls.h"

namespace pinhole::explorer {

// The state just after a call.
struct Step {
  Mat4d own;    // the call's own matrix
  Mat4d model;  // from the object to the world
  Mat4d modelview;
};

// A vertex of the mesh that a call draws.
struct Vertex {
  size_t call;
  Vec3d position;

  bool operator==(const Vertex&) const = default;
};

// The view volume, in the world. Bits 0, 1 and 2 of a corner's index say right, top and far.
struct Volume {
  std::array<Vec3d, 8> corners;
  std::optional<Vec3d> centre_of_projection;  // none if the projection is parallel

  Vec3d near_centre() const { return (corners[0] + corners[3]) / 2; }
  Vec3d far_centre() const { return (corners[4] + corners[7]) / 2; }
};

Volume ndc_cube();

struct Pipeline {
  explicit Pipeline(const std::vector<Call>& calls);

  PinholeVertexTrace trace(const Vertex& vertex) const;
  Vec3d in_world(const Vertex& vertex) const { return moved(steps[vertex.call].model, vertex.position); }

  int viewport[4] = {};
  Mat4d projection, view;
  std::vector<Step> steps;       // one for each call
  std::optional<Volume> volume;  // none if dragged matrices have left it flat or endless
};

}  // namespace pinhole::explorer
