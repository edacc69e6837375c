// Which way a font's text runs.
#pragma once

#include "math/angle.h"
#include "wgl/api.h"

namespace pinhole::wgl {

// Of the font that is selected into `dc`, anticlockwise from +x. GDI does not turn a raster font.
inline math::SinCos font_direction(HDC dc) {
  TEXTMETRICW metrics;
  LOGFONTW font;
  const bool turns = GetTextMetricsW(dc, &metrics) && metrics.tmPitchAndFamily & TMPF_VECTOR &&
                     GetObjectW(GetCurrentObject(dc, OBJ_FONT), sizeof font, &font);
  return math::sin_cos_degrees(turns ? font.lfEscapement / 10.0 : 0);
}

}  // namespace pinhole::wgl
