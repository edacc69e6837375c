// Each message of PINHOLE_DEBUG=1, from a program with the fault that it names.
#include <unistd.h>

#include <cstdio>
#include <functional>
#include <string>

#include "support/canvas.h"
#include "support/catch.h"
// After canvas.h, which asks gl.h for all its prototypes.
#include <GL/glu.h>

namespace {

using Catch::Matchers::StartsWith;

// Runs six frames of a program, and returns what was said on stderr. KHR_debug must have been told the same.
std::string diagnose(
    const std::function<void()>& frame, const std::function<void()>& set_up = [] {}) {
  std::FILE* const kept = std::tmpfile();
  const int real_stderr = dup(STDERR_FILENO);
  dup2(fileno(kept), STDERR_FILENO);
  std::string heard;
  {
    const Canvas canvas(32, 32, {.depth = true, .stencil = true, .double_buffer = true});
    glDebugMessageCallback(
        [](GLenum, GLenum, GLuint, GLenum, GLsizei, const GLchar* text, const void* all) {
          auto& lines = *static_cast<std::string*>(const_cast<void*>(all));
          if (lines.find(text) == std::string::npos) lines.append("pinhole: ").append(text).append("\n");
        },
        &heard);
    set_up();
    for (int i = 0; i < 6; ++i) {
      glClear(GL_COLOR_BUFFER_BIT);
      frame();
      pinholeSwapBuffers(canvas.surface);
    }
  }
  dup2(real_stderr, STDERR_FILENO);
  close(real_stderr);
  std::rewind(kept);
  std::string said(4096, '\0');
  said.resize(std::fread(said.data(), 1, said.size(), kept));
  std::fclose(kept);
  CHECK(said == heard);
  return said;
}

void camera() {
  glMatrixMode(GL_PROJECTION);
  gluPerspective(60, 1, 1, 10);
  glMatrixMode(GL_MODELVIEW);
}

// What is said of a square at `z`, after the camera and then `slip` have been set up.
std::string diagnose_square(
    float z, const std::function<void()>& slip = [] {}) {
  return diagnose([z] { cover(z); }, [&] { camera(), slip(); });
}

auto empty_because(const std::string& reason) { return StartsWith("pinhole: a frame drew nothing: " + reason); }

}  // namespace

TEST_CASE("A sound program is told nothing") {
  CHECK(diagnose_square(-3).empty());
  CHECK(diagnose([] {}).empty());
  CHECK(diagnose([] {
          glMatrixMode(GL_PROJECTION);
          glLoadIdentity();
          gluPickMatrix(5, 5, 9, 9, std::vector<GLint>{0, 0, 32, 32}.data());
          camera();
          cover(-1.5f);
        }).empty());
}

TEST_CASE("An error is explained once, with its call") {
  CHECK(diagnose([] { glFrustum(-1, 1, -1, 1, 0, 2.5); }) ==
        "pinhole: GL_INVALID_VALUE in glFrustum(left = -1, right = 1, bottom = -1, top = 1, zNear = 0, zFar = 2.5): "
        "zNear and zFar are distances, and must be positive\n");
  const auto compile = [] {
    glNewList(3, GL_COMPILE);
    glPopMatrix();
    glEndList();
  };
  CHECK_THAT(diagnose([] { glCallList(3); }, compile),
             StartsWith("pinhole: GL_STACK_UNDERFLOW in glPopMatrix, in display list 3"));
}

TEST_CASE("A frame that drew nothing says why") {
  CHECK_THAT(diagnose_square(3), empty_because("everything is behind the camera"));
  CHECK_THAT(diagnose_square(-30), empty_because("everything is beyond the far plane"));
  CHECK_THAT(diagnose_square(-0.5f), empty_because("everything is nearer than the near plane"));
  CHECK_THAT(diagnose_square(-3, [] { glTranslatef(9, 0, 0); }), empty_because("everything is outside"));
  CHECK_THAT(diagnose_square(-3, [] { glScalef(1e-3f, 1e-3f, 1); }), empty_because("nothing in view is large enough"));
  CHECK_THAT(diagnose_square(-3, [] { glFrontFace(GL_CW), glEnable(GL_CULL_FACE); }),
             empty_because("every polygon in view was culled"));
  CHECK_THAT(diagnose_square(-3, [] { glViewport(0, 0, 0, 32); }), empty_because("the viewport is empty"));
  CHECK_THAT(diagnose_square(-3, [] { glScissor(40, 0, 9, 9), glEnable(GL_SCISSOR_TEST); }),
             empty_because("the scissor box"));
  CHECK_THAT(diagnose_square(-3, [] { glColorMask(0, 0, 0, 0); }), empty_because("glColorMask"));
  CHECK_THAT(diagnose_square(-3, [] { glAlphaFunc(GL_NEVER, 0), glEnable(GL_ALPHA_TEST); }),
             empty_because("every fragment failed the alpha"));
  CHECK_THAT(diagnose_square(-3, [] { glStencilFunc(GL_NEVER, 0, 0), glEnable(GL_STENCIL_TEST); }),
             empty_because("every fragment failed the stencil"));
  CHECK_THAT(diagnose_square(-3, [] { glEnable(GL_DEPTH_TEST); }),
             empty_because("every fragment failed the depth test, and the depth buffer has never been cleared"));
  CHECK_THAT(diagnose_square(-3, [] { glEnable(GL_DEPTH_TEST), glClear(GL_DEPTH_BUFFER_BIT); }),
             empty_because("every fragment failed the depth test, and the depth buffer was not cleared in this frame"));
}

TEST_CASE("Slips that may still draw something") {
  CHECK_THAT(diagnose_square(-3, [] { glEnable(GL_LIGHTING); }), StartsWith("pinhole: lighting is on but no light is"));
  const auto lacks_mipmaps = [] {
    texture(2, 2, std::vector<Rgba>(4));
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST_MIPMAP_LINEAR);
  };
  CHECK_THAT(diagnose_square(-3, lacks_mipmaps), StartsWith("pinhole: texture 1 on unit 0 is incomplete"));
  CHECK_THAT(diagnose(glPushMatrix), StartsWith("pinhole: the modelview stack grows every frame"));
  CHECK_THAT(diagnose([] { glPushAttrib(GL_LINE_BIT); }), StartsWith("pinhole: the attribute stack grows every frame"));
  CHECK_THAT(diagnose(camera), StartsWith("pinhole: the projection is multiplied onto itself every frame"));
  CHECK_THAT(diagnose([] { gluLookAt(0, 5, 0, 0, 0, 0, 0, 1, 0); }), StartsWith("pinhole: gluLookAt: the up vector"));
  CHECK_THAT(diagnose([] { gluLookAt(1, 2, 3, 1, 2, 3, 0, 1, 0); }),
             StartsWith("pinhole: gluLookAt: the eye and the centre"));
  CHECK_THAT(diagnose([] { gluPerspective(60, 1, 0, 9); }), StartsWith("pinhole: gluPerspective: zNear"));
  CHECK_THAT(diagnose([] { gluPerspective(60, 0, 1, 9); }), StartsWith("pinhole: gluPerspective: aspect"));
}
