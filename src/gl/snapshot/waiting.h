// When the scene is drawn: when a buffer or a query that waits for it is needed, when it is full, and when memory runs
// out.
#pragma once

#include "base/function_ref.h"
#include "raster/buffer.h"

namespace pinhole::gl {

struct Context;

// Draws the scene, but not the vertices that are still in the batch. Returns a rectangle around what has changed.
// If it `may_queue`, the tiles may be left in the pipeline's `last_frame`, for the caller to start.
math::Rect draw_scene(Context& context, bool may_queue = false) noexcept;
void draw_scene_if_full(Context& context) noexcept;

// After these, this context has no drawing left for the buffer or the fence. Ordering the commands of different
// contexts is the program's job (OpenGL 1.5 section 5.5).
void wait_for(Context& context, const raster::Buffer& buffer);
void wait_for(Context& context, Fence fence);

// Only for a catch block. If memory has run out, draws the scene, frees its memory and returns true.
[[gnu::cold]] bool make_room(Context& context) noexcept;

// Runs the action, and if memory runs out, makes room and runs it once more. When the action throws, it must have had
// no effect. It must also hold no pointer into the scene's arena from before.
void with_retry(Context& context, FunctionRef action);
// The same, for an action that draws. If it fails, the loss is said on stderr once, and counted so that a capture
// fails.
void draw_with_retry(Context& context, FunctionRef action);
unsigned long lost_drawing_count();

}  // namespace pinhole::gl
