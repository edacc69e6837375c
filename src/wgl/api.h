// What all of WGL's functions share: their declarations, their way of failing, and their tables of handles.
#pragma once

#define _GDI32_  // NOLINT(bugprone-reserved-identifier): windows.h would otherwise have these functions imported
#include <windows.h>

#define WGL_WGLEXT_PROTOTYPES
#include <GL/pinhole.h>
#include <GL/wglext.h>

#include <map>
#include <memory>
#include <mutex>
#include <new>
#include <vector>

// Starts the definition of a function that Microsoft's opengl32.dll exports.
#define PINHOLE_WGL(Result) extern "C" __declspec(dllexport) Result WINAPI

namespace pinhole::wgl {

struct Failure {
  DWORD error;
};

inline void require(bool holds, DWORD error) {
  if (!holds) throw Failure{error};
}

// What `work` returns; or if it fails, zero, with the reason left for GetLastError.
template <class Work>
auto guarded(Work work) noexcept -> decltype(work()) try {
  return work();
} catch (const Failure& failure) {
  return SetLastError(failure.error), decltype(work())();
} catch (const std::exception&) {
  return SetLastError(ERROR_NOT_ENOUGH_MEMORY), decltype(work())();
}

// The extensions' errors, as drivers report them.
constexpr DWORD extension_error(DWORD code) { return 0xC0070000 | code; }

template <class Handle, class Object>
class Handles {
 public:
  // Never destroyed: a program may still draw while it exits.
  static Handles& only() {
    static auto& handles = *new Handles;
    return handles;
  }

  std::shared_ptr<Object> find(Handle handle) {
    const std::lock_guard lock(mutex_);
    const auto found = objects_.find(handle);
    return found == objects_.end() ? nullptr : found->second;
  }

  std::shared_ptr<Object> at(Handle handle) {
    std::shared_ptr<Object> object = find(handle);
    return require(object != nullptr, ERROR_INVALID_HANDLE), object;
  }

  std::vector<std::shared_ptr<Object>> all() {
    const std::lock_guard lock(mutex_);
    std::vector<std::shared_ptr<Object>> objects;
    for (const auto& entry : objects_) objects.push_back(entry.second);
    return objects;
  }

  void set(Handle handle, std::shared_ptr<Object> object) {
    const std::lock_guard lock(mutex_);
    objects_[handle].swap(object);
  }

  template <class Goes>
  void remove_if(Goes goes) {
    const std::lock_guard lock(mutex_);
    std::erase_if(objects_, [&](const auto& entry) { return goes(entry.first, *entry.second); });
  }

  void remove(Handle handle) {
    remove_if([handle](Handle other, const Object& /*object*/) { return other == handle; });
  }

 private:
  std::mutex mutex_;
  std::map<Handle, std::shared_ptr<Object>> objects_;
};

}  // namespace pinhole::wgl
