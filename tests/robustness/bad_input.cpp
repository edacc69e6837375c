// Input that is absurd, and a caller with its own floating-point mode.
#include <cfenv>
#include <cmath>

#include "support/call_stream.h"
#include "support/canvas.h"
#include "support/catch.h"
#include "support/extension_call_stream.h"

TEST_CASE("Wild streams of calls leave a context that can be read and destroyed") {
  for (uint32_t seed = 0; seed < 300; ++seed) {
    const Canvas canvas(70, 67, {true, true, true, true, seed % 4 == 0, seed % 3 == 0, seed % 11 == 0});
    play_calls(seeded_bytes(seed, 2000), Manners::Wild);
    if (seed % 2) play_extension_calls(seeded_bytes(seed + 1000, 2000), Manners::Wild);
    glGetError();
    canvas.stencil(1, 1);
    CHECK(glGetError() == GL_NO_ERROR);
  }
}

TEST_CASE("A primitive with a vertex that is not finite draws nothing") {
  const Canvas canvas;
  for (const float bad : {NAN, INFINITY, -INFINITY}) {
    for (const GLenum mode : {GL_POINTS, GL_LINES, GL_TRIANGLES}) {
      for (int axis = 0; axis < 4; ++axis) {
        float corner[] = {0.5f, 0.5f, 0, 1};
        corner[axis] = bad;
        glBegin(mode);
        glVertex4fv(corner);
        if (mode != GL_POINTS) glVertex2f(-1, 0), glVertex2f(0, -1);
        glEnd();
      }
    }
  }
  CHECK(canvas.drawn() == 0);
}

TEST_CASE("Huge coordinates, widths and viewports are cut down to the window") {
  const Canvas canvas;
  SECTION("triangle") { draw(GL_TRIANGLES, {{-1e9f, -1e9f}, {1e9f, -1e9f}, {0, 1e9f}}); }
  SECTION("line") {
    glLineWidth(1e30f);
    draw(GL_LINES, {{-1e6f, 0}, {1e6f, 0}});
  }
  SECTION("point") {
    glPointSize(INFINITY);
    draw(GL_POINTS, {{0, 0}});
  }
  SECTION("viewport") {
    glViewport(-5000, -5000, INT32_MAX, INT32_MAX);
    cover();
  }
  CHECK(canvas.count(kWhite) == 32 * 32);
}

TEST_CASE("A list that calls itself ends") {
  const Canvas canvas;
  const int calls = GENERATE(1, 3);
  glNewList(1, GL_COMPILE);
  glTranslatef(1, 0, 0);
  for (int i = 0; i < calls; ++i) glCallList(1);
  glEndList();
  glCallList(1);
  const auto runs = static_cast<int>(floats(GL_MODELVIEW_MATRIX, 16)[12]);
  CHECK((calls == 1 ? runs == integer(GL_MAX_LIST_NESTING) : runs < 10000));
}

TEST_CASE("An index past the end of a buffer object reads its last vertex") {
  const Canvas canvas;
  const GLfloat corners[] = {-1, -1, 3, -1, -1, 3};
  const GLuint indices[] = {0, 1, 0xFFFFFFFF};
  glBindBuffer(GL_ARRAY_BUFFER, 1);
  glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
  glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
  glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices, GL_STATIC_DRAW);
  glInterleavedArrays(GL_V2F, 0, nullptr);
  glDrawElements(GL_TRIANGLES, INT32_MAX, GL_UNSIGNED_INT, nullptr);
  CHECK(canvas.drawn() == 32 * 32);
}

TEST_CASE("The caller's rounding mode neither matters nor changes") {
  const auto picture_under = [](int mode) {
    const auto bytes = seeded_bytes(7, 1000);
    const Canvas canvas(200, 200);
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
    std::fesetround(mode);
    glRotatef(33.3f, 1, 2, 3);
    glBegin(GL_TRIANGLE_STRIP);
    for (size_t i = 0; i < bytes.size(); i += 2) {
      glNormal3f(0, float(bytes[i]) / 256, 0.5f);
      glVertex2f(float(bytes[i] - 128) / 128, float(bytes[i + 1] - 128) / 128);
    }
    glEnd();
    auto picture = canvas.picture();
    const int after = std::fegetround();
    std::fesetround(FE_TONEAREST);
    CHECK(after == mode);
    return picture;
  };
  const bool same = picture_under(GENERATE(FE_UPWARD, FE_TOWARDZERO)) == picture_under(FE_TONEAREST);
  CHECK(same);
}
