// Connects an EGL display to its window system, and finds its objects by their handles.
#include "platform/egl/display.h"

#include <algorithm>

#include "platform/glx_and_egl/config_matching.h"

namespace pinhole::platform::egl {
namespace {

std::map<Source, Display>& displays() {
  static auto& all = *new std::map<Source, Display>;  // a display's handle is good until the process is gone
  return all;
}

template <typename Objects>
const auto& find(const Objects& objects, void* handle, EGLint error) {
  const auto found = objects.find(handle);
  require(found != objects.end(), error);
  return found->second;
}

}  // namespace

std::recursive_mutex& mutex() {
  static std::recursive_mutex mutex;
  return mutex;
}

Display& Display::of(const Source& source) { return displays().try_emplace(source, source).first->second; }

Display& Display::any(EGLDisplay handle) {
  for (auto& [source, display] : displays()) {
    if (&display == handle) return display;
  }
  throw Error{EGL_BAD_DISPLAY};
}

Display& Display::initialized(EGLDisplay handle) {
  Display& display = any(handle);
  require(!display.configs_.empty(), EGL_NOT_INITIALIZED);
  return display;
}

// Returns the screen.
int Display::connect() {
  if (source_.platform == EGL_PLATFORM_SURFACELESS_MESA || source_.platform == EGL_PLATFORM_DEVICE_EXT) return 0;
  if (source_.platform == EGL_PLATFORM_WAYLAND_KHR) {
    compositor_ = wayland::Connection::open(source_.native);
    return require(compositor_ != nullptr, EGL_NOT_INITIALIZED), 0;
  }
  int screen = 0;
  if (!source_.native) {
    connection_ = x11::Connection::open(screen);
  } else if (source_.platform == EGL_PLATFORM_XCB_EXT) {
    connection_ = x11::Connection::of(static_cast<xcb_connection_t*>(source_.native));
  } else {
    connection_ = x11::Connection::of(static_cast<_XDisplay*>(source_.native));
    screen = x11::default_screen(static_cast<_XDisplay*>(source_.native));
  }
  require(connection_ || source_.platform == EGL_NONE, EGL_NOT_INITIALIZED);
  return source_.screen < 0 ? screen : source_.screen;
}

void Display::initialize() {
  // An Xlib display that was closed without eglTerminate may have left its address to a new one.
  if (connection_ && xcb_connection_has_error(connection_->xcb())) terminate();
  if (!configs_.empty()) return;
  const int screen = connect();

  std::vector<x11::Visual> visuals = connection_ ? connection_->visuals(screen) : std::vector<x11::Visual>(1);
  require(!visuals.empty(), EGL_NOT_INITIALIZED);
  const auto translucent =
      std::find_if(visuals.begin() + 1, visuals.end(), [](auto& visual) { return visual.depth == 32; });

  std::vector<Config> configs;
  const auto add = [&](const PinholeConfig& buffers, const x11::Visual& visual) {
    configs.push_back(
        {static_cast<int>(configs.size()) + 1, buffers, visual.type.visual_id, connection_ || compositor_});
  };
  for (const PinholeConfig& buffers : basic_buffer_sets()) add(buffers, visuals.front());
  for (const PinholeConfig& buffers : basic_buffer_sets()) {
    if (buffers.alpha && translucent != visuals.end()) add(buffers, *translucent);
  }
  configs_ = std::move(configs);
}

void Display::terminate() {
  contexts.clear();
  for (const auto& [handle, surface] : surfaces) surface->close();
  surfaces.clear();
  natives.clear();
  textured.clear();
  fences.clear();
  configs_.clear();
  connection_.reset();
  compositor_.reset();
}

const Config& Display::config(EGLConfig handle) const {
  const size_t index = reinterpret_cast<uintptr_t>(handle) - 1;
  require(index < configs_.size(), EGL_BAD_CONFIG);
  return configs_[index];
}

const std::shared_ptr<Context>& Display::context(EGLContext handle) const {
  return find(contexts, handle, EGL_BAD_CONTEXT);
}

const std::shared_ptr<Drawable>& Display::surface(EGLSurface handle) const {
  return find(surfaces, handle, EGL_BAD_SURFACE);
}

}  // namespace pinhole::platform::egl
