// What an X server with GLX would keep for a connection, kept here on the client's side; and GLX's errors.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <new>
#include <string>
#include <type_traits>
#include <vector>

#include "os/no_cancellation.h"
#include "platform/glx/screen.h"
#include "platform/present/binding.h"
#include "platform/x11/connection.h"
#include "platform/x11/xlib_hooks.h"

namespace pinhole::platform::glx {

// Thrown inside serve(), and delivered to the program's X error handler.
struct Error {
  enum Family { kCore, kGlx };
  Family family;
  int code;
  XID resource = None;
};

struct DrawableEntry {
  std::shared_ptr<Drawable> drawable;
  XID native = None;  // the X window or pixmap. It is also the entry's key for a window that GLX 1.2 draws on.
};

class Server {
 public:
  // Called with no lock held, since a new display has to be asked about itself.
  static Server& of(Display* display);

  // Guards every Server. No Xlib function is called under it: a program may hold XLockDisplay around its GLX calls.
  static std::recursive_mutex& mutex();

  Server(Display* display, const XExtCodes& codes);

  Display* display() const { return display_; }
  const XExtCodes& codes() const { return codes_; }
  const std::shared_ptr<x11::Connection>& connection() const { return connection_; }

  // These give null for a bad argument.
  Screen* find_screen(int number);
  const Config* find_config(int id);
  const Config* find_config(GLXFBConfig handle);
  const Config* find_config(const XVisualInfo* visual);
  DrawableEntry* find_drawable(XID handle);

  // Of a context or drawable. For a toolkit's, which was made from none, it is the one with the same buffers.
  template <class Object>
  const Config* config_of(const Object& object) {
    return object.config_id() == kNoConfigId ? find_config(object.buffers()) : find_config(object.config_id());
  }

  // These throw an Error.
  const Config& config(GLXFBConfig handle);
  const Config& config(const XVisualInfo* visual);
  std::shared_ptr<Context> context(GLXContext handle) const;

  GLXContext add_context(std::shared_ptr<Context> context);
  void remove_context(GLXContext handle);
  void add_drawable(XID handle, DrawableEntry entry);
  void remove_drawable(XID handle);
  bool is_plain_window(XID handle) const;

  // No word comes when the program destroys a window, so the dead ones are looked for now and then.
  void forget_dead_windows();
  void forget_if_dead(XID handle);

 private:
  const Config* find_config(const PinholeConfig& buffers);
  static int close(Display* display, XExtCodes*);

  bool is_dead(const DrawableEntry& entry) const;
  void erase_drawable(XID handle);

  Display* display_;
  std::string name_;
  int default_screen_;
  XExtCodes codes_;
  std::shared_ptr<x11::Connection> connection_;
  std::vector<Screen> screens_;
  std::map<GLXContext, std::shared_ptr<Context>> contexts_;
  std::map<XID, DrawableEntry> drawables_;
  std::map<XID, XID> handle_by_window_;
  size_t looks_put_off_ = 0;
};

inline GLXFBConfig handle_of(const Config& config) { return reinterpret_cast<GLXFBConfig>(intptr_t{config.id}); }

// The core's own handle, which is also what SDL_GLContext is.
inline GLXContext handle_of(const Context* context) {
  return context ? reinterpret_cast<GLXContext>(context->core()) : nullptr;
}

inline const Binding& current_binding() { return platform::current_binding(Api::kGlx); }

// That of the current context; null if there is none. A toolkit's window that is not on X has a stand-in.
Display* current_display();

void report(Display* display, int request, const Error& error);

// Runs `work(server)` under the lock, as the GLX request with this minor opcode. If it fails, the program's error
// handler hears of it and the result is zero.
template <typename Work>
auto serve(Display* display, int request, Work work) -> std::invoke_result_t<Work, Server&> {
  const NoCancellation no_cancellation;
  if (!display || !x11::can_use_xlib()) return std::invoke_result_t<Work, Server&>();
  Error failure = {Error::kCore, BadAlloc};
  try {
    Server& server = Server::of(display);
    const std::lock_guard lock(Server::mutex());
    return work(server);
  } catch (const Error& error) {
    failure = error;
  } catch (const std::bad_alloc&) {
  }
  report(display, request, failure);
  return std::invoke_result_t<Work, Server&>();
}

}  // namespace pinhole::platform::glx
