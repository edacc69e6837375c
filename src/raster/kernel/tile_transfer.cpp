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
      : Rows(image.address(band.x0, band.y0, layer), image.stride, image.layout, image.channels) {}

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

void fetch_band(const Image& image, int layer, math::Rect area, Pixel* band) {
  if (Rows::reach(image, area)) return rows_to_band(Rows(image, layer, area), band);
  alignas(64) Pixel words[kBlockSize][kTileSize] = {};
  for (int i = 0; i < area.height(); ++i) image.read(area.x0, area.y0 + i, layer, area.width(), words[i]);
  rows_to_band(Rows(words), band);
}

void put_back_band(const Pixel* band, const Image& image, int layer, math::Rect area) {
  if (Rows::reach(image, area)) return band_to_rows(band, Rows(image, layer, area));
  alignas(64) Pixel words[kBlockSize][kTileSize];
  band_to_rows(band, Rows(words));
  for (int i = 0; i < area.height(); ++i) image.write(area.x0, area.y0 + i, layer, area.width(), words[i]);
}

// One band of a tile that is not in its planes. `area` is the tile's.
void fill_band(const TileStatus& is, const Image& image, int layer, math::Rect area, int y, Pixel* band) {
  if (is.where == TileStatus::InImage) return fetch_band(image, layer, band_from(y, area), band);
  const TileStatus status = is;  // a copy can stay in registers
  const float* const heights = kPixelY.at + y % kTileSize * kBlockSize;
  for (int block = 0; block < kBandPixels; block += kBlockPixels) {
    for (int lane = 0; lane < kBlockPixels; lane += kLanes) {
      store(status.where == TileStatus::Cleared
                ? splat(status.clear_value)
                : sloped_words(status, load(kPixelX.at + block + (lane & 4)), load(heights + lane)),
            band + block + lane);
    }
  }
}

void fill_image(Pixel value, const Image& image, int layer, math::Rect area) {
  alignas(64) Pixel words[kTileSize];
  std::fill_n(words, kTileSize, value);
  for (int y = area.y0; y < area.y1; y += kBlockSize) {
    const math::Rect band = band_from(y, area);
    if (!Rows::reach(image, band)) {
      for (int i = band.y0; i < band.y1; ++i) image.write(area.x0, i, layer, area.width(), words);
      continue;
    }
    const Rows rows(image, layer, band);
    for (int i = 0; i < kBlockSize; ++i) {
      for (int x = 0; x < kTileSize; x += kLanes) rows.set(x, i, splat(value));
    }
  }
}

// A band of one of a buffer's tiles: where it is, or else made in `spare`, which is as large as the tile's planes.
const Pixel* find_band(const Buffer& buffer, int column, int y, int layer, Pixel* spare) {
  const int row = y >> kTileBits, index = buffer.tiles->index(column, row);
  const TileStatus& is = buffer.tiles->statuses[index];
  const math::Rect area = tile_area(column, row) & buffer.image.bounds();
  const bool resolves = layer == Buffer::kMeanOfSamples && is.where != TileStatus::Cleared;
  const int first = std::max(layer, 0);
  const Pixel* band = spare;
  if (is.where == TileStatus::InPlanes) {
    band = buffer.tiles->planes(index) + first * kTilePixels + y % kTileSize * kTileSize;
  } else {
    for (int i = 0; i < (resolves ? kMultisamples : 1); ++i)
      fill_band(is, buffer.image, first + i, area, y, spare + i * kTilePixels);
  }
  if (resolves) resolve(std::exchange(band, spare), kBandPixels, spare);
  if (buffer.image.channels == Channels::Rgba) return band;
  for (int i = 0; i < kBandPixels; i += kLanes) store(with_channels(load(band + i), buffer.image.channels), spare + i);
  return spare;
}

}  // namespace

void fetch_plane(const Image& image, int layer, math::Rect area, Pixel* plane) {
  for (int y = area.y0; y < area.y1; y += kBlockSize, plane += kBandPixels)
    fetch_band(image, layer, band_from(y, area), plane);
}

void put_back_plane(const Pixel* plane, const Image& image, int layer, math::Rect area) {
  for (int y = area.y0; y < area.y1; y += kBlockSize, plane += kBandPixels)
    put_back_band(plane, image, layer, band_from(y, area));
}

void fill_planes(const TileStatus& is, const Image& image, math::Rect area, Pixel* planes) {
  for (int layer = 0; is.where != TileStatus::InPlanes && layer < image.layers; ++layer) {
    for (int y = area.y0; y < area.y1; y += kBlockSize)
      fill_band(is, image, layer, area, y, planes + layer * kTilePixels + (y - area.y0) * kTileSize);
  }
}

void put_back(const TileStatus& is, Pixel* planes, const Image& image, math::Rect area) {
  if (is.where == TileStatus::Sloped) fill_planes(is, image, area, planes);
  for (int layer = 0; is.where != TileStatus::InImage && layer < image.layers; ++layer) {
    is.where == TileStatus::Cleared ? fill_image(is.clear_value, image, layer, area)
                                    : put_back_plane(planes + layer * kTilePixels, image, layer, area);
  }
}

void resolve(const Pixel* samples, int count, Pixel* mean) {
  for (int i = 0; i < count; i += kLanes) {
    Color sum = {splat16(kMultisamples / 2), splat16(kMultisamples / 2)};
    for (int sample = 0; sample < kMultisamples; ++sample)
      sum = add(sum, unpack(load(samples + sample * kTilePixels + i)));
    store(pack({hn::ShiftRight<2>(sum.rb), hn::ShiftRight<2>(sum.ga)}), mean + i);
  }
}

void read_tiles(const Buffer& buffer, math::Rect area, int layer, Pixel* to) {
  alignas(64) Pixel spare[(kMultisamples - 1) * kTilePixels + kBandPixels], words[kBlockSize][kTileSize];
  for (int y = area.y0 & -kBlockSize; y < area.y1; y += kBlockSize) {
    for (int x = area.x0 & -kTileSize; x < area.x1; x += kTileSize) {
      band_to_rows(find_band(buffer, x >> kTileBits, y, layer, spare), Rows(words));
      const math::Rect part = area & math::Rect{x, y, x + kTileSize, y + kBlockSize};
      for (int i = part.y0; i < part.y1; ++i)
        std::copy_n(&words[i - y][part.x0 - x], part.width(), to + (i - area.y0) * area.width() + (part.x0 - area.x0));
    }
  }
}

void write_tiles(const Image& from, const Buffer& buffer) {
  for (int row = 0; row < tiles_across(from.height); ++row) {
    for (int column = 0; column < buffer.tiles->columns; ++column) {
      const int index = buffer.tiles->index(column, row);
      for (int layer = 0; layer < buffer.image.layers; ++layer)
        fetch_plane(from, 0, tile_area(column, row) & from.bounds(), buffer.tiles->planes(index) + layer * kTilePixels);
      buffer.tiles->statuses[index] = {TileStatus::InPlanes};
    }
  }
}

void detile(const Buffer& buffer, int column, int row) {
  if (!buffer.tiles) return;
  const int index = buffer.tiles->index(column, row);
  TileStatus& is = buffer.tiles->statuses[index];
  if (is.where == TileStatus::InImage) return;
  put_back(is, buffer.tiles->planes(index), buffer.image, tile_area(column, row) & buffer.image.bounds());
  is = {};
}

PINHOLE_END_KERNEL
