#include "gl/snapshot/vertex_state.h"

#include "gl/context.h"
#include "gl/transform/lighting.h"
#include "math/angle.h"

namespace pinhole::gl {
namespace {

using geometry::bit;

bool has_point_size_array(const Context& context) {
  return context.client.vertex.enabled & bit(geometry::kPointDiameter);
}

raster::VertexLayout make_layout(const Context& context, bool secondary_color, bool fog_or_size, uint32_t units) {
  const State& state = context.state;
  const bool lit = state.enables[kLighting];
  raster::VertexLayout layout;
  if (lit) secondary_color = state.lighting.color_control == GL_SEPARATE_SPECULAR_COLOR;
  if (secondary_color && !context.config.color_index) layout.secondary_color = layout.size++;
  if (fog_or_size) layout.fog_and_size = layout.size++;
  for (const int unit : EachBit(units)) layout.texture[unit] = layout.size++;
  layout.interpolated = layout.size;
  if (lit && state.lighting.two_side) {
    layout.back_color = layout.size++;
    if (layout.secondary_color) layout.back_secondary_color = layout.size++;
  }
  return layout;
}

geometry::Light freeze_light(const Light& light, bool color_index) {
  const auto color = [color_index](const Vec4& rgba) {
    return color_index ? Vec3{dot(rgba.xyz(), {0.30f, 0.59f, 0.11f}), 0, 0} : rgba.xyz();
  };
  geometry::Light frozen = {color(light.ambient), color(light.diffuse), color(light.specular)};
  frozen.distant = light.position.w == 0;
  frozen.position = frozen.distant ? unit(light.position.xyz()) : light.position.xyz() / light.position.w;
  if (frozen.distant) frozen.halfway = unit(frozen.position + Vec3{0, 0, 1});
  frozen.attenuation = {light.constant_attenuation, light.linear_attenuation, light.quadratic_attenuation};
  frozen.attenuates = frozen.attenuation != Vec3{1, 0, 0};
  frozen.spot = light.spot_cutoff != 180;
  if (frozen.spot) {
    frozen.spot_direction = unit(light.spot_direction);
    frozen.spot_exponent = light.spot_exponent;
    frozen.spot_cosine = static_cast<float>(math::sin_cos_degrees(light.spot_cutoff).cos);
  }
  return frozen;
}

void freeze_colors(const Context& context, geometry::State& frozen) {
  using namespace geometry;
  if (!frozen.lighting) {
    frozen.inputs |=
        bit(frozen.color_index ? kColorIndex : kColor) | (frozen.layout.secondary_color ? bit(kSecondaryColor) : 0);
    return;
  }
  const AttributeSet parts = bit(kShininess) | (frozen.color_index ? bit(kIndexes) : bit(kShininess) - 1);
  frozen.inputs |= parts << kFrontMaterial | (frozen.layout.back_color ? parts << kBackMaterial : 0);
  if (frozen.lighting->follows_color) frozen.inputs = (frozen.inputs & ~frozen.lighting->follows_color) | bit(kColor);
  frozen.needs_normal = true;
  frozen.needs_eye |= frozen.lighting->local_viewer;
  for (const int light : EachBit(context.state.enables.range(kLight0, kLights))) {
    frozen.needs_eye |= context.state.lighting.lights[light].position.w != 0;
  }
}

void freeze_texture_coordinates(Context& context, geometry::State& frozen) {
  using geometry::TexGen;
  const auto used = [](uint8_t slot) { return slot != 0; };
  auto* unit = context.pipeline.scene.arena().allocate<geometry::TexCoordUnit>(
      std::ranges::count_if(frozen.layout.texture, used));
  frozen.units = unit;
  for (int index = 0; index < kTextureUnits; ++index) {
    if (!frozen.layout.texture[index]) continue;
    const Mat4& matrix = context.matrices.texture[index].top();
    *unit = {.index = index, .transforms = matrix != Mat4(), .matrix = matrix};
    for (const int i : EachBit(context.state.enables.texture_generation[index])) {
      const gl::TexGen& generate = context.state.texture.units[index].generate[i];
      const auto mode = static_cast<TexGen>(index_of(
          generate.mode, {0, GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP, GL_REFLECTION_MAP, GL_NORMAL_MAP}));
      unit->generate[i] = mode;
      unit->planes[i] = mode == TexGen::ObjectLinear ? generate.object_plane : generate.eye_plane;
      frozen.needs_eye |= mode != TexGen::ObjectLinear;
      frozen.needs_normal |= mode >= TexGen::SphereMap;
    }
    frozen.inputs |= bit(geometry::tex_coord(index));
    ++unit;
  }
  frozen.unit_count = static_cast<int>(unit - frozen.units);
}

void freeze_fog_and_points(Context& context, geometry::State& frozen) {
  const State& state = context.state;
  if (!frozen.layout.fog_and_size) return;
  frozen.needs_eye = true;
  const GLenum source = state.fog.source == GL_FOG_COORD ? GL_FOG_COORD : state.fog.distance_mode;
  frozen.fog = static_cast<geometry::FogSource>(
      index_of(source, {GL_EYE_PLANE_ABSOLUTE_NV, GL_EYE_PLANE, GL_EYE_RADIAL_NV, GL_FOG_COORD}));
  if (frozen.fog == geometry::FogSource::Coordinate) frozen.inputs |= bit(geometry::kFogCoordinate);
  if (!points_vary_in_size(context)) return;
  if (has_point_size_array(context)) frozen.inputs |= bit(geometry::kPointDiameter);
  auto& point = context.pipeline.scene.arena().make<geometry::PointAttenuation>();
  point = {state.point.attenuation, state.point.size, std::min(state.point.min_size, kPointSize),
           std::min(state.point.max_size, kPointSize)};
  frozen.point_attenuation = &point;
}

void freeze_view(Context& context, geometry::State& frozen) {
  const auto& [box, near, far] = context.state.viewport;
  frozen.projection = context.matrices.projection.top();
  frozen.viewport_scale = {static_cast<float>(box.width) / 2, static_cast<float>(box.height) / 2,
                           static_cast<float>((far - near) / 2)};
  frozen.viewport_offset = {static_cast<float>(box.x) + frozen.viewport_scale.x,
                            static_cast<float>(box.y) + frozen.viewport_scale.y, static_cast<float>((far + near) / 2)};
  if (context.state.transform.clip_origin == GL_UPPER_LEFT) frozen.viewport_scale.y = -frozen.viewport_scale.y;
  if (context.state.transform.clip_depth_mode == GL_ZERO_TO_ONE) {
    frozen.near_plane = 0;
    frozen.viewport_scale.z = static_cast<float>(far - near);
    frozen.viewport_offset.z = static_cast<float>(near);
  }
  frozen.clamps_depth = context.state.enables[kDepthClamp];

  const uint32_t enabled = context.state.enables.range(kClipPlane0, kClipPlanes);
  Vec4* planes = context.pipeline.scene.arena().allocate<Vec4>(std::popcount(enabled));
  for (const int i : EachBit(enabled)) planes[frozen.plane_count++] = context.state.transform.clip_planes[i];
  frozen.planes = planes;
  frozen.needs_eye |= enabled != 0;
}

void freeze_polygons(const State& state, geometry::State& frozen) {
  const PolygonState& polygon = state.polygon;
  const auto mode = [&](GLenum side, GLenum chosen) {
    const bool culled = state.enables[kCullFace] && one_of(polygon.cull_face, {side, GL_FRONT_AND_BACK});
    return culled ? geometry::PolygonMode::Cull : static_cast<geometry::PolygonMode>(chosen - GL_POINT);
  };
  frozen.front = mode(GL_FRONT, polygon.front_mode);
  frozen.back = mode(GL_BACK, polygon.back_mode);
  frozen.front_is_clockwise = (polygon.front_face == GL_CW) != (state.transform.clip_origin == GL_UPPER_LEFT);
  frozen.offsets_points = state.enables[kPolygonOffsetPoint];
  frozen.offsets_lines = state.enables[kPolygonOffsetLine];
  frozen.offset_factor = polygon.offset_factor;
  frozen.offset_units = polygon.offset_units;
  if (frozen.outlines()) frozen.inputs |= bit(geometry::kEdgeFlag);
}

}  // namespace

bool points_vary_in_size(const Context& context) {
  return context.state.point.attenuation != Vec3{1, 0, 0} || has_point_size_array(context);
}

raster::VertexLayout layout_for_drawing(const Context& context) {
  const State& state = context.state;
  const Texturing& texturing = context.pipeline.texturing;
  uint32_t units = 0;
  for (int i = 0; i < texturing.count; ++i) units |= 1u << texturing.units[i].index;
  return make_layout(context, state.enables[kColorSum], state.enables[kFog] || points_vary_in_size(context), units);
}

raster::VertexLayout layout_for_observing(const Context& context) {
  return make_layout(context, true, true, (1u << kTextureUnits) - 1);
}

const geometry::Lighting* freeze_lighting(Context& context) {
  const State& state = context.state;
  if (!state.enables[kLighting]) return nullptr;
  Arena& arena = context.pipeline.scene.arena();
  const uint32_t enabled = state.enables.range(kLight0, kLights);
  auto* const lights = arena.allocate<geometry::Light>(std::popcount(enabled));
  auto& frozen = arena.make<geometry::Lighting>();
  frozen = {state.lighting.ambient.xyz(), state.lighting.local_viewer, materials_following_color(state), 0, lights};
  for (const int i : EachBit(enabled))
    lights[frozen.count++] = freeze_light(state.lighting.lights[i], context.config.color_index);
  return &frozen;
}

const geometry::State& freeze_vertex_state(Context& context, const raster::VertexLayout& layout,
                                           const geometry::Lighting* lighting, bool observed) {
  using geometry::NormalScale;
  const Enables& enables = context.state.enables;
  auto& frozen = context.pipeline.scene.arena().make<geometry::State>();
  frozen.inputs = bit(geometry::kPosition);
  frozen.layout = layout;
  frozen.lighting = lighting;
  frozen.color_index = context.config.color_index;
  frozen.unscaled_colors = observed;
  frozen.normal_scale = enables[kNormalize]       ? NormalScale::Normalize
                        : enables[kRescaleNormal] ? NormalScale::Rescale
                                                  : NormalScale::Keep;
  if (context.diagnosis && !observed) frozen.tallies = context.diagnosis->tallies;
  if (context.probe() && !observed) frozen.tallies = context.probe()->tallies;
  freeze_view(context, frozen);
  freeze_colors(context, frozen);
  freeze_fog_and_points(context, frozen);
  freeze_texture_coordinates(context, frozen);
  freeze_polygons(context.state, frozen);
  if (frozen.needs_normal) frozen.inputs |= bit(geometry::kNormal);
  return frozen;
}

}  // namespace pinhole::gl
