// Makes NURBS objects, and sets their properties and callbacks (GLU 1.3 sections 7.1, 7.2 and 7.6).
#include <algorithm>
#include <new>

#include "glu/nurbs/object.h"

using namespace pinhole::glu;
using pinhole::math::Mat4d;

namespace {

// A property is a positive number, a switch, or one of some names.
struct Property {
  double* number = nullptr;
  bool* flag = nullptr;
  GLenum* name = nullptr;
  std::array<GLenum, 5> names{};
};

std::optional<Property> find_property(GLUnurbs& nurbs, GLenum which) {
  switch (which) {
    case GLU_SAMPLING_TOLERANCE: return Property{.number = &nurbs.sampling.length_tolerance};
    case GLU_PARAMETRIC_TOLERANCE: return Property{.number = &nurbs.sampling.error_tolerance};
    case GLU_U_STEP: return Property{.number = &nurbs.sampling.u_step};
    case GLU_V_STEP: return Property{.number = &nurbs.sampling.v_step};
    case GLU_CULLING: return Property{.flag = &nurbs.culls};
    case GLU_AUTO_LOAD_MATRIX: return Property{.flag = &nurbs.loads_matrices};
    case GLU_NURBS_MODE: return Property{.name = &nurbs.mode, .names = {GLU_NURBS_RENDERER, GLU_NURBS_TESSELLATOR}};
    case GLU_DISPLAY_MODE:
      return Property{.name = &nurbs.display_mode, .names = {GLU_FILL, GLU_OUTLINE_POLYGON, GLU_OUTLINE_PATCH}};
    case GLU_SAMPLING_METHOD:
      return Property{.name = &nurbs.sampling.method,
                      .names = {GLU_PATH_LENGTH, GLU_PARAMETRIC_ERROR, GLU_DOMAIN_DISTANCE, GLU_OBJECT_PATH_LENGTH,
                                GLU_OBJECT_PARAMETRIC_ERROR}};
    default: nurbs.require(false, GLU_INVALID_ENUM); return std::nullopt;
  }
}

}  // namespace

GLUnurbs* gluNewNurbsRenderer() { return new (std::nothrow) GLUnurbs; }

void gluDeleteNurbsRenderer(GLUnurbs* nurbs) { delete nurbs; }

void gluNurbsProperty(GLUnurbs* nurbs, GLenum which, GLfloat value) {
  const auto property = nurbs ? find_property(*nurbs, which) : std::nullopt;
  if (!property) return;
  if (property->flag) {
    *property->flag = value != 0;
  } else if (property->number) {
    if (nurbs->require(value > 0, GLU_INVALID_VALUE)) *property->number = value;
  } else if (nurbs->require(value > 0 && std::count(property->names.begin(), property->names.end(), value) > 0,
                            GLU_INVALID_VALUE)) {
    *property->name = static_cast<GLenum>(value);
  }
}

void gluGetNurbsProperty(GLUnurbs* nurbs, GLenum which, GLfloat* value) {
  const auto property = nurbs ? find_property(*nurbs, which) : std::nullopt;
  if (property) *value = property->flag ? *property->flag : property->number ? *property->number : *property->name;
}

void gluLoadSamplingMatrices(GLUnurbs* nurbs, const GLfloat* modelview, const GLfloat* projection,
                             const GLint* viewport) {
  if (!nurbs) return;
  nurbs->sampling.object_to_clip = Mat4d::from_array(projection) * Mat4d::from_array(modelview);
  nurbs->sampling.viewport_width = viewport[2];
  nurbs->sampling.viewport_height = viewport[3];
}

void gluNurbsCallback(GLUnurbs* nurbs, GLenum which, _GLUfuncptr callback) {
  if (!nurbs) return;
  if (which == GLU_NURBS_ERROR) return nurbs->on_error.set(callback, false);
  NurbsCallbacks& callbacks = nurbs->callbacks;
  const bool takes_user = which >= GLU_NURBS_BEGIN_DATA;
  switch (takes_user ? which - (GLU_NURBS_BEGIN_DATA - GLU_NURBS_BEGIN) : which) {
    case GLU_NURBS_BEGIN: return callbacks.begin.set(callback, takes_user);
    case GLU_NURBS_VERTEX: return callbacks.attributes[Shape::kVertex].set(callback, takes_user);
    case GLU_NURBS_NORMAL: return callbacks.attributes[Shape::kNormal].set(callback, takes_user);
    case GLU_NURBS_COLOR: return callbacks.attributes[Shape::kColor].set(callback, takes_user);
    case GLU_NURBS_TEXTURE_COORD: return callbacks.attributes[Shape::kTexture].set(callback, takes_user);
    case GLU_NURBS_END: return callbacks.end.set(callback, takes_user);
    default: nurbs->require(false, GLU_INVALID_ENUM);
  }
}

void gluNurbsCallbackData(GLUnurbs* nurbs, GLvoid* user) {
  if (nurbs) nurbs->callbacks.user = user;
}

void gluNurbsCallbackDataEXT(GLUnurbs* nurbs, GLvoid* user) { gluNurbsCallbackData(nurbs, user); }
