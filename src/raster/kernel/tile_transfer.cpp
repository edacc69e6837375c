#include "raster/kernel/tile_transfer.h"

PINHOLE_BEGIN_KERNEL(raster)
namespace {

using format::Channels;
using format::Image;
using format::Layout;

constexpr hn::FixedTag<uint64_t, 2> kPairs;
constexpr int kBandPixels = kTileSize * kBlockSize;  // a row of blocks

// Turns words into an image's own bytes, and back, for the layouts that vectors can reach directly.
class DirectRows {
 public:
  static bool reach(const Image& image, math::Rect area) {
    return (image.layout == Layout::Words || image.layout == Layout::Bgra) && area.width() == kTileSize &&
           (image.channels == Channels::Rgba || image.channels == Channels::Rgb);
  }

  PINHOLE_INLINE explicit DirectRows(const Image& image) {
    alignas(16) static constexpr uint32_t kOrders[2][4] = {{0x03020100, 0x07060504, 0x0B0A0908, 0x0F0E0D0C},
                                                           {0x03000102, 0x07040506, 0x0B08090A, 0x0F0C0D0E}};
    order_ = BitCast(kI32, LoadDup128(kU32, kOrders[image.layout == Layout::Bgra]));
    opaque_ = splat(image.channels == Channels::Rgb ? format::kAlphaBits : 0);
  }

  PINHOLE_INLINE I32 convert(I32 pixels) const { return TableLookupBytes(pixels, order_) | opaque_; }

  PINHOLE_INLINE void copy(const void* from, void* to) const {
    for (int x = 0; x < kTileSize; x += kLanes) {
      const auto bytes = LoadU(kI8, static_cast<const int8_t*>(from) + x * sizeof(Pixel));
      StoreU(BitCast(kI8, convert(BitCast(kI32, bytes))), kI8, static_cast<int8_t*>(to) + x * sizeof(Pixel));
    }
  }

 private:
  I32 order_, opaque_;
};

// Pairs of pixels stay together. As 64-bit lanes, a band of blocks is four rows interleaved in the order
// (0, 1, 0, 1, 2, 3, 2, 3).
#if HWY_TARGET == HWY_AVX3
PINHOLE_INLINE __m512i pick(__m512i a, __m512i b, const int64_t (&lanes)[8]) {
  return _mm512_permutex2var_epi64(a, _mm512_loadu_si512(lanes), b);
}

PINHOLE_INLINE void rows_to_band(const Pixel* rows, Pixel* band) {
  static constexpr int64_t kZipLow[8] = {0, 8, 1, 9, 2, 10, 3, 11}, kZipHigh[8] = {4, 12, 5, 13, 6, 14, 7, 15};
  for (int x = 0; x < kTileSize; x += 16, band += 64) {
    const auto row = [&](int y) PINHOLE_LAMBDA { return load(rows + y * kTileSize + x).raw; };
    for (int half = 0; half < 2; ++half) {
      const I32 lower{pick(row(0), row(1), half ? kZipHigh : kZipLow)};
      const I32 upper{pick(row(2), row(3), half ? kZipHigh : kZipLow)};
      store(ConcatLowerLower(kI32, upper, lower), band + 32 * half);
      store(ConcatUpperUpper(kI32, upper, lower), band + 32 * half + 16);
    }
  }
}

PINHOLE_INLINE void band_to_rows(const Pixel* band, Pixel* rows) {
  static constexpr int64_t kEven[8] = {0, 2, 4, 6, 8, 10, 12, 14}, kOdd[8] = {1, 3, 5, 7, 9, 11, 13, 15};
  for (int x = 0; x < kTileSize; x += 16, band += 64) {
    const I32 a = load(band), b = load(band + 16), c = load(band + 32), d = load(band + 48);
    const I32 left[] = {ConcatLowerLower(kI32, b, a), ConcatUpperUpper(kI32, b, a)};
    const I32 right[] = {ConcatLowerLower(kI32, d, c), ConcatUpperUpper(kI32, d, c)};
    for (int y = 0; y < kBlockSize; ++y) {
      store(I32{pick(left[y / 2].raw, right[y / 2].raw, y % 2 ? kOdd : kEven)}, rows + y * kTileSize + x);
    }
  }
}
#else
PINHOLE_INLINE void zip_pairs(const Pixel* a, const Pixel* b, Pixel* first, Pixel* second) {
  constexpr hn::FixedTag<Pixel, 4> kFour;
  const auto low = BitCast(kPairs, LoadU(kFour, a)), high = BitCast(kPairs, LoadU(kFour, b));
  StoreU(BitCast(kFour, InterleaveLower(kPairs, low, high)), kFour, first);
  StoreU(BitCast(kFour, InterleaveUpper(kPairs, low, high)), kFour, second);
}

PINHOLE_INLINE void rows_to_band(const Pixel* rows, Pixel* band) {
  for (int x = 0; x < kTileSize; x += kBlockSize) {
    for (int y = 0; y < kBlockSize; y += 2, band += 8) {
      zip_pairs(rows + y * kTileSize + x, rows + (y + 1) * kTileSize + x, band, band + 4);
    }
  }
}

PINHOLE_INLINE void band_to_rows(const Pixel* band, Pixel* rows) {
  for (int x = 0; x < kTileSize; x += kBlockSize) {
    for (int y = 0; y < kBlockSize; y += 2, band += 8) {
      zip_pairs(band, band + 4, rows + y * kTileSize + x, rows + (y + 1) * kTileSize + x);
    }
  }
}
#endif

void fill_image(Pixel value, const Image& image, int layer, math::Rect area) {
  alignas(64) Pixel row[kTileSize];
  for (int x = 0; x < kTileSize; x += kLanes) store(splat(value), row + x);
  const bool direct = DirectRows::reach(image, area);
  const DirectRows converter(image);
  for (int y = area.y0; y < area.y1; ++y) {
    if (direct) {
      converter.copy(row, image.address(area.x0, y, layer));
    } else {
      image.write(area.x0, y, layer, area.width(), row);
    }
  }
}

}  // namespace

void fetch_plane(const Image& image, int layer, math::Rect area, Pixel* plane) {
  const bool direct = DirectRows::reach(image, area);
  const DirectRows converter(image);
  alignas(64) Pixel rows[kBlockSize][kTileSize] = {};
  for (int y = area.y0; y < area.y1; y += kBlockSize, plane += kBandPixels) {
    for (int i = 0; i < kBlockSize && y + i < area.y1; ++i) {
      if (direct) {
        converter.copy(image.address(area.x0, y + i, layer), rows[i]);
      } else {
        image.read(area.x0, y + i, layer, area.width(), rows[i]);
      }
    }
    rows_to_band(reinterpret_cast<Pixel*>(rows), plane);
  }
}

void put_back_plane(const Pixel* plane, const Image& image, int layer, math::Rect area) {
  const bool direct = DirectRows::reach(image, area);
  const DirectRows converter(image);
  alignas(64) Pixel rows[kBlockSize][kTileSize];
  for (int y = area.y0; y < area.y1; y += kBlockSize, plane += kBandPixels) {
    band_to_rows(plane, reinterpret_cast<Pixel*>(rows));
    for (int i = 0; i < kBlockSize && y + i < area.y1; ++i) {
      if (direct) {
        converter.copy(rows[i], image.address(area.x0, y + i, layer));
      } else {
        image.write(area.x0, y + i, layer, area.width(), rows[i]);
      }
    }
  }
}

void put_back(Residence is, const Pixel* planes, const Image& image, int layers, math::Rect area) {
  for (int layer = 0; layer < layers; ++layer) {
    if (is.where == Residence::Cleared) fill_image(is.clear_value, image, layer, area);
    if (is.where == Residence::Changed) put_back_plane(planes + layer * kTilePixels, image, layer, area);
  }
}

PINHOLE_END_KERNEL
