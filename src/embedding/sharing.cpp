#include "embedding/sharing.h"

#include <vector>

#include "embedding/handles.h"

namespace pinhole::embedding {
namespace {

// Its `handover` must be locked.
bool has_another_thread(const PinholeContext& context) {
  return context.threads > (&context == pinholeGetCurrentContext());
}

}  // namespace

bool share_objects(PinholeContext& from, PinholeContext& to, std::span<PinholeContext* const> others) {
  static std::mutex one_at_a_time;  // since it takes several contexts' locks
  return guarded([&] {
    const std::lock_guard lock(one_at_a_time);
    if (to.shared == from.shared) return true;
    std::vector<PinholeContext*> group = {&to};
    for (PinholeContext* other : others) {
      if (other != &to && other->shared == to.shared) group.push_back(other);
    }
    std::vector<std::unique_lock<decltype(to.handover)>> locks;
    for (PinholeContext* member : group) {
      locks.emplace_back(member->handover);
      require(!has_another_thread(*member), "the context is current on another thread");
    }
    const gl::SharedObjects& own = *to.shared;
    require(own.textures.empty() && own.buffers.empty() && own.renderbuffers.empty() && own.lists.empty(),
            "the context has objects already");
    for (PinholeContext* member : group) {
      if (member->threads) member->finish();
      member->shared = from.shared;
      member->pipeline.given_up_before = *from.shared->bytes_given_up;
    }
    return true;
  });
}

bool is_current_elsewhere(PinholeContext& context) {
  const std::lock_guard lock(context.handover);
  return has_another_thread(context);
}

}  // namespace pinhole::embedding
