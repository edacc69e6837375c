// Lays out and paints a menu, straight into the window's pixels: the program's OpenGL state is never touched.
#include "glut/menu_panel.h"

#include <algorithm>

#include "glut/fonts.h"

namespace pinhole::glut {
namespace {

constexpr int kBorder = 1, kPadding = 2, kIndent = 10, kArrowSize = 4;
constexpr size_t kLongestLabel = 1000;
constexpr SDL_Color kEdge = {96, 100, 110}, kPaper = {244, 244, 246}, kInk = {24, 24, 28}, kHighlight = {48, 104, 200};

const BitmapFont& font_of(const Menu& menu) { return *bitmap_font("glutSetMenuFont", menu.font); }

int row_height(const Menu& menu) { return font_of(menu).height + 2 * kPadding; }

std::string_view shown_label(const MenuItem& item) { return std::string_view(item.label).substr(0, kLongestLabel); }

void fill(SDL_Surface* target, SDL_Rect area, SDL_Color color) {
  SDL_FillRect(target, &area, SDL_MapRGB(target->format, color.r, color.g, color.b));
}

void write(SDL_Surface* target, const BitmapFont& font, std::string_view text, SDL_Point pen, SDL_Color color) {
  for (const unsigned char character : text) {
    const BitmapGlyph& glyph = font.glyphs[character];
    for (int y = 0; y < glyph.height; ++y) {
      for (int x = 0; x < glyph.width; ++x) {
        if (glyph.pixel(x, y)) fill(target, {pen.x + glyph.left + x, pen.y - 1 - glyph.bottom - y, 1, 1}, color);
      }
    }
    pen.x += glyph.advance;
  }
}

}  // namespace

SDL_Rect MenuPanel::item_area(int item) const {
  const int height = row_height(*find_menu(menu));
  return {area.x + kBorder, area.y + kBorder + item * height, area.w - 2 * kBorder, height};
}

int MenuPanel::item_at(SDL_Point point) const {
  const SDL_Rect first = item_area(0);
  const SDL_Rect items = {first.x, first.y, first.w, area.h - 2 * kBorder};
  return SDL_PointInRect(&point, &items) ? (point.y - first.y) / first.h : -1;
}

void MenuPanel::measure() {
  const Menu& shown = *find_menu(menu);
  int widest = 0;
  for (const MenuItem& item : shown.items) {
    int width = item.submenu ? kIndent + kArrowSize : 0;
    for (const unsigned char character : shown_label(item)) width += font_of(shown).glyphs[character].advance;
    widest = std::max(widest, width);
  }
  area.w = widest + 2 * (kIndent + kBorder);
  area.h = static_cast<int>(shown.items.size()) * row_height(shown) + 2 * kBorder;
}

void MenuPanel::paint(SDL_Surface* target) const {
  const Menu& shown = *find_menu(menu);
  const BitmapFont& font = font_of(shown);
  fill(target, area, kEdge);
  for (int i = 0; i < std::ssize(shown.items); ++i) {
    const SDL_Rect row = item_area(i);
    if (!SDL_HasIntersection(&row, &target->clip_rect)) continue;
    const SDL_Color ink = i == highlighted ? kPaper : kInk;
    fill(target, row, i == highlighted ? kHighlight : kPaper);
    write(target, font, shown_label(shown.items[i]), {row.x + kIndent, row.y + kPadding + font.height * 3 / 4}, ink);
    for (int step = 0; shown.items[i].submenu && step < kArrowSize; ++step) {
      fill(target, {row.x + row.w - kIndent / 2 - 1 - step, row.y + row.h / 2 - step, 1, 2 * step + 1}, ink);
    }
  }
}

}  // namespace pinhole::glut
