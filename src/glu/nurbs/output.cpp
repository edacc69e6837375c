// Evaluates each site of a mesh once, and sends out its primitives (GLU 1.3 sections 7.2 to 7.4).
#include "glu/nurbs/output.h"

namespace pinhole::glu {
namespace {

using math::Vec4;
using math::Vec4d;

// For each attribute, its value at every site; or nothing.
using Values = std::array<std::vector<Vec4>, Shape::kAttributes>;

Vec4d value_at(const Shape& shape, int attribute, const Site& site) {
  if (const auto& map = shape.maps[attribute]) return map->at(site);
  const auto [x, y, z] = shape.geometric_normal(site);
  return {x, y, z, 0};
}

Values evaluate(const Shape& shape, const Mesh& mesh, bool wants_normals) {
  Values values;
  for (int attribute = 0; attribute < Shape::kAttributes; ++attribute) {
    if (!shape.maps[attribute] && !(attribute == Shape::kNormal && wants_normals)) continue;
    values[attribute].reserve(mesh.sites.size());
    for (const Site& site : mesh.sites) {
      const auto [x, y, z, w] = value_at(shape, attribute, site);
      values[attribute].push_back({float(x), float(y), float(z), float(w)});
    }
  }
  return values;
}

// A vertex comes after its other attributes.
template <class Begin, class Send, class End>
void walk(const Mesh& mesh, const Values& values, Begin begin, Send send, End end) {
  size_t next = 0;
  for (const size_t last : mesh.ends) {
    begin(mesh.primitive);
    for (; next < last; ++next) {
      for (int attribute = Shape::kAttributes - 1; attribute >= 0; --attribute) {
        if (!values[attribute].empty()) send(attribute, values[attribute][mesh.indices[next]]);
      }
    }
    end();
  }
}

// Whether GL_AUTO_NORMAL will be on when a list is called can't be known while it is made, so it is taken to be.
bool wants_automatic_normals() {
  GLint list = 0;
  glGetIntegerv(GL_LIST_INDEX, &list);
  return list != 0 || glIsEnabled(GL_AUTO_NORMAL);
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

}  // namespace

void render(const Shape& shape, const Mesh& mesh, bool is_surface) {
  const Values values = evaluate(shape, mesh, is_surface && wants_automatic_normals());
  // Like an evaluator, a NURBS leaves the current colour, normal and texture coordinates alone.
  glPushAttrib(GL_CURRENT_BIT);
  walk(mesh, values, glBegin, send_to_gl, glEnd);
  glPopAttrib();
}

void call_back(const Shape& shape, const Mesh& mesh, bool is_surface, const NurbsCallbacks& callbacks) {
  walk(
      mesh, evaluate(shape, mesh, is_surface && callbacks.attributes[Shape::kNormal]),
      [&](GLenum primitive) { callbacks.begin(primitive, callbacks.user); },
      [&](int attribute, Vec4 value) {
        if (attribute == Shape::kVertex) value = {value.x / value.w, value.y / value.w, value.z / value.w, 1};
        callbacks.attributes[attribute](value.data(), callbacks.user);
      },
      [&] { callbacks.end(callbacks.user); });
}

}  // namespace pinhole::glu
