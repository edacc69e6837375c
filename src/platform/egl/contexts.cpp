// Making, binding and asking about contexts (EGL 1.5, sections 3.7 and 3.12, and EGL_KHR_create_context).
#include <dlfcn.h>

#include "platform/egl/display.h"
#include "platform/egl/pbuffer.h"

namespace pinhole::platform::egl {
namespace {

thread_local EGLenum bound_api = EGL_NONE;

bool is_loaded(const char* library) {
  void* const handle = dlopen(library, RTLD_LAZY | RTLD_NOLOAD);
  if (handle) dlclose(handle);
  return handle != nullptr;
}

// EGL starts each thread with OpenGL ES (section 3.7), but desktop programs leave out eglBindAPI too. A program's
// libraries tell which it is, and failing those the configs that it has asked for.
EGLenum current_api() {
  if (bound_api != EGL_NONE) return bound_api;
  const bool has_es = is_loaded("libGLESv1_CM.so.1");
  const bool links_the_core = !has_es && !is_loaded("libEGL.so.1");
  const bool has_desktop = links_the_core || is_loaded("libGL.so.1") || is_loaded("libOpenGL.so.0");
  const EGLint chosen = last_renderable_type;
  const bool decided_by_configs = has_es == has_desktop && (chosen == EGL_OPENGL_BIT || chosen == EGL_OPENGL_ES_BIT);
  return (decided_by_configs ? chosen == EGL_OPENGL_BIT : has_desktop) ? EGL_OPENGL_API : EGL_OPENGL_ES_API;
}

// Returns whether a debug context is wanted.
bool check_request(const Attributes& asked, bool es) {
  constexpr int kLaterFlags = EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR | EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
  const int flags = asked.get(EGL_CONTEXT_FLAGS_KHR);
  require(asked.only({EGL_CONTEXT_MAJOR_VERSION, EGL_CONTEXT_MINOR_VERSION, EGL_CONTEXT_FLAGS_KHR,
                      EGL_CONTEXT_OPENGL_PROFILE_MASK, EGL_CONTEXT_OPENGL_DEBUG, EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE,
                      EGL_CONTEXT_OPENGL_ROBUST_ACCESS, EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY}),
          EGL_BAD_ATTRIBUTE);
  require(!(flags & ~(kLaterFlags | EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR)), EGL_BAD_ATTRIBUTE);
  const bool only_for_desktop = asked.has(EGL_CONTEXT_OPENGL_PROFILE_MASK) ||
                                asked.has(EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE) ||
                                flags & EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR;
  require(!es || !only_for_desktop, EGL_BAD_ATTRIBUTE);

  // Profiles begin with OpenGL 3.2, so the mask never counts.
  const int major = asked.get(EGL_CONTEXT_MAJOR_VERSION, 1), minor = asked.get(EGL_CONTEXT_MINOR_VERSION);
  require(es ? es_version_offered(major, minor) : version_offered(major, minor), EGL_BAD_MATCH);
  require(!(flags & kLaterFlags) && !asked.get(EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE) &&
              !asked.get(EGL_CONTEXT_OPENGL_ROBUST_ACCESS) &&
              asked.get(EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY) != EGL_LOSE_CONTEXT_ON_RESET,
          EGL_BAD_MATCH);
  return flags & EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR || asked.get(EGL_CONTEXT_OPENGL_DEBUG);
}

std::shared_ptr<Drawable> surface_to_bind(const Display& display, EGLSurface handle) {
  if (!handle) return nullptr;
  const auto& surface = display.surface(handle);
  const int here = (surface == current_binding().draw) + (surface == current_binding().read);
  require(surface->bindings == here, EGL_BAD_ACCESS);
  return surface;
}

EGLint query(const Context& context, EGLint name) {
  const Binding& binding = current_binding();
  switch (name) {
    case EGL_CONFIG_ID: return context.config_id();
    case EGL_CONTEXT_CLIENT_TYPE: return context.is_es() ? EGL_OPENGL_ES_API : EGL_OPENGL_API;
    case EGL_CONTEXT_CLIENT_VERSION: return 1;
    case EGL_RENDER_BUFFER:
      return binding.context.get() == &context && binding.draw ? binding.draw->attributes.get(name) : EGL_NONE;
    default: throw Error{EGL_BAD_ATTRIBUTE};
  }
}

}  // namespace

extern "C" {

EGLBoolean eglBindAPI(EGLenum api) {
  return call([&] {
    require(api == EGL_OPENGL_API || api == EGL_OPENGL_ES_API, EGL_BAD_PARAMETER);
    bound_api = api;
  });
}

EGLenum eglQueryAPI() {
  const EGLenum api = current_api();
  return call([&] { return api; });
}

EGLContext eglCreateContext(EGLDisplay handle, EGLConfig config, EGLContext share, const EGLint* attributes) {
  const bool es = current_api() == EGL_OPENGL_ES_API;  // it takes the loader's lock, so not under EGL's
  return call([&]() -> EGLContext {
    Display& display = Display::initialized(handle);
    const int config_id = config ? display.config(config).id : kNoConfigId;
    PinholeConfig buffers = config ? display.config(config).buffers : pinholeDefaultConfig();
    buffers.debug = check_request({attributes, EGL_NONE}, es);
    buffers.double_buffer = true;
    const auto context =
        std::make_shared<Context>(config_id, buffers, share ? display.context(share).get() : nullptr, es);
    display.contexts[context.get()] = context;
    return context.get();
  });
}

EGLBoolean eglDestroyContext(EGLDisplay display, EGLContext context) {
  return call([&] { require(Display::initialized(display).contexts.erase(context), EGL_BAD_CONTEXT); });
}

EGLBoolean eglMakeCurrent(EGLDisplay handle, EGLSurface draw, EGLSurface read, EGLContext context) {
  return call([&] {
    Binding binding;
    if (context || draw || read) {
      const Display& display = Display::initialized(handle);
      require(context, EGL_BAD_MATCH);
      binding = {Api::kEgl, handle, display.context(context), surface_to_bind(display, draw),
                 surface_to_bind(display, read)};
      require(!draw == !read, EGL_BAD_MATCH);
    } else {
      Display::any(handle);
    }
    if (binding.context || current_binding().context) require(bind(std::move(binding)), EGL_BAD_ACCESS);
    const Display& display = Display::any(handle);
    for (EGLSurface surface : display.textured) static_cast<Pbuffer&>(*display.surface(surface)).notice_binding();
  });
}

EGLBoolean eglReleaseThread() {
  return call([] {
    if (current_binding().context) bind({});
    bound_api = EGL_NONE;
  });
}

EGLContext eglGetCurrentContext() {
  return call([]() -> EGLContext { return current_binding().context.get(); });
}

EGLDisplay eglGetCurrentDisplay() {
  return call([] { return current_binding().display; });
}

EGLSurface eglGetCurrentSurface(EGLint which) {
  return call([&]() -> EGLSurface {
    require(which == EGL_DRAW || which == EGL_READ, EGL_BAD_PARAMETER);
    return (which == EGL_DRAW ? current_binding().draw : current_binding().read).get();
  });
}

EGLBoolean eglQueryContext(EGLDisplay display, EGLContext context, EGLint name, EGLint* value) {
  return call([&] { store(value, query(*Display::initialized(display).context(context), name)); });
}

}  // extern "C"
}  // namespace pinhole::platform::egl
