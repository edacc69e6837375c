// Making, binding and asking about contexts (GLX 1.4, section 3.3.7, GLX_ARB_create_context and
// GLX_EXT_create_context_es_profile).
#include "platform/glx/drawables.h"

namespace pinhole::platform::glx {
namespace {

void check_render_type(int type) {
  if (type == GLX_COLOR_INDEX_TYPE) throw Error{Error::kCore, BadMatch};
  if (type != GLX_RGBA_TYPE) throw Error{Error::kCore, BadValue, static_cast<XID>(type)};
}

bool asks_for_es(const Attributes& asked) {
  return asked.get(GLX_CONTEXT_PROFILE_MASK_ARB) == GLX_CONTEXT_ES_PROFILE_BIT_EXT;
}

void check_request(const Attributes& asked) {
  const int flags = asked.get(GLX_CONTEXT_FLAGS_ARB);
  if (!asked.only({GLX_CONTEXT_MAJOR_VERSION_ARB, GLX_CONTEXT_MINOR_VERSION_ARB, GLX_CONTEXT_FLAGS_ARB,
                   GLX_CONTEXT_PROFILE_MASK_ARB, GLX_RENDER_TYPE, GLX_SCREEN}) ||
      flags & ~(GLX_CONTEXT_DEBUG_BIT_ARB | GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB)) {
    throw Error{Error::kCore, BadValue};
  }
  check_render_type(asked.get(GLX_RENDER_TYPE, GLX_RGBA_TYPE));

  const int major = asked.get(GLX_CONTEXT_MAJOR_VERSION_ARB, 1), minor = asked.get(GLX_CONTEXT_MINOR_VERSION_ARB);
  if (asks_for_es(asked)) {
    if (es_version_offered(major, minor)) return;
    throw Error{Error::kGlx, es_version_exists(major, minor) ? GLXBadFBConfig : GLXBadProfileARB};
  }
  // Profiles begin with OpenGL 3.2. Before that, either of the two is ignored.
  const int profile = asked.get(GLX_CONTEXT_PROFILE_MASK_ARB, GLX_CONTEXT_CORE_PROFILE_BIT_ARB);
  if (profile != GLX_CONTEXT_CORE_PROFILE_BIT_ARB && profile != GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB) {
    throw Error{Error::kGlx, GLXBadProfileARB};
  }
  if (!version_exists(major, minor) || (major < 3 && flags & GLX_CONTEXT_FORWARD_COMPATIBLE_BIT_ARB)) {
    throw Error{Error::kCore, BadMatch};
  }
  if (!version_offered(major, minor)) throw Error{Error::kGlx, GLXBadFBConfig};
}

GLXContext create(Server& server, const Config& config, GLXContext share, const Attributes& asked = {}) {
  PinholeConfig buffers = config.buffers;
  buffers.debug = (asked.get(GLX_CONTEXT_FLAGS_ARB) & GLX_CONTEXT_DEBUG_BIT_ARB) != 0;
  return server.add_context(
      std::make_shared<Context>(config.id, buffers, share ? server.context(share).get() : nullptr, asks_for_es(asked)));
}

Bool make_current(Display* display, int request, GLXDrawable draw, GLXDrawable read, GLXContext handle) {
  // Programs release their context with a null display too.
  if (!display && !handle && current_binding().context) return bind({});
  return serve(display, request, [&](Server& server) {
    if (!draw != !handle || !read != !handle) throw Error{Error::kCore, BadMatch};
    Binding binding;
    if (handle) {
      const auto context = server.context(handle);
      const Config* config = server.config_of(*context);
      binding = {Api::kGlx, display, context, drawable_of(server, draw, config), drawable_of(server, read, config),
                 draw,      read};
    }
    if ((handle || current_binding().context) && !bind(std::move(binding))) throw Error{Error::kCore, BadAccess};
    return True;
  });
}

}  // namespace

extern "C" {

GLXContext glXCreateContext(Display* display, XVisualInfo* visual, GLXContext share, Bool) {
  return serve(display, X_GLXCreateContext,
               [&](Server& server) { return create(server, server.config(visual), share); });
}

GLXContext glXCreateNewContext(Display* display, GLXFBConfig handle, int render_type, GLXContext share, Bool) {
  return serve(display, X_GLXCreateNewContext, [&](Server& server) {
    const Config& config = server.config(handle);
    check_render_type(render_type);
    return create(server, config, share);
  });
}

GLXContext glXCreateContextAttribsARB(Display* display, GLXFBConfig handle, GLXContext share, Bool,
                                      const int* attributes) {
  return serve(display, X_GLXCreateContextAttribsARB, [&](Server& server) {
    const Config& config = server.config(handle);
    const Attributes asked(attributes, None);
    check_request(asked);
    return create(server, config, share, asked);
  });
}

void glXDestroyContext(Display* display, GLXContext handle) {
  if (!handle) return;
  serve(display, X_GLXDestroyContext, [&](Server& server) {
    server.context(handle);
    server.remove_context(handle);
    server.forget_dead_windows();
  });
}

void glXCopyContext(Display* display, GLXContext from, GLXContext to, unsigned long mask) {
  serve(display, X_GLXCopyContext, [&](Server& server) {
    if (!pinholeCopyContext(server.context(from)->core(), server.context(to)->core(), mask)) {
      throw Error{Error::kCore, BadAccess};
    }
  });
}

Bool glXIsDirect(Display* display, GLXContext handle) {
  return handle && serve(display, X_GLXIsDirect, [&](Server& server) { return server.context(handle) != nullptr; });
}

int glXQueryContext(Display* display, GLXContext handle, int name, int* value) {
  int status = GLX_BAD_CONTEXT;
  serve(display, X_GLXQueryContext, [&](Server& server) {
    const Config* config = server.config_of(*server.context(handle));
    if (!config || !value) return;
    const bool known =
        name == GLX_RENDER_TYPE || name == GLX_FBCONFIG_ID || name == GLX_SCREEN || name == GLX_VISUAL_ID;
    if (known) *value = name == GLX_RENDER_TYPE ? GLX_RGBA_TYPE : config->attribute(name).value_or(0);
    status = known ? Success : GLX_BAD_ATTRIBUTE;
  });
  return status;
}

Bool glXMakeCurrent(Display* display, GLXDrawable drawable, GLXContext context) {
  return make_current(display, X_GLXMakeCurrent, drawable, drawable, context);
}

Bool glXMakeContextCurrent(Display* display, GLXDrawable draw, GLXDrawable read, GLXContext context) {
  return make_current(display, X_GLXMakeContextCurrent, draw, read, context);
}

GLXContext glXGetCurrentContext() { return handle_of(current_binding().context.get()); }
GLXDrawable glXGetCurrentDrawable() { return current_binding().draw_handle; }
GLXDrawable glXGetCurrentReadDrawable() { return current_binding().read_handle; }
Display* glXGetCurrentDisplay() { return current_display(); }

}  // extern "C"
}  // namespace pinhole::platform::glx
