// Freezes what the rasterizer needs of the state, into the scene's arena.
#pragma once

#include "gl/snapshot/pipeline.h"

namespace pinhole::gl {

const raster::State& freeze_fragment_state(Context& context, FragmentSource source);

// What the scissor test leaves of the target.
math::Rect writable_area(const Context& context);

// The bits of a colour that glColorMask or glIndexMask lets through.
format::Pixel writable_color_bits(const Context& context);

}  // namespace pinhole::gl
