// Posting pictures, and waiting for drawing to be done (EGL 1.5, sections 3.8 to 3.10).
#include <algorithm>

#include "platform/egl/display.h"
#include "platform/x11/native_drawable.h"

namespace pinhole::platform::egl {
namespace {

std::shared_ptr<Drawable> surface_to_post(const Display& display, EGLSurface handle) {
  const auto& surface = display.surface(handle);
  require(surface == current_binding().draw, EGL_BAD_SURFACE);
  return surface;
}

void check_fence(EGLDisplay display, EGLSync fence) {
  require(Display::initialized(display).fences.contains(fence), EGL_BAD_PARAMETER);
}

}  // namespace

extern "C" {

EGLBoolean eglSwapBuffers(EGLDisplay display, EGLSurface handle) {
  const auto surface = call([&] { return surface_to_post(Display::initialized(display), handle); });
  if (!surface) return EGL_FALSE;
  end_frame(*surface, !surface->double_buffered());
  return call([&] { require(!surface->is_lost(), EGL_BAD_NATIVE_WINDOW); });
}

EGLBoolean eglCopyBuffers(EGLDisplay handle, EGLSurface surface, EGLNativePixmapType pixmap) {
  return call([&] {
    const Display& display = Display::initialized(handle);
    const auto source = surface_to_post(display, surface);
    require(display.connection() != nullptr, EGL_BAD_NATIVE_PIXMAP);
    const auto target = x11::NativeDrawable::create(display.connection(), Drawable::Kind::kPixmap, pixmap, 0, {});
    require(target != nullptr, EGL_BAD_NATIVE_PIXMAP);
    target->show_now(Pixels::of(source->surface(), source->double_buffered() ? GL_BACK : GL_FRONT));
  });
}

EGLBoolean eglSwapInterval(EGLDisplay display, EGLint interval) {
  return call([&] {
    Display::initialized(display);
    require(current_binding().display == display, EGL_BAD_CONTEXT);
    require(current_binding().draw != nullptr, EGL_BAD_SURFACE);
    current_binding().draw->swap_interval = std::clamp(interval, 0, Drawable::kMaxInterval);
  });
}

EGLBoolean eglWaitClient() {
  if (current_binding().context) glFinish();
  if (const auto& surface = current_binding().draw) surface->wait_until_shown();
  return call([] {});
}

EGLBoolean eglWaitGL() { return eglWaitClient(); }

EGLBoolean eglWaitNative(EGLint engine) {
  return call([&] {
    require(engine == EGL_CORE_NATIVE_ENGINE, EGL_BAD_PARAMETER);
    if (const auto& surface = current_binding().draw) surface->wait_for_native();
  });
}

// A fence finishes the drawing before it, and so is signalled from the start.
EGLSync eglCreateSync(EGLDisplay handle, EGLenum type, const EGLAttrib* attributes) {
  return call([&] {
    Display& display = Display::initialized(handle);
    require(type == EGL_SYNC_FENCE, EGL_BAD_PARAMETER);
    require(Attributes(attributes, EGL_NONE).only({}), EGL_BAD_ATTRIBUTE);
    require(current_binding().display == handle, EGL_BAD_MATCH);
    glFinish();
    static uintptr_t fences_made = 0;
    return *display.fences.insert(reinterpret_cast<EGLSync>(++fences_made)).first;
  });
}

EGLBoolean eglDestroySync(EGLDisplay display, EGLSync fence) {
  return call([&] { require(Display::initialized(display).fences.erase(fence), EGL_BAD_PARAMETER); });
}

EGLint eglClientWaitSync(EGLDisplay display, EGLSync fence, EGLint, EGLTime) {
  return call([&] { return check_fence(display, fence), EGL_CONDITION_SATISFIED; });
}

EGLBoolean eglWaitSync(EGLDisplay display, EGLSync fence, EGLint flags) {
  return call([&] {
    check_fence(display, fence);
    require(flags == 0, EGL_BAD_PARAMETER);
    require(current_binding().display == display, EGL_BAD_MATCH);
  });
}

EGLBoolean eglGetSyncAttrib(EGLDisplay display, EGLSync fence, EGLint name, EGLAttrib* value) {
  return call([&] {
    check_fence(display, fence);
    switch (name) {
      case EGL_SYNC_TYPE: return store(value, EGL_SYNC_FENCE);
      case EGL_SYNC_STATUS: return store(value, EGL_SIGNALED);
      case EGL_SYNC_CONDITION: return store(value, EGL_SYNC_PRIOR_COMMANDS_COMPLETE);
      default: throw Error{EGL_BAD_ATTRIBUTE};
    }
  });
}

// OpenGL 1.5 has no call that could use an EGLImage, so no target is offered and no handle is good.
EGLImage eglCreateImage(EGLDisplay display, EGLContext, EGLenum, EGLClientBuffer, const EGLAttrib*) {
  return call([&]() -> EGLImage {
    Display::initialized(display);
    throw Error{EGL_BAD_PARAMETER};
  });
}

EGLBoolean eglDestroyImage(EGLDisplay display, EGLImage) {
  return call([&] {
    Display::initialized(display);
    throw Error{EGL_BAD_PARAMETER};
  });
}

}  // extern "C"
}  // namespace pinhole::platform::egl
