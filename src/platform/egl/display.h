// An EGL display with its configs and objects; and EGL's errors.
#pragma once

#include <atomic>
#include <map>
#include <memory>
#include <mutex>
#include <new>
#include <optional>
#include <set>
#include <tuple>
#include <type_traits>
#include <vector>

#include "os/no_cancellation.h"
#include "platform/egl/api.h"
#include "platform/present/binding.h"
#include "platform/wayland/connection.h"
#include "platform/x11/connection.h"

namespace pinhole::platform::egl {

// Thrown inside call(), for eglGetError to return.
struct Error {
  EGLint code;
};

struct Config {
  int id;  // also the value of its EGLConfig handle
  PinholeConfig buffers;
  xcb_visualid_t visual;  // 0 but on X
  bool has_windows;

  // Nothing if EGL has no such attribute.
  std::optional<EGLint> attribute(EGLint name) const;
};

inline EGLConfig handle_of(const Config& config) { return reinterpret_cast<EGLConfig>(intptr_t{config.id}); }

// What a program names when it asks for a display. The same source always gives the same display.
struct Source {
  EGLenum platform = EGL_NONE;  // none for X11 if there is a server, and otherwise surfaceless
  void* native = nullptr;
  int screen = -1;  // negative for the default

  auto key() const { return std::tuple(platform, reinterpret_cast<uintptr_t>(native), screen); }
  bool operator<(const Source& other) const { return key() < other.key(); }
};

class Display {
 public:
  static Display& of(const Source& source);

  // These two throw an Error for a bad handle, and the second for a display that is not initialized.
  static Display& any(EGLDisplay handle);
  static Display& initialized(EGLDisplay handle);

  explicit Display(const Source& source) : source_(source) {}

  void initialize();
  void terminate();

  const Source& source() const { return source_; }
  const std::vector<Config>& configs() const { return configs_; }

  // Each is null on any other platform.
  const std::shared_ptr<x11::Connection>& connection() const { return connection_; }
  wayland::Connection* compositor() const { return compositor_.get(); }

  // These throw an Error for a bad handle.
  const Config& config(EGLConfig handle) const;
  const std::shared_ptr<Context>& context(EGLContext handle) const;
  const std::shared_ptr<Drawable>& surface(EGLSurface handle) const;

  // A handle is its object's address.
  std::map<EGLContext, std::shared_ptr<Context>> contexts;
  std::map<EGLSurface, std::shared_ptr<Drawable>> surfaces;
  std::set<EGLSync> fences;
  std::set<xcb_drawable_t> natives;  // those of X that have a surface
  std::set<EGLSurface> textured;     // the pbuffers that are bound to a texture

 private:
  int connect();

  Source source_;
  std::shared_ptr<x11::Connection> connection_;
  std::shared_ptr<wayland::Connection> compositor_;
  std::vector<Config> configs_;
};

inline const Binding& current_binding() { return platform::current_binding(Api::kEgl); }

inline thread_local EGLint last_error = EGL_SUCCESS;

// The last EGL_RENDERABLE_TYPE that any thread gave to eglChooseConfig, or 0.
inline std::atomic<EGLint> last_renderable_type;

// Guards every display.
std::recursive_mutex& mutex();

// Runs the body of an EGL function under the lock, and sets the thread's error. If `work` fails the result is zero.
// If it returns nothing, success is EGL_TRUE.
template <typename Work>
auto call(Work work) {
  using Result = std::invoke_result_t<Work>;
  if constexpr (std::is_void_v<Result>) {
    return call([&]() -> EGLBoolean { return work(), EGL_TRUE; });
  } else {
    try {
      const NoCancellation no_cancellation;
      const std::lock_guard lock(mutex());
      last_error = EGL_SUCCESS;
      return work();
    } catch (const Error& error) {
      last_error = error.code;
    } catch (const std::bad_alloc&) {
      last_error = EGL_BAD_ALLOC;
    }
    return Result();
  }
}

inline void require(bool condition, EGLint error) {
  if (!condition) throw Error{error};
}

// Gives the program a result through its pointer.
template <typename Out, typename Value>
void store(Out* out, Value value) {
  require(out, EGL_BAD_PARAMETER);
  *out = static_cast<Out>(value);
}

}  // namespace pinhole::platform::egl
