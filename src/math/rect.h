// A rectangle of pixels.
#pragma once

#include <algorithm>
#include <cstdint>

namespace pinhole::math {

// Holds x0 <= x < x1 and y0 <= y < y1.
struct Rect {
  int x0 = 0, y0 = 0, x1 = 0, y1 = 0;

  // Corners are kept near enough to the origin that their differences can't overflow.
  static constexpr Rect from_size(int64_t x, int64_t y, int64_t width, int64_t height) {
    const auto fit = [](int64_t v) { return static_cast<int>(std::clamp<int64_t>(v, -(1 << 29), 1 << 29)); };
    return {fit(x), fit(y), fit(x + width), fit(y + height)};
  }

  constexpr int width() const { return x1 - x0; }
  constexpr int height() const { return y1 - y0; }
  constexpr bool empty() const { return x0 >= x1 || y0 >= y1; }
  constexpr Rect moved(int x, int y) const { return {x0 + x, y0 + y, x1 + x, y1 + y}; }

  friend bool operator==(const Rect&, const Rect&) = default;
  friend constexpr Rect operator&(Rect a, Rect b) {
    return {std::max(a.x0, b.x0), std::max(a.y0, b.y0), std::min(a.x1, b.x1), std::min(a.y1, b.y1)};
  }
  // The smallest rectangle that holds both.
  friend constexpr Rect operator|(Rect a, Rect b) {
    if (a.empty() || b.empty()) return a.empty() ? b : a;
    return {std::min(a.x0, b.x0), std::min(a.y0, b.y0), std::max(a.x1, b.x1), std::max(a.y1, b.y1)};
  }
};

}  // namespace pinhole::math
