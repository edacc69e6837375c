#include "gl/texture/unit.h"

#include "gl/context.h"

namespace pinhole::gl {
namespace {

TexGen& generator_of(Context& context, GLenum coordinate) {
  require_enum(coordinate - GL_S < 4, "coord must be GL_S, GL_T, GL_R or GL_Q");
  return context.state.texture.unit().generate[coordinate - GL_S];
}

Vec4& plane_of(TexGen& generator, GLenum pname) {
  checked(pname, {GL_OBJECT_PLANE, GL_EYE_PLANE}, "pname must be GL_TEXTURE_GEN_MODE, GL_OBJECT_PLANE or GL_EYE_PLANE");
  return pname == GL_OBJECT_PLANE ? generator.object_plane : generator.eye_plane;
}

// The parameters of the environment whose values are enums.
GLenum& choice_of(TextureEnvironment& environment, GLenum pname) {
  if (pname == GL_TEXTURE_ENV_MODE) return environment.mode;
  if (pname == GL_COMBINE_RGB) return environment.rgb.function;
  if (pname == GL_COMBINE_ALPHA) return environment.alpha.function;
  if (pname - GL_SRC0_RGB < 4) return environment.rgb.sources[pname - GL_SRC0_RGB];
  if (pname - GL_SRC0_ALPHA < 4) return environment.alpha.sources[pname - GL_SRC0_ALPHA];
  if (pname - GL_OPERAND0_RGB < 4) return environment.rgb.operands[pname - GL_OPERAND0_RGB];
  require_enum(pname - GL_OPERAND0_ALPHA < 4, "pname is not a parameter of the texture environment");
  return environment.alpha.operands[pname - GL_OPERAND0_ALPHA];
}

bool suits(GLenum pname, GLenum value) {
  if (pname == GL_TEXTURE_ENV_MODE)
    return one_of(value, {GL_REPLACE, GL_MODULATE, GL_DECAL, GL_BLEND, GL_ADD, GL_COMBINE, GL_COMBINE4_NV});
  if (pname == GL_COMBINE_RGB && one_of(value, {GL_DOT3_RGB, GL_DOT3_RGBA, GL_DOT3_RGB_EXT, GL_DOT3_RGBA_EXT}))
    return true;
  if (pname == GL_COMBINE_RGB || pname == GL_COMBINE_ALPHA) {
    return one_of(value, {GL_REPLACE, GL_MODULATE, GL_ADD, GL_ADD_SIGNED, GL_INTERPOLATE, GL_SUBTRACT,
                          GL_MODULATE_ADD_ATI, GL_MODULATE_SIGNED_ADD_ATI, GL_MODULATE_SUBTRACT_ATI});
  }
  if (pname < GL_OPERAND0_RGB) {
    return value - GL_TEXTURE0 < kTextureUnits ||
           one_of(value, {GL_TEXTURE, GL_CONSTANT, GL_PRIMARY_COLOR, GL_PREVIOUS, GL_ZERO, GL_ONE});
  }
  return one_of(value, {GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA}) ||
         (pname < GL_OPERAND0_ALPHA && one_of(value, {GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR}));
}

void check_target(GLenum target, GLenum pname) {
  const GLenum owner = pname == GL_TEXTURE_LOD_BIAS ? GL_TEXTURE_FILTER_CONTROL
                       : pname == GL_COORD_REPLACE  ? GL_POINT_SPRITE
                                                    : GL_TEXTURE_ENV;
  require_enum(target == owner, "pname is not a parameter of this target");
}

}  // namespace

int checked_texture_unit(GLenum unit) {
  require_enum(unit - GL_TEXTURE0 < kTextureUnits, "texture must be one of GL_TEXTURE0 to GL_TEXTURE7");
  return static_cast<int>(unit - GL_TEXTURE0);
}

void active_texture(Context& context, GLenum unit) { context.state.texture.active = checked_texture_unit(unit); }

void tex_gen(Context& context, GLenum coordinate, GLenum pname, const Params& value) {
  TexGen& generator = generator_of(context, coordinate);
  if (pname != GL_TEXTURE_GEN_MODE) {
    Vec4& plane = plane_of(generator, pname);
    return context.change(
        plane, pname == GL_EYE_PLANE ? plane_in_eye_coordinates(context, value.as_vector()) : value.as_vector(),
        kDirtyVertex);
  }
  const GLenum mode = value.as_enum();
  require_enum(one_of(mode, {GL_OBJECT_LINEAR, GL_EYE_LINEAR}) || (mode == GL_SPHERE_MAP && coordinate <= GL_T) ||
                   (one_of(mode, {GL_REFLECTION_MAP, GL_NORMAL_MAP}) && coordinate <= GL_R),
               "this coordinate can't be generated in this mode");
  context.change(generator.mode, mode, kDirtyVertex);
}

void get_tex_gen(Context& context, GLenum coordinate, GLenum pname, Answer answer) {
  TexGen& generator = generator_of(context, coordinate);
  pname == GL_TEXTURE_GEN_MODE ? answer.put(generator.mode) : answer.put(plane_of(generator, pname));
}

void tex_env(Context& context, GLenum target, GLenum pname, const Params& value) {
  check_target(target, pname);
  TextureEnvironment& environment = context.state.texture.unit().environment;
  switch (pname) {
    case GL_TEXTURE_LOD_BIAS: return context.change(environment.lod_bias, value.as_float(), kDirtyFragment);
    case GL_TEXTURE_ENV_COLOR: return context.change(environment.color, saturate(value.as_color()), kDirtyFragment);
    case GL_COORD_REPLACE:
      require_value(one_of(value.as_enum(), {GL_TRUE, GL_FALSE}), "the value must be GL_TRUE or GL_FALSE");
      return context.change(context.state.point.coord_replace[context.state.texture.active], value.as_bool(),
                            kDirtyFragment);
    case GL_RGB_SCALE:
    case GL_ALPHA_SCALE: {
      const float scale = value.as_float();
      require_value(scale == 1 || scale == 2 || scale == 4, "the scale must be 1, 2 or 4");
      return context.change((pname == GL_RGB_SCALE ? environment.rgb : environment.alpha).scale, scale, kDirtyFragment);
    }
    default: {
      GLenum& choice = choice_of(environment, pname);
      // EXT_texture had its own number for the mode, and programs use it wherever the header defines it.
      const bool is_old_replace = pname == GL_TEXTURE_ENV_MODE && value.as_enum() == GL_REPLACE_EXT;
      const GLenum chosen = is_old_replace ? GL_REPLACE : value.as_enum();
      require_enum(suits(pname, chosen), "the value is not one that this parameter takes");
      context.change(choice, chosen, kDirtyFragment);
    }
  }
}

void get_tex_env(Context& context, GLenum target, GLenum pname, Answer answer) {
  check_target(target, pname);
  TextureEnvironment& environment = context.state.texture.unit().environment;
  switch (pname) {
    case GL_TEXTURE_LOD_BIAS: return answer.put(environment.lod_bias);
    case GL_TEXTURE_ENV_COLOR: return answer.put_color(environment.color);
    case GL_COORD_REPLACE: return answer.put(context.state.point.coord_replace[context.state.texture.active]);
    case GL_RGB_SCALE: return answer.put(environment.rgb.scale);
    case GL_ALPHA_SCALE: return answer.put(environment.alpha.scale);
    default: return answer.put(choice_of(environment, pname));
  }
}

}  // namespace pinhole::gl
