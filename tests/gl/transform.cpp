// Matrices, the viewport, clipping and lighting.
#include <cmath>
#include <random>

#include "support/canvas.h"
#include "support/catch.h"

namespace {

using Floats = std::vector<float>;

// Row by row, as a book prints it.
Floats rows(GLenum transposed = GL_TRANSPOSE_MODELVIEW_MATRIX) { return floats(transposed, 16); }

PinholeVertexTrace trace(float x, float y, float z, float w = 1) {
  PinholeVertexTrace result = {};
  REQUIRE(pinholeTraceVertex(x, y, z, w, &result));
  return result;
}

auto near(const Floats& expected) { return Catch::Matchers::Approx(expected).margin(1e-5); }
Floats three(const float* values) { return {values, values + 3}; }

void white_light(const Floats& position) {
  const float black[] = {0, 0, 0, 1}, white[] = {1, 1, 1, 1};
  glEnable(GL_LIGHTING);
  glEnable(GL_LIGHT0);
  glLightModelfv(GL_LIGHT_MODEL_AMBIENT, black);
  glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, white);
  glLightfv(GL_LIGHT0, GL_POSITION, position.data());
}

float lit_red(float x, float y, float z) {
  glRasterPos3f(x, y, z);
  return floats(GL_CURRENT_RASTER_COLOR, 1)[0];
}

}  // namespace

TEST_CASE("glFrustum's matrix, and a point through it") {
  const Canvas canvas;
  glMatrixMode(GL_PROJECTION);
  glFrustum(-1, 1, -1, 1, 1, 4);
  CHECK_THAT(rows(GL_TRANSPOSE_PROJECTION_MATRIX),
             near({1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -5 / 3.f, -8 / 3.f, 0, 0, -1, 0}));
  for (const float z : {-1.f, -2.f, -4.f})
    CHECK_THAT(three(trace(1, -1, z).ndc), near({-1 / z, 1 / z, 5 / 3.f + 8 / (3 * z)}));
  CHECK_THAT(three(trace(-1, -1, -1).ndc), near({-1, -1, -1}));  // near goes to -1, and the cube starts there
  CHECK_THAT(three(trace(4, 4, -4).ndc), near({1, 1, 1}));
}

TEST_CASE("glFrustum is a shear, a scale and the perspective map") {
  const Canvas canvas;
  const float l = -1, r = 3, b = 2, t = 5, n = 2, f = 9;
  glFrustum(l, r, b, t, n, f);
  const Floats whole = rows();
  const float perspective[] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -(f + n) / (f - n), -2 * f * n / (f - n), 0, 0, -1, 0};
  const float shear[] = {1, 0, (r + l) / (2 * n), 0, 0, 1, (t + b) / (2 * n), 0, 0, 0, 1, 0, 0, 0, 0, 1};
  glLoadTransposeMatrixf(perspective);
  glScalef(2 * n / (r - l), 2 * n / (t - b), 1);
  glMultTransposeMatrixf(shear);
  CHECK_THAT(rows(), near(whole));
}

TEST_CASE("glOrtho is a translation and then a scale, with a negative last column") {
  const Canvas canvas;
  glOrtho(1, 5, 2, 10, 3, 7);
  const Floats whole = rows();
  CHECK_THAT((Floats{whole[3], whole[7], whole[11]}), near({-1.5f, -1.5f, -2.5f}));
  glLoadIdentity();
  glScaled(2 / 4.0, 2 / 8.0, -2 / 4.0);
  glTranslated(-3, -6, 5);
  CHECK_THAT(rows(), near(whole));
}

TEST_CASE("Turns are anticlockwise, and the last call acts first") {
  const Canvas canvas;
  glRotatef(90, 0, 0, 1);
  CHECK(rows() == Floats{0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1});
  glTranslatef(1, 0, 0);
  CHECK_THAT(three(trace(0, 0, 0).eye), near({0, 1, 0}));
  CHECK_THAT(three(trace(1, 0, 0, 0).eye), near({0, 1, 0}));  // a direction ignores the translation

  glLoadIdentity();
  glTranslatef(4, 5, 6);
  glRotatef(45, 1, 2, 3);
  glTranslatef(-4, -5, -6);
  CHECK_THAT(three(trace(4, 5, 6).eye), near({4, 5, 6}));
}

TEST_CASE("A whole number of turns does nothing, whatever the axis") {
  const Canvas canvas;
  glTranslatef(1, 2, 3);
  const std::vector<float> before = floats(GL_MODELVIEW_MATRIX, 16);
  const float degrees = GENERATE(0.0f, -0.0f, 360.0f, -720.0f), axis = GENERATE(NAN, INFINITY, 1.0f);
  glRotatef(degrees, axis, axis, axis);
  glRotated(degrees, 0, axis, 1);
  CHECK(floats(GL_MODELVIEW_MATRIX, 16) == before);
}

TEST_CASE("A huge angle is exact") {
  const Canvas canvas;
  const auto turned = [](double degrees) { return glLoadIdentity(), glRotated(degrees, 1, 2, 3), rows(); };
  for (const double whole_turns : {1e3, 1e5, -1e5, 2.7e6, 1e9, 1e12}) {
    for (const double more : {0.0, 0.25, 33.0, 270.0}) CHECK(turned(360 * whole_turns + more) == turned(more));
  }
}

TEST_CASE("Isometric and dimetric views foreshorten the axes as they should") {
  const Canvas canvas;
  const auto lengths = [](float about_x, float about_y) {
    glLoadIdentity();
    glRotatef(about_x, 1, 0, 0);
    glRotatef(about_y, 0, 1, 0);
    const Floats m = rows();
    return Floats{std::hypot(m[0], m[4]), std::hypot(m[1], m[5]), std::hypot(m[2], m[6])};
  };
  CHECK_THAT(lengths(35.26439f, -45), near(Floats(3, std::sqrt(2 / 3.f))));
  const Floats dimetric = lengths(20.705f, 22.208f);
  CHECK(dimetric[0] == Approx(dimetric[1]).margin(1e-4));
  CHECK(dimetric[2] == Approx(0.5).margin(1e-4));  // half of its true length
}

TEST_CASE("Moving the camera is moving the world the other way") {
  const Canvas canvas;
  glMatrixMode(GL_PROJECTION);
  glFrustum(-0.2, 0.2, -0.2, 0.2, 1, 20);
  glMatrixMode(GL_MODELVIEW);
  cover(-7);
  const auto from_origin = canvas.picture();
  glClear(GL_COLOR_BUFFER_BIT);
  glTranslatef(0, 0, 3);
  cover(-10);
  CHECK(canvas.drawn() == 22 * 22);
  CHECK(canvas.picture() == from_origin);
}

TEST_CASE("The viewport and the depth range") {
  const Canvas canvas;
  glOrtho(-100, 100, -100, 100, -1, 1);
  glViewport(0, 0, 200, 200);
  CHECK_THAT(three(trace(0, 0, 0).window), near({100, 100, 0.5f}));
  glViewport(10, 20, 40, 60);
  glDepthRange(0.25, 0.75);
  CHECK_THAT(three(trace(100, -100, -1).window), near({50, 20, 0.75f}));
}

TEST_CASE("A trace names the planes that cut a vertex off") {
  const Canvas canvas;
  CHECK(trace(0, 0, 0).outside == 0);
  CHECK(trace(-2, 2, 0).outside == (PINHOLE_OUTSIDE_LEFT | PINHOLE_OUTSIDE_TOP));
  CHECK(trace(2, -2, 2).outside == (PINHOLE_OUTSIDE_RIGHT | PINHOLE_OUTSIDE_BOTTOM | PINHOLE_OUTSIDE_FAR));
  const double keeps_right[] = {1, 0, 0, 0};
  glClipPlane(GL_CLIP_PLANE3, keeps_right);
  glEnable(GL_CLIP_PLANE3);
  CHECK(trace(-0.5f, 0, -2).outside == (PINHOLE_OUTSIDE_NEAR | PINHOLE_OUTSIDE_PLANE0 << 3));
  cover();
  CHECK(canvas.drawn() == 16 * 32);
}

TEST_CASE("Each matrix mode and texture unit has its own stack, which refuses to overflow or underflow") {
  const Canvas canvas;
  const GLenum mode = GENERATE(GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE);
  const GLenum step = mode - GL_MODELVIEW;
  glActiveTexture(GL_TEXTURE5);
  glMatrixMode(mode);
  glPopMatrix();
  CHECK(glGetError() == GL_STACK_UNDERFLOW);
  const int most = integer(GL_MAX_MODELVIEW_STACK_DEPTH);
  REQUIRE(most >= 32);
  for (int depth = 1; depth < most; ++depth) {
    glPushMatrix();
    glTranslatef(1, 0, 0);
  }
  CHECK(glGetError() == GL_NO_ERROR);
  glPushMatrix();
  CHECK(glGetError() == GL_STACK_OVERFLOW);
  CHECK(integer(GL_MODELVIEW_STACK_DEPTH + step) == most);
  glPopMatrix();
  CHECK(rows(GL_TRANSPOSE_MODELVIEW_MATRIX + step)[3] == most - 2);
  glActiveTexture(GL_TEXTURE0);
  CHECK(integer(GL_TEXTURE_STACK_DEPTH) == 1);
}

TEST_CASE("A wrong call sets its error and changes nothing") {
  const Canvas canvas;
  const Floats before = rows();
  glFrustum(-1, 1, -1, 1, 0, 4);
  glMatrixMode(GL_COLOR);
  CHECK(glGetError() == GL_INVALID_VALUE);  // the first error stays
  glOrtho(1, 1, 0, 1, 0, 1);
  CHECK(glGetError() == GL_INVALID_VALUE);
  glLoadMatrixf(nullptr);
  CHECK(glGetError() == GL_INVALID_VALUE);
  glBegin(GL_POINTS);
  glTranslatef(1, 2, 3);
  glEnd();
  CHECK(glGetError() == GL_INVALID_OPERATION);
  CHECK(glGetError() == GL_NO_ERROR);
  CHECK(rows() == before);
}

TEST_CASE("A triangle that passes behind the camera is clipped before the divide") {
  const Canvas canvas;
  glFrustum(-1, 1, -1, 1, 1, 1000);
  draw(GL_TRIANGLES, {{-1e5f, -1, -900}, {1e5f, -1, -900}, {0, -1, 1e4f}});
  CHECK(canvas.drawn() == 32 * 16);
  CHECK(canvas.at(0, 0) == kWhite);
}

TEST_CASE("Normals take the inverse transpose") {
  const Canvas canvas;
  white_light({0, 0, 1, 0});
  glEnable(GL_NORMALIZE);
  glScalef(2, 1, 1);
  glNormal3f(1, 0, 1);
  CHECK(lit_red(0, 0, 0) == Approx(1 / std::hypot(0.5, 1)));
  glDisable(GL_NORMALIZE);
  glLoadIdentity();
  glScalef(4, 4, 4);
  glNormal3f(0, 0, 1);
  CHECK(lit_red(0, 0, 0) == Approx(0.25));
  glEnable(GL_RESCALE_NORMAL);
  CHECK(lit_red(0, 0, 0) == Approx(1));
}

TEST_CASE("A light's position and direction are kept in eye coordinates") {
  const Canvas canvas;
  glRotatef(90, 0, 1, 0);
  white_light({-1, 0, 0, 1});
  const float along_x[] = {1, 0, 0};
  glLightfv(GL_LIGHT0, GL_SPOT_DIRECTION, along_x);
  glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 20);
  glLoadIdentity();
  CHECK(lit_red(0, 0, 0) == Approx(1));
  CHECK(lit_red(0.5f, 0, 0) == 0);
}

TEST_CASE("Lighting follows the specification's equation") {
  const Canvas canvas;
  std::mt19937 random(1);
  const auto number = [&](double low, double high) { return std::uniform_real_distribution(low, high)(random); };
  white_light({0, 0, 2, 1});
  glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, 1);
  for (int round = 0; round < 100; ++round) {
    const double x = number(-1, 1), z = number(-1, -0.1), linear = number(0, 1), beam = number(0, 9),
                 shine = number(0, 128);
    const float grey[] = {0.4f, 0.4f, 0.4f, 1};
    glMaterialfv(GL_FRONT, GL_DIFFUSE, grey);
    glMaterialfv(GL_FRONT, GL_SPECULAR, grey);
    glMaterialf(GL_FRONT, GL_SHININESS, float(shine));
    glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, float(linear));
    glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 80);
    glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, float(beam));
    const double to_light = std::atan2(x, 2 - z), to_eye = std::atan2(x, -z);
    const double strength = std::pow(std::cos(to_light), beam) / (1 + linear * std::hypot(x, 2 - z));
    const double expected = 0.4 * strength * (std::cos(to_light) + std::pow(std::cos((to_light + to_eye) / 2), shine));
    CHECK(lit_red(float(x), 0, float(z)) == Approx(expected).margin(1e-4));
  }
}

TEST_CASE("Two-sided lighting, and a material that follows the colour") {
  const Canvas canvas;
  white_light({0, 0, -1, 0});
  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
  glColorMaterial(GL_BACK, GL_DIFFUSE);
  glEnable(GL_COLOR_MATERIAL);
  color(kGreen);
  cover();
  CHECK(canvas.middle() == 0x000000FF);
  glFrontFace(GL_CW);
  cover();
  CHECK(canvas.middle() == kGreen);
  glDisable(GL_COLOR_MATERIAL);
  color(kRed);
  cover();
  CHECK(canvas.middle() == kGreen);
}
