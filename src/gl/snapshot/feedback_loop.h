// A texture that is sampled while it is drawn into. OpenGL leaves the result undefined (ARB_framebuffer_object, section
// 4.4.3). Here each draw samples a copy of the image as all earlier draws have left it.
#pragma once

#include <vector>

#include "raster/render_target.h"

namespace pinhole::gl {

struct Context;

bool is_drawn_into(const raster::Buffer& image, const raster::Target& target);

struct FeedbackCopy {
  std::shared_ptr<FenceSet> original;  // the identity of the image
  format::Image pixels;
};

// Draws the scene, freezes the state again, and gives the texture units copies of the images that are drawn into.
void break_feedback_loop(Context& context);

}  // namespace pinhole::gl
