#include "raster/kernel/texel.h"

#include "format/srgb.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// A tap along one axis, as a distance in words, and whether it shows the border colour instead.
struct Reach {
  I32 offset;
  Mask outside;
};

struct AxisReach {
  Reach first, second;
  I16 weight;
};

template <Filter kFilter>
PINHOLE_INLINE AxisReach reach_along(const Texture& texture, int axis, F32 coordinate, int stored_size, int step) {
  const int size = stored_size - 2 * texture.border;
  const F32 place = place_along(texture.axis(axis, size, kFilter), coordinate);
  const I32 fixed = nearest_small(place) - splat(128);
  I32 first = kFilter == Filter::Linear ? hn::ShiftRight<8>(fixed) : nearest_small(Floor(place));
  I32 second = first + splat(1);
  if (texture.wrap[axis] == Wrap::Repeat) {
    first = min_unsigned(first, splat(size - 1));
    second = IfThenZeroElse(second == splat(size), second);
  }
  const auto reach = [&](I32 tap) PINHOLE_LAMBDA {
    const I32 wanted = tap + splat(texture.border), stored = min_unsigned(wanted, splat(stored_size - 1));
    return Reach{stored * splat(step), stored != wanted};
  };
  return {reach(first), reach(second), weight_of(fixed)};
}

PINHOLE_INLINE Reach both(Reach a, Reach b) { return {a.offset + b.offset, Or(a.outside, b.outside)}; }

PINHOLE_INLINE I32 depth_as_color(const Texture& texture, I32 words, F32 reference) {
  const I32 depth = words & splat(format::kDepthBits);
  const I32 grey =
      texture.compares
          ? IfThenElseZero(Comparison(texture.compare)(to_depth(reference * splat(float{format::kDepthBits})), depth),
                           splat(255))
          : nearest_small(ConvertTo(kF32, depth) * splat(255.0f / format::kDepthBits));
  return with_channels(grey | hn::ShiftLeft<24>(grey), texture.channels);
}

[[gnu::noinline]] I32 linear_of(I32 srgb) {
  const auto decoded = [](I32 shifted)
                           PINHOLE_LAMBDA { return gather(format::kLinearOfSrgb.data(), shifted & splat(255)); };
  return decoded(srgb) | hn::ShiftLeft<8>(decoded(hn::ShiftRight<8>(srgb))) |
         hn::ShiftLeft<16>(decoded(hn::ShiftRight<16>(srgb))) | (srgb & splat(format::kAlphaBits));
}

template <Filter kFilter>
PINHOLE_INLINE Color sample_with(const Texture& texture, const format::Image& image, const TexCoords& at) {
  const auto fetch = [&](Reach reach) PINHOLE_LAMBDA {
    const I32 stored = gather(image.words(0), reach.offset);
    const I32 words = select(reach.outside, splat(texture.border_color), texture.srgb ? linear_of(stored) : stored);
    return unpack(texture.holds_depth ? depth_as_color(texture, words, at.r) : words);
  };
  // `inner` filtered along an axis, from `start`.
  const auto along = [](const AxisReach& axis, Reach start, auto inner) PINHOLE_LAMBDA {
    Color color = inner(both(start, axis.first));
    if constexpr (kFilter == Filter::Linear) color = mix(color, inner(both(start, axis.second)), axis.weight);
    return color;
  };

  const auto words_in = [](ptrdiff_t bytes) { return static_cast<int>(bytes / sizeof(Pixel)); };
  const Reach origin = {splat(0), mask_of(0)};
  const AxisReach x = reach_along<kFilter>(texture, 0, at.s, image.width, 1);
  const auto row = [&](Reach start) PINHOLE_LAMBDA { return along(x, start, fetch); };
  if (texture.shape == TextureShape::Line) return row(origin);

  const AxisReach y = reach_along<kFilter>(texture, 1, at.t, image.height, words_in(image.stride));
  const auto slice = [&](Reach start) PINHOLE_LAMBDA { return along(y, start, row); };
  if (texture.shape != TextureShape::Volume) return slice(origin);

  return along(reach_along<kFilter>(texture, 2, at.r, image.layers, words_in(image.layer_stride)), origin, slice);
}

}  // namespace

Color sample_general(const Texture& texture, const format::Image& image, Filter filter, const TexCoords& at) {
  return filter == Filter::Linear ? sample_with<Filter::Linear>(texture, image, at)
                                  : sample_with<Filter::Nearest>(texture, image, at);
}

PINHOLE_END_KERNEL
