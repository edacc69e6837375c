// Evaluates each site of a mesh once, and sends out its primitives (GLU 1.3 sections 7.2 to 7.4).
#include "glu/nurbs/drawing.h"

#include <GL/pinhole.h>

#include <memory>
#include <new>

#include "glu/nurbs/gl_map.h"

namespace pinhole::glu {
namespace {

using math::Vec4;
using math::Vec4d;

// An attribute's value at every site; or nothing.
using Column = std::vector<Vec4>;
using Values = std::array<const Column*, Shape::kAttributes>;

template <class Function>
Column at_each_site(const Mesh& mesh, Function function) {
  Column column;
  column.reserve(mesh.sites.size());
  for (const Site& site : mesh.sites) {
    const auto [x, y, z, w] = function(site);
    column.push_back({float(x), float(y), float(z), float(w)});
  }
  return column;
}

// A shape's own maps, and the normals of its surface if they are wanted.
struct Evaluated {
  Evaluated(const Shape& shape, const Mesh& mesh, bool wants_normals) {
    for (int attribute = 0; attribute < Shape::kAttributes; ++attribute) {
      const auto& map = shape.maps[attribute];
      if (!map) continue;
      columns[attribute] = at_each_site(mesh, [&](const Site& site) { return map->at(site); });
      dimensions[attribute] = map->dimensions;
    }
    if (!wants_normals) return;
    surface_normals = at_each_site(mesh, [&](const Site& site) {
      const auto [x, y, z] = shape.geometric_normal(site);
      return Vec4d{x, y, z, 0};
    });
  }

  Values values() const {
    Values values;
    for (int attribute = 0; attribute < Shape::kAttributes; ++attribute) values[attribute] = &columns[attribute];
    return values;
  }

  std::array<Column, Shape::kAttributes> columns;
  std::array<int, Shape::kAttributes> dimensions = {};
  Column surface_normals;
};

// A vertex comes after its other attributes.
template <class Begin, class Send, class End>
void walk(const Mesh& mesh, const Values& values, Begin begin, Send send, End end) {
  size_t next = 0;
  for (const size_t last : mesh.ends) {
    begin(mesh.primitive);
    for (; next < last; ++next) {
      for (int attribute = Shape::kAttributes - 1; attribute >= 0; --attribute) {
        if (!values[attribute]->empty()) send(attribute, (*values[attribute])[mesh.indices[next]]);
      }
    }
    end();
  }
}

void send_to_gl(int attribute, Vec4 value) {
  switch (attribute) {
    case Shape::kVertex: return value.w == 1 ? glVertex3fv(value.data()) : glVertex4fv(value.data());
    case Shape::kNormal: return glNormal3fv(value.data());
    case Shape::kColor: return glColor4fv(value.data());
    case Shape::kTexture: return glTexCoord4fv(value.data());
    default: return glIndexf(value.x);
  }
}

// Programs know NURBS as drawn by OpenGL's evaluators. So the maps that are enabled, and GL_AUTO_NORMAL, have their say
// at the time of drawing, which for a display list is each time that it is called.
struct Drawing {
  Mesh mesh;
  Evaluated own;
  bool is_surface;

  void draw() const {
    Values values = own.values();
    std::array<Column, Shape::kAttributes> from_gl;
    std::array<int, Shape::kAttributes> dimensions = own.dimensions;
    for (size_t i = 0; kMapTypes[i].attribute != Shape::kVertex; ++i) {
      const auto [attribute, size] = kMapTypes[i];
      const GLenum target = (is_surface ? GL_MAP2_COLOR_4 : GL_MAP1_COLOR_4) + i;
      if (size <= dimensions[attribute] || !glIsEnabled(target)) continue;
      const GlMap map(target, size);
      from_gl[attribute] = at_each_site(mesh, [&](const Site& site) { return map.at(site.u.t, site.v.t); });
      values[attribute] = &from_gl[attribute];
    }
    if (is_surface && glIsEnabled(GL_AUTO_NORMAL)) values[Shape::kNormal] = &own.surface_normals;
    // Like an evaluator, a NURBS leaves the current colour, normal and texture coordinates alone.
    glPushAttrib(GL_CURRENT_BIT);
    walk(mesh, values, glBegin, send_to_gl, glEnd);
    glPopAttrib();
  }
};

}  // namespace

void render(const Shape& shape, Mesh mesh, bool is_surface) {
  GLint list = 0;
  glGetIntegerv(GL_LIST_INDEX, &list);
  Evaluated own(shape, mesh, is_surface && (list != 0 || glIsEnabled(GL_AUTO_NORMAL)));
  auto drawing = std::make_unique<Drawing>(Drawing{std::move(mesh), std::move(own), is_surface});
  if (list == 0) return drawing->draw();
  // If memory runs out in a list's call, the list's guard makes that GL_OUT_OF_MEMORY.
  const auto draw = [](void* self) { static_cast<Drawing*>(self)->draw(); };
  const auto release = [](void* self) { delete static_cast<Drawing*>(self); };
  if (!pinholeRunAsCommand(draw, release, drawing.release())) throw std::bad_alloc();
}

void call_back(const Shape& shape, const Mesh& mesh, bool is_surface, const NurbsCallbacks& callbacks) {
  const bool wants_normals = is_surface && callbacks.attributes[Shape::kNormal] && !shape.maps[Shape::kNormal];
  const Evaluated own(shape, mesh, wants_normals);
  Values values = own.values();
  if (wants_normals) values[Shape::kNormal] = &own.surface_normals;
  walk(
      mesh, values, [&](GLenum primitive) { callbacks.begin(primitive, callbacks.user); },
      [&](int attribute, Vec4 value) {
        if (attribute == Shape::kVertex) value = {value.x / value.w, value.y / value.w, value.z / value.w, 1};
        callbacks.attributes[attribute](value.data(), callbacks.user);
      },
      [&] { callbacks.end(callbacks.user); });
}

}  // namespace pinhole::glu
