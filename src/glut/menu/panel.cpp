// Lays out and paints a menu, straight into the window's pixels: the program's OpenGL state is never touched.
#include "glut/menu/panel.h"

#include <algorithm>

#include "glut/text/fonts.h"

namespace pinhole::glut {
namespace {

constexpr int kBorder = 1, kPadding = 2, kIndent = 10, kArrowSize = 4;
constexpr size_t kLongestLabel = 1000;
constexpr uint32_t kEdge = 0x60646E, kPaper = 0xF4F4F6, kInk = 0x18181C, kHighlight = 0x3068C8;

const BitmapFont& font_of(const Menu& menu) { return *bitmap_font("glutSetMenuFont", menu.font); }

int row_height(const Menu& menu) { return font_of(menu).height + 2 * kPadding; }

std::string_view shown_label(const MenuItem& item) { return std::string_view(item.label).substr(0, kLongestLabel); }

void write(const Canvas& canvas, const BitmapFont& font, std::string_view text, Point pen, uint32_t color) {
  for (const unsigned char character : text) {
    const BitmapGlyph& glyph = font.glyphs[character];
    for (int y = 0; y < glyph.height; ++y) {
      for (int x = 0; x < glyph.width; ++x) {
        if (glyph.pixel(x, y))
          canvas.fill(Rect::from_size(pen.x + glyph.left + x, pen.y - 1 - glyph.bottom - y, 1, 1), color);
      }
    }
    pen.x += glyph.advance;
  }
}

}  // namespace

Rect MenuPanel::item_area(int item) const {
  const int height = row_height(*find_menu(menu));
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
  area.x1 = area.x0 + widest + 2 * (kIndent + kBorder);
  area.y1 = area.y0 + static_cast<int>(shown.items.size()) * row_height(shown) + 2 * kBorder;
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
    write(canvas, font, shown_label(shown.items[i]), {row.x0 + kIndent, row.y0 + kPadding + font.height * 3 / 4}, ink);
    for (int step = 0; shown.items[i].submenu && step < kArrowSize; ++step) {
      canvas.fill(Rect::from_size(row.x1 - kIndent / 2 - 1 - step, row.y0 + row.height() / 2 - step, 1, 2 * step + 1),
                  ink);
    }
  }
}

}  // namespace pinhole::glut
