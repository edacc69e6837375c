#include "gl/framebuffer/clear.h"

#include "gl/context.h"
#include "gl/framebuffer/accumulation.h"
#include "gl/framebuffer/draw_target.h"
#include "gl/snapshot/fragment_state.h"

namespace pinhole::gl {
namespace {

bool writes_all_color_bits(const Context& context) {
  const ColorState& color = context.state.color;
  return context.config.color_index ? (color.index_mask & 0xFF) == 0xFF : color.write_mask == ~0u;
}

// If so, a back buffer need not be given its last picture again after a swap.
bool overwrites_back_buffer(Context& context) {
  if (!(context.shortcuts() & raster::kLazyBackBuffer) || !draws_to_back(context)) return false;
  const State& state = context.state;
  const math::Rect all = context.draw_surface->bounds();
  return writes_all_color_bits(context) && (!state.enables[kScissorTest] || (state.scissor.rect() & all) == all);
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

// Gives the window its depth buffer and its new size, if this clear allows it. If the frame will then hold nothing but
// clears of the whole surface, returns what the earlier ones come to.
std::optional<raster::Clear> prepare_window(Context& context, GLbitfield buffers) {
  if (!context.draw_surface || context.framebuffers.draw || context.render_mode != GL_RENDER) return std::nullopt;
  if (buffers & GL_DEPTH_BUFFER_BIT && context.state.depth.write) context.draw_surface->set_depth_hidden(false);
  if (context.state.enables[kScissorTest]) return std::nullopt;
  if (!context.draw_surface->frame_has_begun()) return raster::Clear{};
  if (context.opening_clear && context.opening_clear->draw_buffer == context.state.color.draw_buffer) {
    const raster::Clear earlier = context.opening_clear->command;
    return check_window_size(context), earlier;
  }
  const bool starts_over =
      buffers & GL_COLOR_BUFFER_BIT && writes_all_color_bits(context) && context.state.color.draw_buffer != GL_NONE;
  if (!starts_over) return std::nullopt;
  return end_frame(context), raster::Clear{};
}

raster::Clear combined(const raster::Clear& first, const raster::Clear& second) {
  using Value = raster::Clear::Value;
  const auto both = [](Value a, Value b) { return Value{(a.word & ~b.mask) | (b.word & b.mask), a.mask | b.mask}; };
  return {second.area, both(first.color, second.color), both(first.depth, second.depth),
          both(first.stencil, second.stencil)};
}

void record_clear(Context& context, const raster::Clear& command) {
  render::Scene& scene = context.pipeline.scene;
  if (command.color.mask | command.depth.mask | command.stencil.mask)
    draw_with_retry(context, [&] { scene.add(scene.arena().make<raster::Clear>() = command); });
}

// With the target dirty, the next command that draws will go by way of `begin_frame`, which forgets this.
void keep_opening_clear(Context& context, const raster::Clear& command) {
  context.opening_clear = {command, context.state.color.draw_buffer};
  context.pipeline.dirty |= kDirtyTarget;
}

}  // namespace

void clear(Context& context, GLbitfield buffers) {
  constexpr GLbitfield kAll = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
  require_value(!(buffers & ~kAll),
                "mask may only have the bits of the colour, depth, stencil and accumulation buffers");
  context.flush_vertices();
  const std::optional<raster::Clear> earlier = prepare_window(context, buffers);
  require_drawable(context);
  if (context.render_mode != GL_RENDER) return;

  Pipeline& pipeline = context.pipeline;
  draw_scene_if_full(context);
  const raster::Clear command = clear_command(context, buffers);
  if (context.inspector) begin_inspected(context, {DrawCall::Clear, "glClear", buffers, &command});
  record_clear(context, command);
  if (context.inspector) end_inspected(context, DrawCall::Clear);
  if (command.color.mask && pipeline.surface) pipeline.surface->count_clear();
  if (command.color.mask && overwrites_back_buffer(context)) pipeline.surface->skip_copy_back();
  context.front_needs_showing |= pipeline.draws_to_front;
  if (context.diagnosis) context.diagnosis->note_clear(command);
  if (buffers & GL_ACCUM_BUFFER_BIT) {
    clear_accumulation(context);
  } else if (earlier) {
    keep_opening_clear(context, combined(*earlier, command));
  }
}

void repeat_clear(Context& context, raster::Clear command) {
  require_drawable(context);
  command.area = context.pipeline.scene.target().bounds();
  record_clear(context, command);
  keep_opening_clear(context, command);
}

void clear_color(Context& context, Vec4 color) { context.state.color.clear = saturate(color); }
void clear_index(Context& context, float index) { context.state.color.clear_index = index; }
void clear_depth(Context& context, double depth) { context.state.depth.clear = math::saturate(depth); }
void clear_stencil(Context& context, GLint value) { context.state.stencil.clear = value; }

}  // namespace pinhole::gl
