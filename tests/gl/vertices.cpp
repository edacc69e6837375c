// The ways of giving vertices: one by one, from arrays, from display lists and from evaluators.
#include <array>
#include <cmath>
#include <numeric>
#include <random>

#include "support/canvas.h"
#include "support/catch.h"

namespace {

struct Colored {
  GLubyte color[4];
  GLfloat x, y;
};

constexpr GLfloat kSquare[] = {-1, -1, 1, -1, 1, 1, -1, 1};

std::vector<GLfloat> feedback_of(const std::function<void()>& draw, size_t room) {
  std::vector<GLfloat> values(room);
  glFeedbackBuffer(static_cast<GLsizei>(room), GL_3D_COLOR, values.data());
  glRenderMode(GL_FEEDBACK);
  draw();
  const GLint count = glRenderMode(GL_RENDER);
  REQUIRE(count >= 0);
  values.resize(count);
  return values;
}

}  // namespace

TEST_CASE("Every way of giving a primitive makes the same one, however long it is") {
  const Canvas canvas;
  const GLenum mode = GENERATE(range<GLenum>(GL_POINTS, GL_POLYGON + 1));
  const int count = GENERATE(2, 13, 25001);
  CAPTURE(mode, count);
  std::mt19937 random(mode);
  std::uniform_real_distribution<float> any(-0.9f, 0.9f);
  std::vector<Colored> vertices(count);
  for (Colored& vertex : vertices) vertex = {{GLubyte(random()), GLubyte(random()), 0, 255}, any(random), any(random)};
  std::vector<GLuint> in_order(count), scattered(count);
  std::vector<Colored> sparse(size_t{3} * count);
  std::iota(in_order.begin(), in_order.end(), 0);
  for (int i = 0; i < count; ++i) sparse[scattered[i] = 3 * (count - 1 - i)] = vertices[i];

  // Outlines show the winding, the diagonals and the provoking vertex all at once.
  glPolygonMode(GL_FRONT, GL_LINE);
  glShadeModel(GL_FLAT);
  const auto one_by_one = [&] {
    glBegin(mode);
    for (const Colored& vertex : vertices) {
      glColor4ubv(vertex.color);
      glVertex2f(vertex.x, vertex.y);
    }
    glEnd();
  };
  const auto from = [&](const std::vector<Colored>& array, const GLuint* indices) {
    glInterleavedArrays(GL_C4UB_V2F, 0, array.data());
    indices ? glDrawElements(mode, count, GL_UNSIGNED_INT, indices) : glDrawArrays(mode, 0, count);
  };
  const size_t room = size_t{50} * count;
  const auto expected = feedback_of(one_by_one, room);
  CHECK((count < 4 || !expected.empty()));
  const auto same = [&](const std::function<void()>& draw) { return feedback_of(draw, room) == expected; };
  CHECK(same([&] { from(vertices, nullptr); }));
  CHECK(same([&] { from(vertices, in_order.data()); }));
  CHECK(same([&] { from(sparse, scattered.data()); }));
  for (const bool by_arrays : {false, true}) {
    glNewList(1, GL_COMPILE);
    by_arrays ? from(sparse, scattered.data()) : one_by_one();
    glEndList();
    CHECK(same([] { glCallList(1); }));
  }
}

TEST_CASE("Enabled arrays do not leak into glBegin and glEnd, and an empty pair is harmless") {
  const Canvas canvas;
  const std::vector<Rgba> blues(4, 0xFFFF0000);
  glColorPointer(4, GL_UNSIGNED_BYTE, 0, blues.data());
  glEnableClientState(GL_COLOR_ARRAY);
  glBegin(GL_TRIANGLES);
  color(kGreen);
  glEnd();
  cover();
  CHECK(canvas.count(kGreen) == 32 * 32);
  CHECK(glGetError() == GL_NO_ERROR);
}

TEST_CASE("The caller may change its data right after a draw") {
  const Canvas canvas;
  const int copies = GENERATE(1, 5000);
  std::vector<GLfloat> squares;
  for (int i = 0; i < copies; ++i) squares.insert(squares.end(), std::begin(kSquare), std::end(kSquare));
  texture(1, 1, {kGreen});
  glInterleavedArrays(GL_V2F, 0, squares.data());
  glDrawArrays(GL_QUADS, 0, 4 * copies);
  std::ranges::fill(squares, 0);
  glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, &kRed);
  CHECK(canvas.count(kGreen) == 32 * 32);
}

TEST_CASE("A list keeps what a buffer object held when it was compiled") {
  const Canvas canvas;
  glBindBuffer(GL_ARRAY_BUFFER, 5);
  glBufferData(GL_ARRAY_BUFFER, sizeof kSquare, kSquare, GL_STATIC_DRAW);
  glInterleavedArrays(GL_V2F, 0, nullptr);
  glNewList(1, GL_COMPILE);
  glDrawArrays(GL_QUADS, 0, 4);
  glEndList();
  CHECK(canvas.drawn() == 0);
  glBufferData(GL_ARRAY_BUFFER, 0, nullptr, GL_STATIC_DRAW);
  color(kBlue);
  glCallList(1);
  glDeleteLists(1, 1);
  CHECK(canvas.count(kBlue) == 32 * 32);
}

TEST_CASE("A colour set mid-primitive in a list leaves earlier vertices the caller's, and stays current") {
  const Canvas canvas;
  glNewList(1, GL_COMPILE);
  glBegin(GL_POINTS);
  glVertex2f(-0.5f, 0);
  color(kRed);
  glVertex2f(0.5f, 0);
  color(kBlue);
  glEnd();
  glEndList();
  CHECK(floats(GL_CURRENT_COLOR, 3) == std::vector<float>{1, 1, 1});
  color(kGreen);
  glCallList(1);
  CHECK(canvas.at(8, 16) == kGreen);
  CHECK(canvas.at(24, 16) == kRed);
  CHECK(floats(GL_CURRENT_COLOR, 3) == std::vector<float>{0, 0, 1});
}

TEST_CASE("A primitive may span lists") {
  const Canvas canvas;
  glNewList(1, GL_COMPILE);
  glBegin(GL_QUADS);
  glVertex2fv(kSquare);
  glCallList(2);
  glEndList();
  glNewList(2, GL_COMPILE);
  for (const int i : {2, 4, 6}) glVertex2fv(kSquare + i);
  glEndList();
  glCallList(1);
  glEnd();
  CHECK(glGetError() == GL_NO_ERROR);
  CHECK(canvas.drawn() == 32 * 32);
}

TEST_CASE("A list's errors are raised when it runs, and compile-and-execute does things once") {
  const Canvas canvas;
  glNewList(1, GL_COMPILE);
  glBegin(GL_BLEND);
  glLineWidth(-1);
  glEndList();
  CHECK(glGetError() == GL_NO_ERROR);
  glNewList(2, GL_COMPILE_AND_EXECUTE);
  glTranslatef(1, 0, 0);
  glCallList(1);
  glEndList();
  CHECK(glGetError() == GL_INVALID_ENUM);
  const GLubyte twice[] = {0, 1, 0, 1};
  glListBase(1);
  glCallLists(2, GL_2_BYTES, twice);
  CHECK(floats(GL_MODELVIEW_MATRIX, 16)[12] == 3);
}

TEST_CASE("Evaluators give points and normals, and leave the current ones alone") {
  const Canvas canvas(100, 100);
  const GLfloat arch[] = {-1, 0, 0, 0, 1, 0, 1, 0, 0};
  glMap1f(GL_MAP1_VERTEX_3, 2, 4, 3, 3, arch);
  glEnable(GL_MAP1_VERTEX_3);
  glMapGrid1f(2, 2, 4);
  CHECK(feedback_of([] { glEvalMesh1(GL_POINT, 1, 1); }, 20) ==
        std::vector<GLfloat>{GL_POINT_TOKEN, 50, 75, 0.5f, 1, 1, 1, 1});

  const GLfloat slope[] = {-1, -1, -0.75f, 1, -1, 0.75f, -1, 1, -0.75f, 1, 1, 0.75f};
  glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3, 2, 0, 1, 6, 2, slope);
  for (const GLenum capability : {GL_MAP2_VERTEX_3, GL_AUTO_NORMAL, GL_LIGHTING, GL_LIGHT0}) glEnable(capability);
  glEvalMesh2(GL_FILL, 0, 1, 0, 1);
  CHECK(canvas.red(50, 50) == std::lround(255 * (0.04 + 0.8 * 0.8)));
  CHECK(floats(GL_CURRENT_NORMAL, 3) == std::vector<float>{0, 0, 1});
}

TEST_CASE("Selection records the names and depths of what is in view") {
  const Canvas canvas;
  std::array<GLuint, 8> hits = {};
  glSelectBuffer(hits.size(), hits.data());
  glRenderMode(GL_SELECT);
  glPushName(7);
  cover(5);
  glPushName(8);
  draw(GL_LINES, {{0, 0, -3}, {0, 0, 0}});
  CHECK(glRenderMode(GL_RENDER) == 1);
  CHECK(hits == std::array<GLuint, 8>{2, 0, 0x80000000, 7, 8});
  CHECK(canvas.drawn() == 0);

  glSelectBuffer(2, hits.data());
  glRenderMode(GL_SELECT);
  cover();
  CHECK(glRenderMode(GL_RENDER) == -1);
}

TEST_CASE("The attribute stack restores the groups that were pushed, and no others") {
  const Canvas canvas;
  const GLuint kept = texture(1, 1, {kRed});
  glPushAttrib(GL_TEXTURE_BIT | GL_LINE_BIT | GL_LIGHTING_BIT);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  texture(1, 1, {kGreen});
  glLineWidth(3);
  glPointSize(3);
  glEnable(GL_LIGHTING);
  glEnable(GL_BLEND);
  glPopAttrib();
  GLint filter = 0;
  glGetTexParameteriv(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, &filter);
  CHECK(filter == GL_NEAREST);
  CHECK(integer(GL_TEXTURE_BINDING_2D) == GLint(kept));
  CHECK(integer(GL_LINE_WIDTH) == 1);
  CHECK(integer(GL_POINT_SIZE) == 3);
  CHECK(glIsEnabled(GL_BLEND));
  cover();
  CHECK(canvas.middle() == kRed);
  glPopAttrib();
  CHECK(glGetError() == GL_STACK_UNDERFLOW);
}

TEST_CASE("Queries convert between types") {
  const Canvas canvas;
  glColor4f(1, 0, 0, 1);
  glLineWidth(2.5f);
  GLboolean flag = GL_FALSE;
  glGetBooleanv(GL_LINE_WIDTH, &flag);
  CHECK(flag == GL_TRUE);
  CHECK(integer(GL_LINE_WIDTH) == 3);
  CHECK(integer(GL_CURRENT_COLOR) == INT32_MAX);
  CHECK(floats(GL_DITHER, 1)[0] == 1);
  CHECK(glGetError() == GL_NO_ERROR);
  integer(GL_MAX_VERTEX_ATTRIBS);
  CHECK(glGetError() == GL_INVALID_ENUM);
}

TEST_CASE("A rectangle or a second glBegin inside a primitive is an error, also in a list") {
  const Canvas canvas;
  const GLenum mode = GENERATE(GL_NONE, GL_COMPILE, GL_COMPILE_AND_EXECUTE);
  if (mode) glNewList(1, mode);
  glBegin(GL_QUADS);
  GENERATE(false, true) ? glBegin(GL_POINTS) : glRectf(-1, -1, 1, 1);
  glEnd();
  if (mode) {
    glEndList();
    CHECK(glGetError() == (mode == GL_COMPILE ? GL_NO_ERROR : GL_INVALID_OPERATION));
    glCallList(1);
  }
  CHECK(glGetError() == GL_INVALID_OPERATION);
  CHECK(canvas.drawn() == 0);
}
