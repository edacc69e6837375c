#include "gl/texture_snapshot.h"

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

Combine combine_function(const CombineFunction& function, uint8_t unit) {
  Combine combine;
  combine.op =
      static_cast<CombineOp>(index_of(function.function, {GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED,
                                                          GL_INTERPOLATE, GL_SUBTRACT, GL_DOT3_RGB, GL_DOT3_RGBA}));
  combine.scale_shift = static_cast<uint8_t>(function.scale / 2);
  // EXT_texture_env_dot3 has its own names, and ignores the scale.
  if (one_of(function.function, {GL_DOT3_RGB_EXT, GL_DOT3_RGBA_EXT})) {
    combine = {function.function == GL_DOT3_RGB_EXT ? CombineOp::Dot3 : CombineOp::Dot3Alpha};
  }
  const int count = combine.op == CombineOp::Replace ? 1 : combine.op == CombineOp::Interpolate ? 3 : 2;
  for (int i = 0; i < count; ++i) {
    const GLenum source = function.sources[i], operand = function.operands[i];
    const int named = index_of(source, {GL_PREVIOUS, GL_PRIMARY_COLOR, GL_CONSTANT});
    combine.arguments[i] = {static_cast<uint8_t>(named >= 0             ? raster::kPrevious + named
                                                 : source == GL_TEXTURE ? unit
                                                                        : source - GL_TEXTURE0),
                            one_of(operand, {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA}),
                            one_of(operand, {GL_ONE_MINUS_SRC_COLOR, GL_ONE_MINUS_SRC_ALPHA})};
  }
  return combine;
}

raster::TextureUnit freeze_unit(const State& state, uint8_t index, const raster::Texture& texture) {
  const TextureEnvironment& environment = state.texture.units[index].environment;
  const bool combines = environment.mode == GL_COMBINE;
  return {&texture,
          combines ? combine_function(environment.rgb, index)
                   : classic_function(environment.mode, texture.channels, index, false),
          combines ? combine_function(environment.alpha, index)
                   : classic_function(environment.mode, texture.channels, index, true),
          format::pack_color(environment.color),
          math::clamp(texture.lod_bias + environment.lod_bias, -kLodBias, kLodBias),
          index,
          state.point.coord_replace[index]};
}

// ARB_texture_env_crossbar: a function that names a unit with no texture is skipped.
void skip_if_it_names_others(raster::TextureUnit& unit, uint32_t working) {
  const auto is_missing = [working](const CombineArgument& argument) {
    return argument.source < kTextureUnits && !(working >> argument.source & 1);
  };
  if (std::ranges::none_of(unit.rgb.arguments, is_missing) && std::ranges::none_of(unit.alpha.arguments, is_missing))
    return;
  unit.rgb = {};
  unit.alpha = {CombineOp::Replace, {{raster::kPrevious, true}}};
}

}  // namespace

Texturing freeze_texturing(Context& context) {
  const State& state = context.state;
  const auto enabled =
      std::ranges::count_if(state.enables.texture_targets, [](uint8_t targets) { return targets != 0; });
  if (!enabled || context.config.color_index) return {};

  auto* const units = context.pipeline.renderer.arena().allocate<raster::TextureUnit>(enabled);
  uint8_t count = 0;
  uint32_t working = 0;
  for (uint8_t index = 0; index < kTextureUnits; ++index) {
    const uint8_t targets = state.enables.texture_targets[index];
    if (!targets) continue;
    Texture& object = *state.texture.units[index].bound[std::bit_width(targets) - 1];
    if (const auto texture = object.snapshot()) {
      context.pipeline.renderer.retain(texture);
      units[count++] = freeze_unit(state, index, *texture);
      working |= 1u << index;
    } else if (context.diagnosis) {
      context.diagnosis->note_incomplete(object, index);
    }
  }
  for (int i = 0; i < count; ++i) skip_if_it_names_others(units[i], working);
  return {units, count};
}

}  // namespace pinhole::gl
