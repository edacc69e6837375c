#include "gl/framebuffer/window_size.h"

#include "gl/context.h"
#include "gl/framebuffer/clear.h"

namespace pinhole::gl {
namespace {

// The callback may finish the context's drawing, which can't be done while the batch is being filled or sent on.
void call_check_size(Context& context) {
  if (context.batch.empty() && !context.batch.is_open()) {
    context.draw_surface->callbacks().call(&Surface::Callbacks::check_size);
  }
}

}  // namespace

void check_window_size(Context& context) {
  if (!context.draw_surface || context.framebuffers.draw) return;
  if (!context.draw_surface->frame_has_begun()) return call_check_size(context);

  const std::optional<OpeningClear> opening = context.opening_clear;
  if (!opening || opening->draw_buffer != context.state.color.draw_buffer) return;
  const math::Rect before = context.draw_surface->bounds();
  call_check_size(context);
  if (context.draw_surface && context.draw_surface->bounds() != before) repeat_clear(context, opening->command);
}

void begin_frame(Context& context) {
  if (!context.draw_surface || context.framebuffers.draw) return;
  context.opening_clear.reset();
  if (context.draw_surface->begin_frame()) call_check_size(context);
}

void end_frame(Context& context) {
  context.draw_surface->end_frame();
  context.opening_clear.reset();
  context.pipeline.dirty |= kDirtyTarget;
}

}  // namespace pinhole::gl
