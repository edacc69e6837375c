// Projection helpers, quadrics and strings.
#include <array>
#include <string>

#include "glu/fixtures.h"

namespace {

using Matrix = std::array<GLdouble, 16>;
using Point = std::array<GLdouble, 3>;

constexpr Matrix kIdentity{1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
constexpr GLint kUnitViewport[] = {-1, -1, 2, 2};

template <class Calls>
Matrix matrix_of(Calls calls) {
  glLoadIdentity();
  calls();
  Matrix matrix{};
  glGetDoublev(GL_MODELVIEW_MATRIX, matrix.data());
  return matrix;
}

template <size_t N>
void check_close(const std::array<double, N>& found, const std::array<double, N>& expected, double margin = 1e-5) {
  for (size_t i = 0; i < N; ++i) CHECK(found[i] == Approx(expected[i]).margin(margin));
}

Point project(Point p, const Matrix& matrix, const GLint* viewport = kUnitViewport) {
  REQUIRE(gluProject(p[0], p[1], p[2], kIdentity.data(), matrix.data(), viewport, &p[0], &p[1], &p[2]));
  return p;
}

struct Camera {
  Matrix modelview, projection, pick;
};

Camera random_camera(Random random, Glu glu) {
  std::array<double, 9> r{};
  for (double& value : r) value = random.between(-1, 1);
  GLint viewport[] = {10, 20, 640, 480};
  return {matrix_of([&] {
            ON(glu, gluLookAt)
            (r[0], r[1], r[2] + 5, r[3], r[4], r[5], r[6], r[7] + 2, r[8]);
          }),
          matrix_of([&] {
            ON(glu, gluPerspective)
            (90 + 60 * r[0], 1.5 + r[1], 1.1 + r[2], 20 + r[3]);
          }),
          matrix_of([&] {
            ON(glu, gluPickMatrix)
            (300 * r[0], 200 * r[1], 5 + r[2], 3 + r[3], viewport);
          })};
}

struct Style {
  GLenum draw = GLU_FILL, normals = GLU_SMOOTH, orientation = GLU_OUTSIDE;
  bool textured = false;
};

template <class Draw>
Picture quadric_picture(const Stage& stage, Glu glu, Style style, Draw draw) {
  GLUquadric* quadric = ON(glu, gluNewQuadric)();
  ON(glu, gluQuadricDrawStyle)(quadric, style.draw);
  ON(glu, gluQuadricNormals)(quadric, style.normals);
  ON(glu, gluQuadricOrientation)(quadric, style.orientation);
  ON(glu, gluQuadricTexture)(quadric, style.textured);
  Picture picture = stage.picture_of([&] { draw(quadric); });
  ON(glu, gluDeleteQuadric)(quadric);
  return picture;
}

const GLubyte* bytes(const char* text) { return reinterpret_cast<const GLubyte*>(text); }

}  // namespace

TEST_CASE("gluPerspective takes an angle, divides by the aspect ratio, and sends near to -1 and far to 1") {
  Stage stage;
  check_close(matrix_of([] { gluPerspective(90, 1, 1, 4); }),
              {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -5.0 / 3, -1, 0, 0, -8.0 / 3, 0});
  const Matrix wide = matrix_of([] { gluPerspective(60, 2, 3, 10); });
  CHECK(wide[0] == Approx(std::sqrt(3) / 2));
  CHECK(wide[5] == Approx(std::sqrt(3)));
  const double half_window = 3 / std::sqrt(3);  // near * tan(fovy / 2)
  check_close(project({2 * half_window, -half_window, -3}, wide), {1, -1, 0});
  check_close(project({0, 0, -10}, wide), {0, 0, 1});
  CHECK(matrix_of([] { gluPerspective(60, 0, 1, 2), gluPerspective(0, 1, 1, 2), gluPerspective(60, 1, 2, 2); }) ==
        kIdentity);
}

TEST_CASE("gluOrtho2D puts the middle of its window in the middle of the viewport") {
  Stage stage;
  const GLint viewport[] = {0, 0, 200, 200};
  check_close(project({0, 0, 0}, matrix_of([] { gluOrtho2D(-100, 100, -100, 100); }), viewport), {100, 100, 0.5});
  check_close(matrix_of([] { gluOrtho2D(1, 3, 2, 6); }), {1, 0, 0, 0, 0, 0.5, 0, 0, 0, 0, -1, 0, -2, -2, 0, 1});
}

TEST_CASE("gluLookAt makes a right-handed frame, and subtracts the eye before it turns") {
  Stage stage;
  // From +x, with z up, the camera's right is +y.
  check_close(matrix_of([] { gluLookAt(5, 2, 3, 0, 2, 3, 1, 0, 7); }),
              {0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, -2, -3, -5, 1});
  const auto square_at = [&](double camera, double z) {
    return stage.picture_of([&] {
      glLoadIdentity();
      gluPerspective(60, 1, 1, 20);
      gluLookAt(0, 0, camera, 0, 0, -100, 0, 1, 0);
      glTranslated(0, 0, z);
      glRectd(-1, -1, 1, 1);
    });
  };
  CHECK(drawn_pixels(square_at(0, -7)) == 50 * 50);
  CHECK(differing_pixels(square_at(-3, -10), square_at(0, -7), 0) == 0);
}

TEST_CASE("gluPickMatrix spreads its rectangle over the view") {
  Stage stage;
  GLint viewport[] = {100, 0, 200, 100};
  const Matrix pick = matrix_of([&] { gluPickMatrix(250, 25, 20, 10, viewport); });
  check_close(project({0.6, -0.6, 0}, pick), {1, -1, 0.5});
}

TEST_CASE("unproject undoes project") {
  Stage stage;
  Random random(1);
  const GLint viewport[] = {7, -3, 640, 480};
  for (int trial = 0; trial < 100; ++trial) {
    const Camera camera = random_camera(Random(trial), {});
    const GLdouble *m = camera.modelview.data(), *p = camera.projection.data();
    const Point point{random.between(-1, 1), random.between(-1, 1), random.between(-1, 1)};
    Point window{}, back{};
    REQUIRE(gluProject(point[0], point[1], point[2], m, p, viewport, &window[0], &window[1], &window[2]));
    REQUIRE(gluUnProject(window[0], window[1], window[2], m, p, viewport, &back[0], &back[1], &back[2]));
    check_close(back, point, 1e-9);
    double w = 0;
    REQUIRE(gluUnProject4(window[0], window[1], 0.25 + window[2] / 2, 1, m, p, viewport, 0.25, 0.75, &back[0], &back[1],
                          &back[2], &w));
    check_close(Point{back[0] / w, back[1] / w, back[2] / w}, point, 1e-9);
  }
  const Matrix zero{};
  double out = 0;
  CHECK_FALSE(gluProject(1, 1, 1, zero.data(), kIdentity.data(), viewport, &out, &out, &out));
  CHECK_FALSE(gluUnProject(1, 1, 1, zero.data(), kIdentity.data(), viewport, &out, &out, &out));
}

TEST_CASE("a disk covers its area, and a bad quadric call only reports") {
  Stage stage;
  CHECK(drawn_pixels(quadric_picture(stage, {}, {}, [](GLUquadric* q) { gluDisk(q, 0.5, 1, 1 << 30, 2); })) ==
        Approx(3.14159 * 7500).epsilon(0.002));
  static std::vector<GLenum> errors;
  const Picture picture = quadric_picture(stage, {}, {}, [](GLUquadric* q) {
    gluQuadricCallback(q, GLU_ERROR, callback([](GLenum error) { errors.push_back(error); }));
    gluQuadricDrawStyle(q, GLU_FLAT);
    gluSphere(q, NAN, 8, 8);
    gluCylinder(q, 1, 1, 1, 1, 1);
    gluDisk(q, 2, 1, 8, 1);
  });
  CHECK(drawn_pixels(picture) == 0);
  CHECK(errors == std::vector<GLenum>{GLU_INVALID_ENUM, GLU_INVALID_VALUE, GLU_INVALID_VALUE, GLU_INVALID_VALUE});
}

TEST_CASE("an extension is found only as a whole word") {
  for (const char* name : {"GL_a", "GL_bc", "GL_d"}) CHECK(gluCheckExtension(bytes(name), bytes("GL_a  GL_bc GL_d")));
  for (const char* name : {"GL_b", "bc", "", "GL_bc GL_d"})
    CHECK_FALSE(gluCheckExtension(bytes(name), bytes("GL_a  GL_bc GL_d")));
  CHECK(gluCheckExtension(bytes("GLU_EXT_nurbs_tessellator"), gluGetString(GLU_EXTENSIONS)));
  CHECK(std::string(reinterpret_cast<const char*>(gluGetString(GLU_VERSION))) == "1.3");
}

#ifdef SYSTEM_GLU
TEST_CASE("the errors that have a description are the system's") {
  const auto theirs = ON(system_glu(), gluErrorString);
  for (GLenum error = 0; error < 101000; ++error) {
    if (!gluErrorString(error) != !theirs(error)) FAIL(error);
  }
  CHECK(std::string(reinterpret_cast<const char*>(gluErrorString(GL_INVALID_ENUM))) == "invalid enumerant");
}

TEST_CASE("matrices are the system's") {
  Stage stage;
  for (int trial = 0; trial < 20; ++trial) {
    const Camera ours = random_camera(Random(trial), {}), theirs = random_camera(Random(trial), system_glu());
    check_close(ours.modelview, theirs.modelview);
    check_close(ours.projection, theirs.projection);
    check_close(ours.pick, theirs.pick);
  }
}

TEST_CASE("quadrics look as the system's do") {
  Stage stage;
  Stage::light();
  const GLubyte texels[] = {255, 90, 90, 255, 90, 255, 90, 255, 90, 90, 255, 255, 255, 255, 255, 255};
  glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  const Style style = GENERATE(Style{}, Style{.textured = true}, Style{.normals = GLU_FLAT}, Style{.normals = GLU_NONE},
                               Style{.orientation = GLU_INSIDE, .textured = true}, Style{.draw = GLU_LINE},
                               Style{.draw = GLU_SILHOUETTE}, Style{.draw = GLU_POINT, .normals = GLU_NONE});
  if (style.draw == GLU_FILL && GENERATE(false, true)) {  // translucent, which shows the order of the faces
    const GLfloat diffuse[] = {1, 1, 1, 0.5};
    glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, diffuse);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_BLEND);
  }
  if (style.textured) glEnable(GL_TEXTURE_2D);
  if (style.normals == GLU_FLAT) glShadeModel(GL_FLAT);
  for (int shape = 0; shape < 4; ++shape) {
    const auto picture = [&](Glu glu) {
      return quadric_picture(stage, glu, style, [&](GLUquadric* q) {
        if (shape == 0) ON(glu, gluSphere)(q, 1.2, 11, 7);
        // The system's normals have the wrong z inside a cone, and on the lines along one.
        const bool tapers = style.orientation == GLU_OUTSIDE && style.draw == GLU_FILL;
        if (shape == 1) ON(glu, gluCylinder)(q, 1, tapers ? 0.3 : 1, 1, 9, 3);
        if (shape == 2) ON(glu, gluPartialDisk)(q, 0, 1.2, 9, 3, 0, 360);
        if (shape == 3) ON(glu, gluPartialDisk)(q, 0.4, 1.2, 7, 2, 30, -250);
      });
    };
    CAPTURE(shape, style.draw, style.normals, style.orientation, style.textured);
    const Picture ours = picture({});
    CHECK(drawn_pixels(ours) > 20);
    CHECK(differing_pixels(ours, picture(system_glu()), 2) <= drawn_pixels(ours) / 100);
  }
}
#endif
