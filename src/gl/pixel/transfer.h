// Moves rows between a program's memory and the words of images, through the scales, biases and maps of OpenGL 1.5
// section 3.6.5.
#pragma once

#include "format/conversion.h"
#include "gl/pixel/maps.h"

namespace pinhole::gl {

// What the words of one buffer hold: never both depths and stencil values. A colour index is in the red byte.
struct Stored {
  format::Content content;
  format::DepthFormat depth_format;  // if they are depths
};

class PixelTransfer {
 public:
  explicit PixelTransfer(const Context& context);
  // For glGetTexImage, which changes no value, and takes luminance from red alone.
  PixelTransfer() = default;

  bool changes_colors() const { return changes_colors_; }

  // A word, or a program's pixel, may hold both a depth and a stencil value. These change only the one that is
  // `stored`.
  void unpack(const format::ClientRow& from, int count, Stored stored, format::Pixel* to) const;
  void pack(const format::Pixel* from, Stored stored, int count, const format::ClientRow& to) const;
  // In place, as if the words had been packed as `from` and then unpacked.
  void copy(format::Pixel* words, int count, Stored from, Stored stored) const;

  // The same with unclamped colours in place of words, for the imaging subset. Packing spoils `colors`.
  void unpack(const format::ClientRow& from, int count, Vec4* to) const;
  void colors_of(const format::Pixel* from, format::Content stored, int count, Vec4* to) const;
  void pack(Vec4* colors, int count, const format::ClientRow& to) const;

  // For a paletted texture, which keeps the bits of `mask`.
  void unpack_indices(const format::ClientRow& from, int count, uint32_t mask, format::Pixel* to) const;

 private:
  // These take at most format::kPiece pixels.
  void unpack_piece(const format::ClientRow& from, int count, Stored stored, format::Pixel* to) const;
  void pack_piece(const format::Pixel* from, Stored stored, int count, const format::ClientRow& to) const;

  // `word`, with its part replaced by the transferred value.
  format::Pixel with_depth(format::Pixel word, double depth, format::DepthFormat stored) const;
  format::Pixel with_index(format::Pixel word, uint32_t index, format::Content stored) const;

  Vec4 transfer_color(Vec4 color) const;
  double transfer_depth(double depth) const { return depth * modes_.depth_scale + modes_.depth_bias; }
  uint32_t shifted(uint32_t index) const;
  uint32_t transfer_index(uint32_t index, format::Content stored) const;
  Vec4 color_of_index(uint32_t index) const;

  PixelState modes_;
  const PixelMaps* maps_ = nullptr;
  bool changes_colors_ = false, sums_luminance_ = false;
};

// What the colour buffers of this context hold.
format::Content color_content(const Context& context);

// A texel as it is read back, with luminance or intensity in red alone (OpenGL 1.5 table 6.1).
void keep_own_channels(format::Pixel* words, int count, format::Channels channels);

}  // namespace pinhole::gl
