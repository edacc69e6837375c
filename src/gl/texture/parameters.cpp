#include "gl/texture/parameters.h"

#include "gl/context.h"
#include "gl/es/enums.h"
#include "gl/texture/names_and_binding.h"

namespace pinhole::gl {
namespace {

constexpr const char* kNotAParameter = "pname is not a texture parameter";

GLenum checked_min_filter(GLenum filter, bool rectangle) {
  if (rectangle)
    return checked(filter, {GL_NEAREST, GL_LINEAR}, "a rectangle's filter must be GL_NEAREST or GL_LINEAR");
  return checked(filter,
                 {GL_NEAREST, GL_LINEAR, GL_NEAREST_MIPMAP_NEAREST, GL_LINEAR_MIPMAP_NEAREST, GL_NEAREST_MIPMAP_LINEAR,
                  GL_LINEAR_MIPMAP_LINEAR},
                 "the value is not a minifying filter");
}

GLenum checked_wrap(GLenum mode, bool rectangle) {
  if (!one_of(mode, {GL_REPEAT, GL_MIRRORED_REPEAT})) {
    return checked(mode, {GL_CLAMP, GL_CLAMP_TO_EDGE, GL_CLAMP_TO_BORDER}, "the value is not a wrap mode");
  }
  require_enum(!rectangle, "a rectangle can't repeat");
  return mode;
}

GLint checked_level(GLint level) {
  require_value(level >= 0, "the level must not be negative");
  return level;
}

void set(TextureParameters& p, bool rectangle, GLenum pname, const Params& value) {
  switch (pname) {
    case GL_TEXTURE_MIN_FILTER: p.min_filter = checked_min_filter(value.as_enum(), rectangle); return;
    case GL_TEXTURE_MAG_FILTER:
      p.mag_filter = checked(value.as_enum(), {GL_NEAREST, GL_LINEAR}, "the filter must be GL_NEAREST or GL_LINEAR");
      return;
    case GL_TEXTURE_WRAP_S: p.wrap[0] = checked_wrap(value.as_enum(), rectangle); return;
    case GL_TEXTURE_WRAP_T: p.wrap[1] = checked_wrap(value.as_enum(), rectangle); return;
    case GL_TEXTURE_WRAP_R: p.wrap[2] = checked_wrap(value.as_enum(), rectangle); return;
    case GL_TEXTURE_BORDER_COLOR: p.border_color = saturate(value.as_color()); return;
    case GL_TEXTURE_PRIORITY: p.priority = math::saturate(value.as_float()); return;
    case GL_TEXTURE_MIN_LOD: p.min_lod = value.as_float(); return;
    case GL_TEXTURE_MAX_LOD: p.max_lod = value.as_float(); return;
    case GL_TEXTURE_LOD_BIAS: p.lod_bias = value.as_float(); return;
    case GL_TEXTURE_BASE_LEVEL:
      p.base_level = checked_level(value.as_int());
      return require_operation(!rectangle || p.base_level == 0, "a rectangle has only level 0");
    case GL_TEXTURE_MAX_LEVEL: p.max_level = checked_level(value.as_int()); return;
    case GL_TEXTURE_MAX_ANISOTROPY_EXT:
      require_value(value.as_float() >= 1, "the anisotropy must be at least 1");
      p.max_anisotropy = std::min(value.as_float(), float{kMaxAnisotropy});
      return;
    case GL_DEPTH_TEXTURE_MODE:
      p.depth_mode = checked(value.as_enum(), {GL_LUMINANCE, GL_INTENSITY, GL_ALPHA},
                             "the mode must be GL_LUMINANCE, GL_INTENSITY or GL_ALPHA");
      return;
    case GL_TEXTURE_COMPARE_MODE:
      p.compare_mode = checked(value.as_enum(), {GL_NONE, GL_COMPARE_R_TO_TEXTURE},
                               "the mode must be GL_NONE or GL_COMPARE_R_TO_TEXTURE");
      return;
    case GL_TEXTURE_COMPARE_FUNC: p.compare_function = checked_comparison(value.as_enum()); return;
    case GL_GENERATE_MIPMAP: p.generate_mipmap = value.as_bool(); return;
    case GL_TEXTURE_CROP_RECT_OES:
      p.crop = {value.int_at(0), value.int_at(1), value.int_at(2), value.int_at(3)};
      return;
    default: bad_enum(kNotAParameter);
  }
}

}  // namespace

void tex_parameter(Context& context, GLenum target, GLenum pname, const Params& value) {
  Texture& texture = bound_texture(context, target);
  require_enum(context.es || pname != GL_TEXTURE_CROP_RECT_OES, kNotAParameter);
  const TextureParameters before = texture.parameters();
  TextureParameters after = before;
  set(after, texture.target == kTextureRectangle, pname, value);
  if (after == before) return;
  context.will_change(kDirtyFragment);
  texture.set_parameters(after);
}

void get_tex_parameter(Context& context, GLenum target, GLenum pname, Answer answer) {
  const TextureParameters p = bound_texture(context, target).parameters();
  switch (pname) {
    case GL_TEXTURE_MIN_FILTER: return answer.put(p.min_filter);
    case GL_TEXTURE_MAG_FILTER: return answer.put(p.mag_filter);
    case GL_TEXTURE_WRAP_S: return answer.put(p.wrap[0]);
    case GL_TEXTURE_WRAP_T: return answer.put(p.wrap[1]);
    case GL_TEXTURE_WRAP_R: return answer.put(p.wrap[2]);
    case GL_TEXTURE_BORDER_COLOR: return answer.put_color(p.border_color);
    case GL_TEXTURE_PRIORITY: return answer.put_normalized(p.priority);
    case GL_TEXTURE_RESIDENT: return answer.put(GL_TRUE);
    case GL_TEXTURE_MIN_LOD: return answer.put(p.min_lod);
    case GL_TEXTURE_MAX_LOD: return answer.put(p.max_lod);
    case GL_TEXTURE_LOD_BIAS: return answer.put(p.lod_bias);
    case GL_TEXTURE_BASE_LEVEL: return answer.put(p.base_level);
    case GL_TEXTURE_MAX_LEVEL: return answer.put(p.max_level);
    case GL_TEXTURE_MAX_ANISOTROPY_EXT: return answer.put(p.max_anisotropy);
    case GL_DEPTH_TEXTURE_MODE: return answer.put(p.depth_mode);
    case GL_TEXTURE_COMPARE_MODE: return answer.put(p.compare_mode);
    case GL_TEXTURE_COMPARE_FUNC: return answer.put(p.compare_function);
    case GL_GENERATE_MIPMAP: return answer.put(p.generate_mipmap);
    case GL_TEXTURE_CROP_RECT_OES:
      require_enum(context.es, kNotAParameter);
      return answer.put(p.crop.x, p.crop.y, p.crop.width, p.crop.height);
    default: bad_enum(kNotAParameter);
  }
}

}  // namespace pinhole::gl
