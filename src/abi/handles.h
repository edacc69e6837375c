// What the handles of GL/pinhole.h stand for, and how its functions fail.
#pragma once

#include <atomic>

#include "abi/entry.h"

struct PinholeContext : pinhole::gl::Context {
  using Context::Context;

  std::atomic<bool> is_current = false;
  std::atomic<int> holders = 1;  // its maker, and the thread on which it is current
  bool has_had_surface = false;
};

struct PinholeSurface {
  std::shared_ptr<pinhole::gl::Surface> surface;
};

namespace pinhole::abi {

// Makes the present pinhole* function fail.
inline void require(bool holds, const char* rule) { gl::require_value(holds, rule); }

void note_failure() noexcept;

// What `work` returns; or if it throws, zero, with the reason kept for pinholeGetFailure.
template <class Work>
auto guarded(Work work) noexcept -> decltype(work()) try {
  const DefaultFloatMode mode;
  return work();
} catch (...) {
  note_failure();
  return decltype(work())();
}

}  // namespace pinhole::abi
