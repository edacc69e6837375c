// A fragment's colour, apart from texturing: primary and secondary colours and fog (OpenGL 1.5 sections 3.9, 3.10).
#include <numbers>

#include "raster/kernel/span_output.h"
#include "raster/kernel/texture/texel.h"
#include "simd/powers.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

void find_positions(Batch& batch, int /*argument*/) {
  divide_by_w(fragments_of(batch), [](const Interpolants& /*primitive*/) { return true; });
}

// If nothing else is interpolated, only the blocks whose colour varies need positions.
void find_positions_for_color(Batch& batch, int /*argument*/) {
  divide_by_w(fragments_of(batch), [](const Interpolants& primitive) { return !primitive.constant_color; });
}

struct PrimaryColor {
  template <class Output>
  static void run(Batch& batch, int is_used) {
    Fragments& fragments = fragments_of(batch);
    const Output output(fragments);
    for (int index = 0, count = fragments.count; index < count; ++index) {
      const Block block = fragments.blocks[index];
      if (is_used && !block.primitive->constant_color) {
        output(interpolated_colors(fragments, index), block, index);
      } else {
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
  for (int index = 0, count = fragments.count; index < count; ++index) {
    const Plane& plane = fragments.blocks[index].primitive->planes[slot];
    const PositionsOfBlock at = positions_in_perspective(fragments, index);
    for (int part = 0; part < kVectorsInBlock; ++part) {
      const Color secondary =
          to_color(at[part].value(plane, 0), at[part].value(plane, 1), at[part].value(plane, 2), splat(0.0f));
      StoredColor& color = fragments.color[index].vectors[part];
      color.set(add_clamped(color.get(), secondary));
    }
  }
}

// Finding the fog's weights and mixing by them are separate loops, for the reason that `divide_by_w` gives.
struct FogMix {
  using Weights = std::array<I32, kVectorsInBlock>;

  // `clearness(distance)` is 1 where there is no fog.
  template <class Clearness>
  PINHOLE_INLINE static void weigh(const Fragments& fragments, int slot, Weights* weights, Clearness clearness) {
    for (int index = 0, count = fragments.count; index < count; ++index) {
      const PositionsOfBlock at = positions_in_perspective(fragments, index);
      const Plane& plane = fragments.blocks[index].primitive->planes[slot];
      weights[index] = by_vectors([&](int part) PINHOLE_LAMBDA {
        return nearest_small((splat(1.0f) - clearness(at[part].value(plane, 0))) * splat(32767.0f));
      });
    }
  }

  [[gnu::noinline]] static void find_weights(const Fragments& fragments, int slot, Weights* weights) {
    const Fog fog = fragments.state->fog;
    if (fog.mode == FogMode::Linear) {
      return weigh(fragments, slot, weights, [&](F32 distance) PINHOLE_LAMBDA {
        return saturate((splat(fog.end) - distance) * splat(fog.inverse_range));
      });
    }
    weigh(fragments, slot, weights, [&](F32 distance) PINHOLE_LAMBDA {
      F32 thickness = splat(fog.density) * distance;
      if (fog.mode == FogMode::Exp2) thickness = thickness * thickness;
      return exp2(clamp(thickness * splat(-std::numbers::log2e_v<float>), -30.0f, 0.0f));
    });
  }

  template <class Output>
  static void run(Batch& batch, int slot) {
    Fragments& fragments = fragments_of(batch);
    Weights weights[Fragments::kBlocks];
    find_weights(fragments, slot, weights);
    const bool of_index = fragments.state->color_index;
    const Color fog = unpack(splat(fragments.state->fog.color));
    const Output output(fragments);
    for (int index = 0, count = fragments.count; index < count; ++index) {
      const auto fogged = [&](int part) PINHOLE_LAMBDA {
        const Color color = fragments.color[index].vectors[part].get();
        const I32 weight = weights[index][part];
        if (of_index) return Color{(color.rb + MulFixedPoint15(fog.rb, halves(weight))) & splat16(0xFF), color.ga};
        return Color{mix(color.rb, fog.rb, twice(weight)), mix(color.ga, fog.ga, halves(weight))};
      };
      output(by_vectors(fogged), Block(fragments.blocks[index]), index);
    }
  }
};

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

void add_positions(const State& state, StageList& list) {
  if (state.layout.interpolated > kColorSlot + 1) return list.add(find_positions);
  if (state.image_use != ImageUse::Color) list.add(find_positions_for_color);
}

void add_primary_color(const State& state, bool is_used, StageList& list) {
  state.image_use == ImageUse::Color ? list.add(color_from_image) : add_span<PrimaryColor>(list, is_used);
}

void add_color_sum_and_fog(const State& state, StageList& list) {
  if (state.layout.secondary_color) list.add(add_secondary_color, state.layout.secondary_color);
  if (state.fog.mode != FogMode::Off) add_span<FogMix>(list, state.layout.fog_and_size);
}

PINHOLE_END_KERNEL
