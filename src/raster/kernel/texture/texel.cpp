#include "raster/kernel/texture/texel.h"

#include "format/srgb.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

PINHOLE_INLINE Tap both(Tap a, Tap b) { return {a.offset + b.offset, Or(a.outside, b.outside)}; }

[[gnu::noinline]] I32 linear_of(I32 srgb) {
  const auto decoded = [](I32 shifted)
                           PINHOLE_LAMBDA { return gather(format::kLinearOfSrgb.data(), shifted & splat(255)); };
  return decoded(srgb) | hn::ShiftLeft<8>(decoded(hn::ShiftRight<8>(srgb))) |
         hn::ShiftLeft<16>(decoded(hn::ShiftRight<16>(srgb))) | (srgb & splat(format::kAlphaBits));
}

template <Filter kFilter>
PINHOLE_INLINE Color sample_with(const Texture& texture, const format::Image& image, const TexCoords& at) {
  const DepthShade shade(texture);
  const auto fetch = [&](Tap tap) PINHOLE_LAMBDA {
    const I32 stored = gather(image.words(0), tap.offset);
    const I32 words = select(tap.outside, splat(texture.border_color), texture.srgb ? linear_of(stored) : stored);
    return texture.holds_depth ? shade.color(shade.grey(words, at.r)) : unpack(words);
  };
  // `inner` filtered along an axis, from `start`.
  const auto along = [](const AxisTaps& axis, Tap start, auto inner) PINHOLE_LAMBDA {
    Color color = inner(both(start, axis.first));
    if constexpr (kFilter == Filter::Linear) color = mix(color, inner(both(start, axis.second)), axis.weight);
    return color;
  };

  const auto words_in = [](ptrdiff_t bytes) PINHOLE_LAMBDA { return splat(static_cast<int>(bytes / sizeof(Pixel))); };
  const Tap origin = {splat(0), mask_of(0)};
  const AxisTaps x = AxisSampler<kFilter>(texture, 0, image.width).taps(at.s);
  const auto row = [&](Tap start) PINHOLE_LAMBDA { return along(x, start, fetch); };
  if (texture.shape == TextureShape::Line) return row(origin);

  const AxisTaps y = AxisSampler<kFilter>(texture, 1, image.height).taps(at.t, words_in(image.stride));
  const auto slice = [&](Tap start) PINHOLE_LAMBDA { return along(y, start, row); };
  if (texture.shape != TextureShape::Volume) return slice(origin);

  return along(AxisSampler<kFilter>(texture, 2, image.layers).taps(at.r, words_in(image.layer_stride)), origin, slice);
}

}  // namespace

Color sample_general(const Texture& texture, const format::Image& image, Filter filter, const TexCoords& at) {
  return filter == Filter::Linear ? sample_with<Filter::Linear>(texture, image, at)
                                  : sample_with<Filter::Nearest>(texture, image, at);
}

PINHOLE_END_KERNEL
