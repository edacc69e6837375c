// Device-independent bitmaps, which both GDI and Pinhole can reach.
#pragma once

#include "wgl/api.h"

namespace pinhole::wgl {

// A BITMAPINFO with room for its colours. Rows run from the bottom.
struct BitmapInfo {
  BITMAPINFOHEADER header;
  RGBQUAD colors[256] = {};

  BitmapInfo(int width, int height, int bits)
      : header{sizeof header, width, height, 1, static_cast<WORD>(bits), BI_RGB} {}
  const BITMAPINFO* get() const { return reinterpret_cast<const BITMAPINFO*>(this); }
  int stride() const { return (header.biWidth * header.biBitCount + 31) / 32 * 4; }
};

// One with a device context of its own.
class MemoryBitmap {
 public:
  explicit MemoryBitmap(const BitmapInfo& info)
      : bitmap_(CreateDIBSection(nullptr, info.get(), DIB_RGB_COLORS, &bits_, nullptr, 0)) {
    if (!bitmap_) throw std::bad_alloc();
    dc_ = CreateCompatibleDC(nullptr);
    SelectObject(dc_, bitmap_);
  }
  ~MemoryBitmap() { DeleteDC(dc_), DeleteObject(bitmap_); }
  MemoryBitmap(const MemoryBitmap&) = delete;
  MemoryBitmap& operator=(const MemoryBitmap&) = delete;

  HDC dc() const { return dc_; }
  // Once GDI has drawn all that it was asked to.
  const uint8_t* bits() const { return GdiFlush(), static_cast<const uint8_t*>(bits_); }

 private:
  void* bits_;
  HBITMAP bitmap_;
  HDC dc_;
};

}  // namespace pinhole::wgl
