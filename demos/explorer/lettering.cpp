// The canvas's text, in GLUT's stroke font, which unlike its bitmap fonts grows with the window.
#include <GL/glut.h>

#include "explorer/canvas.h"

namespace pinhole::explorer {
namespace {

// In the font's units. Its letters are broad and its space is huge, so both are narrowed.
constexpr double kCapitalHeight = 100, kSpaceWidth = 55, kTracking = 5, kNarrowing = 0.92;
constexpr double kLeading = 1.75;  // from line to line, in capitals

// The font's signs are as wide as an M.
double squeeze(char c) { return c == '-' || c == '_' ? 0.55 : c == '=' || c == '+' || c == '<' || c == '>' ? 0.75 : 1; }

double advance(char c) {
  return c == ' ' ? kSpaceWidth : glutStrokeWidth(GLUT_STROKE_ROMAN, c) * squeeze(c) + kTracking;
}

}  // namespace

double Canvas::text_width(std::string_view text, double size) const {
  double width = 0;
  for (const char c : text) width += advance(c);
  return width * kNarrowing * legible(size) / kCapitalHeight;
}

Rect Canvas::text(Point at, std::string_view text, const Style& style) {
  const double size = legible(style.size), width = text_width(text, size);
  const double left = at.x - (style.align == Align::kRight ? width : style.align == Align::kCentre ? width / 2 : 0);
  // A baseline through the middle of a row of pixels stays sharp.
  const double baseline = (std::floor((at.y + size / 2) * scale_) + 0.5) / scale_;
  const double unit = size / kCapitalHeight;
  const Rect box = {left, at.y - size * 0.6, width, size * 1.4};
  if (text.empty() || box.bottom() < clip_.y || box.y > clip_.bottom()) return box;

  set_colour(style.colour);
  set_line_width(size * (style.bold ? 0.165 : 0.125));
  double x = left;
  for (const char c : text) {
    glLoadIdentity();
    glTranslated(x, baseline, 0);
    glScaled(unit * kNarrowing * squeeze(c), -unit, 1);
    glutStrokeCharacter(GLUT_STROKE_ROMAN, c);
    x += advance(c) * kNarrowing * unit;
  }
  glLoadIdentity();
  if (clip_.y <= box.y && box.bottom() <= clip_.bottom()) lettering_.push_back({std::string(text), box, size});
  return box;
}

Rect Canvas::text(const Rect& area, std::string_view text, Style style) {
  style.size *= std::min(1.0, area.w / std::max(1.0, text_width(text, style.size)));
  return this->text(area.at(style.align == Align::kRight    ? 1
                            : style.align == Align::kCentre ? 0.5
                                                            : 0,
                            0.5),
                    text, style);
}

std::vector<std::string_view> Canvas::break_lines(std::string_view text, double size, double width) const {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    size_t end = text.size();
    while (end > 1 && text_width(text.substr(0, end), size) > width && text.rfind(' ', end - 1) != text.npos) {
      end = text.rfind(' ', end - 1);
    }
    lines.push_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return lines;
}

void Canvas::paragraph(Rect& area, std::string_view text, const Style& style) {
  for (const std::string_view line : break_lines(text, style.size, area.w)) {
    this->text(area.cut_top(legible(style.size) * kLeading), line, style);
  }
}

void Canvas::footer(Rect& area, double height, std::string_view text, const Style& style) {
  const double leading = legible(style.size) * kLeading;
  const auto lines = static_cast<double>(break_lines(text, style.size, area.w - 12).size());
  Rect room = area.cut_bottom(height + (lines - 1) * leading).inset(6, (height - leading) / 2);
  paragraph(room, text, style);
}

void Canvas::label(Point anchor, std::string_view text, Colour colour, Point towards) {
  constexpr double kSize = 10.5;
  const double width = text_width(text, kSize) + 4, height = legible(kSize) + 6.5;
  std::vector<Point> sides = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}};
  const auto agreement = [towards](Point side) { return (side.x * towards.x + side.y * towards.y) / side.length(); };
  std::ranges::stable_sort(sides, std::greater(), agreement);
  for (const Point side : sides) {
    const Rect box = Rect::around(anchor + Point{side.x * (width / 2 + 4), side.y * (height / 2 + 3)}, width, height);
    if (!clip_.holds(box) || std::ranges::any_of(lettering_, [&](auto& other) { return other.box.meets(box); }))
      continue;
    fill(box, kPaper.faded(0.7F));
    this->text(box.centre() - Point{0, 1}, text, {colour, kSize, Align::kCentre, true});
    return;
  }
}

}  // namespace pinhole::explorer
