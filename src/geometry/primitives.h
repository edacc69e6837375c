// Takes shaded vertices through clipping, culling and the polygon mode, one primitive at a time.
#pragma once

#include "geometry/clipper.h"
#include "raster/primitive_list.h"

namespace pinhole::geometry {

// In 256ths: enough for any way of drawing a point or line this wide.
inline int margin_for_width(float width) {
  return static_cast<int>(width * (raster::kOnePixel / 2.0f)) + 2 * raster::kOnePixel;
}

// Sees primitives in place of the rasterizer: for selection, feedback and the raster position.
class Observer {
 public:
  struct Vertex {
    Vec4 window;  // w is the clip coordinate
    Vec4 color;
    const Vec4* slots;
  };

  // One vertex for a point, two for a line, more for a polygon.
  virtual void see(std::span<const Vertex> vertices, bool restarts_stipple) = 0;

 protected:
  ~Observer() = default;
};

class PrimitiveStage {
 public:
  // The draw's shaded vertices are in `list` from `first` on.
  PrimitiveStage(const Draw& draw, const ViewVolume& volume, raster::PrimitiveList& list, uint32_t first,
                 Observer* observer = nullptr);

  void add_all();
  void add_line(const Element& element);
  void add_triangle(const Element& element);

 private:
  struct Face {
    uint32_t provoking;
    bool back_facing;
  };

  uint32_t place_of(uint32_t index) const { return first_ + index * state_.layout.size; }
  raster::WindowPosition position(uint32_t vertex) const { return raster::WindowPosition::of(&list_.vertices[vertex]); }
  uint16_t reference(Face face) const { return face.back_facing ? back_reference_ : front_reference_; }
  void tally(Tally what) const;

  enum class Verdict : uint8_t { Inside, Outside, Crossing };
  Verdict gather_corners(const Element& element, int count, Corner* corners) const;

  bool meets_view_volume(const Element& element, int count) const;

  void add_point(const Element& element);
  void add_polygon(std::span<Corner> corners, uint32_t provoking);
  bool runs_clockwise(std::span<const Corner> corners) const;
  void offset_depth(std::span<Corner> corners);

  void emit_point(const Corner& corner, Face face);
  void emit_line(const Corner& from, const Corner& to, Face face);
  void emit_fan(std::span<const Corner> corners, Face face);
  void show(std::span<const Corner> corners, Face face);

  const Draw& draw_;
  const State& state_;
  const raster::State& raster_;
  raster::PrimitiveList& list_;
  Observer* const observer_;
  Clipper clipper_;
  const uint32_t first_;
  const uint16_t front_reference_, back_reference_;  // to the raster state
  const int line_margin_;
  bool stipple_restarted_ = false;
};

}  // namespace pinhole::geometry
