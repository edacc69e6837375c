// What the geometry stage takes in: vertices, and the points, lines or triangles that join them.
#pragma once

#include "geometry/attribute.h"
#include "math/vector.h"

namespace pinhole::geometry {

using math::Vec4;

enum class Topology : uint8_t { Points, Lines, Triangles };

// A point uses the first vertex and a line the first two. The last is always the one that flat shading takes.
struct Element {
  enum Flags : uint16_t {
    kEdge01 = 1,  // these three: the edge is part of the polygon's outline, and no diagonal
    kEdge12 = 2,
    kEdge20 = 4,
    kAllEdges = 7,
    kHeedsEdgeFlags = 8,
    kRestartsStipple = 16,
  };

  uint16_t vertices[3];
  uint16_t flags;
};

// In object coordinates.
struct Box {
  math::Vec3 middle, half_size;
};

struct Mesh {
  Topology topology = Topology::Triangles;
  AttributeSet attributes = 0;  // those that vary; always the position
  uint32_t vertex_count = 0, element_count = 0;
  const Vec4* values = nullptr;  // an array for each attribute, in order, `pitch_for(vertex_count)` apart
  const Element* elements = nullptr;
  const Box* box = nullptr;  // around all the vertices, if one is known

  // Vertices are read four at a time.
  static constexpr uint32_t pitch_for(uint32_t vertex_count) { return (vertex_count + 3) & ~3u; }

  size_t value_count() const { return size_t{pitch_for(vertex_count)} * std::popcount(attributes); }
  const Vec4* array(Attribute attribute) const {
    return values + size_t{pitch_for(vertex_count)} * std::popcount(attributes & (bit(attribute) - 1));
  }
};

// Fills out one of a mesh's arrays with harmless values, and returns where the next starts.
inline Vec4* pad_array(Vec4* array, uint32_t vertex_count) {
  for (uint32_t i = vertex_count; i < Mesh::pitch_for(vertex_count); ++i) array[i] = {0, 0, 0, 1};
  return array + Mesh::pitch_for(vertex_count);
}

}  // namespace pinhole::geometry
