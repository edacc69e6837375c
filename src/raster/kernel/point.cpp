// Points (OpenGL 1.5 section 3.3, ARB_point_sprite), and the rectangles of bitmaps and images (3.6.4, 3.7).
#include "raster/kernel/setup.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

uint32_t bitmap_pattern(const Fragments& fragments, const Interpolants& /*primitive*/, int column, int row) {
  const Rectangle& bitmap = *fragments.rectangle;
  const int x = fragments.tile.area().x0 + column * kBlockSize - bitmap.area.x0;
  const int y = fragments.tile.area().y0 + row * kBlockSize - bitmap.area.y0;
  uint32_t lanes = 0;
  for (int i = std::max(0, -y); i < kBlockSize && y + i < bitmap.area.height(); ++i) {
    const auto byte = [&](size_t index) -> uint32_t {
      return index < bitmap.bitmap_stride ? bitmap.bitmap[(y + i) * bitmap.bitmap_stride + index] : 0;
    };
    const uint32_t bits = (byte(x >> 3) | byte((x >> 3) + 1) << 8) >> (x & 7);
    lanes |= kLanesInColumns[bits & 15] & kLanesInRows[1 << i];
  }
  return lanes;
}

PINHOLE_INLINE Interpolants& constant_primitive(Fragments& fragments, const Corner& vertex, const Vec4* provoking,
                                                bool back_facing) {
  Interpolants& primitive = fragments.next_primitive();
  make_planes<0>(*fragments.state, vertex, {}, {}, provoking, back_facing, primitive);
  primitive.affine = true;
  return primitive;
}

}  // namespace

void draw_point(Fragments& fragments, const Vec4* vertices, const Primitive& point, const math::Rect& bounds) {
  const State& state = *fragments.state;
  const Corner centre = Corner::of(vertices + point.vertices[0], fragments.tile);
  Interpolants& primitive = constant_primitive(fragments, centre, vertices + point.vertices[2], point.back_facing);

  float size = state.sized_points ? centre.slots[state.layout.fog_and_size].y : state.point_size;
  if (size < state.point_fade_threshold) {
    const float fade = size / state.point_fade_threshold;
    primitive.planes[kColorSlot].at.w *= fade * fade;
    size = state.point_fade_threshold;
  }

  if (!state.smooth_points && !state.sprites && !state.multisample) {
    constexpr float kHalvesDown = 0.499f;  // as on llvmpipe
    const math::Rect box =
        pixels_around(whole_width(size, kHalvesDown) * (kOnePixel / 2), Point{centre.at.x + 1, centre.at.y + 1}) &
        bounds;
    if (!box.empty()) scan<0>(fragments, primitive, box, {});
    return;
  }

  float reach = size / 2;
  if (state.sprites) {
    size = std::max(size, 1.0f);
    reach = size / 2;
    for (const TextureUnit& unit : std::span(state.units, state.unit_count)) {
      if (!unit.sprite) continue;
      primitive.planes[state.layout.texture[unit.index]] = {
          {0.5f, 0.5f, 0, 1}, {1 / size, 0, 0, 0}, {0, -1 / size, 0, 0}};
    }
  } else if (state.smooth_points) {
    const float area = std::numbers::pi_v<float> * reach * reach;
    reach += 0.5f;
    primitive.round = true;
    primitive.coverage = {{0, 0, reach, std::min(area, 1.0f)}, {1, 0, 0, 0}, {0, 1, 0, 0}};
  }
  const int32_t half = std::max(to_subpixels(reach), 1);
  const auto [x, y] = centre.at;
  scan_quadrilateral(fragments, primitive, bounds, {x - half, y - half}, {x + half, y - half}, {x + half, y + half},
                     {x - half, y + half});
}

void draw_rectangle(Fragments& fragments, const Rectangle& rectangle, const math::Rect& bounds) {
  const math::Rect box = rectangle.area.moved(-fragments.tile.area().x0, -fragments.tile.area().y0) & bounds;
  if (box.empty()) return;
  fragments.rectangle = &rectangle;
  const Corner vertex = Corner::of(rectangle.vertex, fragments.tile);
  const Interpolants& primitive = constant_primitive(fragments, vertex, rectangle.vertex, false);
  scan<0>(fragments, primitive, box, {}, rectangle.bitmap ? bitmap_pattern : nullptr);
  if (rectangle.image) fragments.run_stages();
}

PINHOLE_END_KERNEL
