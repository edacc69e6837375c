// How a buffer knows which drawing it waits for.
#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <mutex>
#include <vector>

namespace pinhole {

// Names the work of one scene. No two scenes in a process have the same fence, and none has `None`.
enum class Fence : uint64_t { None };

inline Fence new_fence() {
  static std::atomic<uint64_t> last = 0;
  return static_cast<Fence>(++last);
}

// The scenes that will write to a buffer when they are drawn. Contexts on several threads may each have one.
class FenceSet {
 public:
  void add(Fence fence) {
    const std::lock_guard lock(mutex_);
    fences_.push_back(fence);
  }

  void remove(Fence fence) {
    const std::lock_guard lock(mutex_);
    std::erase(fences_, fence);
  }

  bool contains(Fence fence) const {
    const std::lock_guard lock(mutex_);
    return std::ranges::find(fences_, fence) != fences_.end();
  }

 private:
  mutable std::mutex mutex_;
  std::vector<Fence> fences_;
};

}  // namespace pinhole
