#include "format/image.h"

#include <algorithm>
#include <bit>
#include <cstring>

#include "format/memory/zeroed.h"

namespace pinhole::format {
namespace {

static_assert(std::endian::native == std::endian::little, "pixels are taken apart as little-endian words");

constexpr size_t kCacheLine = 64;

constexpr Pixel swap_red_and_blue(Pixel p) { return (p & 0xFF00FF00) | (p & 0xFF) << 16 | (p >> 16 & 0xFF); }

template <Layout layout>
constexpr Pixel decode(Pixel stored) {
  const auto widen = [stored](int shift, Pixel most) { return ((stored >> shift & most) * 255 + most / 2) / most; };
  switch (layout) {
    case Layout::Words: return stored;
    case Layout::Bgra: return swap_red_and_blue(stored);
    case Layout::Argb: return std::rotr(stored, 8);
    case Layout::Bgr: return swap_red_and_blue(stored) | kAlphaBits;
    case Layout::Rgb565: return widen(11, 31) | widen(5, 63) << 8 | widen(0, 31) << 16 | kAlphaBits;
    default: return stored | kAlphaBits;
  }
}

template <Layout layout>
constexpr Pixel encode(Pixel color) {
  const auto narrow = [color](int shift, Pixel most) { return ((color >> shift & 255) * most + 127) / 255; };
  switch (layout) {
    case Layout::Bgra:
    case Layout::Bgr: return swap_red_and_blue(color);
    case Layout::Argb: return std::rotl(color, 8);
    case Layout::Rgb565: return narrow(0, 31) << 11 | narrow(8, 63) << 5 | narrow(16, 31);
    default: return color;
  }
}

// Calls `loop` with a function that applies `channels`. The usual ones get a loop of their own, which vectorizes.
template <class Loop>
void with_channel_rule(Channels channels, Loop loop) {
  if (channels == Channels::Rgba || channels == Channels::Rgb) {
    return loop([opaque = with_channels(0, channels)](Pixel color) { return color | opaque; });
  }
  const Pixel opaque = with_channels(0, channels), grey = with_channels(1, channels) ^ opaque;
  const Pixel alpha = with_channels(kAlphaBits, channels);
  loop([=](Pixel color) { return (color & 0xFF) * grey | (color & alpha) | opaque; });
}

template <Layout layout>
struct Rows {
  static constexpr size_t kBytes = bytes_per_pixel(layout);

  // A pixel of three bytes is moved as four, except for the last of a row.
  template <class Move>
  static void for_each(int count, Move move) {
    constexpr size_t kWide = kBytes == 3 ? 4 : kBytes;
    for (int i = 0; i < count - 1; ++i) move(i, kWide);
    if (count > 0) move(count - 1, kBytes);
  }

  static void read(const uint8_t* from, int count, Channels channels, Pixel* to) {
    with_channel_rule(channels, [=](auto apply) {
      for_each(count, [=](int i, size_t bytes) {
        Pixel stored = 0;
        std::memcpy(&stored, from + i * kBytes, bytes);
        to[i] = apply(decode<layout>(stored));
      });
    });
  }

  static void write(uint8_t* to, int count, Channels channels, const Pixel* from) {
    with_channel_rule(channels, [=](auto apply) {
      for_each(count, [=](int i, size_t bytes) {
        const Pixel stored = encode<layout>(apply(from[i]));
        std::memcpy(to + i * kBytes, &stored, bytes);
      });
    });
  }
};

template <class Action>
void with_rows(Layout layout, Action action) {
  switch (layout) {
    case Layout::Words: return action(Rows<Layout::Words>());
    case Layout::Bgra: return action(Rows<Layout::Bgra>());
    case Layout::Argb: return action(Rows<Layout::Argb>());
    case Layout::Rgb: return action(Rows<Layout::Rgb>());
    case Layout::Bgr: return action(Rows<Layout::Bgr>());
    case Layout::Rgb565: return action(Rows<Layout::Rgb565>());
    case Layout::Index: return action(Rows<Layout::Index>());
  }
}

}  // namespace

Image Image::allocate(int width, int height, int layers, Channels channels) {
  Image image{.width = width, .height = height, .layers = layers, .channels = channels};
  image.stride = width * ptrdiff_t{sizeof(Pixel)};
  image.layer_stride = image.stride * height;
  image.owner = zeroed_memory(image.layer_stride * layers + kCacheLine);
  void* const memory = image.owner.get();
  image.origin = static_cast<uint8_t*>(memory) + -reinterpret_cast<uintptr_t>(memory) % kCacheLine;
  return image;
}

Image Image::with_padding(int width, int height, int layers, Channels channels) {
  // A cache line between long rows keeps them aligned, and keeps a column from falling into one set of the cache.
  const int gap = width >= 128 ? kCacheLine / sizeof(Pixel) : 2;
  Image image = allocate(width + gap, (height + 2) * layers + 2, 1, channels);
  image.origin = image.address(0, 2);
  image.width = width;
  image.height = height;
  image.layers = layers;
  image.layer_stride = image.stride * (height + 2);
  return image;
}

Image Image::padded_copy() const {
  Image copy = with_padding(width, height, layers, channels);
  std::memcpy(copy.origin, origin, layer_stride * layers);
  return copy;
}

void Image::refresh_padding(Region region) const {
  const auto update = [](const Pixel* from, int count, Pixel* to) {
    if (!std::equal(from, from + count, to)) std::copy_n(from, count, to);
  };
  const int x0 = region.area.x0, y0 = region.area.y0, x1 = region.area.x1, y1 = region.area.y1;
  for (int layer = region.z0; layer < region.z1; ++layer) {
    const auto wrap_row = [&](int from_y, int to_y) {
      const Pixel* const from = words(from_y, layer);
      Pixel* const to = words(to_y, layer);
      if (from_y != to_y) update(from + x0, x1 - x0, to + x0);
      if (x0 == 0) update(from, 1, to + width);
      if (x1 == width) update(from + width - 1, 1, to - 1);
    };
    for (int y = y0; y < y1; ++y) wrap_row(y, y);
    if (y0 == 0) wrap_row(0, height);
    if (y1 == height) wrap_row(height - 1, -1);
  }
}

void Image::read(int x, int y, int layer, int count, Pixel* to) const {
  with_rows(layout, [&](auto rows) { rows.read(address(x, y, layer), count, channels, to); });
}

void Image::write(int x, int y, int layer, int count, const Pixel* from) const {
  with_rows(layout, [&](auto rows) { rows.write(address(x, y, layer), count, channels, from); });
}

}  // namespace pinhole::format
