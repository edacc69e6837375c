#include "gl/values.h"

#include <cmath>

#include "gl/es/enums.h"

namespace pinhole::gl {
namespace {

template <class T>
void append(void*& to, T value) {
  *static_cast<T*>(to) = value;
  to = static_cast<T*>(to) + 1;
}

}  // namespace

void fail(GLenum code, const char* rule) { throw Error{code, rule}; }

GLint rounded(double value) {
  if (std::isnan(value)) return 0;
  return static_cast<GLint>(math::clamp(value + (value < 0 ? -0.5 : 0.5), -0x1p31, 0x1p31 - 1));
}

int component_count(GLenum pname) {
  if (one_of(pname, {GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_EMISSION, GL_AMBIENT_AND_DIFFUSE, GL_POSITION,
                     GL_LIGHT_MODEL_AMBIENT, GL_FOG_COLOR, GL_OBJECT_PLANE, GL_EYE_PLANE, GL_TEXTURE_ENV_COLOR,
                     GL_TEXTURE_BORDER_COLOR, GL_COLOR_TABLE_SCALE, GL_COLOR_TABLE_BIAS, GL_CONVOLUTION_BORDER_COLOR,
                     GL_CONVOLUTION_FILTER_SCALE, GL_CONVOLUTION_FILTER_BIAS, GL_TEXTURE_CROP_RECT_OES})) {
    return 4;
  }
  return one_of(pname, {GL_SPOT_DIRECTION, GL_COLOR_INDEXES, GL_POINT_DISTANCE_ATTENUATION}) ? 3 : 1;
}

double Params::first() const {
  require_value(!missing_, "the pointer to the values must not be null");
  return values_[0];
}

Vec4 Params::as_vector() const {
  require_enum(vector_, "this parameter has several values, and needs the form of the command that ends in v");
  return {as_float(), static_cast<float>(values_[1]), static_cast<float>(values_[2]), static_cast<float>(values_[3])};
}

Vec4 Params::as_color() const {
  Vec4 color = as_vector();
  for (int i = 0; integers_ && i < 4; ++i) color[i] = normalized(static_cast<GLint>(values_[i]));
  return color;
}

void Answer::put(double value) {
  require_value(to_, "the pointer for the answer must not be null");
  switch (type_) {
    case GL_UNSIGNED_BYTE: return append<GLboolean>(to_, value != 0);
    case GL_INT: return append(to_, rounded(value));
    case GL_FIXED: return append(to_, rounded(value * kFixedOne));
    case GL_UNSIGNED_INT: return append(to_, static_cast<GLuint>(math::clamp(value + 0.5, 0.0, 0x1p32 - 1)));
    case GL_FLOAT: return append(to_, static_cast<GLfloat>(value));
    default: return append(to_, value);
  }
}

void Answer::put_normalized(double value) { put(type_ == GL_INT ? std::trunc(value * (0x1p31 - 1)) : value); }

void Answer::put_color(Vec4 color) {
  for (int i = 0; i < 4; ++i) put_normalized(color[i]);
}

}  // namespace pinhole::gl
