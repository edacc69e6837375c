// Making, destroying and asking about windows, pixmaps and pbuffers (GLX 1.4, sections 3.3.4 to 3.3.6).
#include "platform/glx/drawables.h"

#include "platform/present/toolkit.h"
#include "platform/x11/native_drawable.h"

namespace pinhole::platform::glx {
namespace {

using Kind = Drawable::Kind;

std::shared_ptr<Drawable> wrap(Server& server, Kind kind, XID native, const Config& config) {
  const auto drawable = x11::NativeDrawable::create(server.connection(), kind, native, config.id, config.buffers);
  // Pinhole's requests go past Xlib, which has to try one itself before it calls the program's I/O error handler.
  if (drawable) drawable->on_server_lost = [display = server.display()] { XSync(display, False); };
  return drawable;
}

XID add(Server& server, DrawableEntry entry) {
  xcb_connection_t* xcb = server.connection()->xcb();
  const XID handle = xcb_connection_has_error(xcb) ? new_drawable_handle() : xcb_generate_id(xcb);
  server.add_drawable(handle, std::move(entry));
  return handle;
}

XID create_native(Server& server, Kind kind, XID native, const Config& config) {
  auto drawable = wrap(server, kind, native, config);
  if (drawable) return add(server, {std::move(drawable), native});
  const bool is_window = server.connection()->visual_of(native).has_value();
  const bool right_kind = server.connection()->geometry(native) && is_window == (kind == Kind::kWindow);
  throw Error{Error::kCore, right_kind ? BadMatch : kind == Kind::kWindow ? BadWindow : BadPixmap, native};
}

void destroy(Display* display, int request, XID handle, Kind kind, int error) {
  serve(display, request, [&](Server& server) {
    server.forget_if_dead(handle);  // a GLXWindow dies with its window
    const DrawableEntry* entry = server.find_drawable(handle);
    if (!entry || entry->drawable->kind() != kind || entry->native == handle) throw Error{Error::kGlx, error, handle};
    server.remove_drawable(handle);
  });
}

const Config* config_of_window(Server& server, Window window) {
  const auto visual = server.connection()->visual_of(window);
  for (int screen = 0; visual && server.find_screen(screen); ++screen) {
    if (const Config* config = server.find_screen(screen)->config_of(*visual)) return config;
  }
  return nullptr;
}

unsigned query(Server& server, Drawable& drawable, Size size, int name, unsigned unchanged) {
  switch (name) {
    case GLX_WIDTH: return size.width;
    case GLX_HEIGHT: return size.height;
    case GLX_FBCONFIG_ID: return server.config_of(drawable) ? server.config_of(drawable)->id : unchanged;
    case GLX_PRESERVED_CONTENTS: return drawable.attributes.get(name, True);
    case GLX_LARGEST_PBUFFER:
    case GLX_EVENT_MASK: return drawable.attributes.get(name);
    case GLX_SWAP_INTERVAL_EXT: return drawable.reported_interval();
    case GLX_MAX_SWAP_INTERVAL_EXT: return Drawable::kMaxInterval;
    default: return unchanged;
  }
}

}  // namespace

std::shared_ptr<Drawable> drawable_of(Server& server, GLXDrawable handle, const Config* config) {
  if (auto toolkits = ToolkitWindow::find(handle)) return toolkits;
  if (const DrawableEntry* entry = server.find_drawable(handle)) {
    // A visual may stand for several configs, so an idle plain window changes its buffers to suit each context.
    const bool unsuited = config && config->id != entry->drawable->config_id() && entry->drawable->bindings == 0;
    if (!unsuited || !server.is_plain_window(handle)) return entry->drawable;
  }
  if (!config) config = config_of_window(server, handle);
  auto window = config ? wrap(server, Kind::kWindow, handle, *config) : nullptr;
  if (!window) throw Error{Error::kGlx, GLXBadDrawable, handle};
  server.add_drawable(handle, {window, handle});
  return window;
}

extern "C" {

GLXWindow glXCreateWindow(Display* display, GLXFBConfig config, Window window, const int*) {
  return serve(display, X_GLXCreateWindow, [&](Server& server) {
    const Config& chosen = server.config(config);
    if (server.is_plain_window(window)) server.remove_drawable(window);
    if (server.find_drawable(window)) throw Error{Error::kCore, BadAlloc, window};
    return create_native(server, Kind::kWindow, window, chosen);
  });
}

GLXPixmap glXCreatePixmap(Display* display, GLXFBConfig config, Pixmap pixmap, const int*) {
  return serve(display, X_GLXCreatePixmap,
               [&](Server& server) { return create_native(server, Kind::kPixmap, pixmap, server.config(config)); });
}

GLXPixmap glXCreateGLXPixmap(Display* display, XVisualInfo* visual, Pixmap pixmap) {
  return serve(display, X_GLXCreateGLXPixmap,
               [&](Server& server) { return create_native(server, Kind::kPixmap, pixmap, server.config(visual)); });
}

GLXPbuffer glXCreatePbuffer(Display* display, GLXFBConfig handle, const int* attributes) {
  return serve(display, X_GLXCreatePbuffer, [&](Server& server) {
    const Config& config = server.config(handle);
    const Attributes asked(attributes, None);
    const Size wanted = {asked.get(GLX_PBUFFER_WIDTH), asked.get(GLX_PBUFFER_HEIGHT)};
    const Size size = wanted.fitted();
    if (size.width < 0 || size.height < 0) throw Error{Error::kCore, BadValue};
    if (size != wanted && !asked.get(GLX_LARGEST_PBUFFER)) throw Error{Error::kCore, BadAlloc};
    auto pbuffer = std::make_shared<Drawable>(Kind::kPbuffer, config.id, config.buffers, size);
    pbuffer->attributes = asked;
    return add(server, {std::move(pbuffer)});
  });
}

void glXDestroyWindow(Display* display, GLXWindow window) {
  destroy(display, X_GLXDestroyWindow, window, Kind::kWindow, GLXBadWindow);
}

void glXDestroyPixmap(Display* display, GLXPixmap pixmap) {
  destroy(display, X_GLXDestroyPixmap, pixmap, Kind::kPixmap, GLXBadPixmap);
}

void glXDestroyGLXPixmap(Display* display, GLXPixmap pixmap) {
  destroy(display, X_GLXDestroyGLXPixmap, pixmap, Kind::kPixmap, GLXBadPixmap);
}

void glXDestroyPbuffer(Display* display, GLXPbuffer pbuffer) {
  destroy(display, X_GLXDestroyPbuffer, pbuffer, Kind::kPbuffer, GLXBadPbuffer);
}

void glXQueryDrawable(Display* display, GLXDrawable handle, int name, unsigned* value) {
  serve(display, X_GLXGetDrawableAttributes, [&](Server& server) {
    const auto drawable = drawable_of(server, handle);
    const auto size = drawable->native_size();
    if (!size) throw Error{Error::kGlx, GLXBadDrawable, handle};
    if (value) *value = query(server, *drawable, *size, name, *value);
  });
}

// A pbuffer's contents are never lost, so the event that can be selected never comes.
void glXSelectEvent(Display* display, GLXDrawable handle, unsigned long mask) {
  serve(display, X_GLXChangeDrawableAttributes,
        [&](Server& server) { drawable_of(server, handle)->attributes.set(GLX_EVENT_MASK, static_cast<int>(mask)); });
}

void glXGetSelectedEvent(Display* display, GLXDrawable handle, unsigned long* mask) {
  unsigned value = 0;
  glXQueryDrawable(display, handle, GLX_EVENT_MASK, &value);
  if (mask) *mask = value;
}

}  // extern "C"
}  // namespace pinhole::platform::glx
