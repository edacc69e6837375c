// Values that cross the API in several types: parameters on the way in, answers on the way out.
#pragma once

#include <GL/gl.h>

#include <span>
#include <type_traits>

#include "gl/error.h"
#include "math/matrix.h"
#include "math/normalized.h"

namespace pinhole::gl {

using math::Mat4;
using math::normalized;
using math::Vec3;
using math::Vec4;

constexpr double kFixedOne = 65536;  // in a GLfixed

// The nearest GLint, halves away from zero; 0 for NaN.
GLint rounded(double value);

// How many values the vector form of a command reads for `pname`.
int component_count(GLenum pname);

// The last argument of a command such as glLightf, glLighti, glLightfv or glLightiv, copied.
class Params {
 public:
  template <class T>
  Params(GLenum /*pname*/, T value) : values_{static_cast<double>(value)}, integers_(std::is_integral_v<T>) {}

  template <class T>
  Params(GLenum pname, const T* values) : integers_(std::is_integral_v<T>), vector_(true), missing_(!values) {
    for (int i = 0, count = values ? component_count(pname) : 0; i < count; ++i) values_[i] = values[i];
  }

  float as_float() const { return static_cast<float>(first()); }
  float as_not_negative() const {
    require_value(as_float() >= 0, "this parameter must not be negative");
    return as_float();
  }
  GLint as_int() const { return rounded(first()); }
  GLenum as_enum() const { return static_cast<GLenum>(as_int()); }
  bool as_bool() const { return first() != 0; }
  // These refuse the scalar forms of a command. None clamps.
  Vec4 as_vector() const;
  Vec4 as_color() const;
  GLint int_at(int index) const { return as_vector(), rounded(values_[index]); }

 private:
  double first() const;

  double values_[4] = {};
  bool integers_, vector_ = false, missing_ = false;
};

// Numbers of which glGetIntegerv makes 1 the greatest GLint.
struct Fraction {
  double value;
};
struct Color {
  Vec4 value;
};

// Where a query writes, converting as OpenGL 1.5 section 6.1.2 says. Each `put` appends.
class Answer {
 public:
  Answer(GLboolean* to) : to_(to), type_(GL_UNSIGNED_BYTE) {}
  Answer(GLint* to) : to_(to), type_(GL_INT) {}
  Answer(GLuint* to) : to_(to), type_(GL_UNSIGNED_INT) {}
  Answer(GLfloat* to) : to_(to), type_(GL_FLOAT) {}
  Answer(GLdouble* to) : to_(to), type_(GL_DOUBLE) {}
  // To C++, a GLfixed is a GLint.
  static Answer fixed(GLfixed* to) {
    Answer answer(to);
    answer.type_ = GL_FIXED;
    return answer;
  }

  void put(double value);
  void put(Vec3 v) { put(v.x, v.y, v.z); }
  void put(Vec4 v) { put(v.x, v.y, v.z, v.w); }
  void put(Fraction fraction) { put_normalized(fraction.value); }
  void put(Color color) { put_color(color.value); }
  void put(std::span<const GLenum> names) {
    for (const GLenum name : names) put(name);
  }
  void put(const Mat4& m) { put(m.columns[0], m.columns[1], m.columns[2], m.columns[3]); }

  template <class... T>
  requires(sizeof...(T) > 1) void put(const T&... values) { (put(values), ...); }

  // For colours, normals and depths: as an integer, 1 is the greatest GLint.
  void put_normalized(double value);
  void put_color(Vec4 color);

 private:
  void* to_;
  GLenum type_;
};

}  // namespace pinhole::gl
