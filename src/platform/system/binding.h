// GLX and EGL contexts, and what is current on each thread. Whatever is current outlives its handle.
#pragma once

#include <GL/pinhole.h>

#include <cstdint>
#include <memory>

#include "platform/system/drawable.h"

namespace pinhole::platform {

class Context {
 public:
  // Throws std::bad_alloc.
  Context(int config_id, const PinholeConfig& buffers, const Context* share);
  ~Context();
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;

  int config_id() const { return config_id_; }
  PinholeContext* core() const { return core_; }

 private:
  int config_id_;
  PinholeContext* core_;
};

struct Binding {
  void* display = nullptr;
  std::shared_ptr<Context> context;
  std::shared_ptr<Drawable> draw, read;
  uintptr_t draw_handle = 0, read_handle = 0;  // the names that the program used for them

  bool operator==(const Binding&) const = default;
};

// The calling thread's binding: an empty one if it has no context, or one from another window system.
const Binding& current_binding();

// False, changing nothing, if the context is current on another thread. An empty binding releases the current one.
bool bind(Binding binding);

}  // namespace pinhole::platform
