// Samples a depth texture where it was drawn, in tiles. Most tiles of a shadow map are one value, one depth plane or
// a few binned triangles, and those take no memory traffic to draw or to sample.
#pragma once

#include <bit>

#include "raster/kernel/texture/binned_depth_reader.h"
#include "raster/kernel/texture/texel.h"

PINHOLE_BEGIN_KERNEL(raster)

// A depth image that has tiles. `pass` is what is still to be drawn into it, if anything, and `reader` serves that.
struct TiledDepths {
  const Buffer& buffer;
  BinnedDepth* pass = nullptr;
  BinnedDepthReader* reader = nullptr;
};

// The words at each pair of a column and a row, row by row. In the `live` lanes, all pairs must lie in one tile. The
// lanes nearly always agree on which; if they don't, each tile is asked in turn.
template <int kSide>
PINHOLE_INLINE void fetch_square(const TiledDepths& depths, const I32* x, const I32* y, uint32_t live, I32* words) {
  const Buffer& buffer = depths.buffer;
  const Tiles& tiles = *buffer.tiles;
  const I32 indices = sum_of_products(pair(hn::ShiftRight<kTileBits>(x[0]), hn::ShiftRight<kTileBits>(y[0])),
                                      halves(splat(tiles.columns << 16 | 1)));
  for (const Spilled<int32_t> index_of(indices); live;) {
    const int index = index_of[std::countr_zero(live)];
    const uint32_t in_this_tile = bits_of(indices == splat(index)), served = live & in_this_tile;
    live &= ~served;
    if (depths.pass && !depths.pass->is_drawn(index)) {
      // The reader gets copies, so that the originals can stay in registers.
      I32 columns[kSide], rows[kSide], found[kSide * kSide];
      std::copy_n(x, kSide, columns), std::copy_n(y, kSide, rows), std::copy_n(words, kSide * kSide, found);
      const bool is_read = depths.reader->read(
          *depths.pass, buffer, {kSide, index, served, std::popcount(in_this_tile), columns, rows}, found);
      std::copy_n(found, kSide * kSide, words);
      if (is_read) continue;
    }

    const Mask here = mask_of(served);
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
  }
}

[[gnu::noinline]] inline I32 fetch_one(const TiledDepths& depths, I32 x, I32 y, uint32_t live, I32 words) {
  fetch_square<1>(depths, &x, &y, live, &words);
  return words;
}

// For a flat image with no border. It gives the same bits as if all were in the image.
template <Filter kFilter>
class DepthTileSampler {
 public:
  PINHOLE_INLINE DepthTileSampler(const Texture& texture, const TiledDepths& depths)
      : depths_(depths),
        across_(texture, 0, depths.buffer.image.width, 1),
        up_(texture, 1, depths.buffer.image.height, 1),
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
      fetch_square<1>(depths_, columns, rows, live, words);
      return unpack(shade_.color(lanes(grey(0, x.first, y.first))));
    }

    const uint32_t astride = live & bits_of(((columns[0] ^ columns[1]) | (rows[0] ^ rows[1])) > splat(kTileSize - 1));
    fetch_square<2>(depths_, columns, rows, live & ~astride, words);
    if (astride) {
#pragma GCC unroll 4
      for (int i = 0; i < 4; ++i) words[i] = fetch_one(depths_, columns[i % 2], rows[i / 2], astride, words[i]);
    }
    const I16 lower = mix(grey(0, x.first, y.first), grey(1, x.second, y.first), x.weight);
    const I16 upper = mix(grey(2, x.first, y.second), grey(3, x.second, y.second), x.weight);
    return unpack(shade_.color(lanes(mix(lower, upper, y.weight))));
  }

 private:
  const TiledDepths depths_;
  const AxisSampler<kFilter> across_, up_;
  const DepthShade shade_;
  const Pixel border_;
};

PINHOLE_END_KERNEL
