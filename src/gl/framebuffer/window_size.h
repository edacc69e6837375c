// When a window's buffers may take on a new size. That empties them, so a frame keeps the size that it began with.
//
// A frame begins with the first command that draws on the surface. It ends at a swap or when the front buffer is shown,
// and begins again when all its colour is cleared. The surface's `check_size` callback is called only where it loses
// no drawing, and only on a thread whose context draws on the surface.
#pragma once

#include <GL/gl.h>

#include "raster/state.h"

namespace pinhole::gl {

struct Context;

// The clears of the whole surface that are all that a frame holds so far. They can be repeated at another size.
struct OpeningClear {
  raster::Clear command;
  GLenum draw_buffer;
};

// Lets the draw surface follow its window, unless that would lose drawing.
void check_window_size(Context& context);

// Call before a command draws, whenever the target is dirty. Ending a frame makes it so.
void begin_frame(Context& context);
void end_frame(Context& context);

}  // namespace pinhole::gl
