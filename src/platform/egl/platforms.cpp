// Getting a display on each platform, starting and ending it, and EGL's strings (EGL 1.5, sections 3.1 to 3.3).
#include <dlfcn.h>

#include <cstdlib>
#include <string_view>
#include <utility>

#include "platform/egl/display.h"
#include "platform/glx_and_egl/functions.h"

namespace pinhole::platform::egl {
namespace {

constexpr const char* kClientExtensions =
    "EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration EGL_EXT_device_query "
    "EGL_EXT_platform_base EGL_EXT_platform_device EGL_EXT_platform_x11 EGL_EXT_platform_xcb "
    "EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless"
#ifdef PINHOLE_WAYLAND
    " EGL_EXT_platform_wayland EGL_KHR_platform_wayland"
#endif
    ;
constexpr const char* kDisplayExtensions =
    "EGL_KHR_create_context EGL_KHR_get_all_proc_addresses EGL_KHR_no_config_context EGL_KHR_surfaceless_context";

// The one device is the processor. Its handle is this byte's address.
char device;

// `screen_name` is the one attribute that the platform has, if any.
int screen_asked(const Attributes& asked, int screen_name) {
  require(asked.only({screen_name}), EGL_BAD_ATTRIBUTE);
  return asked.get(screen_name, -1);
}

// A wl_display and a gbm_device each begin with the address of a known symbol. Anything else is taken for Xlib's.
EGLenum platform_of(void* native) {
  Dl_info first = {};
  dladdr(*static_cast<void**>(native), &first);
  const std::string_view name = first.dli_sname ? first.dli_sname : "";
  require(name != "gbm_create_device", EGL_BAD_PARAMETER);
  return name == "wl_display_interface" ? EGL_PLATFORM_WAYLAND_KHR : EGL_PLATFORM_X11_KHR;
}

template <typename Word>
EGLDisplay platform_display(EGLenum platform, void* native, const Word* attributes) {
  return call([&]() -> EGLDisplay {
    const Attributes asked(attributes, EGL_NONE);
    switch (platform) {
      case EGL_PLATFORM_X11_KHR:
        return &Display::of({platform, native, screen_asked(asked, EGL_PLATFORM_X11_SCREEN_KHR)});
      case EGL_PLATFORM_XCB_EXT:
        return &Display::of({platform, native, screen_asked(asked, EGL_PLATFORM_XCB_SCREEN_EXT)});
      case EGL_PLATFORM_WAYLAND_KHR: break;
      case EGL_PLATFORM_SURFACELESS_MESA: require(!native, EGL_BAD_PARAMETER); break;
      case EGL_PLATFORM_DEVICE_EXT: require(native == &device, EGL_BAD_PARAMETER); break;
      default: throw Error{EGL_BAD_PARAMETER};
    }
    return &Display::of({platform, native, screen_asked(asked, EGL_NONE)});
  });
}

}  // namespace

extern "C" {

EGLint eglGetError() { return std::exchange(last_error, EGL_SUCCESS); }

EGLDisplay eglGetDisplay(EGLNativeDisplayType native) {
  return call([&]() -> EGLDisplay {
    const char* chosen = std::getenv("EGL_PLATFORM");
    const std::string_view platform = chosen ? chosen : "";
    if (native) return &Display::of({platform_of(native), native});
    if (platform == "wayland") return &Display::of({EGL_PLATFORM_WAYLAND_KHR});
    return &Display::of({platform == "surfaceless" ? EGLenum{EGL_PLATFORM_SURFACELESS_MESA} : EGL_NONE});
  });
}

EGLDisplay eglGetPlatformDisplay(EGLenum platform, void* native, const EGLAttrib* attributes) {
  return platform_display(platform, native, attributes);
}

EGLDisplay eglGetPlatformDisplayEXT(EGLenum platform, void* native, const EGLint* attributes) {
  return platform_display(platform, native, attributes);
}

EGLBoolean eglInitialize(EGLDisplay display, EGLint* major, EGLint* minor) {
  return call([&] {
    Display::any(display).initialize();
    if (major) *major = 1;
    if (minor) *minor = 5;
  });
}

EGLBoolean eglTerminate(EGLDisplay display) {
  return call([&] { Display::any(display).terminate(); });
}

const char* eglQueryString(EGLDisplay display, EGLint name) {
  return call([&]() -> const char* {
    if (!display && name == EGL_EXTENSIONS) return kClientExtensions;
    if (display || name != EGL_VERSION) Display::initialized(display);
    switch (name) {
      case EGL_CLIENT_APIS: return "OpenGL OpenGL_ES";
      case EGL_EXTENSIONS: return kDisplayExtensions;
      case EGL_VENDOR: return "Pinhole";
      case EGL_VERSION: return "1.5 Pinhole";
      default: throw Error{EGL_BAD_PARAMETER};
    }
  });
}

__eglMustCastToProperFunctionPointerType eglGetProcAddress(const char* name) {
  return call([&] { return find_function(name); });
}

EGLBoolean eglQueryDevicesEXT(EGLint room, EGLDeviceEXT* devices, EGLint* count) {
  return call([&] {
    require(!devices || room > 0, EGL_BAD_PARAMETER);
    store(count, 1);
    if (devices) devices[0] = &device;
  });
}

const char* eglQueryDeviceStringEXT(EGLDeviceEXT handle, EGLint name) {
  return call([&] {
    require(handle == &device, EGL_BAD_DEVICE_EXT);
    require(name == EGL_EXTENSIONS, EGL_BAD_PARAMETER);
    return "EGL_MESA_device_software";
  });
}

EGLBoolean eglQueryDeviceAttribEXT(EGLDeviceEXT handle, EGLint, EGLAttrib*) {
  return call([&] { throw Error{handle == &device ? EGL_BAD_ATTRIBUTE : EGL_BAD_DEVICE_EXT}; });
}

EGLBoolean eglQueryDisplayAttribEXT(EGLDisplay display, EGLint name, EGLAttrib* value) {
  return call([&] {
    Display::initialized(display);
    require(name == EGL_DEVICE_EXT, EGL_BAD_ATTRIBUTE);
    store(value, reinterpret_cast<EGLAttrib>(&device));
  });
}

}  // extern "C"
}  // namespace pinhole::platform::egl
