// GLUT's seven bitmap fonts.
#pragma once

#include <array>
#include <cstdint>

namespace pinhole::glut {

struct BitmapGlyph {
  static constexpr int kRowBytes = 4, kMostRows = 26;

  int advance, width, height, left, bottom;
  std::array<uint8_t, kRowBytes * kMostRows> bits;  // as glBitmap takes them, with the default alignment of 4

  bool pixel(int x, int y) const { return bits[y * kRowBytes + x / 8] & 0x80 >> x % 8; }
};

struct BitmapFont {
  int height;
  std::array<BitmapGlyph, 256> glyphs;  // Latin-1; a control character is a space
};

// Warns, and returns null, if `handle` is not a GLUT_BITMAP_ constant.
const BitmapFont* bitmap_font(const char* caller, const void* handle);

}  // namespace pinhole::glut
