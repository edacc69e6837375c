#include "gl/pipeline.h"

#include "gl/context.h"
#include "gl/fragment_snapshot.h"
#include "gl/texture_snapshot.h"
#include "gl/vertex_snapshot.h"

namespace pinhole::gl {
namespace {

bool same_buffers(const raster::Target& a, const raster::Target& b) {
  const auto same = [](const format::Image& x, const format::Image& y) {
    return x.origin == y.origin && x.stride == y.stride && x.layout == y.layout && x.channels == y.channels;
  };
  return a.bounds() == b.bounds() && a.samples == b.samples && a.color_count == b.color_count &&
         std::ranges::equal(a.color, b.color, same) && same(a.depth, b.depth) && same(a.stencil, b.stencil) &&
         a.depth_tiles == b.depth_tiles;
}

void refresh_target(Context& context, bool overwritten) {
  Pipeline& pipeline = context.pipeline;
  if (context.draw_surface) pipeline.surface_version = context.draw_surface->version();
  pipeline.stale |= kStaleTarget;
  raster::Target target = find_draw_target(context, overwritten);
  if (!same_buffers(target, pipeline.renderer.target())) {
    finish_frame(pipeline);
    pipeline.renderer.set_target(std::move(target));
  }
  const BufferBits bits = draw_buffer_bits(context);
  pipeline.has_depth = bits.depth && pipeline.renderer.target().depth;
  pipeline.has_stencil = bits.stencil && pipeline.renderer.target().stencil;
  pipeline.draws_to_object = context.framebuffers.draw != nullptr;
  pipeline.draws_to_front = draws_to_front(context);
  pipeline.stale = (pipeline.stale & ~kStaleTarget) | kStaleFragment;
}

void refresh_snapshots(Context& context) {
  Pipeline& pipeline = context.pipeline;
  const bool observed = context.render_mode != GL_RENDER;
  if (pipeline.stale & kStaleFragment) {
    std::ranges::fill(pipeline.fragment, nullptr);
    pipeline.texturing = freeze_texturing(context);
    const raster::VertexLayout layout = observed ? layout_for_observing(context) : layout_for_drawing(context);
    if (layout != pipeline.layout) pipeline.stale |= kStaleVertex;
    pipeline.layout = layout;
  }
  if (pipeline.stale & kStaleLighting) pipeline.lighting = freeze_lighting(context);
  if (pipeline.stale & (kStaleVertex | kStaleLighting)) {
    pipeline.vertex = &freeze_vertex_state(context, pipeline.layout, pipeline.lighting, observed);
  }
  pipeline.stale &= ~kStaleSnapshots;
}

geometry::Draw& make_draw(Context& context, const geometry::State& vertex, const raster::State& fragment,
                          geometry::AttributeSet attributes) {
  Arena& arena = context.pipeline.renderer.arena();
  const geometry::AttributeSet lacking = vertex.inputs & ~attributes;
  Vec4* constant = arena.allocate<Vec4>(std::popcount(lacking));
  auto& draw = *new (arena.allocate<geometry::Draw>(1))
                   geometry::Draw{context.matrices.modelview.top(), &vertex, &fragment, constant,
                                  fragment.line_pattern != 0xFFFF ? &context.pipeline.stipple_position : nullptr};
  for (const int attribute : EachBit(lacking)) *constant++ = context.batch.current[attribute];
  return draw;
}

void observe(Context& context, const geometry::Draw& draw, geometry::Observer& observer) {
  context.pipeline.observed.clear();
  geometry::kernels().process(draw, context.pipeline.observed, &observer);
}

void observe_by_render_mode(Context& context, const geometry::Draw& draw) {
  if (context.render_mode == GL_SELECT) return observe(context, draw, context.selection);
  context.feedback.expect(context.pipeline.layout, context.config.color_index);
  observe(context, draw, context.feedback);
}

}  // namespace

void finish_frame(Pipeline& pipeline) {
  pipeline.stale |= kStaleSnapshots;
  if (!pipeline.renderer.finish()) fail(GL_OUT_OF_MEMORY, "some earlier drawing was lost for want of memory");
}

void require_drawable(Context& context, bool overwritten) {
  const Pipeline& pipeline = context.pipeline;
  const bool surface_changed = context.draw_surface && context.draw_surface->version() != pipeline.surface_version;
  if (pipeline.stale & kStaleTarget || surface_changed) refresh_target(context, overwritten);
}

void prepare_to_draw(Context& context) {
  Pipeline& pipeline = context.pipeline;
  if (pipeline.renderer.is_full()) finish_frame(pipeline);
  require_drawable(context);
  if (pipeline.stale) refresh_snapshots(context);
  context.front_needs_showing |= pipeline.draws_to_front;
}

const raster::State& fragment_state(Context& context, FragmentSource source) {
  const raster::State*& snapshot = context.pipeline.fragment[static_cast<int>(source)];
  if (!snapshot) snapshot = &freeze_fragment_state(context, source);
  return *snapshot;
}

geometry::Draw& begin_draw(Context& context, geometry::Topology topology, geometry::AttributeSet attributes) {
  prepare_to_draw(context);
  if (context.diagnosis) [[unlikely]]
    context.diagnosis->note_draw(context);
  return make_draw(context, *context.pipeline.vertex, fragment_state(context, static_cast<FragmentSource>(topology)),
                   attributes);
}

void submit(Context& context, const geometry::Draw& draw) {
  if (context.render_mode != GL_RENDER) return observe_by_render_mode(context, draw);
  context.pipeline.renderer.draw(draw);
}

void submit(Context& context, geometry::Draw& draw, const geometry::ArrayDraw& arrays) {
  if (context.render_mode == GL_RENDER) return context.pipeline.renderer.draw(draw, arrays);
  Arena arena;
  for (uint32_t slice = 0; slice < arrays.slice_count(); ++slice, arena.reset()) {
    draw.mesh = geometry::kernels().gather_slice(arrays, slice, arena);
    observe_by_render_mode(context, draw);
  }
}

const geometry::Draw& observe_point(Context& context, const Vec4& position, geometry::Observer& observer) {
  static constexpr raster::State kNoFragments = {};
  static constexpr geometry::Element kPoint = {};
  context.flush_vertices();
  if (context.pipeline.renderer.is_full()) finish_frame(context.pipeline);

  const geometry::State& vertex =
      freeze_vertex_state(context, layout_for_observing(context), freeze_lighting(context), true);
  geometry::Draw& draw = make_draw(context, vertex, kNoFragments, geometry::bit(geometry::kPosition));
  Vec4* const values = context.pipeline.renderer.arena().allocate<Vec4>(geometry::Mesh::pitch_for(1));
  values[0] = position;
  geometry::pad_array(values, 1);
  draw.mesh = {geometry::Topology::Points, geometry::bit(geometry::kPosition), 1, 1, values, &kPoint};
  observe(context, draw, observer);
  return draw;
}

}  // namespace pinhole::gl
