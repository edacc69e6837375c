// Lays out and paints a menu, straight into the window's pixels: the program's OpenGL state is never touched.
#include "glut/menu/panel.h"

#include <algorithm>

#include "glut/state.h"
#include "glut/text/fonts.h"

namespace pinhole::glut {
namespace {

constexpr int kBorder = 1, kPadding = 2, kIndent = 10, kArrowSize = 4;
constexpr size_t kLongestLabel = 1000;
constexpr uint32_t kEdge = 0x60646E, kPaper = 0xF4F4F6, kInk = 0x18181C, kHighlight = 0x3068C8;

const BitmapFont& font_of(const Menu& menu) { return *bitmap_font("glutSetMenuFont", menu.font); }

int row_height(const Menu& menu) { return font_of(menu).height + 2 * kPadding; }

std::string_view shown_label(const MenuItem& item) { return std::string_view(item.label).substr(0, kLongestLabel); }

// In a panel's own pixels, from `corner` of the canvas.
struct Painter {
  const Canvas& canvas;
  Point corner;
  int zoom;

  void fill(int x, int y, int width, int height, uint32_t color) const {
    canvas.fill(Rect::from_size(corner.x + zoom * x, corner.y + zoom * y, zoom * width, zoom * height), color);
  }

  void write(const BitmapFont& font, std::string_view text, Point pen, uint32_t color) const {
    for (const unsigned char character : text) {
      const BitmapGlyph& glyph = font.glyphs[character];
      for (int y = 0; y < glyph.height; ++y) {
        for (int x = 0; x < glyph.width; ++x) {
          if (glyph.pixel(x, y)) fill(pen.x + glyph.left + x, pen.y - 1 - glyph.bottom - y, 1, 1, color);
        }
      }
      pen.x += glyph.advance;
    }
  }
};

}  // namespace

Rect MenuPanel::item_area(int item) const {
  const int height = zoom * row_height(*find_menu(menu));
  return Rect::from_size(area.x0 + kBorder, area.y0 + kBorder + item * height, area.width() - 2 * kBorder, height);
}

int MenuPanel::item_at(Point point) const {
  const Rect first = item_area(0);
  return holds({first.x0, first.y0, first.x1, area.y1 - kBorder}, point) ? (point.y - first.y0) / first.height() : -1;
}

void MenuPanel::measure() {
  const Menu& shown = *find_menu(menu);
  int widest = 0;
  for (const MenuItem& item : shown.items) {
    int width = item.submenu ? kIndent + kArrowSize : 0;
    for (const unsigned char character : shown_label(item)) width += font_of(shown).glyphs[character].advance;
    widest = std::max(widest, width);
  }
  zoom = state.system->menu_zoom();
  area.x1 = area.x0 + zoom * (widest + 2 * kIndent) + 2 * kBorder;
  area.y1 = area.y0 + static_cast<int>(shown.items.size()) * zoom * row_height(shown) + 2 * kBorder;
}

void MenuPanel::paint(const Canvas& canvas, Point origin) const {
  const Menu& shown = *find_menu(menu);
  const BitmapFont& font = font_of(shown);
  canvas.fill(area.moved(-origin.x, -origin.y), kEdge);
  for (int i = 0; i < std::ssize(shown.items); ++i) {
    const Rect row = item_area(i).moved(-origin.x, -origin.y);
    if ((row & canvas.clip).empty()) continue;
    const uint32_t ink = i == highlighted ? kPaper : kInk;
    canvas.fill(row, i == highlighted ? kHighlight : kPaper);
    const Painter painter = {canvas, {row.x0, row.y0}, zoom};
    painter.write(font, shown_label(shown.items[i]), {kIndent, kPadding + font.height * 3 / 4}, ink);
    for (int step = 0; shown.items[i].submenu && step < kArrowSize; ++step) {
      painter.fill(row.width() / zoom - kIndent / 2 - 1 - step, row_height(shown) / 2 - step, 1, 2 * step + 1, ink);
    }
  }
}

}  // namespace pinhole::glut
