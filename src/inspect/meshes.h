// Keeps a frame's vertices, and sums up where those of each draw are and how they are lit.
#pragma once

#include <limits>

#include "inspect/core.h"
#include "inspect/json.h"

namespace pinhole::inspect {

// Of all a draw's meshes.
struct MeshSummary {
  static constexpr float kInfinity = std::numeric_limits<float>::infinity();

  void write_to(Json& step) const;

  Json parts = Json::array();  // for each mesh that is kept: its first vertex, their number, and so for primitives
  bool is_partial = false;
  uint32_t vertex_count = 0;
  geometry::Topology topology = geometry::Topology::Triangles;
  geometry::AttributeSet varying = 0;
  Vec3 low = {kInfinity, kInfinity, kInfinity}, high = -low;  // in eye coordinates
  uint32_t outside = ~0u;                                     // the planes that every vertex is outside of
  bool is_finite = true;
  Pixel brightest = 0, brightest_unlit = 0;  // up to 255; the second with only ambient and emitted light
  Pixel least_alpha = 255, most_alpha = 0;
  float shortest_normal = kInfinity, longest_normal = 0;  // as lighting sees them
};

class Meshes {
 public:
  void add(const geometry::Draw& draw, MeshSummary& summary);

  bool left_some_out() const { return left_some_out_; }
  Json json() const;

 private:
  std::vector<Pixel> shade(const geometry::Draw& draw, const geometry::Lighting* lighting);
  void keep(const geometry::Mesh& mesh, const std::vector<Pixel>& colors, MeshSummary& summary);

  raster::PrimitiveList shaded_;
  std::vector<Vec4> positions_;
  std::vector<Pixel> colors_;
  std::vector<uint16_t> indices_;  // three to a primitive, from its mesh's first vertex
  bool left_some_out_ = false;
};

}  // namespace pinhole::inspect
