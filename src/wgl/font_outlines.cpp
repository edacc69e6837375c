// wglUseFontOutlines: characters as lines, or as solids that reach back from z = 0.
#include "wgl/glyph_outline.h"
// After windows.h.
#include <GL/glu.h>

#include <deque>

using namespace pinhole::wgl;
using pinhole::math::Vec3d;

namespace {

void vertex(const Vec3d& at, double z) { glVertex3d(at.x, at.y, z); }

// Three corners each, anticlockwise.
std::vector<Vec3d> triangles_of(std::vector<Contour> contours) {
  struct Found {
    std::vector<Vec3d> corners;
    std::deque<Vec3d> crossings;

    static void CALLBACK corner(Vec3d* at, Found* found) { found->corners.push_back(*at); }
    static void CALLBACK crossing(const double* at, void** /*near*/, float* /*weights*/, void** made, Found* found) {
      *made = &found->crossings.emplace_back(Vec3d{at[0], at[1], 0});
    }
    static void CALLBACK edge_flag(GLboolean /*flag*/) {}  // with this, all primitives are single triangles
  } found;

  const std::unique_ptr<GLUtesselator, decltype(&gluDeleteTess)> tess(gluNewTess(), gluDeleteTess);
  if (!tess) throw std::bad_alloc();
  gluTessCallback(tess.get(), GLU_TESS_VERTEX_DATA, reinterpret_cast<_GLUfuncptr>(Found::corner));
  gluTessCallback(tess.get(), GLU_TESS_COMBINE_DATA, reinterpret_cast<_GLUfuncptr>(Found::crossing));
  gluTessCallback(tess.get(), GLU_TESS_EDGE_FLAG, reinterpret_cast<_GLUfuncptr>(Found::edge_flag));
  gluTessProperty(tess.get(), GLU_TESS_WINDING_RULE, GLU_TESS_WINDING_NONZERO);
  gluTessNormal(tess.get(), 0, 0, 1);
  gluTessBeginPolygon(tess.get(), &found);
  for (Contour& contour : contours) {
    gluTessBeginContour(tess.get());
    for (Vec3d& point : contour) gluTessVertex(tess.get(), &point.x, &point);
    gluTessEndContour(tess.get());
  }
  gluTessEndPolygon(tess.get());
  return std::move(found.corners);
}

void draw_faces(const std::vector<Vec3d>& triangles, double depth) {
  glBegin(GL_TRIANGLES);
  glNormal3d(0, 0, 1);
  for (const Vec3d& corner : triangles) vertex(corner, 0);
  if (depth != 0) glNormal3d(0, 0, -1);
  for (size_t i = triangles.size(); depth != 0 && i-- > 0;) vertex(triangles[i], -depth);
  glEnd();
}

// Smooth along curves, and sharp at corners.
void draw_sides(const Contour& contour, double depth) {
  constexpr double kCosineOfCorner = 0.8;
  const size_t count = contour.size();
  const auto outward = [&](size_t side) {
    const Vec3d along = contour[(side + 1) % count] - contour[side % count];
    return Vec3d{along.y, -along.x, 0} / length(along);
  };
  glBegin(GL_QUADS);
  for (size_t side = 0; side < count; ++side) {
    const auto edge = [&](size_t neighbour, const Vec3d& at, double first_z, double second_z) {
      const Vec3d own = outward(side), other = outward(neighbour);
      const Vec3d normal = dot(own, other) > kCosineOfCorner ? (own + other) / length(own + other) : own;
      glNormal3d(normal.x, normal.y, 0);
      vertex(at, first_z), vertex(at, second_z);
    };
    edge(side + count - 1, contour[side], 0, -depth);
    edge(side + 1, contour[(side + 1) % count], -depth, 0);
  }
  glEnd();
}

void draw_wires(const Contour& contour, double depth) {
  const auto loop = [&](double z) {
    glBegin(GL_LINE_LOOP);
    for (const Vec3d& point : contour) vertex(point, z);
    glEnd();
  };
  loop(0);
  if (depth == 0) return;
  loop(-depth);
  glBegin(GL_LINES);
  for (const Vec3d& point : contour) vertex(point, 0), vertex(point, -depth);
  glEnd();
}

BOOL use_outlines(HDC dc, DWORD first, DWORD count, DWORD list, float deviation, float depth, int format,
                  GLYPHMETRICSFLOAT* metrics, bool wide) {
  return guarded([&]() -> BOOL {
    const bool solid = format == WGL_FONT_POLYGONS;
    require(pinholeGetCurrentContext(), ERROR_INVALID_HANDLE);
    require((solid || format == WGL_FONT_LINES) && deviation >= 0 && depth >= 0, ERROR_INVALID_PARAMETER);
    const OutlineFont font(dc);
    for (DWORD i = 0; i < count; ++i) {
      const GlyphOutline glyph = font.outline(first + i, wide, deviation);
      const std::vector<Vec3d> triangles = solid ? triangles_of(glyph.contours) : std::vector<Vec3d>();
      if (metrics) metrics[i] = glyph.metrics;
      glNewList(list + i, GL_COMPILE);
      for (const Contour& contour : glyph.contours) {
        if (!solid || depth != 0) (solid ? draw_sides : draw_wires)(contour, depth);
      }
      if (solid) draw_faces(triangles, depth);
      glTranslatef(glyph.metrics.gmfCellIncX, glyph.metrics.gmfCellIncY, 0);
      glEndList();
    }
    return TRUE;
  });
}

}  // namespace

PINHOLE_WGL(BOOL)
wglUseFontOutlinesA(HDC dc, DWORD first, DWORD count, DWORD list, FLOAT deviation, FLOAT extrusion, int format,
                    GLYPHMETRICSFLOAT* metrics) {
  return use_outlines(dc, first, count, list, deviation, extrusion, format, metrics, false);
}

PINHOLE_WGL(BOOL)
wglUseFontOutlinesW(HDC dc, DWORD first, DWORD count, DWORD list, FLOAT deviation, FLOAT extrusion, int format,
                    GLYPHMETRICSFLOAT* metrics) {
  return use_outlines(dc, first, count, list, deviation, extrusion, format, metrics, true);
}
