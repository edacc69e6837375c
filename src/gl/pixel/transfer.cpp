#include "gl/pixel/transfer.h"

#include "gl/context.h"
#include "rows/kernels.h"

namespace pinhole::gl {

using format::ClientRow;
using format::Content;
using format::kPiece;
using format::Pixel;

PixelTransfer::PixelTransfer(const Context& context)
    : modes_(context.state.pixel), maps_(&context.pixel_maps), sums_luminance_(true) {
  changes_colors_ = modes_.map_color || modes_.scale != Vec4{1, 1, 1, 1} || modes_.bias != Vec4{0, 0, 0, 0};
}

Vec4 PixelTransfer::transfer_color(Vec4 color) const {
  for (int c = 0; c < 4; ++c) color[c] = color[c] * modes_.scale[c] + modes_.bias[c];
  for (int c = 0; modes_.map_color && c < 4; ++c) {
    const PixelMaps::Table& table = (*maps_)[GL_PIXEL_MAP_R_TO_R + c];
    color[c] = table[format::nearest(math::saturate(color[c]) * (table.size() - 1))];
  }
  return color;
}

uint32_t PixelTransfer::shifted(uint32_t index) const {
  const int shift = std::clamp(modes_.index_shift, -32, 32);
  return (shift < 0 ? uint64_t{index} >> -shift : uint64_t{index} << shift) + modes_.index_offset;
}

uint32_t PixelTransfer::transfer_index(uint32_t index, Content stored) const {
  const bool stencil = holds_stencil(stored);
  if (!(stencil ? modes_.map_stencil : modes_.map_color)) return shifted(index);
  const PixelMaps::Table& table = (*maps_)[stencil ? GL_PIXEL_MAP_S_TO_S : GL_PIXEL_MAP_I_TO_I];
  return std::llround(table[shifted(index) & (table.size() - 1)]);
}

Vec4 PixelTransfer::color_of_index(uint32_t index) const {
  Vec4 color;
  for (int c = 0; c < 4; ++c) {
    const PixelMaps::Table& table = (*maps_)[GL_PIXEL_MAP_I_TO_R + c];
    color[c] = table[shifted(index) & (table.size() - 1)];
  }
  return color;
}

Pixel PixelTransfer::with_depth(Pixel word, double depth, format::DepthFormat stored) const {
  return (stored.is_float() ? 0 : word & format::kStencilBits) | stored.word_of(transfer_depth(depth));
}

Pixel PixelTransfer::with_index(Pixel word, uint32_t index, Content stored) const {
  if (stored == Content::Color) return format::pack_color(color_of_index(index));
  if (stored == Content::ColorIndex) return (transfer_index(index, stored) & 0xFF) | format::kAlphaBits;
  return (word & format::kDepthBits) | transfer_index(index, Content::Stencil) << format::kStencilShift;
}

void PixelTransfer::unpack_piece(const ClientRow& from, int count, Stored stored, Pixel* to) const {
  if (from.format.content == Content::Color) {
    Vec4 colors[kPiece];
    unpack(from, count, colors);
    std::transform(colors, colors + count, to, format::pack_color);
  } else if (stored.content == Content::Depth) {
    double depths[kPiece];
    unpack_depths(from, count, depths);
    for (int i = 0; i < count; ++i) to[i] = with_depth(to[i], depths[i], stored.depth_format);
  } else {
    uint32_t indices[kPiece];
    format::unpack_indices(from, count, indices);
    for (int i = 0; i < count; ++i) to[i] = with_index(to[i], indices[i], stored.content);
  }
}

void PixelTransfer::unpack(const ClientRow& from, int count, Stored stored, Pixel* to) const {
  if (from.format.content == Content::Color && !changes_colors_) {
    const auto image = as_image(from);
    return image ? rows::kernels().read(*image, 0, 0, 0, count, to) : unpack_colors(from, count, to);
  }
  format::in_pieces(count, [&](int first, int piece) { unpack_piece(from.from(first), piece, stored, to + first); });
}

void PixelTransfer::pack_piece(const Pixel* from, Stored stored, int count, const ClientRow& to) const {
  if (count <= 0) return;
  if (to.format.content == Content::Color) {
    Vec4 colors[kPiece];
    colors_of(from, stored.content, count, colors);
    pack(colors, count, to);
  } else if (stored.content == Content::Depth) {
    double depths[kPiece];
    for (int i = 0; i < count; ++i) depths[i] = transfer_depth(stored.depth_format.depth_of(from[i]));
    pack_depths(depths, count, to);
  } else {
    uint32_t indices[kPiece];
    const int shift = stored.content == Content::Stencil ? format::kStencilShift : 0;
    for (int i = 0; i < count; ++i) indices[i] = transfer_index(from[i] >> shift & 0xFF, stored.content);
    pack_indices(indices, count, to);
  }
}

void PixelTransfer::pack(const Pixel* from, Stored stored, int count, const ClientRow& to) const {
  const bool sums = sums_luminance_ && to.format.is_luminance();
  if (stored.content == Content::Color && !changes_colors_ && !sums) {
    const auto image = as_image(to);
    return image ? rows::kernels().write(*image, 0, 0, 0, count, from) : pack_colors(from, count, to);
  }
  const bool plain_floats = to.format.content == Content::Depth && to.format.type == GL_FLOAT && !to.swap_bytes;
  if (plain_floats && modes_.depth_scale == 1 && modes_.depth_bias == 0) {
    if (!stored.depth_format.is_float()) return rows::kernels().depths_to_floats(from, count, to.bytes);
    return void(std::copy_n(reinterpret_cast<const uint8_t*>(from), count * sizeof *from, to.bytes));
  }
  format::in_pieces(count, [&](int first, int piece) { pack_piece(from + first, stored, piece, to.from(first)); });
}

void PixelTransfer::copy(Pixel* words, int count, Stored from, Stored stored) const {
  if (from.content == Content::Color && !changes_colors_) return;
  for (Pixel& word : std::span(words, count)) {
    switch (from.content) {
      case Content::Color: word = format::pack_color(transfer_color(format::color_of(word))); break;
      case Content::ColorIndex: word = with_index(word, word & 0xFF, stored.content); break;
      case Content::Depth: word = with_depth(0, from.depth_format.depth_of(word), stored.depth_format); break;
      default: word = with_index(0, word >> format::kStencilShift, stored.content);
    }
  }
}

void PixelTransfer::unpack(const ClientRow& from, int count, Vec4* to) const {
  if (from.format.content == Content::Color) {
    unpack_colors(from, count, to);
    for (int i = 0; i < count; ++i) to[i] = transfer_color(to[i]);
    return;
  }
  format::in_pieces(count, [&](int first, int piece) {
    uint32_t indices[kPiece];
    format::unpack_indices(from.from(first), piece, indices);
    for (int i = 0; i < piece; ++i) to[first + i] = color_of_index(indices[i]);
  });
}

void PixelTransfer::colors_of(const Pixel* from, Content stored, int count, Vec4* to) const {
  for (int i = 0; i < count; ++i)
    to[i] = stored == Content::Color ? transfer_color(format::color_of(from[i])) : color_of_index(from[i] & 0xFF);
}

void PixelTransfer::pack(Vec4* colors, int count, const ClientRow& to) const {
  if (sums_luminance_ && to.format.is_luminance()) {
    for (int i = 0; i < count; ++i) colors[i].x += colors[i].y + colors[i].z;
  }
  pack_colors(colors, count, to);
}

void PixelTransfer::unpack_indices(const ClientRow& from, int count, uint32_t mask, Pixel* to) const {
  format::unpack_indices(from, count, to);
  for (int i = 0; i < count; ++i) to[i] = transfer_index(to[i], Content::ColorIndex) & mask;
}

Content color_content(const Context& context) {
  return context.config.color_index ? Content::ColorIndex : Content::Color;
}

void keep_own_channels(Pixel* words, int count, format::Channels channels) {
  using enum format::Channels;
  if (channels != Luminance && channels != LuminanceAlpha && channels != Intensity) return;
  const Pixel opaque = channels == Intensity ? format::kAlphaBits : 0;
  for (int i = 0; i < count; ++i) words[i] = (words[i] & 0xFF0000FF) | opaque;
}

}  // namespace pinhole::gl
