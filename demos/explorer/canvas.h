// Flat drawing and lettering, in units that scale with the window, and the places that answer to the pointer.
#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "explorer/basics.h"

namespace pinhole::explorer {

enum class Align { kLeft, kCentre, kRight };

struct Style {
  Colour colour = kInk;
  double size = 11;  // the height of a capital
  Align align = Align::kLeft;
  bool bold = false;
};

// Any of the handlers may be empty. The last one added over a point is the one that answers.
struct Hotspot {
  Rect area;
  std::function<void(Point)> click;
  std::function<void(Point from, Point to)> drag;  // one copy sees the whole drag, so it may keep state
  std::function<void(int notches)> wheel;
  std::function<void(Point)> hover;
};

struct Lettering {
  std::string text;
  Rect box;
  double size;
};

class Canvas {
 public:
  // In the compact layout: the least height of a capital, and the least size of a thing to touch.
  static constexpr double kLeastText = 12, kFinger = 44;

  // Clears the window, and forgets the last frame's lettering and hotspots. `density` is the window's pixels to a CSS
  // pixel, or 0 if the picture may be shown at any size.
  void begin(int width, int height, double density = 0);
  // Whether the window is too narrow, or too small, for all the panels at once.
  bool compact() const { return compact_; }
  // Returns to flat drawing.
  void restore() const;
  void set_viewport(const Rect& area) const;
  void set_line_width(double width) const;

  Rect bounds() const { return {0, 0, width_ / scale_, height_ / scale_}; }
  Point from_pixels(int x, int y) const { return Point{x + 0.5, y + 0.5} * (1 / scale_); }

  // Calls `draw`, keeping all that it does inside `area`.
  void within(const Rect& area, const std::function<void()>& draw);
  // The same for what may be taller than `area`, and is then moved up by `offset`. `draw` returns its height. A drag up
  // or down scrolls it, and so does the wheel.
  void scrolling(const Rect& area, double& offset, const std::function<double(Rect)>& draw);

  void fill(const Rect& area, Colour colour) const;
  void outline(const Rect& area, Colour colour, double width = 1) const;
  void line(const std::vector<Point>& points, Colour colour, double width = 1.5) const;
  void arrow(Point from, Point to, Colour colour, double width = 2) const;
  void ellipse(const Rect& box, Colour colour, double width = 2) const;
  void dot(Point centre, double radius, Colour colour) const;

  double text_width(std::string_view text, double size) const;
  // `at` is level with the middle of the capitals. Returns the room taken.
  Rect text(Point at, std::string_view text, const Style& style = {});
  // One line, made smaller if it would not fit, as far as the layout allows.
  Rect text(const Rect& area, std::string_view text, Style style = {});
  // Breaks lines between words, and takes the room that it uses off the top of `area`.
  void paragraph(Rect& area, std::string_view text, const Style& style = {});
  // The same off the bottom, where one line takes `height`.
  void footer(Rect& area, double height, std::string_view text, const Style& style);
  // Beside `anchor`, wherever it covers no other lettering. Left out if there is no such place.
  void label(Point anchor, std::string_view text, Colour colour, Point towards = {1, -1});

  void button(const Rect& area, std::string_view name, bool chosen, const std::function<void()>& action,
              double size = 11);
  void add(Hotspot hotspot);
  const Hotspot* hotspot_at(Point p) const;
  void forget_hotspots() { hotspots_.clear(); }
  // A finger does not hover, so in the compact layout nothing is pointed at.
  bool pointed_at(const Rect& area) const { return !compact_ && area.holds(pointer); }
  // How near a press must be to a small thing.
  double reach() const { return compact_ ? kFinger / 2 : 12; }

  const std::vector<Lettering>& lettering() const { return lettering_; }

  Point pointer = {-1, -1};  // during a drag, where it began

 private:
  struct Pixels {
    int x, y, w, h;
  };
  Pixels to_pixels(const Rect& area) const;
  void clip_to(const Rect& area);
  double legible(double size) const { return compact_ ? std::max(size, kLeastText) : size; }
  std::vector<std::string_view> break_lines(std::string_view text, double size, double width) const;

  int width_ = 1, height_ = 1;
  double scale_ = 1;
  bool compact_ = false;
  Rect clip_;
  std::vector<Hotspot> hotspots_;
  std::vector<Lettering> lettering_;
};

void set_colour(Colour colour);

}  // namespace pinhole::explorer
