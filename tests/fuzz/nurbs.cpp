// Fuzzes NURBS in the callback mode: calls in any order, with any knots, points, loops and properties.
#include <GL/glu.h>

#include <array>
#include <cstdlib>
#include <vector>

#include "input.h"

namespace {

using Floats = std::vector<GLfloat>;

bool is_open;
int values_seen;

// Arrays are no longer than they must be, so that a sanitizer sees any read past them.
Floats take_points(FuzzInput& input, int count) {
  Floats points(count);
  for (GLfloat& value : points) value = input.coordinate<float>();
  return points;
}

struct Axis {
  int order, points;
  Floats knots;

  explicit Axis(FuzzInput& input) : order(input.take() % 6), points(order + input.take() % 4) {
    GLfloat knot = 0;
    for (int i = 0; i < order + points; ++i) knots.push_back(knot += input.coordinate<float>());
  }
};

// The nine map types, in the order of their numbers.
constexpr std::array kDimensions{4, 1, 3, 1, 2, 3, 4, 3, 4};

int take_type(FuzzInput& input) {
  const int type = input.take() % 32;
  return type < 9 ? type : 7 + type % 2;
}

void give_surface(GLUnurbs* nurbs, FuzzInput& input) {
  Axis u(input), v(input);
  const int type = take_type(input), size = kDimensions[type];
  Floats points = take_points(input, u.points * v.points * size);
  gluNurbsSurface(nurbs, u.knots.size(), u.knots.data(), v.knots.size(), v.knots.data(), v.points * size, size,
                  points.data(), u.order, v.order, GL_MAP2_COLOR_4 + type);
}

void give_curve(GLUnurbs* nurbs, FuzzInput& input, GLenum type, int size) {
  Axis axis(input);
  Floats points = take_points(input, axis.points * size);
  gluNurbsCurve(nurbs, axis.knots.size(), axis.knots.data(), size, points.data(), axis.order, type);
}

// Closed, as a loop must be to reach the trimming itself.
void give_loop(GLUnurbs* nurbs, FuzzInput& input) {
  const int size = 2 + input.take() % 2, count = 2 + input.take() % 8;
  Floats points = take_points(input, count * size), knots(count);
  std::copy_n(points.begin(), size, points.end() - size);
  const GLenum type = size == 2 ? GLU_MAP1_TRIM_2 : GLU_MAP1_TRIM_3;
  knots.resize(2 * count, 1);
  gluBeginTrim(nurbs);
  if (input.take() % 2) {
    gluPwlCurve(nurbs, count, points.data(), size, type);
  } else {
    gluNurbsCurve(nurbs, 2 * count, knots.data(), size, points.data(), count, type);
  }
  gluEndTrim(nurbs);
}

void make_call(GLUnurbs* nurbs, FuzzInput& input) {
  constexpr GLenum kMethods[] = {GLU_PATH_LENGTH, GLU_PARAMETRIC_ERROR, GLU_DOMAIN_DISTANCE, GLU_OBJECT_PATH_LENGTH,
                                 GLU_OBJECT_PARAMETRIC_ERROR};
  constexpr GLenum kNumbers[] = {GLU_SAMPLING_TOLERANCE, GLU_PARAMETRIC_TOLERANCE, GLU_U_STEP, GLU_V_STEP, GLU_CULLING};
  const uint8_t call = input.take(), choice = call / 16;
  switch (call % 16) {
    case 0: return gluBeginSurface(nurbs);
    case 1: return gluEndSurface(nurbs);
    case 2: return choice % 2 ? gluBeginCurve(nurbs) : gluEndCurve(nurbs);
    case 3: return choice % 2 ? gluBeginTrim(nurbs) : gluEndTrim(nurbs);
    case 4: return give_curve(nurbs, input, GL_MAP1_COLOR_4 + choice % 9, kDimensions[choice % 9]);
    case 5: return give_curve(nurbs, input, GLU_MAP1_TRIM_2 + choice % 2, 2 + choice % 2);
    case 6: return gluNurbsProperty(nurbs, GLU_SAMPLING_METHOD, kMethods[choice % 5]);
    case 7: return gluNurbsProperty(nurbs, kNumbers[choice % 5], 12 * input.coordinate<float>());
    case 8: return gluNurbsProperty(nurbs, GLU_DISPLAY_MODE, choice % 2 ? GLU_FILL : GLU_OUTLINE_PATCH);
    case 9:
    case 10:
    case 11: return give_loop(nurbs, input);
    default: return give_surface(nurbs, input);
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  FuzzInput input(data, size);
  GLUnurbs* nurbs = gluNewNurbsRenderer();
  const auto on = [&](GLenum which, auto function) {
    gluNurbsCallback(nurbs, which, reinterpret_cast<_GLUfuncptr>(+function));
  };
  on(GLU_NURBS_BEGIN, [](GLenum) { is_open = true; });
  on(GLU_NURBS_END, [] { is_open = false; });
  for (const GLenum which : {GLU_NURBS_VERTEX, GLU_NURBS_NORMAL, GLU_NURBS_COLOR, GLU_NURBS_TEXTURE_COORD}) {
    on(which, [](GLfloat*) {
      if (!is_open) std::abort();
      ++values_seen;
    });
  }
  const GLfloat modelview[] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, -2, 1};
  const GLfloat projection[] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -1, 0, 0, -1, 0};
  const GLint viewport[] = {0, 0, 32, 32};
  gluLoadSamplingMatrices(nurbs, modelview, projection, viewport);
  gluNurbsProperty(nurbs, GLU_AUTO_LOAD_MATRIX, GL_FALSE);
  gluNurbsProperty(nurbs, GLU_NURBS_MODE, GLU_NURBS_TESSELLATOR);
  for (const GLenum which : {GLU_U_STEP, GLU_V_STEP}) gluNurbsProperty(nurbs, which, 4);

  gluBeginSurface(nurbs);
  values_seen = 0;  // one large mesh a run is enough
  for (int calls = 0; calls < 12 && values_seen < 5000 && !input.is_empty(); ++calls) make_call(nurbs, input);
  gluEndSurface(nurbs);
  gluDeleteNurbsRenderer(nurbs);
  if (is_open) std::abort();
  return 0;
}
