// wglUseFontBitmaps. GDI draws each character, since that alone works for raster fonts, such as the system's own.
#include "math/rect.h"
#include "platform/glx_and_egl/plain_unpacking.h"
#include "wgl/font_direction.h"
#include "wgl/memory_bitmap.h"

using namespace pinhole::wgl;

namespace {

// A monochrome bitmap that any of a font's characters fits in, at any angle about its middle.
class Slate {
 public:
  Slate(HDC with_font, const TEXTMETRICW& font)
      : middle_(font.tmMaxCharWidth + font.tmHeight + font.tmHeight / 2),
        direction_(font_direction(with_font)),
        info_(info_for(2 * middle_)),
        bitmap_(info_) {
    SelectObject(bitmap_.dc(), GetCurrentObject(with_font, OBJ_FONT));
    SetTextColor(bitmap_.dc(), RGB(255, 255, 255));
    SetBkMode(bitmap_.dc(), TRANSPARENT);
    SetTextAlign(bitmap_.dc(), TA_LEFT | TA_BASELINE);
  }

  // Gives the character to glBitmap.
  void draw(DWORD code, bool wide) const {
    const HDC dc = bitmap_.dc();
    const auto as_wide = static_cast<wchar_t>(code);
    const auto as_narrow = static_cast<char>(code);
    SIZE extent = {};
    PatBlt(dc, 0, 0, 2 * middle_, 2 * middle_, BLACKNESS);
    wide ? TextOutW(dc, middle_, middle_, &as_wide, 1) : TextOutA(dc, middle_, middle_, &as_narrow, 1);
    wide ? GetTextExtentPoint32W(dc, &as_wide, 1, &extent) : GetTextExtentPoint32A(dc, &as_narrow, 1, &extent);

    const pinhole::math::Rect ink = find_ink();
    glPixelStorei(GL_UNPACK_ROW_LENGTH, 8 * info_.stride());
    glPixelStorei(GL_UNPACK_SKIP_PIXELS, ink.x0);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, ink.y0);
    glBitmap(ink.width(), ink.height(), static_cast<float>(middle_ - ink.x0), static_cast<float>(middle_ - ink.y0),
             static_cast<float>(extent.cx * direction_.cos), static_cast<float>(extent.cx * direction_.sin),
             bitmap_.bits());
  }

 private:
  static BitmapInfo info_for(int side) {
    BitmapInfo info(side, side, 1);
    info.colors[1] = {255, 255, 255};
    return info;
  }

  pinhole::math::Rect find_ink() const {
    pinhole::math::Rect ink = {INT_MAX, INT_MAX, 0, 0};
    const uint8_t* row = bitmap_.bits();
    for (int y = 0; y < info_.header.biHeight; ++y, row += info_.stride()) {
      for (int x = 0; x < info_.header.biWidth; ++x) {
        if (row[x / 8] & 0x80 >> x % 8)
          ink = {std::min(ink.x0, x), std::min(ink.y0, y), std::max(ink.x1, x + 1), y + 1};
      }
    }
    return ink.x1 ? ink : pinhole::math::Rect{0, 0, 0, 0};
  }

  const int middle_;
  const pinhole::math::SinCos direction_;
  const BitmapInfo info_;
  const MemoryBitmap bitmap_;
};

BOOL use_bitmaps(HDC dc, DWORD first, DWORD count, DWORD list, bool wide) {
  return guarded([&]() -> BOOL {
    TEXTMETRICW font;
    require(pinholeGetCurrentContext() && GetTextMetricsW(dc, &font), ERROR_INVALID_HANDLE);
    const Slate slate(dc, font);
    const pinhole::platform::PlainUnpacking unpacking;
    for (DWORD i = 0; i < count; ++i) {
      glNewList(list + i, GL_COMPILE);
      slate.draw(first + i, wide);
      glEndList();
    }
    return TRUE;
  });
}

}  // namespace

PINHOLE_WGL(BOOL) wglUseFontBitmapsA(HDC dc, DWORD first, DWORD count, DWORD list) {
  return use_bitmaps(dc, first, count, list, false);
}

PINHOLE_WGL(BOOL) wglUseFontBitmapsW(HDC dc, DWORD first, DWORD count, DWORD list) {
  return use_bitmaps(dc, first, count, list, true);
}
