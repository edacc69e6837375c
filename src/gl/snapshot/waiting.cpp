#include "gl/snapshot/waiting.h"

#include "gl/context.h"
#include "gl/framebuffer/draw_target.h"
#include "os/output.h"

namespace pinhole::gl {
namespace {

std::atomic<unsigned long> losses = 0;

void note_lost_drawing() {
  if (losses++ == 0) os::say("memory ran out and some drawing was lost, so the picture is wrong");
}

// A scene draws into a surface's buffers wherever those are when it is drawn. They may have been swapped or given other
// memory since it was recorded, and the old memory may be gone. False if there is no memory for the new buffers.
bool follow_surface(Pipeline& pipeline) noexcept try {
  if (!pipeline.surface || pipeline.surface->version() == pipeline.surface_version) return true;
  raster::Target target = target_of(*pipeline.surface, pipeline.draw_buffer);
  target.shortcuts = pipeline.scene.target().shortcuts;
  // A new size empties every buffer, and so undoes the scene's drawing.
  if (target.bounds() != pipeline.scene.target().bounds()) pipeline.scene.discard();
  pipeline.scene.set_target(std::move(target));
  return true;
} catch (...) {
  pipeline.scene.discard();
  return false;
}

}  // namespace

math::Rect draw_scene(Context& context, bool may_queue) noexcept {
  Pipeline& pipeline = context.pipeline;
  pipeline.finish_last_frame();
  pipeline.dirty |= kDirtySnapshots;
  pipeline.feedback_copies.clear();
  pipeline.given_up_before = context.shared->bytes_given_up->load(std::memory_order_relaxed);
  const bool has_target = !pipeline.scene.has_work() || follow_surface(pipeline);
  const auto [area, is_whole] = pipeline.scene.draw(may_queue ? pipeline.last_frame.get() : nullptr);
  if (!has_target || !is_whole) {
    note_lost_drawing();
    report_failure(context, kNoMemory, "drawing");
  }
  return area;
}

void draw_scene_if_full(Context& context) noexcept {
  const Pipeline& pipeline = context.pipeline;
  const size_t given_up = context.shared->bytes_given_up->load(std::memory_order_relaxed) - pipeline.given_up_before;
  if (pipeline.scene.byte_count() + given_up > render::kMemoryCap) draw_scene(context);
}

void wait_for(Context& context, const raster::Buffer& buffer) {
  context.flush_vertices();
  context.pipeline.finish_last_frame();
  const render::Scene& scene = context.pipeline.scene;
  if (scene.has_work() && buffer.writers && buffer.writers->contains(scene.fence())) draw_scene(context);
  draw_binned(buffer, context.pipeline.workers);
}

void wait_for(Context& context, Fence fence) {
  context.pipeline.finish_last_frame();
  if (fence == context.pipeline.scene.fence()) draw_scene(context);
}

bool make_room(Context& context) noexcept {
  // Selection and feedback report each primitive as they go, so a command of theirs can't be run twice.
  if (context.render_mode != GL_RENDER) return false;
  try {
    throw;
  } catch (const std::bad_alloc&) {
    draw_scene(context);
    context.pipeline.scene.free_memory();
    context.pipeline.last_frame = nullptr;
    return true;
  } catch (...) {
    return false;
  }
}

void with_retry(Context& context, FunctionRef action) {
  for (bool is_first_try = true;; is_first_try = false) {
    try {
      return action();
    } catch (const std::bad_alloc&) {
      if (!is_first_try || !make_room(context)) fail(kNoMemory.code, kNoMemory.rule);
    }
  }
}

void draw_with_retry(Context& context, FunctionRef action) {
  try {
    with_retry(context, action);
  } catch (const Error& error) {
    if (error.code == GL_OUT_OF_MEMORY && context.render_mode == GL_RENDER) note_lost_drawing();
    throw;
  }
}

unsigned long lost_drawing_count() { return losses; }

}  // namespace pinhole::gl
