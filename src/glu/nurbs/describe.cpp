// The calls that describe a curve or a surface, and draw it at its end (GLU 1.3 sections 7.3 to 7.5).
#include <algorithm>
#include <new>
#include <numeric>
#include <utility>

#include "glu/nurbs/object.h"

using namespace pinhole::glu;
using pinhole::math::Vec4d;
using Place = Description::Place;

namespace {

// Of control points in a map, and of patches in a surface.
constexpr size_t kMaxCount = 1 << 20;

// One direction of a map, as the program gave it.
struct Axis {
  int knot_count;
  const GLfloat* knots;
  int stride, order;
};

constexpr GLfloat kUnitRange[] = {0, 1};
constexpr Axis kUnusedAxis{2, kUnitRange, 0, 1};

// Thrown from any depth of one call, and reported by `guarded`.
struct Failure {
  GLenum error;
};

void insist(bool condition, GLenum error) {
  if (!condition) throw Failure{error};
}

template <class Body>
void guarded(GLUnurbs* nurbs, Body body) {
  if (!nurbs) return;
  GLenum error = 0;
  try {
    return body(nurbs->description);
  } catch (const Failure& failure) {
    error = failure.error;
  } catch (const std::bad_alloc&) {
    error = GLU_OUT_OF_MEMORY;
  }
  nurbs->description.is_spoilt = true;
  nurbs->require(false, error);
}

Knots read_knots(const Axis& axis) {
  insist(axis.order >= 1 && axis.order <= kMaxOrder, GLU_NURBS_ERROR1);
  insist(axis.knot_count >= 2 * axis.order, GLU_NURBS_ERROR2);
  insist(axis.stride >= 0, GLU_NURBS_ERROR34);
  insist(axis.knots, GLU_NURBS_ERROR36);
  Knots knots{axis.order, {axis.knots, axis.knots + axis.knot_count}};
  const GLenum error = knots.check();
  insist(error == 0, error);
  return knots;
}

Spline read_spline(const Axis& u, const Axis& v, const GLfloat* points, int dimensions) {
  Spline spline{dimensions, read_knots(u), read_knots(v)};
  insist(points, GLU_NURBS_ERROR36);
  const size_t rows = spline.u.point_count(), columns = spline.v.point_count();
  insist(rows * columns <= kMaxCount, GLU_OUT_OF_MEMORY);
  spline.points.resize(rows * columns, {0, 0, 0, 1});
  for (size_t i = 0; i < spline.points.size(); ++i) {
    std::copy_n(points + i / columns * u.stride + i % columns * v.stride, dimensions, spline.points[i].data());
  }
  return spline;
}

bool is_trim_type(GLenum type) { return type == GLU_MAP1_TRIM_2 || type == GLU_MAP1_TRIM_3; }

void add_trim_piece(Description& description, const Axis& axis, const GLfloat* points, GLenum type) {
  insist(is_trim_type(type), GLU_NURBS_ERROR14);
  Spline spline = read_spline(axis, kUnusedAxis, points, type == GLU_MAP1_TRIM_2 ? 2 : 3);
  if (type == GLU_MAP1_TRIM_3) {
    spline.dimensions = 4;
    for (Vec4d& p : spline.points) p = {p.x, p.y, 0, p.z};
  }
  if (!description.is_spoilt) description.loops.back().emplace_back().maps[Shape::kVertex] = std::move(spline);
}

// A later map of an attribute replaces an earlier one.
void add_map(Shape& shape, const Axis& u, const Axis& v, const GLfloat* points, GLenum type, GLenum first_type) {
  insist(!is_trim_type(type), GLU_NURBS_ERROR22);
  insist(type - first_type < std::size(kMapTypes), GLU_NURBS_ERROR35);
  const auto [attribute, dimensions] = kMapTypes[type - first_type];
  shape.maps[attribute] = read_spline(u, v, points, dimensions);
}

void load_matrices(GLUnurbs& nurbs) {
  pinhole::math::Mat4 modelview, projection;
  GLint viewport[4] = {};
  glGetFloatv(GL_MODELVIEW_MATRIX, modelview.data());
  glGetFloatv(GL_PROJECTION_MATRIX, projection.data());
  glGetIntegerv(GL_VIEWPORT, viewport);
  gluLoadSamplingMatrices(&nurbs, modelview.data(), projection.data(), viewport);
}

Mesh mesh_surface(const GLUnurbs& nurbs, const Description& description) {
  const Grid grid = sample_surface(description.shape, nurbs.sampling);
  if (description.loops.empty()) return surface_mesh(grid);
  TrimmedSurface trimmed = trim(description.shape, grid, description.loops, nurbs.sampling);
  nurbs.require(trimmed.error == 0, trimmed.error);
  return std::move(trimmed.mesh);
}

void finish(GLUnurbs& nurbs) {
  const Description description = std::exchange(nurbs.description, {});
  if (description.is_spoilt) return;
  const Shape& shape = description.shape;
  const bool is_surface = description.place == Place::kSurface, renders = nurbs.mode == GLU_NURBS_RENDERER;
  insist(shape.maps[Shape::kVertex].has_value(), GLU_NURBS_ERROR8);
  const size_t u_breaks = shape.breaks(&Spline::u).size(), v_breaks = shape.breaks(&Spline::v).size();
  insist(u_breaks >= 2 && v_breaks >= 2, is_surface ? GLU_NURBS_ERROR11 : GLU_NURBS_ERROR10);
  insist((u_breaks - 1) * (v_breaks - 1) <= kMaxCount, GLU_OUT_OF_MEMORY);

  if (nurbs.loads_matrices) load_matrices(nurbs);
  if (nurbs.culls && nurbs.sampling.is_out_of_view(shape.vertices())) return;
  Mesh mesh = is_surface ? mesh_surface(nurbs, description) : curve_mesh(sample_curve(shape, nurbs.sampling));
  const bool borders_only = nurbs.display_mode == GLU_OUTLINE_PATCH;
  if (is_surface && (borders_only || (renders && nurbs.display_mode == GLU_OUTLINE_POLYGON))) {
    mesh = outline(std::move(mesh), borders_only);
  }
  renders ? render(shape, std::move(mesh), is_surface) : call_back(shape, mesh, is_surface, nurbs.callbacks);
}

void begin(GLUnurbs* nurbs, Place place) {
  if (!nurbs) return;
  const Place unfinished = std::exchange(nurbs->description, {place}).place;
  nurbs->require(unfinished == Place::kOutside, unfinished == Place::kCurve ? GLU_NURBS_ERROR6 : GLU_NURBS_ERROR27);
}

// A map that is given outside any begin and end is drawn by itself, as programs written for SGI's GLU expect.
void give_map(GLUnurbs* nurbs, Place place, const Axis& u, const Axis& v, const GLfloat* points, GLenum type) {
  const bool is_alone = nurbs && nurbs->description.place == Place::kOutside, is_curve = place == Place::kCurve;
  if (is_alone) begin(nurbs, place);
  guarded(nurbs, [&](Description& description) {
    if (is_curve && description.place == Place::kTrim) return add_trim_piece(description, u, points, type);
    insist(description.place != Place::kTrim, GLU_NURBS_ERROR16);
    insist(description.place == place, is_curve ? GLU_NURBS_ERROR7 : GLU_NURBS_ERROR13);
    add_map(description.shape, u, v, points, type, is_curve ? GL_MAP1_COLOR_4 : GL_MAP2_COLOR_4);
  });
  if (is_alone) is_curve ? gluEndCurve(nurbs) : gluEndSurface(nurbs);
}

}  // namespace

void gluBeginCurve(GLUnurbs* nurbs) { begin(nurbs, Place::kCurve); }

void gluNurbsCurve(GLUnurbs* nurbs, GLint knot_count, GLfloat* knots, GLint stride, GLfloat* points, GLint order,
                   GLenum type) {
  give_map(nurbs, Place::kCurve, {knot_count, knots, stride, order}, kUnusedAxis, points, type);
}

void gluEndCurve(GLUnurbs* nurbs) {
  guarded(nurbs, [&](Description& description) {
    insist(description.place == Place::kCurve, GLU_NURBS_ERROR7);
    finish(*nurbs);
  });
}

void gluBeginSurface(GLUnurbs* nurbs) { begin(nurbs, Place::kSurface); }

void gluNurbsSurface(GLUnurbs* nurbs, GLint u_knot_count, GLfloat* u_knots, GLint v_knot_count, GLfloat* v_knots,
                     GLint u_stride, GLint v_stride, GLfloat* points, GLint u_order, GLint v_order, GLenum type) {
  give_map(nurbs, Place::kSurface, {u_knot_count, u_knots, u_stride, u_order},
           {v_knot_count, v_knots, v_stride, v_order}, points, type);
}

void gluEndSurface(GLUnurbs* nurbs) {
  guarded(nurbs, [&](Description& description) {
    if (description.place == Place::kTrim) {
      description = {};
      throw Failure{GLU_NURBS_ERROR12};
    }
    insist(description.place == Place::kSurface, GLU_NURBS_ERROR13);
    finish(*nurbs);
  });
}

void gluBeginTrim(GLUnurbs* nurbs) {
  guarded(nurbs, [](Description& description) {
    insist(description.place != Place::kTrim, GLU_NURBS_ERROR16);
    insist(description.place == Place::kSurface, GLU_NURBS_ERROR15);
    description.place = Place::kTrim;
    description.loops.emplace_back();
  });
}

void gluPwlCurve(GLUnurbs* nurbs, GLint count, GLfloat* points, GLint stride, GLenum type) {
  guarded(nurbs, [&](Description& description) {
    insist(description.place != Place::kCurve, GLU_NURBS_ERROR9);
    insist(description.place == Place::kTrim, GLU_NURBS_ERROR19);
    insist(count >= 0, GLU_NURBS_ERROR33);
    insist(static_cast<size_t>(count) <= kMaxCount, GLU_OUT_OF_MEMORY);
    if (count < 2) return;
    std::vector<GLfloat> knots(count + 2);
    std::iota(knots.begin(), knots.end(), 0.0f);
    add_trim_piece(description, {count + 2, knots.data(), stride, 2}, points, type);
  });
}

void gluEndTrim(GLUnurbs* nurbs) {
  guarded(nurbs, [](Description& description) {
    insist(description.place == Place::kTrim, GLU_NURBS_ERROR17);
    description.place = Place::kSurface;
    insist(description.is_spoilt || !description.loops.back().empty(), GLU_NURBS_ERROR18);
  });
}
