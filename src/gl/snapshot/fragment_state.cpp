#include "gl/snapshot/fragment_state.h"

#include "gl/context.h"
#include "gl/snapshot/vertex_state.h"
#include "gl/state/fragment_operations.h"

namespace pinhole::gl {
namespace {

raster::Compare comparison(GLenum function) { return static_cast<raster::Compare>(function - GL_NEVER); }

void freeze_points(const Context& context, raster::State& frozen) {
  const State& state = context.state;
  const PointState& point = state.point;
  frozen.sprites = state.enables[kPointSprite];
  const bool is_round = state.enables[kPointSmooth] && !frozen.sprites;
  frozen.round_points = is_round && frozen.multisample;
  frozen.smooth_points = is_round && !frozen.multisample;
  frozen.sized_points = points_vary_in_size(context);
  frozen.point_size = std::min(math::clamp(point.size, point.min_size, point.max_size), kPointSize);
  if (frozen.multisample) frozen.point_fade_threshold = std::min(point.fade_threshold, kPointSize);
}

void freeze_lines(const State& state, raster::State& frozen) {
  frozen.smooth_lines = state.enables[kLineSmooth] && !frozen.multisample;
  frozen.line_width = std::min(state.line.width, kLineWidth);
  if (!state.enables[kLineStipple]) return;
  frozen.line_pattern = state.line.stipple_pattern;
  frozen.line_repeat = static_cast<uint16_t>(state.line.stipple_repeat);
}

void freeze_polygons(Context& context, raster::State& frozen) {
  const State& state = context.state;
  // Under any other blend, the coverage of two triangles does not add up, and every mesh would show its seams.
  frozen.smooth_polygons = state.enables[kPolygonSmooth] && !frozen.multisample && state.enables[kBlend] &&
                           state.color.blend.destination_rgb == GL_ONE &&
                           one_of(state.color.blend.source_rgb, {GL_SRC_ALPHA_SATURATE, GL_SRC_ALPHA});
  frozen.offsets_polygons = state.enables[kPolygonOffsetFill];
  frozen.offset_factor = state.polygon.offset_factor;
  frozen.offset_units = state.polygon.offset_units;
  if (state.enables[kPolygonStipple]) {
    auto& stipple = context.pipeline.scene.arena().make<PolygonStipple>();
    stipple = state.stipple;
    frozen.polygon_stipple = stipple.data();
  }
  if (context.pipeline.vertex->outlines()) {
    freeze_points(context, frozen);
    freeze_lines(state, frozen);
  } else {
    frozen.bounds = frozen.bounds & state.viewport.box.rect();
  }
}

raster::Fog freeze_fog(const FogState& fog, bool color_index) {
  return {static_cast<raster::FogMode>(index_of(fog.mode, {0, GL_LINEAR, GL_EXP, GL_EXP2})),
          color_index ? rounded(fog.index) & 0xFF : format::pack_color(fog.color), fog.density, fog.end,
          fog.end == fog.start ? 1 : 1 / (fog.end - fog.start)};
}

void freeze_multisampling(const State& state, raster::State& frozen) {
  frozen.alpha_to_coverage = state.enables[kSampleAlphaToCoverage];
  frozen.alpha_to_one = state.enables[kSampleAlphaToOne];
  if (!state.enables[kSampleCoverage]) return;
  const int covered = (1 << rounded(state.multisample.coverage * kMultisamples)) - 1;
  frozen.sample_mask &= state.multisample.invert ? ~covered : covered;
}

raster::Stencil freeze_stencil(const StencilFace& face) {
  return {true,
          comparison(face.function),
          static_cast<uint8_t>(std::clamp(face.reference, 0, 255)),
          static_cast<uint8_t>(face.value_mask),
          static_cast<uint8_t>(face.write_mask),
          stencil_operation(face.fail),
          stencil_operation(face.depth_fail),
          stencil_operation(face.depth_pass)};
}

void freeze_tests(Context& context, FragmentSource source, raster::State& frozen) {
  const State& state = context.state;
  const raster::Target& target = context.pipeline.scene.target();
  if (state.enables[kAlphaTest] && !frozen.color_index) {
    frozen.alpha_compare = comparison(state.color.alpha_function);
    frozen.alpha_reference = static_cast<uint8_t>(format::nearest(state.color.alpha_reference * 255));
  }
  if (state.enables[kStencilTest] && target.stencil) frozen.stencil = freeze_stencil(state.stencil.front);
  if (state.enables[kDepthTest] && target.depth) {
    frozen.depth_compare = comparison(state.depth.function);
    frozen.depth_write = state.depth.write;
    frozen.depth_format = target.depth.depth_format();
    if (state.enables[kDepthClamp] && source <= FragmentSource::Triangles) {
      const auto [least, most] = std::minmax(state.viewport.near, state.viewport.far);
      frozen.least_depth = frozen.depth_format.encode(static_cast<float>(least));
      frozen.most_depth = frozen.depth_format.encode(static_cast<float>(most));
    }
  }
  if (Query* const query = context.queries.active.get()) {
    context.pipeline.scene.keep(query->samples);
    query->last_writer = context.pipeline.scene.fence();
    frozen.samples_passed = query->samples.get();
  }
  if (context.diagnosis) frozen.outcomes = &context.diagnosis->outcomes;
  if (Probe* probe = context.probe()) frozen.outcomes = &probe->outcomes;
}

void freeze_output(const Context& context, raster::State& frozen) {
  const State& state = context.state;
  const ColorState& color = state.color;
  frozen.color_mask = writable_color_bits(context);
  if (state.enables[frozen.color_index ? kIndexLogicOp : kColorLogicOp]) {
    frozen.logic_op = static_cast<uint8_t>(color.logic_op - GL_CLEAR);
  } else if (state.enables[kBlend] && !frozen.color_index) {
    frozen.blend_rgb = {blend_factor(color.blend.source_rgb), blend_factor(color.blend.destination_rgb),
                        blend_equation_of(color.blend_equation_rgb)};
    frozen.blend_alpha = {blend_factor(color.blend.source_alpha), blend_factor(color.blend.destination_alpha),
                          blend_equation_of(color.blend_equation_alpha)};
    frozen.blend_color = format::pack_color(color.blend_color);
  }
}

void make_plan(Context& context, raster::State& frozen) {
  render::Scene& scene = context.pipeline.scene;
  raster::make_plan(frozen, scene.target(), context.shortcuts(), scene.arena());
}

void freeze_back_faces(Context& context, raster::State& front) {
  const StencilState& stencil = context.state.stencil;
  if (!front.stencil.enabled || !context.state.enables[kStencilTwoSide] || stencil.back == stencil.front) return;
  auto& back = context.pipeline.scene.arena().make<raster::State>();
  back = front;
  back.stencil = freeze_stencil(stencil.back);
  make_plan(context, back);
  front.for_back_faces = &back;
}

}  // namespace

math::Rect writable_area(const Context& context) {
  const math::Rect all = context.pipeline.scene.target().bounds();
  return context.state.enables[kScissorTest] ? all & context.state.scissor.rect() : all;
}

format::Pixel writable_color_bits(const Context& context) {
  if (context.pipeline.scene.target().color_count == 0) return 0;
  const ColorState& color = context.state.color;
  return context.config.color_index ? (color.index_mask & 0xFF) * 0x01010101 : color.write_mask;
}

const raster::State& freeze_fragment_state(Context& context, FragmentSource source) {
  const State& state = context.state;
  Pipeline& pipeline = context.pipeline;
  const raster::Target& target = pipeline.scene.target();
  auto& frozen = pipeline.scene.arena().make<raster::State>();
  frozen.bounds = writable_area(context);
  frozen.layout = pipeline.layout;
  frozen.flat = state.lighting.shade_model == GL_FLAT;
  frozen.color_index = context.config.color_index;
  if (target.samples > 1 && state.enables[kMultisample]) {
    frozen.multisample = source <= FragmentSource::Triangles;
    freeze_multisampling(state, frozen);
  }
  switch (source) {
    case FragmentSource::Points: freeze_points(context, frozen); break;
    case FragmentSource::Lines: freeze_lines(state, frozen); break;
    case FragmentSource::Triangles: freeze_polygons(context, frozen); break;
    case FragmentSource::Colors: frozen.image_use = raster::ImageUse::Color; break;
    case FragmentSource::Depths: frozen.image_use = raster::ImageUse::Depth; break;
    default: break;
  }
  frozen.units = pipeline.texturing.units;
  frozen.unit_count = pipeline.texturing.count;
  if (state.enables[kFog]) frozen.fog = freeze_fog(state.fog, frozen.color_index);
  freeze_tests(context, source, frozen);
  freeze_output(context, frozen);
  if (source == FragmentSource::Triangles) freeze_back_faces(context, frozen);
  make_plan(context, frozen);
  return frozen;
}

}  // namespace pinhole::gl
