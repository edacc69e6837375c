// For WGL, which joins contexts after they are made, and deletes none that another thread has.
#pragma once

#include <GL/pinhole.h>

#include <span>

namespace pinhole::embedding {

// Gives the objects of `from` to `to`, and to those of `others` that share with `to`. False, changing nothing, if they
// have objects already, or one of them is current on another thread.
bool share_objects(PinholeContext& from, PinholeContext& to, std::span<PinholeContext* const> others);

bool is_current_elsewhere(PinholeContext& context);

}  // namespace pinhole::embedding
