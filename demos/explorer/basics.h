// Points, rectangles, colours and the writing of numbers.
#pragma once

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <string>

#include "explorer/algebra.h"

namespace pinhole::explorer {

// On the canvas, whose y runs downwards.
struct Point {
  double x = 0, y = 0;

  friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend Point operator*(Point a, double s) { return {a.x * s, a.y * s}; }
  friend double dot(Point a, Point b) { return a.x * b.x + a.y * b.y; }
  double length() const { return std::sqrt(x * x + y * y); }
};

struct Rect {
  double x = 0, y = 0, w = 0, h = 0;

  static Rect around(Point p, double width, double height) {
    return {p.x - width / 2, p.y - height / 2, width, height};
  }

  double right() const { return x + w; }
  double bottom() const { return y + h; }
  Point centre() const { return at(0.5, 0.5); }
  Point at(double across, double down) const { return {x + w * across, y + h * down}; }
  Rect inset(double dx, double dy) const { return {x + dx, y + dy, w - 2 * dx, h - 2 * dy}; }
  bool holds(Point p) const { return p.x >= x && p.x <= right() && p.y >= y && p.y <= bottom(); }
  bool holds(const Rect& r) const { return holds(r.at(0, 0)) && holds(r.at(1, 1)); }
  bool meets(const Rect& r) const { return x < r.right() && r.x < right() && y < r.bottom() && r.y < bottom(); }

  Rect shared_with(const Rect& r) const {
    const double left = std::max(x, r.x), top = std::max(y, r.y);
    return {left, top, std::max(0.0, std::min(right(), r.right()) - left),
            std::max(0.0, std::min(bottom(), r.bottom()) - top)};
  }

  // Each of these takes a strip off this rectangle, and returns the strip.
  Rect cut_top(double size) { return y += size, h -= size, Rect{x, y - size, w, size}; }
  Rect cut_bottom(double size) { return h -= size, Rect{x, bottom(), w, size}; }
  Rect cut_left(double size) { return x += size, w -= size, Rect{x - size, y, size, h}; }
  Rect cut_right(double size) { return w -= size, Rect{right(), y, size, h}; }

  // A cell of a grid, counted along the rows.
  Rect cell(int index, int columns, int rows, double gap = 0) const {
    const double across = (w + gap) / columns, down = (h + gap) / rows;
    const int row = index / columns;
    return {x + across * (index % columns), y + down * row, across - gap, down - gap};
  }
};

struct Colour {
  float r, g, b, a = 1;

  constexpr Colour faded(float alpha) const { return {r, g, b, alpha}; }
};

// Dark on light, which survives a projector in a lit room.
constexpr Colour kInk = {0.09F, 0.11F, 0.15F}, kGrey = {0.38F, 0.42F, 0.48F}, kRule = {0.76F, 0.79F, 0.83F};
constexpr Colour kPaper = {1, 1, 1}, kDesk = {0.90F, 0.92F, 0.94F}, kSky = {0.89F, 0.95F, 1};
constexpr Colour kBlue = {0.06F, 0.33F, 0.80F}, kRed = {0.82F, 0.13F, 0.13F}, kGreen = {0.03F, 0.52F, 0.20F};
constexpr Colour kOrange = {0.85F, 0.42F, 0}, kPurple = {0.72F, 0.05F, 0.68F}, kTeal = {0, 0.47F, 0.56F};
constexpr Colour kBrown = {0.4F, 0.2F, 0};

constexpr Vec3d kAxes[3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
constexpr Colour kAxisColours[3] = {kRed, kGreen, kBlue};
constexpr const char* kAxisNames[3] = {"x", "y", "z"};

// Never "-0.00".
inline std::string fixed(double value, int places) {
  if (!std::isfinite(value)) return "-";
  char text[32];
  std::snprintf(text, sizeof text, std::abs(value) < 1e5 ? "%.*f" : "%.*e", places, value);
  return text + (text[0] == '-' && std::string(text).find_first_of("123456789") == std::string::npos);
}

// Large values lose decimals, to keep to their column.
inline std::string decimal(double value, int places = 2) {
  const double size = std::abs(value);
  return fixed(value, size < 100 ? places : size < 1000 && places > 0);
}

// A call's numbers have no more decimals than this, so that what is printed is what is used.
constexpr int kMostPlaces = 5;

// As a programmer would type it.
inline std::string literal(double value, int places = kMostPlaces) {
  std::string text = fixed(value, places);
  if (text.find('e') != std::string::npos) return text;
  if (text.find('.') != std::string::npos) text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text;
}

// The fewest decimals, from two, that show two values to differ.
inline int places_to_tell_apart(double a, double b) {
  int places = 2;
  while (places < 9 && fixed(a, places) == fixed(b, places)) ++places;
  return places;
}

// Nothing unless the whole text is a finite number.
inline std::optional<double> read_number(const std::string& text) {
  char* end = nullptr;
  const double value = std::strtod(text.c_str(), &end);
  return text.empty() || *end || !std::isfinite(value) ? std::nullopt : std::optional(value);
}

inline std::string triple(Vec3d v) { return "(" + decimal(v.x) + ", " + decimal(v.y) + ", " + decimal(v.z) + ")"; }

}  // namespace pinhole::explorer
