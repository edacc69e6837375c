#include "gl/framebuffer/clear.h"

#include "gl/context.h"
#include "gl/framebuffer/accumulation.h"
#include "gl/framebuffer/draw_target.h"
#include "gl/snapshot/fragment_state.h"

namespace pinhole::gl {
namespace {

// If so, a back buffer need not be given its last picture again after a swap.
bool overwrites_back_buffer(Context& context) {
  if (!(context.shortcuts() & raster::kLazyBackBuffer) || !draws_to_back(context)) return false;
  const State& state = context.state;
  const bool unmasked =
      context.config.color_index ? (state.color.index_mask & 0xFF) == 0xFF : state.color.write_mask == ~0u;
  if (!unmasked) return false;
  const math::Rect all = context.draw_surface->bounds();
  return !state.enables[kScissorTest] || (state.scissor.rect() & all) == all;
}

raster::Clear clear_command(const Context& context, GLbitfield buffers) {
  const State& state = context.state;
  const raster::Target& target = context.pipeline.scene.target();
  raster::Clear command = {writable_area(context)};
  if (buffers & GL_COLOR_BUFFER_BIT) {
    const bool indexed = context.config.color_index;
    command.color = {indexed ? rounded(state.color.clear_index) & 0xFF : format::pack_color(state.color.clear),
                     writable_color_bits(context)};
  }
  if (buffers & GL_DEPTH_BUFFER_BIT && target.depth && state.depth.write)
    command.depth = {target.depth.depth_format().encode(static_cast<float>(state.depth.clear)), target.depth.bits};
  if (buffers & GL_STENCIL_BUFFER_BIT && target.stencil) {
    command.stencil = {static_cast<format::Pixel>(state.stencil.clear) << format::kStencilShift,
                       state.stencil.front.write_mask << format::kStencilShift};
  }
  return command;
}

}  // namespace

void clear(Context& context, GLbitfield buffers) {
  constexpr GLbitfield kAll = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
  require_value(!(buffers & ~kAll),
                "mask may only have the bits of the colour, depth, stencil and accumulation buffers");
  context.flush_vertices();
  require_drawable(context);
  if (context.render_mode != GL_RENDER) return;

  Pipeline& pipeline = context.pipeline;
  draw_scene_if_full(context);
  const raster::Clear command = clear_command(context, buffers);
  if (context.inspector) begin_inspected(context, {DrawCall::Clear, "glClear", buffers, &command});
  if (command.color.mask | command.depth.mask | command.stencil.mask)
    draw_with_retry(context, [&] { pipeline.scene.add(pipeline.scene.arena().make<raster::Clear>() = command); });
  if (context.inspector) end_inspected(context, DrawCall::Clear);
  if (command.color.mask && pipeline.surface) pipeline.surface->count_clear();
  if (command.color.mask && overwrites_back_buffer(context)) pipeline.surface->skip_copy_back();
  context.front_needs_showing |= pipeline.draws_to_front;
  if (context.diagnosis) context.diagnosis->note_clear(command);
  if (buffers & GL_ACCUM_BUFFER_BIT) clear_accumulation(context);
}

void clear_color(Context& context, Vec4 color) { context.state.color.clear = saturate(color); }
void clear_index(Context& context, float index) { context.state.color.clear_index = index; }
void clear_depth(Context& context, double depth) { context.state.depth.clear = math::saturate(depth); }
void clear_stencil(Context& context, GLint value) { context.state.stencil.clear = value; }

}  // namespace pinhole::gl
