// What GLUT's solids and text hand to OpenGL, as feedback mode reports it.
#include <cmath>

#include "session.h"
#include "support/catch.h"

namespace {

struct Extent {
  float least[3] = {1e9, 1e9, 1e9}, most[3] = {-1e9, -1e9, -1e9};
  int vertices = 0;
};

template <class Draw>
Extent extent_of(Draw draw) {
  constexpr float kReach = 1024;
  std::vector<GLfloat> tokens(1 << 17);
  glViewport(0, 0, 2048, 2048);
  glLoadIdentity();
  glOrtho(-kReach, kReach, -kReach, kReach, kReach, -kReach);
  glFeedbackBuffer(static_cast<GLsizei>(tokens.size()), GL_3D, tokens.data());
  glRenderMode(GL_FEEDBACK);
  draw();
  const int count = glRenderMode(GL_RENDER);
  Extent extent;
  for (int at = 0; at < count;) {
    const int token = static_cast<int>(tokens[at++]);
    int corners = token == GL_POLYGON_TOKEN ? static_cast<int>(tokens[at++]) : token == GL_POINT_TOKEN ? 1 : 2;
    for (; corners > 0; --corners, ++extent.vertices) {
      for (int axis = 0; axis < 3; ++axis) {
        const float value = tokens[at++] * (axis == 2 ? 2 * kReach : 1) - kReach;
        extent.least[axis] = std::fmin(extent.least[axis], value);
        extent.most[axis] = std::fmax(extent.most[axis], value);
      }
    }
  }
  return extent;
}

const unsigned char* bytes(const char* text) { return reinterpret_cast<const unsigned char*>(text); }

}  // namespace

TEST_CASE("Stroke capitals are 100 units high, and lines are 152 apart") {
  Session session;
  Session::window();
  const Extent letter = extent_of([] { glutStrokeCharacter(GLUT_STROKE_ROMAN, 'H'); });
  CHECK(letter.least[0] == Approx(11).margin(0.5));
  CHECK(letter.most[0] == Approx(78).margin(0.5));
  CHECK(letter.least[1] == Approx(0).margin(0.01));
  CHECK(letter.most[1] == Approx(100).margin(0.01));
  const Extent lines = extent_of([] { glutStrokeString(GLUT_STROKE_MONO_ROMAN, bytes("II\nI")); });
  CHECK(lines.least[0] == Approx(52.4).margin(0.5));
  CHECK(lines.most[0] == Approx(52.4 + 104.76).margin(0.5));
  CHECK(lines.least[1] == Approx(-152.38).margin(0.01));
}

TEST_CASE("No stroke glyph reaches into the next one's place") {
  Session session;
  Session::window();
  for (int code = '!'; code <= '~'; ++code) {
    const Extent glyph = extent_of([&] { glutStrokeCharacter(GLUT_STROKE_ROMAN, code); });
    CHECK(glyph.vertices > 0);
    CHECK(glyph.most[0] < glutStrokeWidthf(GLUT_STROKE_ROMAN, code) + 1);
  }
}

TEST_CASE("Bitmap text moves the raster position, and neither minds nor changes the unpacking state") {
  Session session;
  Session::window();
  GLuint buffer = 0;
  reinterpret_cast<PFNGLGENBUFFERSPROC>(glutGetProcAddress("glGenBuffers"))(1, &buffer);
  reinterpret_cast<PFNGLBINDBUFFERPROC>(glutGetProcAddress("glBindBuffer"))(GL_PIXEL_UNPACK_BUFFER, buffer);
  glPixelStorei(GL_UNPACK_SKIP_ROWS, 1000);
  glRasterPos2i(0, 0);
  glutBitmapString(GLUT_BITMAP_9_BY_15, bytes("three\nab"));
  glutBitmapCharacter(GLUT_BITMAP_9_BY_15, static_cast<signed char>(0xE9));
  GLint values[4];
  glGetIntegerv(GL_CURRENT_RASTER_POSITION, values);
  CHECK(values[0] == 150 + 27);
  CHECK(values[1] == 150 - 16);
  glGetIntegerv(GL_UNPACK_SKIP_ROWS, values);
  glGetIntegerv(GL_PIXEL_UNPACK_BUFFER_BINDING, values + 1);
  CHECK(values[0] == 1000);
  CHECK(values[1] == static_cast<GLint>(buffer));
  CHECK(glGetError() == GL_NO_ERROR);
  glutBitmapCharacter(GLUT_STROKE_ROMAN, 'a');
  CHECK(session.warned("GLUT_BITMAP_"));
}

TEST_CASE("The cup and spoon are as large as freeglut's") {
  Session session;
  Session::window();
  const Extent cup = extent_of([] { glutSolidTeacup(100); }), spoon = extent_of([] { glutWireTeaspoon(100); });
  CHECK(cup.most[0] == Approx(68.8).margin(1));
  CHECK(cup.least[1] == Approx(-30.2).margin(1));
  CHECK(cup.most[1] == Approx(30.2).margin(1));
  CHECK(spoon.most[0] == Approx(9.3).margin(1));
  CHECK(spoon.least[2] == Approx(-15.1).margin(1));
  CHECK(spoon.most[2] == Approx(70.5).margin(1));
}

TEST_CASE("Senseless divisions cost bounded work") {
  Session session;
  Session::window();
  CHECK(extent_of([] { glutSolidSphere(1, 0, -3); }).vertices == 0);
  CHECK(session.warned("glutSolidSphere"));
  CHECK(extent_of([] { glutWireCylinder(1, 1, 2'000'000'000, 1); }).vertices == 3 * 2 * 1024);
  CHECK(extent_of([] { glutSolidSierpinskiSponge(99, nullptr, 1); }).vertices == 0);
  CHECK(glGetError() == GL_NO_ERROR);
}

TEST_CASE("Shapes leave the current normal and texture coordinate alone, in a list too") {
  Session session;
  Session::window();
  const bool listed = GENERATE(false, true);
  for (const auto draw :
       {+[] { glutSolidCube(1); }, +[] { glutWireSphere(1, 5, 5); }, +[] { glutSolidTorus(1, 2, 5, 5); },
        +[] { glutSolidTeapot(1); }, +[] { glutSolidCone(1, 1, 5, 5); }, glutSolidDodecahedron}) {
    if (listed) glNewList(1, GL_COMPILE), draw(), glEndList();
    glNormal3f(1, 2, 3);
    glTexCoord2f(4, 5);
    listed ? glCallList(1) : draw();
    std::vector<float> current(7);
    glGetFloatv(GL_CURRENT_NORMAL, current.data());
    glGetFloatv(GL_CURRENT_TEXTURE_COORDS, current.data() + 3);
    CHECK(current == std::vector<float>{1, 2, 3, 4, 5, 0, 1});
  }
}
