// For wglShareLists, which joins contexts after they are made.
#pragma once

#include <GL/pinhole.h>

namespace pinhole::embedding {

// Gives `to` the objects of `from`. False if it has some of its own, or is current on another thread.
bool share_objects(PinholeContext& from, PinholeContext& to);

}  // namespace pinhole::embedding
