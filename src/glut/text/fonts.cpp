// The fonts' symbols, and the unpacking of their bitmaps.
#include "glut/text/fonts.h"

#include <GL/freeglut.h>

#include <atomic>
#include <mutex>

#include "glut/report.h"
#include "glut/text/font_data.h"

// Only their addresses matter. A program may hold its own copies, which the dynamic linker then makes these refer to.
void *glutBitmap8By13, *glutBitmap9By15, *glutBitmapTimesRoman10, *glutBitmapTimesRoman24;
void *glutBitmapHelvetica10, *glutBitmapHelvetica12, *glutBitmapHelvetica18;
void *glutStrokeRoman, *glutStrokeMonoRoman;

namespace pinhole::glut {
namespace {

struct PackedFont {
  const void* handle;
  int height;
  const char* data;
};

constexpr PackedFont kPackedFonts[] = {
    {&glutBitmap8By13, 14, kBitmap8By13},
    {&glutBitmap9By15, 16, kBitmap9By15},
    {&glutBitmapTimesRoman10, 14, kBitmapTimesRoman10},
    {&glutBitmapTimesRoman24, 29, kBitmapTimesRoman24},
    {&glutBitmapHelvetica10, 14, kBitmapHelvetica10},
    {&glutBitmapHelvetica12, 16, kBitmapHelvetica12},
    {&glutBitmapHelvetica18, 23, kBitmapHelvetica18},
};

BitmapGlyph take_glyph(const char*& data) {
  const auto next = [&] {
    if (*data == '\n') ++data;
    return *data++ - '0';
  };
  BitmapGlyph glyph = {next(), next(), next(), next() - 16, next() - 16, {}};
  for (int pixel = 0, six = 0; pixel < glyph.width * glyph.height; ++pixel) {
    if (pixel % 6 == 0) six = next();
    const int x = pixel % glyph.width, y = pixel / glyph.width;
    if (six & 0x20 >> pixel % 6) glyph.bits[y * BitmapGlyph::kRowBytes + x / 8] |= 0x80 >> x % 8;
  }
  return glyph;
}

void unpack(const PackedFont& packed, BitmapFont& font) {
  const auto printable = [](int code) { return code % 128 >= ' ' && code != 127; };
  const char* data = packed.data;
  font.height = packed.height;
  for (int code = ' '; code < 256; ++code) font.glyphs[code] = printable(code) ? take_glyph(data) : font.glyphs[' '];
  for (int code = 1; code < ' '; ++code) font.glyphs[code] = font.glyphs[' '];
}

}  // namespace

const BitmapFont* bitmap_font(const char* caller, const void* handle) {
  static BitmapFont fonts[std::size(kPackedFonts)];
  // Not std::call_once, which Clang can't link with MinGW's library.
  static std::mutex mutex;
  static std::atomic<bool> unpacked[std::size(kPackedFonts)];
  for (size_t i = 0; i < std::size(kPackedFonts); ++i) {
    if (kPackedFonts[i].handle != handle) continue;
    if (unpacked[i]) return &fonts[i];
    const std::lock_guard lock(mutex);
    if (!unpacked[i]) unpack(kPackedFonts[i], fonts[i]);
    unpacked[i] = true;
    return &fonts[i];
  }
  warn(caller, "the font is not one of the GLUT_BITMAP_ fonts");
  return nullptr;
}

}  // namespace pinhole::glut
