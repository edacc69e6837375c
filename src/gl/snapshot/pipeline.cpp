#include "gl/snapshot/pipeline.h"

#include "gl/context.h"
#include "gl/snapshot/fragment_state.h"
#include "gl/snapshot/texturing.h"
#include "gl/snapshot/vertex_state.h"

namespace pinhole::gl {
namespace {

bool same_memory(const format::Image& a, const format::Image& b) {
  return a.origin == b.origin && a.stride == b.stride && a.layout == b.layout && a.channels == b.channels;
}

bool same_target(const raster::Target& a, const raster::Target& b) {
  const auto same = [](const raster::Buffer* x, const raster::Buffer* y) { return same_memory(x->image, y->image); };
  return a.bounds() == b.bounds() && a.samples == b.samples && a.shortcuts == b.shortcuts &&
         std::ranges::equal(a.buffers(), b.buffers(), same) && std::ranges::equal(a.resolved, b.resolved, same_memory);
}

void refresh_target(Context& context) {
  Pipeline& pipeline = context.pipeline;
  pipeline.dirty |= kDirtyTarget;
  const std::shared_ptr<Surface> surface = context.framebuffers.draw ? nullptr : context.draw_surface;
  const uint32_t version = surface ? surface->version() : 0;
  raster::Target target = find_draw_target(context);
  // A surface's depths can be lent out, and the inspector reads buffers directly. Neither would draw a binned pass.
  target.shortcuts = context.shortcuts() & ~(surface || context.inspector ? raster::kBinnedDepth : 0u);
  if (surface != pipeline.surface || !same_target(target, pipeline.scene.target())) {
    // The first command after a swap comes here, and must not wait for the last frame.
    if (pipeline.scene.has_work() || !surface) draw_scene(context);
    pipeline.dirty |= kDirtySnapshots;
    pipeline.scene.set_target(std::move(target));
  }
  pipeline.surface = surface;
  pipeline.surface_version = version;
  pipeline.draw_buffer = draw_buffer_of(context);
  pipeline.draws_to_front = draws_to_front(context);
  pipeline.dirty = (pipeline.dirty & ~kDirtyTarget) | kDirtyFragment;
}

// Lights and textures are left out of picking. They are also left out of a pass that writes no colour and in which
// alpha discards no fragment.
bool colors_matter(const Context& context) {
  if (context.render_mode != GL_RENDER) return context.render_mode == GL_FEEDBACK;
  const auto is_on = [&](Capability capability) { return context.state.enables[capability]; };
  return writable_color_bits(context) || is_on(kAlphaTest) || is_on(kSampleAlphaToCoverage) ||
         !(context.shortcuts() & raster::kColorlessPasses);
}

geometry::Draw& make_draw(Context& context, const geometry::State& vertex, const raster::State& fragment,
                          geometry::AttributeSet attributes) {
  Arena& arena = context.pipeline.scene.arena();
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

[[gnu::cold]] void submit_inspected(Context& context, const geometry::Draw& draw) {
  context.inspector->see(draw);
  context.pipeline.scene.add(draw);
  end_inspected(context, DrawCall::Primitives);
}

}  // namespace

void require_drawable(Context& context) {
  const Pipeline& pipeline = context.pipeline;
  const bool surface_changed = pipeline.surface && pipeline.surface->version() != pipeline.surface_version;
  if (pipeline.dirty & kDirtyTarget || surface_changed) [[unlikely]] {
    begin_frame(context);
    draw_with_retry(context, [&] { refresh_target(context); });
  }
}

void refresh_snapshots(Context& context) {
  Pipeline& pipeline = context.pipeline;
  const bool observed = context.render_mode != GL_RENDER;
  if (pipeline.dirty & kDirtyFragment) {
    std::ranges::fill(pipeline.fragment, nullptr);
    const bool shades = colors_matter(context);
    if (std::exchange(pipeline.shades, shades) != shades) pipeline.dirty |= kDirtyLighting;
    pipeline.texturing = shades ? freeze_texturing(context) : Texturing();
    const raster::VertexLayout layout =
        observed && shades ? layout_for_observing(context) : layout_for_drawing(context);
    if (layout != pipeline.layout) pipeline.dirty |= kDirtyVertex;
    pipeline.layout = layout;
  }
  if (pipeline.dirty & kDirtyLighting) pipeline.lighting = pipeline.shades ? freeze_lighting(context) : nullptr;
  if (pipeline.dirty & (kDirtyVertex | kDirtyLighting)) {
    pipeline.vertex = &freeze_vertex_state(context, pipeline.layout, pipeline.lighting, observed);
  }
  pipeline.dirty &= ~kDirtySnapshots;
}

void prepare_to_draw(Context& context) {
  Pipeline& pipeline = context.pipeline;
  draw_scene_if_full(context);
  require_drawable(context);
  if (pipeline.dirty) refresh_snapshots(context);
  if (pipeline.texturing.samples_target) [[unlikely]]
    break_feedback_loop(context);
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
  if (context.probe()) [[unlikely]]
    return submit_inspected(context, draw);
  context.pipeline.scene.add(draw);
}

void submit(Context& context, geometry::Draw& draw, const geometry::ArrayDraw& arrays) {
  const bool renders = context.render_mode == GL_RENDER;
  if (renders && !context.probe()) return context.pipeline.scene.add(draw, arrays);
  Arena arena;
  for (uint32_t slice = 0; slice < arrays.slice_count(); ++slice, arena.reset()) {
    draw.mesh = geometry::kernels().gather_slice(arrays, slice, arena);
    renders ? context.inspector->see(draw) : observe_by_render_mode(context, draw);
  }
  if (!renders) return;
  draw.mesh = {};
  context.pipeline.scene.add(draw, arrays);
  end_inspected(context, DrawCall::Primitives);
}

const geometry::Draw& observe_point(Context& context, const Vec4& position, geometry::Observer& observer) {
  static constexpr raster::State kNoFragments = {};
  static constexpr geometry::Element kPoint = {};
  context.flush_vertices();
  draw_scene_if_full(context);

  const raster::VertexLayout layout = layout_for_observing(context);
  const geometry::State& vertex = freeze_vertex_state(context, layout, freeze_lighting(context), true);
  geometry::Draw& draw = make_draw(context, vertex, kNoFragments, geometry::bit(geometry::kPosition));
  Vec4* const values = context.pipeline.scene.arena().allocate<Vec4>(geometry::Mesh::pitch_for(1));
  values[0] = position;
  geometry::pad_array(values, 1);
  draw.mesh = {geometry::Topology::Points, geometry::bit(geometry::kPosition), 1, 1, values, &kPoint};
  observe(context, draw, observer);
  return draw;
}

}  // namespace pinhole::gl
