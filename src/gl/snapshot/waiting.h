// When the scene is drawn: when a buffer or a query that waits for it is needed, when it is full, and when memory runs
// out.
#pragma once

#include <new>

#include "gl/error.h"
#include "raster/buffer.h"

namespace pinhole::gl {

struct Context;

// Draws the scene, but not the vertices that are still in the batch. Returns a rectangle around what has changed.
math::Rect draw_scene(Context& context) noexcept;
void draw_scene_if_full(Context& context) noexcept;

// After these, this context has no drawing left for the buffer or the fence. Ordering the commands of different
// contexts is the program's job (OpenGL 1.5 section 5.5).
void wait_for(Context& context, const raster::Buffer& buffer);
void wait_for(Context& context, Fence fence);

// Only for a catch block. If memory has run out, draws the scene, frees its memory and returns true.
[[gnu::cold]] bool make_room(Context& context) noexcept;

// Runs the action, and if memory runs out, makes room and runs it once more. When the action throws, it must have had
// no effect. It must also hold no pointer into the scene's arena from before.
template <class Action>
decltype(auto) with_retry(Context& context, Action action) {
  for (bool is_first_try = true;; is_first_try = false) {
    try {
      return action();
    } catch (const std::bad_alloc&) {
      if (!is_first_try || !make_room(context)) fail(kNoMemory.code, kNoMemory.rule);
    }
  }
}

// Says on stderr, once, that some drawing is lost, and counts the loss so that a capture can fail.
[[gnu::cold]] void note_lost_drawing() noexcept;
unsigned long lost_drawing_count();

// The same as `with_retry`, for an action that draws.
template <class Action>
void draw_with_retry(Context& context, Action action) try {
  with_retry(context, action);
} catch (const Error& error) {
  if (error.code == GL_OUT_OF_MEMORY) note_lost_drawing();
  throw;
}

}  // namespace pinhole::gl
