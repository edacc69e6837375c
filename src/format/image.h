// Images as the renderer keeps them: textures, renderbuffers and the buffers of a window.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "math/rect.h"
#include "math/vector.h"

namespace pinhole::format {

// A pixel is one 32-bit word: a colour, red in the low byte and alpha in the high one; or a depth in the low 24 bits
// and a stencil value in the high 8; or a depth that is a float.
using Pixel = uint32_t;

constexpr Pixel kAlphaBits = 0xFF000000, kDepthBits = 0x00FFFFFF, kStencilBits = 0xFF000000;
constexpr int kStencilShift = 24;

// Rounds 0 <= value < 2^31 to the nearest whole number, ties to even, as the SIMD stages do.
inline uint32_t nearest(float value) {
  return static_cast<uint32_t>(value < 0x1p23f ? (value + 0x1p23f) - 0x1p23f : value);
}

inline Pixel pack_color(math::Vec4 color) {
  color = saturate(color) * 255;
  return nearest(color.x) | nearest(color.y) << 8 | nearest(color.z) << 16 | nearest(color.w) << 24;
}

// What a colour image holds: the base internal formats of OpenGL 1.5 table 3.15.
enum class Channels : uint8_t { Rgba, Rgb, Alpha, Luminance, LuminanceAlpha, Intensity };

// A colour as an image with these channels stores it, which is also how it is sampled.
constexpr Pixel with_channels(Pixel color, Channels channels) {
  const Pixel grey = (color & 0xFF) * 0x010101;
  switch (channels) {
    case Channels::Rgb: return color | kAlphaBits;
    case Channels::Alpha: return color & kAlphaBits;
    case Channels::Luminance: return grey | kAlphaBits;
    case Channels::LuminanceAlpha: return grey | (color & kAlphaBits);
    case Channels::Intensity: return grey | color << 24;
    default: return color;
  }
}

constexpr bool has_alpha(Channels channels) { return channels != Channels::Rgb && channels != Channels::Luminance; }

// The order of bytes in memory. Only memory that a caller lends to a surface has any but `Words`.
enum class Layout : uint8_t { Words, Bgra, Argb, Rgb, Bgr, Rgb565, Index };

constexpr int bytes_per_pixel(Layout layout) {
  constexpr int kBytes[] = {4, 4, 4, 3, 3, 2, 1};
  return kBytes[static_cast<int>(layout)];
}

// The same rectangle in the layers from z0 up to z1.
struct Region {
  math::Rect area;
  int z0 = 0, z1 = 0;

  bool empty() const { return area.empty() || z0 >= z1; }
  // The smallest region that holds both.
  friend Region operator|(const Region& a, const Region& b) {
    if (a.empty() || b.empty()) return a.empty() ? b : a;
    return {a.area | b.area, std::min(a.z0, b.z0), std::max(a.z1, b.z1)};
  }
};

// A view of pixels that keeps them alive. Copies see the same pixels. Row 0 is the bottom one.
struct Image {
  std::shared_ptr<void> owner;
  uint8_t* origin = nullptr;
  ptrdiff_t stride = 0, layer_stride = 0;  // in bytes
  int width = 0, height = 0;
  int layers = 1;  // the slices of a 3D texture, or the samples of a multisampled buffer
  Layout layout = Layout::Words;
  Channels channels = Channels::Rgba;

  // Zeros, with no gap between rows. Throws std::bad_alloc.
  static Image allocate(int width, int height, int layers = 1, Channels channels = Channels::Rgba);

  // Each layer has padding: a further pixel on every side, so that a filter need not test for the edges.
  static Image with_padding(int width, int height, int layers, Channels channels);
  // Of an image that has padding. The copy's padding is yet to be refreshed.
  Image padded_copy() const;
  // Has the padding repeat the texels of this region that lie at the opposite sides. Writes only what differs, so an
  // unchanged image may be in use.
  void refresh_padding(Region region) const;

  explicit operator bool() const { return origin != nullptr; }
  math::Rect bounds() const { return {0, 0, width, height}; }
  Region whole() const { return {bounds(), 0, layers}; }
  uint8_t* address(int x, int y, int layer = 0) const {
    return origin + layer * layer_stride + y * stride + ptrdiff_t{x} * bytes_per_pixel(layout);
  }
  Pixel* words(int y, int layer = 0) const {
    return reinterpret_cast<Pixel*>(origin + layer * layer_stride + y * stride);
  }

  // Part of a row, to and from words, whatever the layout. Both apply `channels`.
  void read(int x, int y, int layer, int count, Pixel* to) const;
  void write(int x, int y, int layer, int count, const Pixel* from) const;
};

}  // namespace pinhole::format
