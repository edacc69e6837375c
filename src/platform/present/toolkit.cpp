// Keeps the lists of toolkits' windows and contexts.
#include "platform/present/toolkit.h"

#include <algorithm>
#include <cstring>
#include <map>
#include <mutex>

namespace pinhole::platform {
namespace {

template <class Key, class Object>
class Directory {
 public:
  static Directory& only() {
    static auto& directory = *new Directory;  // exit handlers may still use it
    return directory;
  }

  void add(Key key, const std::shared_ptr<Object>& object) {
    const std::lock_guard lock(mutex_);
    std::erase_if(objects_, [](const auto& entry) { return entry.second.expired(); });
    objects_[key] = object;
  }

  std::shared_ptr<Object> find(Key key) {
    const std::lock_guard lock(mutex_);
    const auto found = objects_.find(key);
    return found == objects_.end() ? nullptr : found->second.lock();
  }

 private:
  std::mutex mutex_;
  std::map<Key, std::weak_ptr<Object>> objects_;
};

using Windows = Directory<uintptr_t, ToolkitWindow>;
using Contexts = Directory<PinholeContext*, Context>;

}  // namespace

std::shared_ptr<ToolkitWindow> ToolkitWindow::create(const PinholeConfig& buffers, X11Names names, Handlers handlers) {
  std::shared_ptr<ToolkitWindow> window(new ToolkitWindow(buffers, names, std::move(handlers)));
  Windows::only().add(window->handle_, window);
  return window;
}

std::shared_ptr<ToolkitWindow> ToolkitWindow::find(uintptr_t handle) {
  auto window = Windows::only().find(handle);
  return window && !window->closed_ ? window : nullptr;
}

ToolkitWindow::ToolkitWindow(const PinholeConfig& buffers, X11Names names, Handlers handlers)
    : MemoryWindow(kNoConfigId, buffers),
      display_(names.display),
      handle_(names.id ? names.id : new_drawable_handle()),
      handlers_(std::move(handlers)) {
  const PinholeCallback show_front = [](void* self) { static_cast<ToolkitWindow*>(self)->handlers_.show_front(); };
  const PinholeCallback check_size = [](void* self) { static_cast<ToolkitWindow*>(self)->handlers_.check_size(); };
  pinholeSetSurfaceCallbacks(surface(), show_front, handlers_.check_size ? check_size : nullptr, this);
}

void ToolkitWindow::close() {
  closed_ = true;
  pinholeSetSurfaceCallbacks(surface(), nullptr, nullptr, nullptr);
}

void ToolkitWindow::swap() {
  if (!closed_) handlers_.swap();
}

Binding ToolkitWindow::binding(std::shared_ptr<Context> context) {
  const std::shared_ptr<Drawable> self = shared_from_this();
  return {Api::kGlx, display_, std::move(context), self, self, handle_, handle_};
}

std::shared_ptr<Context> publish_toolkit_context(std::shared_ptr<Context> context) {
  Contexts::only().add(context->core(), context);
  return context;
}

std::shared_ptr<Context> find_toolkit_context(PinholeContext* core) { return Contexts::only().find(core); }

uintptr_t new_drawable_handle() {
  static std::atomic<uint32_t> next = 1 << 30;
  return next++;
}

bool has_extension(const char* name) {
  if (!name || !*name || std::strchr(name, ' ')) return false;
  const auto* all = reinterpret_cast<const char*>(glGetString(GL_EXTENSIONS));
  const size_t length = std::strlen(name);
  for (const char* at = all; at && (at = std::strstr(at, name)); at += length) {
    if ((at == all || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0')) return true;
  }
  return false;
}

}  // namespace pinhole::platform
