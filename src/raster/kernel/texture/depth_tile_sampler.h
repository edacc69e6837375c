// Samples a depth texture where it was drawn, in tiles. Most tiles of a shadow map are one value or one depth plane,
// and those take no memory traffic to draw or to sample.
#pragma once

#include <bit>

#include "raster/kernel/texture/texel.h"
#include "raster/kernel/tile_layout.h"

PINHOLE_BEGIN_KERNEL(raster)

// The words at each pair of a column and a row, row by row. In the `live` lanes, all pairs must lie in one tile. The
// lanes nearly always agree on which; if they don't, each tile is asked in turn.
template <int kSide>
PINHOLE_INLINE void fetch_square(const Buffer& buffer, const I32* x, const I32* y, uint32_t live, I32* words) {
  const Tiles& tiles = *buffer.tiles;
  const I32 indices = hn::ShiftRight<kTileBits>(y[0]) * splat(tiles.columns) + hn::ShiftRight<kTileBits>(x[0]);
  for (const Spilled<int32_t> index_of(indices); live;) {
    const int index = index_of[std::countr_zero(live)];
    const Mask here = And(indices == splat(index), mask_of(live));
    const auto take = [&](auto word_at) PINHOLE_LAMBDA {
#pragma GCC unroll 4
      for (int i = 0; i < kSide * kSide; ++i) words[i] = select(here, word_at(x[i % kSide], y[i / kSide]), words[i]);
    };
    const auto in_tile = [](I32 at) PINHOLE_LAMBDA { return ConvertTo(kF32, at & splat(kTileSize - 1)); };
    const TileContent& content = tiles.contents[index];
    if (const Solid* solid = std::get_if<Solid>(&content)) {
      take([&](I32 /*column*/, I32 /*row*/) PINHOLE_LAMBDA { return splat(solid->word); });
    } else if (const DepthPlane* plane = std::get_if<DepthPlane>(&content)) {
      take([&](I32 column, I32 row)
               PINHOLE_LAMBDA { return depth_on(*plane, buffer.depth_format(), in_tile(column), in_tile(row)); });
    } else if (std::holds_alternative<InTile>(content)) {
      // Lanes of other tiles all read the first word, and so miss the cache only once.
      const auto* const pixels = static_cast<const Pixel*>(tiles.pixels(index));
      take([&](I32 column, I32 row) PINHOLE_LAMBDA {
        return gather(pixels, IfThenElseZero(here, offset_of_column(column) | offset_of_row(row)));
      });
    } else {
      const auto pitch = static_cast<int>(buffer.image.stride / sizeof(Pixel));
      take([&](I32 column, I32 row) PINHOLE_LAMBDA {
        return gather(buffer.image.words(0), IfThenElseZero(here, row * splat(pitch) + column));
      });
    }
    live &= ~bits_of(here);
  }
}

[[gnu::noinline]] inline I32 fetch_one(const Buffer& buffer, I32 x, I32 y, uint32_t live, I32 words) {
  fetch_square<1>(buffer, &x, &y, live, &words);
  return words;
}

// For a flat image with no border. It gives the same bits as if all were in the image.
template <Filter kFilter>
class DepthTileSampler {
 public:
  PINHOLE_INLINE DepthTileSampler(const Texture& texture, const Buffer& buffer)
      : buffer_(buffer),
        across_(texture, 0, buffer.image.width, 1),
        up_(texture, 1, buffer.image.height, 1),
        shade_(texture),
        border_(texture.border_color) {}

  PINHOLE_INLINE Color sample(const TexCoords& at, uint32_t live) const {
    const AxisTaps x = across_.taps(at.s), y = up_.taps(at.t);
    const I32 columns[] = {x.first.offset, x.second.offset}, rows[] = {y.first.offset, y.second.offset};
    I32 words[4] = {splat(0), splat(0), splat(0), splat(0)};
    const auto grey = [&](int i, Tap column, Tap row) PINHOLE_LAMBDA {
      return halves(shade_.grey(select(Or(column.outside, row.outside), splat(border_), words[i]), at.r));
    };
    if constexpr (kFilter == Filter::Nearest) {
      fetch_square<1>(buffer_, columns, rows, live, words);
      return unpack(shade_.color(lanes(grey(0, x.first, y.first))));
    }

    const uint32_t astride = live & bits_of(((columns[0] ^ columns[1]) | (rows[0] ^ rows[1])) > splat(kTileSize - 1));
    fetch_square<2>(buffer_, columns, rows, live & ~astride, words);
    if (astride) {
#pragma GCC unroll 4
      for (int i = 0; i < 4; ++i) words[i] = fetch_one(buffer_, columns[i % 2], rows[i / 2], astride, words[i]);
    }
    const I16 lower = mix(grey(0, x.first, y.first), grey(1, x.second, y.first), x.weight);
    const I16 upper = mix(grey(2, x.first, y.second), grey(3, x.second, y.second), x.weight);
    return unpack(shade_.color(lanes(mix(lower, upper, y.weight))));
  }

 private:
  const Buffer& buffer_;
  const AxisSampler<kFilter> across_, up_;
  const DepthShade shade_;
  const Pixel border_;
};

PINHOLE_END_KERNEL
