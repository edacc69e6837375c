// The windows and contexts of GLUT and Pinhole::SDL2. Programs take them to be GLX's, so GLX finds them here.
#pragma once

#include <functional>
#include <memory>

#include "platform/present/binding.h"
#include "platform/present/memory_window.h"

namespace pinhole::platform {

// What X knows a window by. Both are null on another window system, and `id` for a window that has none of its own.
struct X11Names {
  void* display = nullptr;
  uintptr_t id = 0;
};

class ToolkitWindow final : public MemoryWindow {
 public:
  struct Handlers {
    std::function<void()> swap, show_front, check_size;
  };

  // Throws std::bad_alloc.
  static std::shared_ptr<ToolkitWindow> create(const PinholeConfig& buffers, X11Names names, Handlers handlers);

  // By its GLXDrawable; null if there is none.
  static std::shared_ptr<ToolkitWindow> find(uintptr_t handle);

  void close() override;
  void swap() override;

  // For making it current with this context.
  Binding binding(std::shared_ptr<Context> context);

 private:
  ToolkitWindow(const PinholeConfig& buffers, X11Names names, Handlers handlers);

  void* display_;
  uintptr_t handle_;
  Handlers handlers_;
  bool closed_ = false;
};

// Lets GLX find a context by its core, for as long as it lives. Throws std::bad_alloc.
std::shared_ptr<Context> publish_toolkit_context(std::shared_ptr<Context> context);
std::shared_ptr<Context> find_toolkit_context(PinholeContext* core);

// A GLXDrawable that is no XID, since those leave the top three of 32 bits clear.
uintptr_t new_drawable_handle();

// Whether the current context's GL_EXTENSIONS has this whole name.
bool has_extension(const char* name);

}  // namespace pinhole::platform
