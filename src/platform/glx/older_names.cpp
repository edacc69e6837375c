// The extensions that GLX 1.3 and 1.4 took in, under their first names.
#include <new>
#include <vector>

#include "platform/attributes.h"
#include "platform/glx/api.h"

__GLXextFuncPtr glXGetProcAddressARB(const GLubyte* name) { return glXGetProcAddress(name); }

Bool glXMakeCurrentReadSGI(Display* display, GLXDrawable draw, GLXDrawable read, GLXContext context) {
  return glXMakeContextCurrent(display, draw, read, context);
}

GLXDrawable glXGetCurrentReadDrawableSGI() { return glXGetCurrentReadDrawable(); }
Display* glXGetCurrentDisplayEXT() { return glXGetCurrentDisplay(); }

int glXQueryContextInfoEXT(Display* display, GLXContext context, int name, int* value) {
  return glXQueryContext(display, context, name, value);
}

GLXFBConfigSGIX* glXChooseFBConfigSGIX(Display* display, int screen, int* attributes, int* count) {
  return glXChooseFBConfig(display, screen, attributes, count);
}

int glXGetFBConfigAttribSGIX(Display* display, GLXFBConfigSGIX config, int name, int* value) {
  return glXGetFBConfigAttrib(display, config, name, value);
}

XVisualInfo* glXGetVisualFromFBConfigSGIX(Display* display, GLXFBConfigSGIX config) {
  return glXGetVisualFromFBConfig(display, config);
}

GLXContext glXCreateContextWithConfigSGIX(Display* display, GLXFBConfigSGIX config, int render_type, GLXContext share,
                                          Bool direct) {
  return glXCreateNewContext(display, config, render_type, share, direct);
}

GLXPixmap glXCreateGLXPixmapWithConfigSGIX(Display* display, GLXFBConfigSGIX config, Pixmap pixmap) {
  return glXCreatePixmap(display, config, pixmap, nullptr);
}

GLXPbufferSGIX glXCreateGLXPbufferSGIX(Display* display, GLXFBConfigSGIX config, unsigned width, unsigned height,
                                       int* attributes) try {
  std::vector<int> list = {GLX_PBUFFER_WIDTH, static_cast<int>(width), GLX_PBUFFER_HEIGHT, static_cast<int>(height)};
  for (const auto& [name, value] : pinhole::platform::Attributes(attributes, None))
    list.insert(list.end(), {name, value});
  list.push_back(None);
  return glXCreatePbuffer(display, config, list.data());
} catch (const std::bad_alloc&) {
  return None;
}

void glXDestroyGLXPbufferSGIX(Display* display, GLXPbufferSGIX pbuffer) { glXDestroyPbuffer(display, pbuffer); }

void glXQueryGLXPbufferSGIX(Display* display, GLXPbufferSGIX pbuffer, int name, unsigned* value) {
  glXQueryDrawable(display, pbuffer, name, value);
}

void glXSelectEventSGIX(Display* display, GLXDrawable drawable, unsigned long mask) {
  glXSelectEvent(display, drawable, mask);
}

void glXGetSelectedEventSGIX(Display* display, GLXDrawable drawable, unsigned long* mask) {
  glXGetSelectedEvent(display, drawable, mask);
}
