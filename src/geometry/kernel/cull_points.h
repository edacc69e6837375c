// Points of one size, a vector at a time.
#pragma once

#include "geometry/kernel/element_lanes.h"

PINHOLE_BEGIN_KERNEL(geometry)

// As PrimitiveStage::add_point. A point that needs clipping is outside.
inline void add_points(const Draw& draw, uint32_t first, raster::PrimitiveList& list) {
  const I32 tags = primitive_tags(list.refer_to(draw.raster), raster::Shape::Point, mask_of(0));
  const math::Rect bounds = draw.raster->bounds;
  const int margin = margin_for_width(std::max(draw.raster->point_size, draw.raster->point_fade_threshold));
  for_each_element_vector(
      draw, first, [&](const Element* /*elements*/, uint32_t fresh, I32 index, I32, I32) PINHOLE_LAMBDA {
        const Corners at(index, list.vertices.data());
        const TileRange across = TileRange::of(at.x, at.x, margin, bounds.x0, bounds.x1);
        const TileRange up = TileRange::of(at.y, at.y, margin, bounds.y0, bounds.y1);
        const uint32_t visible = fresh & bits_of(AndNot(at.needs_clipping(), And(across.has_pixels, up.has_pixels)));
        append_primitives(list, visible, index, index, index, tags, across, up);
      });
}

PINHOLE_END_KERNEL
