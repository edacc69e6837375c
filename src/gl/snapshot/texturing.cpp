#include "gl/snapshot/texturing.h"

#include "gl/context.h"

namespace pinhole::gl {
namespace {

using format::Channels;
using raster::Combine;
using raster::CombineArgument;
using raster::CombineOp;

// OpenGL 1.5 tables 3.22 and 3.23, for colour or for alpha, said in the terms of GL_COMBINE.
Combine classic_function(GLenum mode, Channels channels, uint8_t unit, bool of_alpha) {
  const CombineArgument texel = {unit, of_alpha}, previous = {raster::kPrevious, of_alpha};
  const Combine keep = {CombineOp::Replace, {previous}}, modulate = {CombineOp::Modulate, {texel, previous}};
  if (of_alpha ? !has_alpha(channels) : channels == Channels::Alpha) return keep;
  const bool alpha_is_like_color = channels == Channels::Intensity;
  switch (mode) {
    case GL_REPLACE: return {CombineOp::Replace, {texel}};
    case GL_DECAL:
      if (of_alpha || (channels != Channels::Rgb && channels != Channels::Rgba)) return keep;
      return channels == Channels::Rgb ? Combine{CombineOp::Replace, {texel}}
                                       : Combine{CombineOp::Interpolate, {texel, previous, {unit, true}}};
    case GL_BLEND:
      if (of_alpha && !alpha_is_like_color) return modulate;
      return {CombineOp::Interpolate, {{raster::kConstant, of_alpha}, previous, texel}};
    case GL_ADD: return of_alpha && !alpha_is_like_color ? modulate : Combine{CombineOp::Add, {texel, previous}};
    default: return modulate;
  }
}

CombineArgument combine_argument(GLenum source, GLenum operand, uint8_t unit) {
  const bool is_one = source == GL_ONE;
  const int named = index_of(is_one ? GL_ZERO : source, {GL_PREVIOUS, GL_PRIMARY_COLOR, GL_CONSTANT, GL_ZERO});
  return {static_cast<uint8_t>(named >= 0             ? raster::kPrevious + named
                               : source == GL_TEXTURE ? unit
                                                      : source - GL_TEXTURE0),
          one_of(operand, {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA}),
          one_of(operand, {GL_ONE_MINUS_SRC_COLOR, GL_ONE_MINUS_SRC_ALPHA}) != is_one};
}

Combine combine_function(GLenum mode, const CombineFunction& function, uint8_t unit) {
  using enum CombineOp;
  const auto argument = [&](int i) { return combine_argument(function.sources[i], function.operands[i], unit); };
  const auto shift = static_cast<uint8_t>(function.scale / 2);
  if (mode == GL_COMBINE4_NV && one_of(function.function, {GL_ADD, GL_ADD_SIGNED})) {
    return {function.function == GL_ADD ? AddProducts : AddProductsSigned,
            {argument(0), argument(1), argument(2), argument(3)},
            shift};
  }
  const auto of_two = [&](CombineOp op, uint8_t scale_shift) {
    return Combine{op, {argument(0), argument(1)}, scale_shift};
  };
  const auto of_product = [&](CombineOp op) {
    return Combine{op, {argument(0), argument(2), argument(1), {.source = raster::kZero, .inverted = true}}, shift};
  };
  switch (function.function) {
    case GL_REPLACE: return {Replace, {argument(0)}, shift};
    case GL_MODULATE: return of_two(Modulate, shift);
    case GL_ADD: return of_two(Add, shift);
    case GL_ADD_SIGNED: return of_two(AddSigned, shift);
    case GL_SUBTRACT: return of_two(Subtract, shift);
    case GL_DOT3_RGB: return of_two(Dot3, shift);
    case GL_DOT3_RGBA: return of_two(Dot3Alpha, shift);
    // EXT_texture_env_dot3 has its own names, and ignores the scale.
    case GL_DOT3_RGB_EXT: return of_two(Dot3, 0);
    case GL_DOT3_RGBA_EXT: return of_two(Dot3Alpha, 0);
    case GL_MODULATE_ADD_ATI: return of_product(AddProducts);
    case GL_MODULATE_SIGNED_ADD_ATI: return of_product(AddProductsSigned);
    case GL_MODULATE_SUBTRACT_ATI: return of_product(SubtractProducts);
    default: return {Interpolate, {argument(0), argument(1), argument(2)}, shift};
  }
}

raster::TextureUnit freeze_unit(const State& state, uint8_t index, const raster::Texture& texture) {
  const TextureEnvironment& environment = state.texture.units[index].environment;
  const bool combines = one_of(environment.mode, {GL_COMBINE, GL_COMBINE4_NV});
  return {&texture,
          combines ? combine_function(environment.mode, environment.rgb, index)
                   : classic_function(environment.mode, texture.channels, index, false),
          combines ? combine_function(environment.mode, environment.alpha, index)
                   : classic_function(environment.mode, texture.channels, index, true),
          format::pack_color(environment.color),
          math::clamp(texture.lod_bias + environment.lod_bias, -kLodBias, kLodBias),
          index,
          state.point.coord_replace[index]};
}

// A function may name a unit that has no texture. NV_texture_env_combine4 then takes its texels to be 1, and
// ARB_texture_env_crossbar skips the function.
void do_without_missing_units(raster::TextureUnit& unit, GLenum mode, uint32_t working) {
  const auto is_missing = [working](const CombineArgument& argument) {
    return argument.source < kTextureUnits && !(working >> argument.source & 1);
  };
  if (mode == GL_COMBINE4_NV) {
    for (Combine* combine : {&unit.rgb, &unit.alpha}) {
      for (CombineArgument& argument : combine->arguments) {
        if (is_missing(argument)) argument = {.source = raster::kZero, .inverted = !argument.inverted};
      }
    }
  }
  if (std::ranges::none_of(unit.rgb.arguments, is_missing) && std::ranges::none_of(unit.alpha.arguments, is_missing))
    return;
  unit.rgb = {};
  unit.alpha = {CombineOp::Replace, {{raster::kPrevious, true}}};
}

std::shared_ptr<const raster::Texture> for_general_sampler(const raster::Texture& texture) {
  const auto copy = std::make_shared<raster::Texture>(texture);
  for (raster::Buffer& buffer : copy->images) buffer.detiled(), buffer.tiles = nullptr;
  copy->fast_sampling = false;
  copy->list_levels();
  return copy;
}

// Returns the pass that the texture's lookups can take their depths from. Any other that is still binned is drawn now.
raster::BinnedDepth* binned_pass_of(Context& context, const raster::Texture& texture) {
  if (!texture.holds_depth) return nullptr;
  render::Scene& scene = context.pipeline.scene;
  const raster::Buffer& base = texture.images[0];
  if (base.tiles && texture.ignores_lod() && context.shortcuts() & raster::kFastSampling &&
      !is_drawn_into(base, scene.target())) {
    const std::shared_ptr<raster::BinnedDepth> pass = base.tiles->binned();
    scene.keep(pass);
    return pass.get();
  }
  for (const raster::Buffer& image : texture.images) draw_binned(image, context.pipeline.workers);
  return nullptr;
}

}  // namespace

Texturing freeze_texturing(Context& context) {
  const State& state = context.state;
  const auto enabled =
      std::ranges::count_if(state.enables.texture_targets, [](uint8_t targets) { return targets != 0; });
  if (!enabled || context.config.color_index) return {};

  auto* const units = context.pipeline.scene.arena().allocate<raster::TextureUnit>(enabled);
  uint8_t count = 0;
  uint32_t working = 0;
  bool samples_target = false;
  for (uint8_t index = 0; index < kTextureUnits; ++index) {
    const uint8_t targets = state.enables.texture_targets[index];
    if (!targets) continue;
    Texture& object = *state.texture.units[index].bound[std::bit_width(targets) - 1];
    if (auto texture = object.snapshot(context)) {
      context.pipeline.scene.keep(texture);
      raster::BinnedDepth* const binned = binned_pass_of(context, *texture);
      if (!(context.shortcuts() & raster::kFastSampling)) {
        texture = for_general_sampler(*texture);
        context.pipeline.scene.keep(texture, texture->byte_count());
      }
      units[count] = freeze_unit(state, index, *texture);
      units[count++].binned = binned;
      working |= 1u << index;
      for (size_t i = 0; !context.pipeline.surface && i < texture->images.size(); ++i)
        samples_target |= is_drawn_into(texture->images[i], context.pipeline.scene.target());
    } else if (context.diagnosis) {
      context.diagnosis->note_incomplete(object, index, object.why_incomplete(context));
    }
  }
  for (int i = 0; i < count; ++i)
    do_without_missing_units(units[i], state.texture.units[units[i].index].environment.mode, working);
  return {units, count, samples_target};
}

}  // namespace pinhole::gl
