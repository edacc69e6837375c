#include "raster/kernel/tile_transfer.h"

#include <algorithm>
#include <utility>

PINHOLE_BEGIN_KERNEL(raster)
namespace {

using format::Channels;
using format::Image;
using format::Layout;

// Four rows of a tile's width, with a byte order that vectors can reach directly.
class Rows {
 public:
  static bool reach(const Image& image, math::Rect band) {
    return image.layout <= Layout::Bgra && image.channels <= Channels::Rgb && band.width() == kTileSize &&
           band.height() == kBlockSize;
  }

  PINHOLE_INLINE explicit Rows(Pixel (&words)[kBlockSize][kTileSize])
      : Rows(words, sizeof words[0], Layout::Words, Channels::Rgba) {}
  PINHOLE_INLINE Rows(const Image& image, int layer, math::Rect band)
      : Rows(image.address(band.x0, band.y0, layer), image.stride, image.layout, image.channels) {
    // The hardware prefetcher does not follow such short runs of memory, so this prefetches the next band.
    for (int y = kBlockSize; y < std::min(2 * kBlockSize, image.height - band.y0); ++y) {
      for (int x = 0; x < kTileSize; x += 16) __builtin_prefetch(address(x, y));
    }
  }

  PINHOLE_INLINE I32 get(int x, int y) const { return convert(BitCast(kI32, LoadU(kI8, address(x, y)))); }
  PINHOLE_INLINE void set(int x, int y, I32 words) const { StoreU(BitCast(kI8, convert(words)), kI8, address(x, y)); }

 private:
  PINHOLE_INLINE Rows(void* first, ptrdiff_t stride, Layout layout, Channels channels)
      : first_(static_cast<int8_t*>(first)), stride_(stride) {
    alignas(16) static constexpr uint32_t kOrders[2][4] = {{0x03020100, 0x07060504, 0x0B0A0908, 0x0F0E0D0C},
                                                           {0x03000102, 0x07040506, 0x0B08090A, 0x0F0C0D0E}};
    order_ = BitCast(kI32, LoadDup128(kU32, kOrders[layout == Layout::Bgra]));
    opaque_ = splat(channels == Channels::Rgb ? format::kAlphaBits : 0);
  }

  int8_t* address(int x, int y) const { return first_ + y * stride_ + x * sizeof(Pixel); }
  PINHOLE_INLINE I32 convert(I32 pixels) const { return TableLookupBytes(pixels, order_) | opaque_; }

  int8_t* first_;
  ptrdiff_t stride_;
  I32 order_, opaque_;
};

// Within each group of four lanes, turns two rows of four pixels into two quads, or back.
PINHOLE_INLINE void exchange_pairs(I32& a, I32& b) {
  const auto first = BitCast(kU64, a), second = BitCast(kU64, b);
  a = BitCast(kI32, InterleaveLower(kU64, first, second));
  b = BitCast(kI32, InterleaveUpper(kU64, first, second));
}

PINHOLE_INLINE void rows_to_band(const Rows& rows, Pixel* band) {
  for (int y = 0; y < kBlockSize; y += 2) {
    for (int x = 0; x < kTileSize; x += kLanes) {
      auto* const quads = reinterpret_cast<int32_t*>(band + x * kBlockSize + lane_at(0, y));
      I32 left = rows.get(x, y), right = rows.get(x, y + 1);
      exchange_pairs(left, right);
      store_apart(kI32, left, quads, kBlockPixels);
      store_apart(kI32, right, quads + 4, kBlockPixels);
    }
  }
}

PINHOLE_INLINE void band_to_rows(const Pixel* band, const Rows& rows) {
  for (int y = 0; y < kBlockSize; y += 2) {
    for (int x = 0; x < kTileSize; x += kLanes) {
      const auto* const quads = reinterpret_cast<const int32_t*>(band + x * kBlockSize + lane_at(0, y));
      const auto quad = [&](int at) PINHOLE_LAMBDA { return LoadU(kI32x4, quads + at); };
      I32 lower = assemble(kI32, 0, kBlockPixels, quad), upper = assemble(kI32, 4, kBlockPixels, quad);
      exchange_pairs(lower, upper);
      rows.set(x, y, lower);
      rows.set(x, y + 1, upper);
    }
  }
}

math::Rect band_from(int y, math::Rect area) { return {area.x0, y, area.x1, std::min(y + kBlockSize, area.y1)}; }

void load_band(const Image& image, int layer, math::Rect area, Pixel* band) {
  if (Rows::reach(image, area)) return rows_to_band(Rows(image, layer, area), band);
  alignas(64) Pixel words[kBlockSize][kTileSize] = {};
  for (int i = 0; i < area.height(); ++i) image.read(area.x0, area.y0 + i, layer, area.width(), words[i]);
  rows_to_band(Rows(words), band);
}

// Leaves the image's other bits as they are.
void store_band(const Pixel* band, Pixel bits, const Image& image, int layer, math::Rect area) {
  if (bits == ~0u && Rows::reach(image, area)) return band_to_rows(band, Rows(image, layer, area));
  alignas(64) Pixel words[kBlockSize][kTileSize];
  band_to_rows(band, Rows(words));
  for (int i = 0, width = area.width(); i < area.height(); ++i) {
    const Pixel* const stored = bits == ~0u ? words[i] : image.words(area.y0 + i, layer) + area.x0;
    for (int x = 0; x < width; ++x) words[i][x] |= stored[x] & ~bits;
    image.write(area.x0, area.y0 + i, layer, width, words[i]);
  }
}

bool holds_bytes(const TileView& tile) { return tile.buffer->bits == format::kStencilBits; }
int offset_of_band(int layer, int y) { return layer * kTilePixels + y % kTileSize * kTileSize; }

// The words of the band at row `y` of the image. They are made in `spare`, unless the tile has them already.
PINHOLE_INLINE const Pixel* find_band(const TileView& tile, int layer, int y, Pixel* spare) {
  const auto make = [spare](auto words_at) PINHOLE_LAMBDA {
    for (int block = 0; block < kBandPixels; block += kBlockPixels) {
      for (int lane = 0; lane < kBlockPixels; lane += kLanes) store(words_at(block, lane), spare + block + lane);
    }
    return spare;
  };
  const Pixel bits = tile.buffer->bits;
  if (const Solid* solid = std::get_if<Solid>(&tile.content))
    return make([word = solid->word](int /*block*/, int /*lane*/) PINHOLE_LAMBDA { return splat(word); });
  if (const DepthPlane* stored = std::get_if<DepthPlane>(&tile.content)) {
    const float* const heights = kPixelY.at + y % kTileSize * kBlockSize;
    return make([=, plane = *stored](int block, int lane) PINHOLE_LAMBDA {
      return depth_on(plane, {bits}, load(kPixelX.at + block + (lane & 4)), load(heights + lane));
    });
  }
  if (std::holds_alternative<InImage>(tile.content)) {
    load_band(tile.buffer->image, layer, band_from(y, tile.area), spare);
    if (bits == ~0u) return spare;
    return make([=](int block, int lane) PINHOLE_LAMBDA { return load(spare + block + lane) & splat(bits); });
  }
  if (!holds_bytes(tile)) return static_cast<const Pixel*>(tile.pixels) + offset_of_band(layer, y);
  const uint8_t* const bytes = static_cast<const uint8_t*>(tile.pixels) + offset_of_band(layer, y);
  return make([=](int block, int lane)
                  PINHOLE_LAMBDA { return hn::ShiftLeft<format::kStencilShift>(load_bytes(bytes + block + lane)); });
}

const Pixel* resolve_band(const TileView& tile, int y, Pixel* spare) {
  alignas(64) Pixel made[kMultisamples][kBandPixels];
  const Pixel* samples[kMultisamples];
  for (int i = 0; i < kMultisamples; ++i) samples[i] = find_band(tile, i, y, made[i]);
  for (int i = 0; i < kBandPixels; i += kLanes) {
    Color sum = {splat16(kMultisamples / 2), splat16(kMultisamples / 2)};
    for (const Pixel* sample : samples) sum = add(sum, unpack(load(sample + i)));
    store(pack({hn::ShiftRight<2>(sum.rb), hn::ShiftRight<2>(sum.ga)}), spare + i);
  }
  return spare;
}

// As `find_band`, but `layer` may be Buffer::kMeanOfSamples.
PINHOLE_INLINE const Pixel* find_or_resolve_band(const TileView& tile, int layer, int y, Pixel* spare) {
  const bool resolves = layer == Buffer::kMeanOfSamples && !std::holds_alternative<Solid>(tile.content);
  return resolves ? resolve_band(tile, y, spare) : find_band(tile, std::max(layer, 0), y, spare);
}

void store_layer(const TileView tile, int layer, const Image& to) {
  alignas(64) Pixel spare[kBandPixels];
  const Solid* const solid = tile.buffer->bits == ~0u ? std::get_if<Solid>(&tile.content) : nullptr;
  const math::Rect area = tile.area & to.bounds();
  for (int y = area.y0; y < area.y1; y += kBlockSize) {
    const math::Rect band = band_from(y, area);
    if (!solid || !Rows::reach(to, band)) {
      store_band(find_or_resolve_band(tile, layer, y, spare), tile.buffer->bits, to, std::max(layer, 0), band);
      continue;
    }
    const Rows rows(to, std::max(layer, 0), band);
    const I32 words = splat(solid->word);
    for (int i = 0; i < kBlockSize; ++i) {
      for (int x = 0; x < kTileSize; x += kLanes) rows.set(x, i, words);
    }
  }
}

}  // namespace

void expand(const TileView tile) {
  alignas(64) Pixel words[kBandPixels];
  for (int layer = 0; !std::holds_alternative<InTile>(tile.content) && layer < tile.buffer->image.layers; ++layer) {
    for (int y = tile.area.y0; y < tile.area.y1; y += kBlockSize) {
      find_band(tile, layer, y,
                holds_bytes(tile) ? words : static_cast<Pixel*>(tile.pixels) + offset_of_band(layer, y));
      uint8_t* const bytes = static_cast<uint8_t*>(tile.pixels) + offset_of_band(layer, y);
      for (int i = 0, end = holds_bytes(tile) ? kBandPixels : 0; i < end; ++i)
        bytes[i] = words[i] >> format::kStencilShift;
    }
  }
}

void store_tile(const TileView& tile) {
  const Image& image = tile.buffer->image;
  for (int layer = 0; !std::holds_alternative<InImage>(tile.content) && layer < image.layers; ++layer)
    store_layer(tile, layer, image);
}

void resolve_tile(const TileView& tile, const Image& to) { store_layer(tile, Buffer::kMeanOfSamples, to); }

void read_tiles(const Buffer& buffer, math::Rect area, int layer, Pixel* to) {
  alignas(64) Pixel spare[kBandPixels], words[kBlockSize][kTileSize];
  const Channels channels = buffer.image.channels;
  for (int y = area.y0 & -kBlockSize; y < area.y1; y += kBlockSize) {
    for (int x = area.x0 & -kTileSize; x < area.x1; x += kTileSize) {
      const Pixel* band = find_or_resolve_band(TileView::of(buffer, x >> kTileBits, y >> kTileBits), layer, y, spare);
      for (int i = 0; channels != Channels::Rgba && i < kBandPixels; i += kLanes)
        store(with_channels(load(band + i), channels), spare + i);
      band_to_rows(channels == Channels::Rgba ? band : spare, Rows(words));
      const math::Rect part = area & math::Rect{x, y, x + kTileSize, y + kBlockSize};
      for (int i = part.y0; i < part.y1; ++i)
        std::copy_n(&words[i - y][part.x0 - x], part.width(), to + (i - area.y0) * area.width() + (part.x0 - area.x0));
    }
  }
}

void write_tiles(const Image& from, const Buffer& buffer) {
  const Buffer source = {from};
  for (int index = 0, columns = buffer.tiles->columns; index < std::ssize(buffer.tiles->contents); ++index) {
    const TileView tile = TileView::of(buffer, index % columns, index / columns);
    for (int layer = 0; layer < buffer.image.layers; ++layer)
      expand({&source, tile.area, static_cast<Pixel*>(tile.pixels) + layer * kTilePixels, InImage()});
    buffer.tiles->contents[index] = InTile();
  }
}

void detile(const Buffer& buffer, int column, int row) {
  TileContent& content = buffer.tiles->contents[buffer.tiles->index(column, row)];
  if (std::holds_alternative<InImage>(content)) return;
  store_tile(TileView::of(buffer, column, row));
  content = InImage();
}

PINHOLE_END_KERNEL
