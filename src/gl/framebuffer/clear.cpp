#include "gl/framebuffer/clear.h"

#include "gl/context.h"
#include "gl/framebuffer/accumulation.h"
#include "gl/snapshot/fragment_state.h"

namespace pinhole::gl {
namespace {

// If so, a back buffer need not be given its last picture again after a swap.
bool overwrites_all_color(const Context& context) {
  if (!(context.shortcuts() & raster::kLazyBackBuffer)) return false;
  const State& state = context.state;
  const bool unmasked =
      context.config.color_index ? (state.color.index_mask & 0xFF) == 0xFF : state.color.write_mask == ~0u;
  if (!unmasked || !context.draw_surface || context.render_mode != GL_RENDER) return false;
  const math::Rect all = context.draw_surface->bounds();
  return !state.enables[kScissorTest] || (state.scissor.rect() & all) == all;
}

format::Pixel depth_stencil_bits(const Context& context, GLbitfield buffers) {
  const Pipeline& pipeline = context.pipeline;
  format::Pixel bits = 0;
  if (buffers & GL_DEPTH_BUFFER_BIT && pipeline.has_depth && context.state.depth.write) bits |= format::kDepthBits;
  if (buffers & GL_STENCIL_BUFFER_BIT && pipeline.has_stencil)
    bits |= context.state.stencil.front.write_mask << format::kStencilShift;
  // Whole words are cleared without being read. A buffer that has no stencil has nothing else in them.
  if (bits != format::kDepthBits || pipeline.has_stencil) return bits;
  const Framebuffer* const object = context.framebuffers.draw.get();
  return object && holds_stencil(object->attachments[kDepthAttachment].image().format.content) ? bits : ~0u;
}

}  // namespace

void clear(Context& context, GLbitfield buffers) {
  constexpr GLbitfield kAll = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
  require_value(!(buffers & ~kAll),
                "mask may only have the bits of the colour, depth, stencil and accumulation buffers");
  context.flush_vertices();
  require_drawable(context, buffers & GL_COLOR_BUFFER_BIT && overwrites_all_color(context));
  if (context.render_mode != GL_RENDER) return;

  const State& state = context.state;
  Pipeline& pipeline = context.pipeline;
  finish_frame_if_full(context);
  const raster::Clear command = {
      writable_area(context),
      context.config.color_index ? rounded(state.color.clear_index) & 0xFF : format::pack_color(state.color.clear),
      buffers & GL_COLOR_BUFFER_BIT ? writable_color_bits(context) : 0,
      format::pack_depth(static_cast<float>(state.depth.clear)) |
          (pipeline.has_stencil ? static_cast<format::Pixel>(state.stencil.clear) << format::kStencilShift : 0),
      depth_stencil_bits(context, buffers)};
  if (context.inspector) begin_inspected(context, {DrawCall::Clear, "glClear", buffers, &command});
  if (command.color_mask || command.depth_stencil_mask)
    pipeline.renderer.clear(pipeline.renderer.arena().make<raster::Clear>() = command);
  if (context.inspector) end_inspected(context, DrawCall::Clear);
  if (command.color_mask && !pipeline.draws_to_object && context.draw_surface) context.draw_surface->count_clear();
  context.front_needs_showing |= pipeline.draws_to_front;
  if (context.diagnosis) context.diagnosis->note_clear(command);
  if (buffers & GL_ACCUM_BUFFER_BIT) clear_accumulation(context);
}

void clear_color(Context& context, Vec4 color) { context.state.color.clear = saturate(color); }
void clear_index(Context& context, float index) { context.state.color.clear_index = index; }
void clear_depth(Context& context, double depth) { context.state.depth.clear = math::saturate(depth); }
void clear_stencil(Context& context, GLint value) { context.state.stencil.clear = value; }

}  // namespace pinhole::gl
