#include "inspect/settings.h"

namespace pinhole::inspect {
namespace {

struct Variable {
  enum Form : uint8_t { Switch, Enums, Factor, Numbers };

  const char* text;
  GLenum name;
  Form form;
  size_t count = 1;
};

#define NAMED(name) #name, name
constexpr Variable kVariables[] = {
    {NAMED(GL_DEPTH_TEST), Variable::Switch},
    {NAMED(GL_DEPTH_FUNC), Variable::Enums},
    {NAMED(GL_DEPTH_WRITEMASK), Variable::Switch},
    {NAMED(GL_DEPTH_RANGE), Variable::Numbers, 2},
    {NAMED(GL_DEPTH_CLAMP), Variable::Switch},
    {NAMED(GL_CLIP_ORIGIN), Variable::Enums},
    {NAMED(GL_CLIP_DEPTH_MODE), Variable::Enums},
    {NAMED(GL_CULL_FACE), Variable::Switch},
    {NAMED(GL_CULL_FACE_MODE), Variable::Enums},
    {NAMED(GL_FRONT_FACE), Variable::Enums},
    {NAMED(GL_LIGHTING), Variable::Switch},
    {NAMED(GL_LIGHT_MODEL_AMBIENT), Variable::Numbers, 4},
    {NAMED(GL_LIGHT_MODEL_LOCAL_VIEWER), Variable::Switch},
    {NAMED(GL_LIGHT_MODEL_TWO_SIDE), Variable::Switch},
    {NAMED(GL_LIGHT_MODEL_COLOR_CONTROL), Variable::Enums},
    {NAMED(GL_COLOR_MATERIAL), Variable::Switch},
    {NAMED(GL_COLOR_MATERIAL_FACE), Variable::Enums},
    {NAMED(GL_COLOR_MATERIAL_PARAMETER), Variable::Enums},
    {NAMED(GL_NORMALIZE), Variable::Switch},
    {NAMED(GL_RESCALE_NORMAL), Variable::Switch},
    {NAMED(GL_SHADE_MODEL), Variable::Enums},
    {NAMED(GL_COLOR_SUM), Variable::Switch},
    {NAMED(GL_BLEND), Variable::Switch},
    {NAMED(GL_BLEND_SRC_RGB), Variable::Factor},
    {NAMED(GL_BLEND_DST_RGB), Variable::Factor},
    {NAMED(GL_BLEND_SRC_ALPHA), Variable::Factor},
    {NAMED(GL_BLEND_DST_ALPHA), Variable::Factor},
    {NAMED(GL_BLEND_EQUATION), Variable::Enums},
    {NAMED(GL_BLEND_EQUATION_ALPHA), Variable::Enums},
    {NAMED(GL_BLEND_COLOR), Variable::Numbers, 4},
    {NAMED(GL_COLOR_LOGIC_OP), Variable::Switch},
    {NAMED(GL_INDEX_LOGIC_OP), Variable::Switch},
    {NAMED(GL_LOGIC_OP_MODE), Variable::Enums},
    {NAMED(GL_COLOR_WRITEMASK), Variable::Numbers, 4},
    {NAMED(GL_DRAW_BUFFER), Variable::Enums},
    {NAMED(GL_ALPHA_TEST), Variable::Switch},
    {NAMED(GL_ALPHA_TEST_FUNC), Variable::Enums},
    {NAMED(GL_ALPHA_TEST_REF), Variable::Numbers},
    {NAMED(GL_STENCIL_TEST), Variable::Switch},
    {NAMED(GL_STENCIL_TEST_TWO_SIDE_EXT), Variable::Switch},
    {NAMED(GL_ACTIVE_STENCIL_FACE_EXT), Variable::Enums},
    {NAMED(GL_STENCIL_FUNC), Variable::Enums},
    {NAMED(GL_STENCIL_REF), Variable::Numbers},
    {NAMED(GL_STENCIL_VALUE_MASK), Variable::Numbers},
    {NAMED(GL_STENCIL_WRITEMASK), Variable::Numbers},
    {NAMED(GL_STENCIL_FAIL), Variable::Factor},
    {NAMED(GL_STENCIL_PASS_DEPTH_FAIL), Variable::Factor},
    {NAMED(GL_STENCIL_PASS_DEPTH_PASS), Variable::Factor},
    {NAMED(GL_SCISSOR_TEST), Variable::Switch},
    {NAMED(GL_FOG), Variable::Switch},
    {NAMED(GL_FOG_MODE), Variable::Enums},
    {NAMED(GL_FOG_COORD_SRC), Variable::Enums},
    {NAMED(GL_FOG_DISTANCE_MODE_NV), Variable::Enums},
    {NAMED(GL_FOG_COLOR), Variable::Numbers, 4},
    {NAMED(GL_FOG_DENSITY), Variable::Numbers},
    {NAMED(GL_FOG_START), Variable::Numbers},
    {NAMED(GL_FOG_END), Variable::Numbers},
    {NAMED(GL_POLYGON_MODE), Variable::Enums, 2},
    {NAMED(GL_POLYGON_OFFSET_FILL), Variable::Switch},
    {NAMED(GL_POLYGON_OFFSET_LINE), Variable::Switch},
    {NAMED(GL_POLYGON_OFFSET_POINT), Variable::Switch},
    {NAMED(GL_POLYGON_OFFSET_FACTOR), Variable::Numbers},
    {NAMED(GL_POLYGON_OFFSET_UNITS), Variable::Numbers},
    {NAMED(GL_POLYGON_SMOOTH), Variable::Switch},
    {NAMED(GL_POLYGON_STIPPLE), Variable::Switch},
    {NAMED(GL_LINE_WIDTH), Variable::Numbers},
    {NAMED(GL_LINE_SMOOTH), Variable::Switch},
    {NAMED(GL_LINE_STIPPLE), Variable::Switch},
    {NAMED(GL_LINE_STIPPLE_PATTERN), Variable::Numbers},
    {NAMED(GL_LINE_STIPPLE_REPEAT), Variable::Numbers},
    {NAMED(GL_POINT_SIZE), Variable::Numbers},
    {NAMED(GL_POINT_SMOOTH), Variable::Switch},
    {NAMED(GL_POINT_SPRITE), Variable::Switch},
    {NAMED(GL_POINT_DISTANCE_ATTENUATION), Variable::Numbers, 3},
    {NAMED(GL_MULTISAMPLE), Variable::Switch},
    {NAMED(GL_SAMPLE_ALPHA_TO_COVERAGE), Variable::Switch},
    {NAMED(GL_SAMPLE_ALPHA_TO_ONE), Variable::Switch},
    {NAMED(GL_SAMPLE_COVERAGE), Variable::Switch},
    {NAMED(GL_SAMPLE_COVERAGE_VALUE), Variable::Numbers},
    {NAMED(GL_ZOOM_X), Variable::Numbers},
    {NAMED(GL_ZOOM_Y), Variable::Numbers},
    {NAMED(GL_COLOR_CLEAR_VALUE), Variable::Numbers, 4},
    {NAMED(GL_DEPTH_CLEAR_VALUE), Variable::Numbers},
    {NAMED(GL_STENCIL_CLEAR_VALUE), Variable::Numbers},
};
#undef NAMED

// 0 and 1 have several names.
std::string word_for(Variable::Form form, double value) {
  if (form == Variable::Switch) return value != 0 ? "on" : "off";
  if (value == 0) return form == Variable::Factor ? "GL_ZERO" : "GL_NONE";
  return value == 1 ? "GL_ONE" : name_of_enum(static_cast<GLenum>(value));
}

}  // namespace

Settings::Settings(gl::Context& context) : context_(context) {
  for (const Variable& variable : kVariables) defaults_.push_back(value_of(variable.name));
}

Settings::Value Settings::value_of(GLenum name) const {
  Value value = {};
  core->get(context_, name, value.data());
  return value;
}

Json Settings::changed() const {
  Json settings = Json::object();
  for (const Variable& variable : kVariables) {
    const Value value = value_of(variable.name);
    if (value == defaults_[&variable - kVariables]) continue;
    if (variable.form == Variable::Numbers) {
      settings.set(variable.text, std::span(value).first(variable.count));
    } else {
      const std::string second = variable.count == 2 ? ", " + word_for(variable.form, value[1]) : "";
      settings.set(variable.text, word_for(variable.form, value[0]) + second);
    }
  }
  const gl::State& state = context_.state;
  if (state.enables[gl::kScissorTest]) {
    const Value box = value_of(GL_SCISSOR_BOX);
    settings.set("GL_SCISSOR_BOX", std::span(box));
  }
  for (const int plane : EachBit(state.enables.range(gl::kClipPlane0, kClipPlanes)))
    settings.set("GL_CLIP_PLANE" + std::to_string(plane), state.transform.clip_planes[plane]);
  return settings;
}

Json Settings::lighting() const {
  const gl::State& state = context_.state;
  Json lights = Json::array(), materials = Json::array();
  for (const int index : EachBit(state.enables.range(gl::kLight0, kLights))) {
    const gl::Light& light = state.lighting.lights[index];
    Json entry = Json::object();
    entry.set("index", index).set("position", light.position);
    entry.set("ambient", light.ambient).set("diffuse", light.diffuse).set("specular", light.specular);
    entry.set("direction", light.spot_direction).set("cutoff", light.spot_cutoff);
    entry.set("attenuation", Vec3{light.constant_attenuation, light.linear_attenuation, light.quadratic_attenuation});
    lights.add(entry);
  }
  for (int back = 0; back <= static_cast<int>(state.lighting.two_side); ++back) {
    const Vec4* const parts = context_.batch.current + geometry::material(back, 0);
    Json entry = Json::object();
    entry.set("ambient", parts[geometry::kAmbient]).set("diffuse", parts[geometry::kDiffuse]);
    entry.set("specular", parts[geometry::kSpecular]).set("emission", parts[geometry::kEmission]);
    materials.add(entry.set("shininess", parts[geometry::kShininess].x));
  }
  return Json::object().set("lights", lights).set("materials", materials);
}

}  // namespace pinhole::inspect
