// The matrices that OpenGL has calls for, against worked values and against those calls.
#include <GL/glu.h>

#include "support/canvas.h"
#include "view/values.h"

using namespace pinhole::tests;

namespace {

// OpenGL keeps floats, and each must be the builder's double, rounded.
void check_against(auto call, auto builder, auto... arguments) {
  glLoadIdentity();
  call(arguments...);
  Matrix loaded;
  glGetDoublev(GL_MODELVIEW_MATRIX, loaded);
  const Matrix ours = in_floats(built(builder, arguments...));
  CAPTURE(loaded, ours);
  CHECK(loaded.distance(ours) == 0);
}

}  // namespace

TEST_CASE("a translation, a scale and a turn have the textbook's entries") {
  CHECK(translation({2, 3, 4}) == from_rows({1, 0, 0, 2}, {0, 1, 0, 3}, {0, 0, 1, 4}, {0, 0, 0, 1}));
  CHECK(scaling({2, 0, -4}) == from_rows({2, 0, 0, 0}, {0, 0, 0, 0}, {0, 0, -4, 0}, {0, 0, 0, 1}));
  const double c = std::sqrt(3) / 2;
  CHECK(rotation(30, {0, 0, 5}) == from_rows({c, -0.5, 0, 0}, {0.5, c, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}));
  for (const double size : {1.0, 1e-320, 1e-200, 1e200, 1e308}) {
    CHECK(moved(rotation(120, {size, size, size}), {1, 2, 3}) == V3{3, 1, 2});
  }
  CHECK(moved(translation({4, 5, 6}) * rotation(45, {1, 2, 3}) * translation({-4, -5, -6}), {4, 5, 6}) == V3{4, 5, 6});
}

TEST_CASE("the three projections have the textbook's entries") {
  CHECK(ortho(1, 5, 2, 4, 1, 9) == from_rows({0.5, 0, 0, -1.5}, {0, 1, 0, -3}, {0, 0, -0.25, -1.25}, {0, 0, 0, 1}));
  const V4 depth = {0, 0, -5.0 / 3, -8.0 / 3}, distance = {0, 0, -1, 0};
  CHECK(frustum(-1, 1, -1, 1, 1, 4) == from_rows({1, 0, 0, 0}, {0, 1, 0, 0}, depth, distance));
  CHECK(frustum(0, 4, -3, 1, 1, 4) == from_rows({0.5, 0, 1, 0}, {0, 0.5, -0.5, 0}, depth, distance));
  const double f = std::sqrt(3);
  CHECK(perspective(60, 2, 1, 4) == from_rows({f / 2, 0, 0, 0}, {0, f, 0, 0}, depth, distance));
}

TEST_CASE("each builder gives the very matrix that its call loads") {
  const Canvas canvas;
  Random random;
  for (int i = 0; i < kTrials; ++i) {
    const V3 a = random.point(), b = random.point();
    const double n = random.number(0.1, 9), f = random.number(0.1, 90), degrees = random.number(1, 179);
    check_against(glTranslated, pinholeTranslation, a[0], a[1], a[2]);
    check_against(glScaled, pinholeScaling, a[0], a[1], a[2]);
    check_against(glRotated, pinholeRotation, b[0] * 150, a[0], a[1], a[2]);
    check_against(glOrtho, pinholeOrtho, a[0], b[0], a[1], b[1], a[2], b[2]);
    check_against(glFrustum, pinholeFrustum, a[0], b[0], a[1], b[1], n, f);
    check_against(gluPerspective, pinholePerspective, degrees, a[0], n, f);
  }
}

TEST_CASE("NDC's cube fills the viewport and the depth range") {
  const int viewport[] = {10, 20, 300, 100};
  const Matrix there = built(pinholeNdcToWindow, viewport, 0.25, 0.75);
  CHECK(there == from_rows({150, 0, 0, 160}, {0, 50, 0, 70}, {0, 0, 0.25, 0.5}, {0, 0, 0, 1}));
  CHECK(moved(built(pinholeWindowToNdc, viewport, 0.25, 0.75), {10, 120, 0.75}) == V3{-1, 1, 1});
  CHECK(moved(built(pinholeNdcToWindow, viewport, 7, -7), {1, -1, -1}) == V3{310, 20, 1});
  CHECK(moved(built(pinholeNdcToWindow, viewport, 0.5, 0.5), {0, 0, 1}) == V3{160, 70, 0.5});
}

TEST_CASE("NDC goes to the window coordinates that OpenGL gives it, and comes back") {
  const Canvas canvas;
  Random random;
  const auto whole = [&](double low, double high) { return static_cast<int>(random.number(low, high)); };
  for (int i = 0; i < kTrials; ++i) {
    const int viewport[] = {whole(-50, 50), whole(-50, 50), whole(1, 500), whole(1, 500)};
    const double n = random.number(-0.5, 1.5), f = random.number(0, 1);
    const V3 ndc = random.point() / 5;
    glViewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    glDepthRange(n, f);
    PinholeVertexTrace trace;
    REQUIRE(pinholeTraceVertex(GLfloat(ndc[0]), GLfloat(ndc[1]), GLfloat(ndc[2]), 1, &trace));
    const V3 window = moved(built(pinholeNdcToWindow, viewport, n, f), ndc);
    for (int axis = 0; axis < 3; ++axis) CHECK(window[axis] == about(trace.window[axis], axis < 2 ? 1e-4 : 1e-6));
    CHECK(moved(built(pinholeWindowToNdc, viewport, n, f), window) == ndc);
  }
}
