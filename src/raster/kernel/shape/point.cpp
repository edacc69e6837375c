// Points (OpenGL 1.5 section 3.3, ARB_point_sprite).
#include "raster/kernel/position.h"
#include "raster/kernel/shape/compacted_fragments.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// Section 3.3.3: a multisampled point covers the samples that lie in its circle. The primitive's origin is the middle.
void scan_disc(Fragments& fragments, const Interpolants& primitive, math::Rect box, float radius) {
  const auto samples_inside = [&](int /*block*/, int column, int row, uint32_t lanes) PINHOLE_LAMBDA {
    const Block block = Block::at(column, row, 0, primitive);
    uint64_t mask = 0;
    for (int lane = 0; lane < kBlockPixels; lane += kLanes) {
      const Position pixel = Position::on_screen(block, lane);
      for (const int sample : EachBit(uint32_t{fragments.state->sample_mask})) {
        const F32 x = pixel.x + splat(static_cast<float>(kSampleOffsets[sample].x) / kOnePixel);
        const F32 y = pixel.y + splat(static_cast<float>(kSampleOffsets[sample].y) / kOnePixel);
        mask |= uint64_t{lanes & sign_bits(BitCast(kI32, x * x + y * y - splat(radius * radius))) << lane}
                << sample * kBlockPixels;
      }
    }
    return mask;
  };
  if (!box.empty())
    add_blocks(
        fragments, primitive, box, [](int, int) { return ~0u; }, samples_inside);
}

void draw_point(Fragments& fragments, const Vec4* vertices, const Primitive& point, const math::Rect& bounds) {
  const State& state = *fragments.state;
  const Vertex centre = Vertex::of(vertices + point.vertices[0], fragments.tile.area);
  Interpolants& primitive = constant_primitive(fragments, centre, vertices + point.vertices[2], point.back_facing);

  float size = state.sized_points ? centre.slots[state.layout.fog_and_size].y : state.point_size;
  if (size < state.point_fade_threshold) {
    const float fade = size / state.point_fade_threshold;
    primitive.planes[kColorSlot].at.w *= fade * fade;
    primitive.color = packed_color(primitive.planes[kColorSlot].at);
    size = state.point_fade_threshold;
  }

  if (!state.smooth_points && !state.sprites && !state.multisample) {
    const math::Rect box =
        pixels_around(aliased_point_width(size) * (kOnePixel / 2), Point{centre.at.x + 1, centre.at.y + 1}) & bounds;
    if (!box.empty()) scan<0>(fragments, primitive, box, {});
    return;
  }

  float reach = size / 2;
  if (state.round_points) {
    const math::Rect box = pixels_around(to_subpixels(reach) + state.sample_margin(), centre.at) & bounds;
    return scan_disc(fragments, primitive, box, reach);
  }
  if (state.sprites) {
    size = std::max(size, 1.0f);
    reach = size / 2;
    for (const TextureUnit& unit : std::span(state.units, state.unit_count)) {
      if (!unit.sprite) continue;
      primitive.planes[state.layout.texture[unit.index]] = {
          {0.5f, 0.5f, 0, 1}, {1 / size, 0, 0, 0}, {0, -1 / size, 0, 0}};
      primitive.projective &= ~(1 << state.layout.texture[unit.index]);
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

// A point of one pixel is one fragment, so a run of them is already compacted.
void draw_dots(Fragments& fragments, const Run& run, const math::Rect& bounds) {
  const Vertices centre = Vertices::of(run, 0, fragments.tile.area);
  const auto pixel = [](I32 at) PINHOLE_LAMBDA { return hn::ShiftRight<kSubpixelBits>(at + splat(kOnePixel / 2)); };
  const I32 x = pixel(centre.at.x), y = pixel(centre.at.y);
  const auto within = [](I32 at, int first, int end)
                          PINHOLE_LAMBDA { return AndNot(at < splat(first), at < splat(end)); };
  const Mask kept = And(FirstN(kI32, run.count), And(within(x, bounds.x0, bounds.x1), within(y, bounds.y0, bounds.y1)));
  const auto [red, green, blue, alpha] = load_colors(*fragments.state, run, fragments.state->flat ? 2 : 0);
  const DepthFormat format = fragments.state->depth_format;
  CompactedFragments compacted;
  compacted.count = std::popcount(bits_of(kept));
  store(pack_front(offset_of_column(x) | offset_of_row(y), kept), compacted.offsets);
  store(pack_front(to_depth(centre.z * splat(format.scale()), format), kept), compacted.depths);
  store(pack_front(pack(to_color(red, green, blue, alpha)), kept), compacted.colors);
  compacted.draw(fragments);
}

}  // namespace

void draw_points(Fragments& fragments, const Run& run, const math::Rect& bounds) {
  if (fragments.state->plan.allows(kDots)) return draw_dots(fragments, run, bounds);
  for (int i = 0; i < run.count; ++i) draw_point(fragments, run.vertices, *run.primitives[i], bounds);
}

PINHOLE_END_KERNEL
