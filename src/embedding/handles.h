// What the handles of GL/pinhole.h stand for, and how its functions fail.
#pragma once

#include <atomic>
#include <mutex>

#include "abi/entry.h"
#include "os/no_cancellation.h"

struct PinholeContext : pinhole::gl::Context {
  using Context::Context;

  std::atomic<int> holders = 1;  // its maker, each thread on which it is current, and each PinholeBinding
  std::atomic<bool> is_destroyed = false;

  std::recursive_mutex handover;     // guards the rest; a surface's callback may change the current context again
  int threads = 0;                   // on which it is current
  const void* last_taker = nullptr;  // the one of them that made it so last, which is the one that may be using it
  bool has_had_surface = false;
};

struct PinholeSurface {
  std::shared_ptr<pinhole::gl::Surface> surface;
};

struct PinholeBinding {
  PinholeContext* context = nullptr;
  PinholeSurface draw, read;
};

namespace pinhole::embedding {

// Tells the caller when what it lent is no longer needed.
struct Loan {
  PinholeCallback release = nullptr;
  void* user = nullptr;

  ~Loan() {
    const NoCancellation no_cancellation;
    if (release) release(user);
  }
};

// Makes the present pinhole* function fail.
inline void require(bool holds, const char* rule) { gl::require_value(holds, rule); }

void note_failure(const char* reason) noexcept;

// What `work` returns; or if it throws, zero, with the reason kept for pinholeGetFailure.
template <class Work>
auto guarded(Work work) noexcept -> decltype(work()) try {
  const DefaultFloatMode mode;
  const NoCancellation no_cancellation;
  return work();
} catch (...) {
  note_failure(gl::error_in_flight().rule);
  return decltype(work())();
}

}  // namespace pinhole::embedding
