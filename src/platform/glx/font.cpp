// glXUseXFont: a display list with one glBitmap for each glyph of an X font (GLX 1.4, section 3.3.11).
#include <algorithm>
#include <memory>
#include <vector>

#include "platform/glx/server.h"
#include "platform/glx_and_egl/plain_unpacking.h"
#include "platform/x11/xlib_hooks.h"

namespace pinhole::platform::glx {
namespace {

constexpr int kGlyphsPerSheet = 64;  // drawn in a column, and fetched in one round trip

// Null if the font lacks this character.
const XCharStruct* metrics_of(const XFontStruct& font, unsigned code) {
  const unsigned row = code >> 8, column = code & 0xff;
  if (row < font.min_byte1 || row > font.max_byte1) return nullptr;
  if (column < font.min_char_or_byte2 || column > font.max_char_or_byte2) return nullptr;
  if (!font.per_char) return &font.max_bounds;
  const unsigned columns = font.max_char_or_byte2 - font.min_char_or_byte2 + 1;
  return &font.per_char[(row - font.min_byte1) * columns + column - font.min_char_or_byte2];
}

// Glyphs as the X server draws them, each in the top left corner of its cell.
class Sheet {
 public:
  Sheet(Display* display, const XFontStruct& font, int first, int count)
      : font_(font), first_(first), cell_height_(std::max(font.max_bounds.ascent + font.max_bounds.descent, 1)) {
    const int width = std::max(font.max_bounds.rbearing - font.min_bounds.lbearing, 1), height = cell_height_ * count;
    const Pixmap pixmap = XCreatePixmap(display, DefaultRootWindow(display), width, height, 1);
    XGCValues values = {.foreground = 0, .font = font.fid};
    GC gc = XCreateGC(display, pixmap, GCForeground | GCFont, &values);
    XFillRectangle(display, pixmap, gc, 0, 0, width, height);
    XSetForeground(display, gc, 1);
    for (int i = 0; i < count; ++i) {
      const unsigned code = first + i;
      const XChar2b character = {static_cast<uint8_t>(code >> 8), static_cast<uint8_t>(code)};
      if (const XCharStruct* glyph = metrics_of(font, code)) {
        XDrawString16(display, pixmap, gc, -glyph->lbearing, i * cell_height_ + glyph->ascent, &character, 1);
      }
    }
    image_.reset(XGetImage(display, pixmap, 0, 0, width, height, 1, XYPixmap));
    XFreeGC(display, gc);
    XFreePixmap(display, pixmap);
  }

  void compile(int index, GLuint list) const {
    const XCharStruct* glyph = image_ ? metrics_of(font_, first_ + index) : nullptr;
    const int width = glyph ? glyph->rbearing - glyph->lbearing : 0,
              height = glyph ? glyph->ascent + glyph->descent : 0;
    const int stride = (width + 7) / 8;
    std::vector<GLubyte> bits(std::max(stride * height, 1));
    for (int y = 0; y < height; ++y) {
      for (int x = 0; x < width; ++x) {
        const bool set = XGetPixel(image_.get(), x, index * cell_height_ + height - 1 - y);
        bits[y * stride + x / 8] |= set << (7 - x % 8);
      }
    }
    glNewList(list, GL_COMPILE);
    if (glyph) glBitmap(width, height, -glyph->lbearing, glyph->descent, glyph->width, 0, bits.data());
    glEndList();
  }

 private:
  struct Destroy {
    void operator()(XImage* image) const { XDestroyImage(image); }
  };

  const XFontStruct& font_;
  int first_, cell_height_;
  std::unique_ptr<XImage, Destroy> image_;
};

}  // namespace

extern "C" void glXUseXFont(Font id, int first, int count, int list_base) {
  Display* display = current_display();
  if (!display) return;
  GLint open_list = 0;
  glGetIntegerv(GL_LIST_INDEX, &open_list);
  if (open_list) return report(display, X_GLXUseXFont, {Error::kGlx, GLXBadContextState});
  XFontStruct* font = x11::is_imaginary(display) || !x11::can_use_xlib() ? nullptr : XQueryFont(display, id);
  if (!font) return report(display, X_GLXUseXFont, {Error::kCore, BadFont, id});
  try {
    const PlainUnpacking unpacking;
    for (int done = 0; done < count; done += std::min(kGlyphsPerSheet, count - done)) {
      const int glyphs = std::min(kGlyphsPerSheet, count - done);
      const Sheet sheet(display, *font, first + done, glyphs);
      for (int i = 0; i < glyphs; ++i) sheet.compile(i, list_base + done + i);
    }
  } catch (const std::bad_alloc&) {
    report(display, X_GLXUseXFont, {Error::kCore, BadAlloc});
  }
  XFreeFontInfo(nullptr, font, 1);
}

}  // namespace pinhole::platform::glx
