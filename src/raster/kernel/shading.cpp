// A fragment's colour, apart from texturing: primary and secondary colours and fog (OpenGL 1.5 sections 3.9, 3.10).
#include <numbers>

#include "raster/kernel/span_output.h"
#include "raster/kernel/texture/texel.h"
#include "simd/powers.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// Divides by w, once for all the stages, and interpolates the primary colour.
struct PrimaryColor {
  enum Argument { kKeepsPositions = 1, kIsUnused = 2 };

  template <class Output>
  static void run(Batch& batch, int argument) {
    Fragments& fragments = fragments_of(batch);
    const Output output(fragments);
    const bool keeps_positions = std::is_same_v<Output, ToBatch> && argument & kKeepsPositions;
    const bool is_used = !std::is_same_v<Output, ToBatch> || !(argument & kIsUnused);
    for (int index = 0, count = fragments.count; index < count; ++index) {
      const Block block = fragments.blocks[index];
      if (is_used && !block.primitive->constant_color) {
        const PositionsOfBlock at = find_positions_in_perspective(block);
        if (keeps_positions) keep_positions(at, fragments, index);
        const Plane& plane = block.primitive->planes[kColorSlot];
        output(by_vectors([&](int part) PINHOLE_LAMBDA { return at[part].color(plane); }), block, index);
      } else {
        if (keeps_positions) keep_positions(find_positions_in_perspective(block), fragments, index);
        const Color color = unpack(splat(is_used ? block.primitive->color : ~0u));
        output(by_vectors([&](int /*part*/) PINHOLE_LAMBDA { return color; }), block, index);
      }
    }
  }
};

void color_from_image(Batch& batch, int /*argument*/) {
  Fragments& fragments = fragments_of(batch);
  for_each_vector(fragments, [&](const Block& block, int index, int lane) PINHOLE_LAMBDA {
    fragments.color[index].set(lane, unpack(image_words(fragments, block, lane)));
  });
}

void add_secondary_color(Batch& batch, int slot) {
  Fragments& fragments = fragments_of(batch);
  for_each_vector(fragments, [&](const Block& block, int index, int lane) PINHOLE_LAMBDA {
    const Plane& plane = block.primitive->planes[slot];
    const Position position = Position::in_perspective(fragments, index, lane);
    const Color secondary =
        to_color(position.value(plane, 0), position.value(plane, 1), position.value(plane, 2), splat(0.0f));
    fragments.color[index].set(lane, add_clamped(fragments.color[index].get(lane), secondary));
  });
}

// 1 where there is no fog.
PINHOLE_INLINE F32 fog_factor(const Fog& fog, F32 distance) {
  if (fog.mode == FogMode::Linear) return saturate((splat(fog.end) - distance) * splat(fog.inverse_range));
  F32 thickness = splat(fog.density) * distance;
  if (fog.mode == FogMode::Exp2) thickness = thickness * thickness;
  return exp2(clamp(thickness * splat(-std::numbers::log2e_v<float>), -30.0f, 0.0f));
}

void apply_fog(Batch& batch, int slot) {
  Fragments& fragments = fragments_of(batch);
  const Fog fog = fragments.state->fog;
  const bool of_index = fragments.state->color_index;
  const Color fog_color = unpack(splat(fog.color));
  for_each_vector(fragments, [&](const Block& block, int index, int lane) PINHOLE_LAMBDA {
    const F32 clear =
        fog_factor(fog, Position::in_perspective(fragments, index, lane).value(block.primitive->planes[slot], 0));
    const I32 weight = nearest_small((splat(1.0f) - clear) * splat(32767.0f));
    Color color = fragments.color[index].get(lane);
    if (of_index) {
      color.rb = (color.rb + MulFixedPoint15(fog_color.rb, halves(weight))) & splat16(0xFF);
    } else {
      color = {mix(color.rb, fog_color.rb, twice(weight)), mix(color.ga, fog_color.ga, halves(weight))};
    }
    fragments.color[index].set(lane, color);
  });
}

}  // namespace

I32 image_words(const Fragments& fragments, const Block& block, int lane) {
  const Rectangle& rectangle = *fragments.rectangle;
  const auto position = [&](const float* pixel, int tile, float corner, float zoom, int size) PINHOLE_LAMBDA {
    const F32 from_corner = load(pixel + lane) + splat(static_cast<float>(tile) + 0.5f) - splat(corner);
    // A centre on the line between two pixels belongs to the one above or to the right, whichever way the image runs.
    const F32 steps = Floor(from_corner / splat(std::abs(zoom)));
    return nearest_small(clamp(zoom > 0 ? steps : splat(-1.0f) - steps, 0.0f, static_cast<float>(size - 1)));
  };
  const math::Rect& tile = fragments.tile.area;
  const I32 column = position(kPixelX.at + block.left(), tile.x0, rectangle.x, rectangle.zoom_x, rectangle.width);
  const I32 row = position(kPixelY.at + block.bottom(), tile.y0, rectangle.y, rectangle.zoom_y, rectangle.height);
  return gather(rectangle.image, row * splat(rectangle.width) + column);
}

void add_primary_color(const State& state, bool is_used, StageList& list) {
  const bool from_image = state.image_use == ImageUse::Color, has_more = state.layout.interpolated > kColorSlot + 1;
  if (has_more || !from_image) {
    add_span<PrimaryColor>(
        list, (has_more ? PrimaryColor::kKeepsPositions : 0) | (from_image || !is_used ? PrimaryColor::kIsUnused : 0));
  }
  if (from_image) list.add(color_from_image);
}

void add_color_sum_and_fog(const State& state, StageList& list) {
  if (state.layout.secondary_color) list.add(add_secondary_color, state.layout.secondary_color);
  if (state.fog.mode != FogMode::Off) list.add(apply_fog, state.layout.fog_and_size);
}

PINHOLE_END_KERNEL
