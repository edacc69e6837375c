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
};

class Canvas {
 public:
  // The canvas is at least this large, whatever the window's size in pixels.
  static constexpr Point kLeastSize = {1280, 720};

  // Clears the window, and forgets the last frame's lettering and hotspots.
  void begin(int width, int height);
  // Returns to flat drawing.
  void restore() const;
  void set_viewport(const Rect& area) const;
  void set_line_width(double width) const;

  Rect bounds() const { return {0, 0, width_ / scale_, height_ / scale_}; }
  Point from_pixels(int x, int y) const { return Point{x + 0.5, y + 0.5} * (1 / scale_); }

  // Calls `draw`, keeping all that it does inside `area`.
  void within(const Rect& area, const std::function<void()>& draw);

  void fill(const Rect& area, Colour colour) const;
  void outline(const Rect& area, Colour colour, double width = 1) const;
  void line(const std::vector<Point>& points, Colour colour, double width = 1.5) const;
  void arrow(Point from, Point to, Colour colour, double width = 2) const;
  void ellipse(const Rect& box, Colour colour, double width = 2) const;
  void dot(Point centre, double radius, Colour colour) const;

  static double text_width(std::string_view text, double size);
  // `at` is level with the middle of the capitals. Returns the room taken.
  Rect text(Point at, std::string_view text, const Style& style = {});
  // One line, made smaller if it would not fit.
  Rect text(const Rect& area, std::string_view text, Style style = {});
  // Breaks lines between words, and takes the room that it uses off the top of `area`.
  void paragraph(Rect& area, std::string_view text, const Style& style = {});
  // Beside `anchor`, wherever it covers no other lettering. Left out if there is no such place.
  void label(Point anchor, std::string_view text, Colour colour, Point towards = {1, -1});

  void button(const Rect& area, std::string_view name, bool chosen, const std::function<void()>& action,
              double size = 11);
  void add(Hotspot hotspot);
  const Hotspot* hotspot_at(Point p) const;
  void forget_hotspots() { hotspots_.clear(); }
  bool pointed_at(const Rect& area) const { return area.holds(pointer); }

  const std::vector<Lettering>& lettering() const { return lettering_; }

  Point pointer = {-1, -1};  // during a drag, where it began

 private:
  struct Pixels {
    int x, y, w, h;
  };
  Pixels to_pixels(const Rect& area) const;
  void clip_to(const Rect& area);

  int width_ = 1, height_ = 1;
  double scale_ = 1;
  Rect clip_;
  std::vector<Hotspot> hotspots_;
  std::vector<Lettering> lettering_;
};

void set_colour(Colour colour);

}  // namespace pinhole::explorer
