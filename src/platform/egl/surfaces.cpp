// Making, destroying and asking about windows, pixmaps and pbuffers (EGL 1.5, sections 3.5 and 3.6).
#include <algorithm>

#include "platform/egl/display.h"
#include "platform/egl/pbuffer.h"
#include "platform/x11/native_drawable.h"

namespace pinhole::platform::egl {
namespace {

using Kind = Drawable::Kind;

void check_color_space(const Attributes& asked) {
  const int space = asked.get(EGL_GL_COLORSPACE, EGL_GL_COLORSPACE_LINEAR);
  require(space == EGL_GL_COLORSPACE_LINEAR, space == EGL_GL_COLORSPACE_SRGB ? EGL_BAD_MATCH : EGL_BAD_ATTRIBUTE);
}

EGLSurface add(Display& display, const std::shared_ptr<Drawable>& surface, const Attributes& asked, int render_buffer) {
  surface->attributes = asked;
  surface->attributes.set(EGL_RENDER_BUFFER, render_buffer);
  display.surfaces[surface.get()] = surface;
  return surface.get();
}

EGLSurface create_native(Display& display, EGLConfig handle, Kind kind, uintptr_t id, const Attributes& asked) {
  const EGLint bad_native = kind == Kind::kWindow ? EGL_BAD_NATIVE_WINDOW : EGL_BAD_NATIVE_PIXMAP;
  require((display.connection() || (display.compositor() && kind == Kind::kWindow)) && id, bad_native);
  const Config& config = display.config(handle);
  require(asked.only({EGL_GL_COLORSPACE, EGL_VG_COLORSPACE, EGL_VG_ALPHA_FORMAT,
                      kind == Kind::kWindow ? EGL_RENDER_BUFFER : EGL_NONE}),
          EGL_BAD_ATTRIBUTE);
  check_color_space(asked);
  const int render_buffer = kind == Kind::kWindow ? asked.get(EGL_RENDER_BUFFER, EGL_BACK_BUFFER) : EGL_SINGLE_BUFFER;
  require(render_buffer == EGL_BACK_BUFFER || render_buffer == EGL_SINGLE_BUFFER, EGL_BAD_ATTRIBUTE);
  wayland::Connection* const compositor = display.compositor();
  void* const pointer = reinterpret_cast<void*>(id);
  require(compositor ? !compositor->has_window_for(pointer) : !display.natives.contains(id), EGL_BAD_ALLOC);

  PinholeConfig buffers = config.buffers;
  buffers.double_buffer = render_buffer == EGL_BACK_BUFFER;
  const auto surface = compositor ? compositor->create_window(pointer, config.id, buffers)
                                  : x11::NativeDrawable::create(display.connection(), kind, id, config.id, buffers);
  require(surface != nullptr, bad_native);
  if (!compositor) display.natives.insert(id);
  return add(display, surface, asked, render_buffer);
}

// `native` points to an XID, which is 32 bits wide in XCB and a long in Xlib; or to a wl_egl_window.
template <typename Word>
EGLSurface create_on_platform(EGLDisplay handle, EGLConfig config, Kind kind, const void* native, const Word* list) {
  return call([&] {
    Display& display = Display::initialized(handle);
    auto id = reinterpret_cast<uintptr_t>(native);
    if (native && display.connection()) {
      id = display.source().platform == EGL_PLATFORM_XCB_EXT ? *static_cast<const uint32_t*>(native)
                                                             : *static_cast<const unsigned long*>(native);
    }
    return create_native(display, config, kind, id, {list, EGL_NONE});
  });
}

EGLSurface create_from_id(EGLDisplay handle, EGLConfig config, Kind kind, uintptr_t id, const EGLint* list) {
  return call([&] { return create_native(Display::initialized(handle), config, kind, id, {list, EGL_NONE}); });
}

// Nothing for an attribute that only pbuffers have: the program's value then stays as it is.
std::optional<EGLint> query(Drawable& surface, EGLint name) {
  const auto for_pbuffer = [&](EGLint fallback) {
    return surface.kind() == Kind::kPbuffer ? std::optional(surface.attributes.get(name, fallback)) : std::nullopt;
  };
  switch (name) {
    case EGL_CONFIG_ID: return surface.config_id();
    case EGL_WIDTH: return surface.native_size().value_or(surface.size()).width;
    case EGL_HEIGHT: return surface.native_size().value_or(surface.size()).height;
    case EGL_RENDER_BUFFER: return surface.attributes.get(name);
    case EGL_SWAP_BEHAVIOR: return surface.attributes.get(name, EGL_BUFFER_DESTROYED);
    case EGL_MULTISAMPLE_RESOLVE: return EGL_MULTISAMPLE_RESOLVE_DEFAULT;
    case EGL_GL_COLORSPACE: return EGL_GL_COLORSPACE_LINEAR;
    case EGL_VG_COLORSPACE: return surface.attributes.get(name, EGL_VG_COLORSPACE_sRGB);
    case EGL_VG_ALPHA_FORMAT: return surface.attributes.get(name, EGL_VG_ALPHA_FORMAT_NONPRE);
    case EGL_HORIZONTAL_RESOLUTION:
    case EGL_VERTICAL_RESOLUTION:
    case EGL_PIXEL_ASPECT_RATIO: return EGL_UNKNOWN;
    case EGL_TEXTURE_FORMAT:
    case EGL_TEXTURE_TARGET: return for_pbuffer(EGL_NO_TEXTURE);
    case EGL_LARGEST_PBUFFER:
    case EGL_MIPMAP_TEXTURE:
    case EGL_MIPMAP_LEVEL: return for_pbuffer(0);
    default: throw Error{EGL_BAD_ATTRIBUTE};
  }
}

void check_texture_request(const Attributes& asked) {
  const int format = asked.get(EGL_TEXTURE_FORMAT, EGL_NO_TEXTURE),
            target = asked.get(EGL_TEXTURE_TARGET, EGL_NO_TEXTURE);
  require(format == EGL_NO_TEXTURE || format == EGL_TEXTURE_RGB || format == EGL_TEXTURE_RGBA, EGL_BAD_ATTRIBUTE);
  require(target == EGL_NO_TEXTURE || target == EGL_TEXTURE_2D, EGL_BAD_ATTRIBUTE);
  require((format == EGL_NO_TEXTURE) == (target == EGL_NO_TEXTURE), EGL_BAD_MATCH);
}

Pbuffer& texture_source(EGLDisplay display, EGLSurface surface, EGLint buffer) {
  auto* pbuffer = dynamic_cast<Pbuffer*>(Display::initialized(display).surface(surface).get());
  if (!pbuffer) throw Error{EGL_BAD_SURFACE};
  require(buffer == EGL_BACK_BUFFER, EGL_BAD_PARAMETER);
  require(pbuffer->attributes.get(EGL_TEXTURE_FORMAT, EGL_NO_TEXTURE) != EGL_NO_TEXTURE, EGL_BAD_MATCH);
  return *pbuffer;
}

}  // namespace

extern "C" {

EGLSurface eglCreateWindowSurface(EGLDisplay display, EGLConfig config, EGLNativeWindowType window,
                                  const EGLint* list) {
  return create_from_id(display, config, Kind::kWindow, window, list);
}

EGLSurface eglCreatePixmapSurface(EGLDisplay display, EGLConfig config, EGLNativePixmapType pixmap,
                                  const EGLint* list) {
  return create_from_id(display, config, Kind::kPixmap, pixmap, list);
}

EGLSurface eglCreatePlatformWindowSurface(EGLDisplay display, EGLConfig config, void* window, const EGLAttrib* list) {
  return create_on_platform(display, config, Kind::kWindow, window, list);
}

EGLSurface eglCreatePlatformPixmapSurface(EGLDisplay display, EGLConfig config, void* pixmap, const EGLAttrib* list) {
  return create_on_platform(display, config, Kind::kPixmap, pixmap, list);
}

EGLSurface eglCreatePlatformWindowSurfaceEXT(EGLDisplay display, EGLConfig config, void* window, const EGLint* list) {
  return create_on_platform(display, config, Kind::kWindow, window, list);
}

EGLSurface eglCreatePlatformPixmapSurfaceEXT(EGLDisplay display, EGLConfig config, void* pixmap, const EGLint* list) {
  return create_on_platform(display, config, Kind::kPixmap, pixmap, list);
}

EGLSurface eglCreatePbufferSurface(EGLDisplay handle, EGLConfig config_handle, const EGLint* list) {
  return call([&] {
    Display& display = Display::initialized(handle);
    const Config& config = display.config(config_handle);
    const Attributes asked(list, EGL_NONE);
    require(asked.only({EGL_WIDTH, EGL_HEIGHT, EGL_LARGEST_PBUFFER, EGL_TEXTURE_FORMAT, EGL_TEXTURE_TARGET,
                        EGL_MIPMAP_TEXTURE, EGL_GL_COLORSPACE, EGL_VG_COLORSPACE, EGL_VG_ALPHA_FORMAT}),
            EGL_BAD_ATTRIBUTE);
    check_color_space(asked);
    check_texture_request(asked);
    const Size wanted = {asked.get(EGL_WIDTH), asked.get(EGL_HEIGHT)};
    require(wanted.width >= 0 && wanted.height >= 0, EGL_BAD_PARAMETER);
    require(wanted.fitted() == wanted || asked.get(EGL_LARGEST_PBUFFER), EGL_BAD_ALLOC);
    return add(display, std::make_shared<Pbuffer>(config.id, config.buffers, wanted.fitted()), asked, EGL_BACK_BUFFER);
  });
}

// Its only kind of buffer is OpenVG's.
EGLSurface eglCreatePbufferFromClientBuffer(EGLDisplay display, EGLenum, EGLClientBuffer, EGLConfig config,
                                            const EGLint*) {
  return call([&]() -> EGLSurface {
    Display::initialized(display).config(config);
    throw Error{EGL_BAD_PARAMETER};
  });
}

EGLBoolean eglDestroySurface(EGLDisplay display_handle, EGLSurface handle) {
  return call([&] {
    Display& display = Display::initialized(display_handle);
    Drawable& surface = *display.surface(handle);
    surface.close();
    if (const auto* native = dynamic_cast<x11::NativeDrawable*>(&surface)) display.natives.erase(native->id());
    display.textured.erase(handle);
    display.surfaces.erase(handle);
  });
}

EGLBoolean eglQuerySurface(EGLDisplay display, EGLSurface surface, EGLint name, EGLint* value) {
  return call([&] {
    if (const auto found = query(*Display::initialized(display).surface(surface), name)) store(value, *found);
  });
}

EGLBoolean eglSurfaceAttrib(EGLDisplay display, EGLSurface handle, EGLint name, EGLint value) {
  return call([&] {
    Drawable& surface = *Display::initialized(display).surface(handle);
    if (name == EGL_SWAP_BEHAVIOR) {
      require(value == EGL_BUFFER_PRESERVED || value == EGL_BUFFER_DESTROYED, EGL_BAD_PARAMETER);
    } else if (name == EGL_MULTISAMPLE_RESOLVE) {
      require(value == EGL_MULTISAMPLE_RESOLVE_DEFAULT, EGL_BAD_MATCH);
    } else {
      require(name == EGL_MIPMAP_LEVEL, EGL_BAD_ATTRIBUTE);
      require(value == 0, EGL_BAD_PARAMETER);  // a pbuffer has one level
    }
    surface.attributes.set(name, value);
  });
}

EGLBoolean eglBindTexImage(EGLDisplay display, EGLSurface surface, EGLint buffer) {
  return call([&] {
    Pbuffer& pbuffer = texture_source(display, surface, buffer);
    require(!pbuffer.has_texture(), EGL_BAD_ACCESS);
    if (!current_binding().context) return;
    Display::initialized(display).textured.insert(surface);
    pbuffer.bind_texture(pbuffer.attributes.get(EGL_TEXTURE_FORMAT) == EGL_TEXTURE_RGB ? GL_RGB : GL_RGBA);
  });
}

EGLBoolean eglReleaseTexImage(EGLDisplay display, EGLSurface surface, EGLint buffer) {
  return call([&] {
    texture_source(display, surface, buffer).release_texture();
    Display::initialized(display).textured.erase(surface);
  });
}

}  // extern "C"
}  // namespace pinhole::platform::egl
