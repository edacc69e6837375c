#include "gl/transform/lighting.h"

#include "gl/state/rasterization.h"
#include "gl/vertex/immediate.h"

namespace pinhole::gl {
namespace {

using geometry::AttributeSet;
using geometry::bit;

Light& light_named(Context& context, GLenum light) {
  require_enum(light - GL_LIGHT0 < kLights, "light must be one of GL_LIGHT0 to GL_LIGHT7");
  return context.state.lighting.lights[light - GL_LIGHT0];
}

// The parameters that are a single number.
float* number_of(Light& light, GLenum pname) {
  switch (pname) {
    case GL_SPOT_EXPONENT: return &light.spot_exponent;
    case GL_SPOT_CUTOFF: return &light.spot_cutoff;
    case GL_CONSTANT_ATTENUATION: return &light.constant_attenuation;
    case GL_LINEAR_ATTENUATION: return &light.linear_attenuation;
    case GL_QUADRATIC_ATTENUATION: return &light.quadratic_attenuation;
    default: bad_enum("pname is not a parameter of a light");
  }
}

Vec4* color_of(Light& light, GLenum pname) {
  return pname == GL_AMBIENT    ? &light.ambient
         : pname == GL_DIFFUSE  ? &light.diffuse
         : pname == GL_SPECULAR ? &light.specular
                                : nullptr;
}

AttributeSet materials_named(GLenum face, GLenum pname) {
  const int part = index_of(pname, {GL_EMISSION, GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_SHININESS, GL_COLOR_INDEXES});
  require_enum(part >= 0 || pname == GL_AMBIENT_AND_DIFFUSE, "pname is not a parameter of a material");
  const AttributeSet parts = part >= 0 ? bit(part) : bit(geometry::kAmbient) | bit(geometry::kDiffuse);
  return (face != GL_BACK ? parts << geometry::kFrontMaterial : 0) |
         (face != GL_FRONT ? parts << geometry::kBackMaterial : 0);
}

}  // namespace

void light(Context& context, GLenum name, GLenum pname, const Params& value) {
  Light& light = light_named(context, name);
  const Mat4& modelview = context.matrices.modelview.top();
  if (Vec4* color = color_of(light, pname)) return context.change(*color, value.as_color(), kDirtyLighting);
  if (pname == GL_POSITION) return context.change(light.position, modelview * value.as_vector(), kDirtyLighting);
  if (pname == GL_SPOT_DIRECTION) {
    const auto [x, y, z] = value.as_vector().xyz();
    return context.change(light.spot_direction, (modelview * Vec4{x, y, z, 0}).xyz(), kDirtyLighting);
  }
  float& field = *number_of(light, pname);
  const float number = value.as_float();
  require_value(number >= 0, "this parameter must not be negative");
  require_value(pname != GL_SPOT_EXPONENT || number <= 128, "the spot exponent must be at most 128");
  require_value(pname != GL_SPOT_CUTOFF || number <= 90 || number == 180, "the cutoff must be at most 90, or 180");
  context.change(field, number, kDirtyLighting);
}

void get_light(Context& context, GLenum name, GLenum pname, Answer answer) {
  Light& light = light_named(context, name);
  if (const Vec4* color = color_of(light, pname)) return answer.put_color(*color);
  if (pname == GL_POSITION) return answer.put(light.position);
  if (pname == GL_SPOT_DIRECTION) return answer.put(light.spot_direction);
  answer.put(*number_of(light, pname));
}

void light_model(Context& context, GLenum pname, const Params& value) {
  LightingState& lighting = context.state.lighting;
  switch (pname) {
    case GL_LIGHT_MODEL_AMBIENT: return context.change(lighting.ambient, value.as_color(), kDirtyLighting);
    case GL_LIGHT_MODEL_LOCAL_VIEWER: return context.change(lighting.local_viewer, value.as_bool(), kDirtyLighting);
    case GL_LIGHT_MODEL_TWO_SIDE: return context.change(lighting.two_side, value.as_bool(), kDirtySnapshots);
    case GL_LIGHT_MODEL_COLOR_CONTROL:
      checked(value.as_enum(), {GL_SINGLE_COLOR, GL_SEPARATE_SPECULAR_COLOR},
              "the value must be GL_SINGLE_COLOR or GL_SEPARATE_SPECULAR_COLOR");
      return context.change(lighting.color_control, value.as_enum(), kDirtySnapshots);
    default: bad_enum("pname is not a parameter of the lighting model");
  }
}

void material(Context& context, GLenum face, GLenum pname, const Params& value) {
  const AttributeSet materials = materials_named(checked_face(face), pname);
  const Vec4 numbers = pname == GL_SHININESS       ? coordinates(value.as_float())
                       : pname == GL_COLOR_INDEXES ? value.as_vector()
                                                   : value.as_color();
  require_value(pname != GL_SHININESS || (numbers.x >= 0 && numbers.x <= 128), "the shininess must be from 0 to 128");
  for (const int attribute : EachBit(materials))
    set_attribute_slowly(context, static_cast<Attribute>(attribute), numbers);
}

void get_material(Context& context, GLenum face, GLenum pname, Answer answer) {
  checked(face, {GL_FRONT, GL_BACK}, "face must be GL_FRONT or GL_BACK");
  require_enum(pname != GL_AMBIENT_AND_DIFFUSE, "ambient and diffuse must be asked for one at a time");
  catch_up_with_color(context);
  const Vec4& value = context.batch.current[std::countr_zero(materials_named(face, pname))];
  if (pname == GL_SHININESS) return answer.put(value.x);
  pname == GL_COLOR_INDEXES ? answer.put(value.xyz()) : answer.put_color(value);
}

void color_material(Context& context, GLenum face, GLenum pname) {
  checked_face(face);
  checked(pname, {GL_EMISSION, GL_AMBIENT, GL_DIFFUSE, GL_SPECULAR, GL_AMBIENT_AND_DIFFUSE},
          "mode must be one of a material's colours");
  catch_up_with_color(context);
  context.change(context.state.lighting.color_material_face, face, kDirtyLighting);
  context.change(context.state.lighting.color_material_parameter, pname, kDirtyLighting);
}

void shade_model(Context& context, GLenum model) {
  context.change(context.state.lighting.shade_model,
                 checked(model, {GL_FLAT, GL_SMOOTH}, "mode must be GL_FLAT or GL_SMOOTH"), kDirtyFragment);
}

AttributeSet materials_following_color(const State& state) {
  if (!state.enables[kColorMaterial]) return 0;
  return materials_named(state.lighting.color_material_face, state.lighting.color_material_parameter);
}

void catch_up_with_color(Context& context) {
  Vec4* const current = context.batch.current;
  for (const int attribute : EachBit(materials_following_color(context.state)))
    current[attribute] = current[geometry::kColor];
}

}  // namespace pinhole::gl
