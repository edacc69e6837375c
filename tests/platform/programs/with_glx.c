/* Treats a toolkit's window and context as GLX's. An argument says that there is an X server to take a font from. */
#define GLX_GLXEXT_PROTOTYPES
#include <GL/glx.h>

#include "flag.h"
#include "toolkit.h"

static void draw_list(void) { glCallList(1); }

static void check_font(Display* connection) {
  glXUseXFont(XLoadQueryFont(connection, "9x15")->fid, 'A', 1, 2);
  glRasterPos2i(-1, -1);
  glCallList(2);
  GLint position[4];
  glGetIntegerv(GL_CURRENT_RASTER_POSITION, position);
  require(position[0] == 9);
}

int main(int argc, char** argv) {
  open_window();
  Display* connection = glXGetCurrentDisplay();
  GLXContext context = glXGetCurrentContext();
  const GLXDrawable drawable = glXGetCurrentDrawable();
  require(connection && context && drawable && glXGetCurrentReadDrawable() == drawable);
  if (argc > 1 && *argv[1]) check_font(connection);

  unsigned width = 0, interval = 0;
  glXQueryDrawable(connection, drawable, GLX_WIDTH, &width);
  ((PFNGLXSWAPINTERVALEXTPROC)glXGetProcAddress((const GLubyte*)"glXSwapIntervalEXT"))(connection, drawable, 2);
  glXQueryDrawable(connection, drawable, GLX_SWAP_INTERVAL_EXT, &interval);
  require(width == 64 && interval == 2);

  /* The list is made in a context that shares with the toolkit's, which is then restored. */
  int count = 0;
  GLXFBConfig* configs = glXChooseFBConfig(connection, 0, (int[]){GLX_DRAWABLE_TYPE, GLX_PBUFFER_BIT, None}, &count);
  GLXContext other = glXCreateNewContext(connection, configs[0], GLX_RGBA_TYPE, context, True);
  const int size[] = {GLX_PBUFFER_WIDTH, 4, GLX_PBUFFER_HEIGHT, 4, None};
  require(glXMakeCurrent(connection, glXCreatePbuffer(connection, configs[0], size), other));
  glNewList(1, GL_COMPILE);
  draw_flag();
  glEndList();
  require(glXMakeCurrent(connection, drawable, context));
  show_for_good(draw_list);
}
