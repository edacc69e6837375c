// Samples a depth texture where it was drawn, in tiles. Most tiles of a shadow map are one value, one depth plane or
// a few binned triangles, and those take no memory traffic to draw or to sample.
#include <bit>

#include "raster/kernel/texture/lookup.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

// The texels of one vector at each pair of a column and a row, row by row. In each lane they are all in one tile.
template <int kSide>
struct DepthSquares {
  I32 x[kSide], y[kSide], words[kSide * kSide];
  Spilled<int32_t> tiles;

  PINHOLE_INLINE void find_tiles(const Tiles& all) {
    const I16 place = pair(hn::ShiftRight<kTileBits>(x[0]), hn::ShiftRight<kTileBits>(y[0]));
    tiles.set(sum_of_products(place, halves(splat(all.columns << 16 | 1))));
  }

  // Sets the `live` lanes of the words. They nearly always agree on the tile; if they don't, each is asked in turn.
  PINHOLE_INLINE void fetch(const TiledDepths& depths, uint32_t live) {
    while (live) {
      const int tile = tiles[std::countr_zero(live)];
      const uint32_t in_tile = bits_of(tiles.get() == splat(tile)), served = live & in_tile;
      live &= ~served;
      const bool is_read =
          depths.pass && !depths.pass->is_drawn(tile) &&
          depths.reader->read(*depths.pass, depths.buffer, {kSide, tile, served, std::popcount(in_tile), x, y}, words);
      if (!is_read) fetch_from(depths.buffer, tile, mask_of(served));
    }
  }

  PINHOLE_INLINE void fetch_from(const Buffer& buffer, int tile, Mask here) {
    const auto take = [&](auto word_at) PINHOLE_LAMBDA {
      I32 found[kSide * kSide];
#pragma GCC unroll 4
      for (int i = 0; i < kSide * kSide; ++i) found[i] = word_at(x[i % kSide], y[i / kSide]);
#pragma GCC unroll 4
      for (int i = 0; i < kSide * kSide; ++i) words[i] = select(here, found[i], words[i]);
    };
    const auto in_tile = [](I32 at) PINHOLE_LAMBDA { return ConvertTo(kF32, at & splat(kTileSize - 1)); };
    const TileContent& content = buffer.tiles->contents[tile];
    if (const Solid* solid = std::get_if<Solid>(&content)) {
      take([&](I32 /*column*/, I32 /*row*/) PINHOLE_LAMBDA { return splat(solid->word); });
    } else if (const DepthPlane* plane = std::get_if<DepthPlane>(&content)) {
      take([&](I32 column, I32 row)
               PINHOLE_LAMBDA { return depth_on(*plane, buffer.depth_format(), in_tile(column), in_tile(row)); });
    } else if (std::holds_alternative<InTile>(content)) {
      // Lanes of other tiles all read the first word, and so miss the cache only once.
      const auto* const pixels = static_cast<const Pixel*>(buffer.tiles->pixels(tile));
      take([&](I32 column, I32 row) PINHOLE_LAMBDA {
        return gather(pixels,
                      IfThenElseZero(here, offset_of_column(column)) | IfThenElseZero(here, offset_of_row(row)));
      });
    } else {
      const auto pitch = static_cast<int>(buffer.image.stride / sizeof(Pixel));
      take([&](I32 column, I32 row) PINHOLE_LAMBDA {
        return gather(buffer.image.words(0), IfThenElseZero(here, row * splat(pitch) + column));
      });
    }
  }
};

// For the lanes whose four texels are in more than one tile.
[[gnu::noinline]] void fetch_astride(const TiledDepths& depths, uint32_t lanes, DepthSquares<2>& squares) {
  for (int i = 0; i < 4; ++i) {
    DepthSquares<1> one = {{squares.x[i % 2]}, {squares.y[i / 2]}, {squares.words[i]}};
    one.find_tiles(*depths.buffer.tiles);
    one.fetch(depths, lanes);
    squares.words[i] = one.words[0];
  }
}

// Which tile comes next is hard to predict. So that is found in a loop of its own, and a wrong guess is soon put right.
template <Filter kFilter>
void sample_depths(const Texture& texture, const TiledDepths& depths, std::span<Lookup* const> lookups,
                   Delivery delivery) {
  constexpr int kSide = kFilter == Filter::Linear ? 2 : 1;
  struct Wanted {
    DepthSquares<kSide> squares;
    Mask outside_x[kSide], outside_y[kSide];
    I16 weight_x, weight_y;
    const Lookup* lookup;
    uint32_t astride;
  } storage[kMostLookups];
  const std::span all(storage, lookups.size());

  const AxisSampler<kFilter> across(texture, 0, depths.buffer.image.width), up(texture, 1, depths.buffer.image.height);
  for (size_t i = 0; i < all.size(); ++i) {
    Wanted& wanted = all[i];
    DepthSquares<kSide>& squares = wanted.squares;
    wanted.lookup = lookups[i];
    const AxisTaps x = across.taps(wanted.lookup->at.s), y = up.taps(wanted.lookup->at.t);
    for (int side = 0; side < kSide; ++side) {
      const Tap column = side ? x.second : x.first, row = side ? y.second : y.first;
      squares.x[side] = column.offset, wanted.outside_x[side] = column.outside;
      squares.y[side] = row.offset, wanted.outside_y[side] = row.outside;
    }
    for (I32& word : squares.words) word = splat(0);
    squares.find_tiles(*depths.buffer.tiles);
    if (kSide == 1) continue;
    wanted.weight_x = x.weight, wanted.weight_y = y.weight;
    wanted.astride =
        bits_of(((x.first.offset ^ x.second.offset) | (y.first.offset ^ y.second.offset)) > splat(kTileSize - 1));
  }

  for (Wanted& wanted : all) {
    const uint32_t live = wanted.lookup->live, astride = kSide > 1 ? live & wanted.astride : 0;
    wanted.squares.fetch(depths, live & ~astride);
    if constexpr (kSide > 1) {
      if (astride) fetch_astride(depths, astride, wanted.squares);
    }
  }

  const DepthShade shade(texture);
  const I32 border = splat(texture.border_color);
  deliver(
      all, delivery, [](const Wanted& wanted) { return wanted.lookup; },
      [&](const Wanted& wanted) PINHOLE_LAMBDA {
        const auto grey = [&](int i) PINHOLE_LAMBDA {
          const Mask outside = Or(wanted.outside_x[i % kSide], wanted.outside_y[i / kSide]);
          return halves(shade.grey(select(outside, border, wanted.squares.words[i]), wanted.lookup->at.r));
        };
        I16 result = grey(0);
        if constexpr (kSide > 1)
          result = mix(mix(result, grey(1), wanted.weight_x), mix(grey(2), grey(3), wanted.weight_x), wanted.weight_y);
        return shade.color(lanes(result));
      });
}

}  // namespace

void sample_depth_tiles(const Texture& texture, Filter filter, const TiledDepths& depths,
                        std::span<Lookup* const> lookups, Delivery delivery) {
  (filter == Filter::Linear ? sample_depths<Filter::Linear> : sample_depths<Filter::Nearest>)(texture, depths, lookups,
                                                                                              delivery);
}

PINHOLE_END_KERNEL
