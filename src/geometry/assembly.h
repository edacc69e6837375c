// Breaks the ten kinds of primitive into points, lines and triangles (OpenGL 1.5 section 2.6.1, table 2.12).
#pragma once

#include "geometry/mesh.h"

namespace pinhole::geometry {

// In the order of GL_POINTS to GL_POLYGON.
enum class Mode : uint8_t {
  Points,
  Lines,
  LineLoop,
  LineStrip,
  Triangles,
  TriangleStrip,
  TriangleFan,
  Quads,
  QuadStrip,
  Polygon,
};

constexpr Topology topology_of(Mode mode) {
  return mode == Mode::Points ? Topology::Points : mode < Mode::Triangles ? Topology::Lines : Topology::Triangles;
}

// A long primitive is cut into runs, each a multiple of this many vertices.
constexpr uint32_t kRunMultiple = 12;

// What a run repeats of those before it: the primitive's very first vertex, and then so many of the latest.
struct Overlap {
  bool first;
  uint32_t latest;
};

constexpr Overlap overlap_of(Mode mode) {
  switch (mode) {
    case Mode::LineStrip: return {false, 1};
    case Mode::TriangleStrip:
    case Mode::QuadStrip: return {false, 2};
    case Mode::LineLoop:
    case Mode::TriangleFan:
    case Mode::Polygon: return {true, 1};
    default: return {false, 0};
  }
}

struct Run {
  Mode mode;
  uint32_t count;
  bool starts = true, ends = true;  // the primitive
};

constexpr int kFlagsOfSeparateTriangle = Element::kAllEdges | Element::kRestartsStipple | Element::kHeedsEdgeFlags;

// Writes at most `run.count` elements, and returns their end. `index(i)` names the run's vertex i.
template <class Index>
[[gnu::always_inline]] inline Element* assemble(Run run, Index index, Element* out) {
  using enum Element::Flags;
  const uint32_t n = run.count;
  const auto add = [&](uint32_t a, uint32_t b, uint32_t c, int flags) __attribute__((always_inline)) {
    *out++ = {{static_cast<uint16_t>(index(a)), static_cast<uint16_t>(index(b)), static_cast<uint16_t>(index(c))},
              static_cast<uint16_t>(flags)};
  };
  const auto when = [](bool condition, int flags) { return condition ? flags : 0; };
  constexpr int kWhole = kAllEdges | kRestartsStipple;

  switch (run.mode) {
    case Mode::Points:
      for (uint32_t i = 0; i < n; ++i) add(i, i, i, 0);
      break;
    case Mode::Lines:
      for (uint32_t i = 1; i < n; i += 2) add(i - 1, i, i, kRestartsStipple);
      break;
    case Mode::LineLoop:
    case Mode::LineStrip: {
      const bool loops = run.mode == Mode::LineLoop;
      for (uint32_t i = loops && !run.starts ? 2 : 1; i < n; ++i)
        add(i - 1, i, i, when(run.starts && i == 1, kRestartsStipple));
      if (loops && run.ends && n > 1) add(n - 1, 0, 0, 0);
      break;
    }
    case Mode::Triangles:
      for (uint32_t i = 2; i < n; i += 3) add(i - 2, i - 1, i, kFlagsOfSeparateTriangle);
      break;
    case Mode::TriangleStrip:
      for (uint32_t i = 2; i < n; ++i) add(i - 2 + (i & 1), i - 1 - (i & 1), i, kWhole);
      break;
    case Mode::TriangleFan:
      for (uint32_t i = 2; i < n; ++i) add(0, i - 1, i, kWhole);
      break;
    case Mode::Quads:
      for (uint32_t i = 3; i < n; i += 4) {
        add(i - 3, i - 2, i, kEdge01 | kEdge20 | kHeedsEdgeFlags | kRestartsStipple);
        add(i - 2, i - 1, i, kEdge01 | kEdge12 | kHeedsEdgeFlags);
      }
      break;
    case Mode::QuadStrip:
      for (uint32_t i = 3; i < n; i += 2) {
        add(i - 1, i - 3, i, kEdge01 | kEdge20 | kRestartsStipple);
        add(i - 3, i - 2, i, kEdge01 | kEdge12);
      }
      break;
    case Mode::Polygon:
      for (uint32_t i = 2; i < n; ++i) {
        add(i - 1, i, 0,
            kEdge01 | kHeedsEdgeFlags | when(run.starts && i == 2, kEdge20 | kRestartsStipple) |
                when(run.ends && i == n - 1, kEdge12));
      }
      break;
  }
  return out;
}

}  // namespace pinhole::geometry
