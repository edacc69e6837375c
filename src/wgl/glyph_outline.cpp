#include "wgl/glyph_outline.h"

#include <algorithm>
#include <cmath>

#include "wgl/font_direction.h"

namespace pinhole::wgl {
namespace {

using math::Vec3d;

// A quadratic curve is |from - 2 control + to| / (4 n^2) from n chords.
void add_curve(Contour& contour, Vec3d control, Vec3d to, double deviation) {
  const Vec3d from = contour.back();
  const int chords =
      std::max(static_cast<int>(std::ceil(std::sqrt(length(from - control * 2.0 + to) / (4 * deviation)))), 1);
  for (int i = 1; i <= chords; ++i) {
    const double t = double{1} * i / chords;
    contour.push_back(from * ((1 - t) * (1 - t)) + control * (2 * t * (1 - t)) + to * (t * t));
  }
}

Contour read_contour(const TTPOLYGONHEADER& header, double em, double deviation) {
  const auto point = [em](const POINTFX& at) {
    const auto number = [em](FIXED fixed) { return (fixed.value + fixed.fract / 65536.0) / em; };
    return Vec3d{number(at.x), number(at.y), 0};
  };
  Contour contour = {point(header.pfxStart)};
  const void* const end = reinterpret_cast<const char*>(&header) + header.cb;
  for (const void* next = &header + 1; next < end;) {
    const auto& curve = *static_cast<const TTPOLYCURVE*>(next);
    const POINTFX* const points = curve.apfx;
    next = points + curve.cpfx;
    for (int i = 0; i < curve.cpfx; ++i) {
      if (curve.wType == TT_PRIM_LINE) {
        contour.push_back(point(points[i]));
      } else if (i + 1 < curve.cpfx) {
        // Between two control points, the curve passes through their middle.
        const Vec3d control = point(points[i]), after = point(points[i + 1]);
        add_curve(contour, control, i + 2 == curve.cpfx ? after : (control + after) * 0.5, deviation);
      }
    }
  }
  contour.erase(std::unique(contour.begin(), contour.end()), contour.end());
  if (contour.back() == contour.front()) contour.pop_back();
  return contour;
}

// TrueType has the ink on the right, and PostScript on the left.
void put_ink_on_left(std::vector<Contour>& contours) {
  double area = 0;
  for (const Contour& contour : contours) {
    for (size_t i = 0; i < contour.size(); ++i) area += cross(contour[i], contour[(i + 1) % contour.size()]).z;
  }
  if (area >= 0) return;
  for (Contour& contour : contours) std::ranges::reverse(contour);
}

}  // namespace

OutlineFont::OutlineFont(HDC with_font) {
  OUTLINETEXTMETRICW metrics;
  LOGFONTW description;
  require(GetOutlineTextMetricsW(with_font, sizeof metrics, &metrics) &&
              GetObjectW(GetCurrentObject(with_font, OBJ_FONT), sizeof description, &description),
          ERROR_INVALID_DATA);
  em_ = metrics.otmEMSquare;
  description.lfHeight = -static_cast<LONG>(metrics.otmEMSquare);
  description.lfWidth = 0;
  font_ = CreateFontIndirectW(&description);
  dc_ = CreateCompatibleDC(nullptr);
  SelectObject(dc_, font_);
}

GlyphOutline OutlineFont::outline(DWORD code, bool wide, double deviation) const {
  constexpr MAT2 kIdentity = {{0, 1}, {0, 0}, {0, 0}, {0, 1}};
  GLYPHMETRICS box = {};
  const auto get = [&](DWORD bytes, void* to) {
    return (wide ? GetGlyphOutlineW : GetGlyphOutlineA)(dc_, code, GGO_NATIVE | GGO_UNHINTED, &box, bytes, to,
                                                        &kIdentity);
  };
  const DWORD bytes = get(0, nullptr);
  std::vector<char> data(bytes == GDI_ERROR ? 0 : bytes);
  if (!data.empty()) require(get(bytes, data.data()) != GDI_ERROR, ERROR_INVALID_DATA);

  const auto ems = [this](double units) { return static_cast<float>(units / em_); };
  // GDI's own advance has y running down, unlike the outline.
  const double advance = length(Vec3d{1.0 * box.gmCellIncX, 1.0 * box.gmCellIncY, 0});
  const math::SinCos direction = font_direction(dc_);
  GlyphOutline glyph = {{},
                        {ems(box.gmBlackBoxX),
                         ems(box.gmBlackBoxY),
                         {ems(box.gmptGlyphOrigin.x), ems(box.gmptGlyphOrigin.y)},
                         ems(advance * direction.cos),
                         ems(advance * direction.sin)}};
  for (size_t at = 0; at < data.size();) {
    const auto& header = reinterpret_cast<const TTPOLYGONHEADER&>(data[at]);
    // A deviation of 0 asks for one of the font's own units.
    Contour contour = read_contour(header, em_, deviation > 1 / em_ ? deviation : 1 / em_);
    if (contour.size() > 2) glyph.contours.push_back(std::move(contour));
    at += header.cb;
  }
  put_ink_on_left(glyph.contours);
  return glyph;
}

}  // namespace pinhole::wgl
