#include "gl/snapshot/pipeline.h"

#include "gl/context.h"
#include "gl/snapshot/fragment_state.h"
#include "gl/snapshot/texturing.h"
#include "gl/snapshot/vertex_state.h"

namespace pinhole::gl {
namespace {

bool same_buffers(const raster::Target& a, const raster::Target& b) {
  const auto same = [](const raster::Buffer& one, const raster::Buffer& other) {
    const format::Image &x = one.image, &y = other.image;
    return x.origin == y.origin && x.stride == y.stride && x.layout == y.layout && x.channels == y.channels &&
           one.tiles == other.tiles;
  };
  return a.bounds() == b.bounds() && a.samples == b.samples && a.color_count == b.color_count &&
         a.shortcuts == b.shortcuts && std::ranges::equal(a.color, b.color, same) && same(a.depth, b.depth) &&
         same(a.stencil, b.stencil);
}

// What waits to be drawn into memory that its owner has taken back goes to the surface's present memory, or nowhere.
void avoid_withdrawn_memory(Context& context) {
  render::Renderer& renderer = context.pipeline.renderer;
  if (!context.draw_surface || !renderer.has_work()) return;
  const auto stand_in = [&](const format::Image& image) { return context.draw_surface->stand_in_for(image); };
  if (context.draw_surface->has_withdrawn_memory()) renderer.redirect_colors(stand_in);
}

void refresh_target(Context& context, bool overwritten) {
  Pipeline& pipeline = context.pipeline;
  if (context.draw_surface) pipeline.surface_version = context.draw_surface->version();
  pipeline.dirty |= kDirtyTarget;
  raster::Target target = find_draw_target(context, overwritten);
  target.shortcuts = context.shortcuts();
  if (!same_buffers(target, pipeline.renderer.target())) {
    finish_frame(context);
    pipeline.renderer.set_target(std::move(target));
  }
  pipeline.draws_to_object = context.framebuffers.draw != nullptr;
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

[[gnu::cold]] void submit_inspected(Context& context, const geometry::Draw& draw) {
  context.inspector->see(draw);
  context.pipeline.renderer.draw(draw);
  end_inspected(context, DrawCall::Primitives);
}

}  // namespace

void finish_frame(Context& context) {
  Pipeline& pipeline = context.pipeline;
  pipeline.dirty |= kDirtySnapshots;
  pipeline.given_up_before = context.shared->bytes_given_up.load(std::memory_order_relaxed);
  avoid_withdrawn_memory(context);
  if (!pipeline.renderer.finish()) fail(GL_OUT_OF_MEMORY, "some earlier drawing was lost for want of memory");
}

void finish_frame_if_full(Context& context) {
  const size_t given_up = context.shared->bytes_given_up.load(std::memory_order_relaxed);
  if (context.pipeline.renderer.is_full(given_up - context.pipeline.given_up_before)) finish_frame(context);
}

void require_drawable(Context& context, bool overwritten) {
  const Pipeline& pipeline = context.pipeline;
  const bool surface_changed = context.draw_surface && context.draw_surface->version() != pipeline.surface_version;
  if (pipeline.dirty & kDirtyTarget || surface_changed) refresh_target(context, overwritten);
}

void prepare_to_draw(Context& context) {
  Pipeline& pipeline = context.pipeline;
  finish_frame_if_full(context);
  require_drawable(context);
  if (pipeline.dirty) refresh_snapshots(context);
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
  context.pipeline.renderer.draw(draw);
}

void submit(Context& context, geometry::Draw& draw, const geometry::ArrayDraw& arrays) {
  const bool renders = context.render_mode == GL_RENDER;
  if (renders && !context.probe()) return context.pipeline.renderer.draw(draw, arrays);
  Arena arena;
  for (uint32_t slice = 0; slice < arrays.slice_count(); ++slice, arena.reset()) {
    draw.mesh = geometry::kernels().gather_slice(arrays, slice, arena);
    renders ? context.inspector->see(draw) : observe_by_render_mode(context, draw);
  }
  if (!renders) return;
  draw.mesh = {};
  context.pipeline.renderer.draw(draw, arrays);
  end_inspected(context, DrawCall::Primitives);
}

const geometry::Draw& observe_point(Context& context, const Vec4& position, geometry::Observer& observer) {
  static constexpr raster::State kNoFragments = {};
  static constexpr geometry::Element kPoint = {};
  context.flush_vertices();
  finish_frame_if_full(context);

  const raster::VertexLayout layout = layout_for_observing(context);
  const geometry::State& vertex = freeze_vertex_state(context, layout, freeze_lighting(context), true);
  geometry::Draw& draw = make_draw(context, vertex, kNoFragments, geometry::bit(geometry::kPosition));
  Vec4* const values = context.pipeline.renderer.arena().allocate<Vec4>(geometry::Mesh::pitch_for(1));
  values[0] = position;
  geometry::pad_array(values, 1);
  draw.mesh = {geometry::Topology::Points, geometry::bit(geometry::kPosition), 1, 1, values, &kPoint};
  observe(context, draw, observer);
  return draw;
}

}  // namespace pinhole::gl
