// A character's outline, as polygons, from GDI. Lengths are in ems.
#pragma once

#include <vector>

#include "math/vector.h"
#include "wgl/api.h"

namespace pinhole::wgl {

// The ink is on its left. z is 0.
using Contour = std::vector<math::Vec3d>;

struct GlyphOutline {
  std::vector<Contour> contours;
  GLYPHMETRICSFLOAT metrics;
};

// A device context's font, at the size that it was designed at.
class OutlineFont {
 public:
  // Fails for a font that has no outlines.
  explicit OutlineFont(HDC with_font);
  ~OutlineFont() { DeleteDC(dc_), DeleteObject(font_); }
  OutlineFont(const OutlineFont&) = delete;
  OutlineFont& operator=(const OutlineFont&) = delete;

  // No chord is further than `deviation` from its curve.
  GlyphOutline outline(DWORD code, bool wide, double deviation) const;

 private:
  HDC dc_;
  HFONT font_;
  double em_;
};

}  // namespace pinhole::wgl
