/* A toolkit's window, with its functions from GLEW or, with WITH_EPOXY, from libepoxy. */
#ifdef WITH_EPOXY
#include <epoxy/gl.h>
#else
#include <GL/glew.h>
#endif

#include "flag.h"
#include "toolkit.h"

int main(void) {
  open_window();
#ifdef WITH_EPOXY
  require(epoxy_gl_version() >= 15 && epoxy_has_gl_extension("GL_ARB_multitexture"));
#else
  require(glewInit() == GLEW_OK && GLEW_VERSION_1_5 && GLEW_ARB_multitexture);
#endif
  GLuint buffer = 0;
  glGenBuffers(1, &buffer);
  glBindBuffer(GL_ARRAY_BUFFER, buffer);
  require(glIsBuffer(buffer));
  show_for_good(draw_flag);
}
