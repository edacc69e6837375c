// Converts rows of a program's pixels to and from numbers (OpenGL 1.5 sections 3.6.4 and 4.3.2). Each function takes
// `count` pixels of any type, in a format that holds what its name says.
#pragma once

#include <optional>

#include "format/client_image.h"
#include "format/depth_format.h"

namespace pinhole::format {

// Unpacking does not clamp. It gives luminance to red, green and blue, and fills what is missing from (0, 0, 0, 1).
// Packing clamps to [0, 1], and takes luminance from red.
void unpack_colors(const ClientRow& from, int count, math::Vec4* to);
void pack_colors(const math::Vec4* from, int count, const ClientRow& to);

// One pixel whose components are not fractions: each is only clamped to what its type or field can hold.
void pack_numbers(const math::Vec4d& numbers, const ClientRow& to);

// The row as an image, if it has one of the layouts that images have loops for.
std::optional<Image> as_image(const ClientRow& row);

// Unpacking and packing at 8 bits a channel, which for the usual types is much faster.
void unpack_colors(const ClientRow& from, int count, Pixel* to);
void pack_colors(const Pixel* from, int count, const ClientRow& to);

// With GL_DEPTH_STENCIL, these four each take their own part of a pixel and leave the other.
void unpack_depths(const ClientRow& from, int count, double* to);
void pack_depths(const double* from, int count, const ClientRow& to);
void unpack_indices(const ClientRow& from, int count, uint32_t* to);
void pack_indices(const uint32_t* from, int count, const ClientRow& to);

// Each row of a GL_BITMAP as (width + 7) / 8 bytes, the leftmost pixel in the low bit and unused bits clear.
void unpack_bits(const ClientImage& image, uint8_t* to);

inline math::Vec4 color_of(Pixel word) {
  const auto channel = [word](int shift) { return static_cast<float>(word >> shift & 255) / 255; };
  return {channel(0), channel(8), channel(16), channel(24)};
}

// Calls `action(first, count)` for pieces of a row that fit buffers of kPiece elements.
constexpr int kPiece = 256;
template <class Action>
void in_pieces(int count, Action action) {
  for (int first = 0, piece = 0; first < count; first += piece) action(first, piece = std::min(kPiece, count - first));
}

}  // namespace pinhole::format
