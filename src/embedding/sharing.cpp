#include "embedding/sharing.h"

#include "embedding/handles.h"

namespace pinhole::embedding {

bool share_objects(PinholeContext& from, PinholeContext& to) {
  return guarded([&] {
    if (to.shared == from.shared) return true;
    const std::lock_guard lock(to.handover);
    const gl::SharedObjects& own = *to.shared;
    require(to.threads == (&to == pinholeGetCurrentContext()), "the context is current on another thread");
    require(own.textures.empty() && own.buffers.empty() && own.renderbuffers.empty() && own.lists.empty(),
            "the context has objects already");
    if (to.threads) to.finish();
    to.shared = from.shared;
    to.pipeline.given_up_before = *to.shared->bytes_given_up;
    return true;
  });
}

}  // namespace pinhole::embedding
