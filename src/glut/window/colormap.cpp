// The colour maps of GLUT_INDEX windows.
#include "glut/window/window.h"
#include "math/vector.h"

using namespace pinhole::glut;

namespace {

Window* indexed(const char* caller, Window* window) {
  if (!window || window->drawable->buffers().color_index) return window;
  warn(caller, "window %d was not made with GLUT_INDEX", window->id);
  return nullptr;
}

Window* current_with_cell(const char* caller, int cell) {
  Window* window = indexed(caller, current_window(caller));
  if (!window || (cell >= 0 && cell < kColormapSize)) return window;
  warn(caller, "there is no cell %d; the colour map has %d", cell, kColormapSize);
  return nullptr;
}

// A window that is about to be drawn needs no showing before that.
void colors_changed(Window& window) { window.needs_showing |= !window.needs_display; }

}  // namespace

void glutSetColor(int cell, GLfloat red, GLfloat green, GLfloat blue) {
  using pinhole::math::saturate;
  Window* window = current_with_cell(__func__, cell);
  if (!window) return;
  window->colormap[cell] = {saturate(red), saturate(green), saturate(blue)};
  colors_changed(*window);
}

GLfloat glutGetColor(int cell, int component) {
  const Window* window = current_with_cell(__func__, cell);
  if (!window) return -1;
  switch (component) {
    case GLUT_RED: return window->colormap[cell].red;
    case GLUT_GREEN: return window->colormap[cell].green;
    case GLUT_BLUE: return window->colormap[cell].blue;
    default: return static_cast<GLfloat>(unknown_query(__func__, component));
  }
}

void glutCopyColormap(int id) {
  Window* to = indexed(__func__, current_window(__func__));
  const Window* from = indexed(__func__, named_window(__func__, id));
  if (!to || !from) return;
  to->colormap = from->colormap;
  colors_changed(*to);
}
