#include "geometry/kernel/vertices.h"

#include <utility>

#include "base/bits.h"
#include "geometry/kernel/lighting_equation.h"
#include "geometry/kernel/texcoords.h"

PINHOLE_BEGIN_KERNEL(geometry)
namespace {

Inputs find_inputs(const Draw& draw) {
  Inputs inputs;
  inputs.varying = draw.mesh.attributes;
  const Vec4* array = draw.mesh.values;
  for (const int attribute : EachBit(draw.mesh.attributes)) {
    inputs.values[attribute] = array;
    array += Mesh::pitch_for(draw.mesh.vertex_count);
  }
  const Vec4* constant = draw.constants;
  for (const int attribute : EachBit(draw.state->inputs & ~draw.mesh.attributes)) inputs.values[attribute] = constant++;

  if (const Lighting* lighting = draw.state->lighting) {
    for (const int attribute : EachBit(lighting->follows_color)) inputs.values[attribute] = inputs.values[kColor];
    inputs.varying &= ~lighting->follows_color;
    if (inputs.varying & bit(kColor)) inputs.varying |= lighting->follows_color;
  }
  return inputs;
}

bool is_shiny(const State& state, const Inputs& inputs) {
  const auto reflects = [&](bool back) {
    const Attribute specular = material(back, kSpecular);
    return inputs.varying & bit(specular) || inputs.values[specular]->xyz() != Vec3{0, 0, 0};
  };
  return state.color_index || reflects(false) || (state.layout.back_color && reflects(true));
}

// Section 2.11.3. A singular modelview leaves normals as they are.
Mat4 matrix_for_normals(const Draw& draw) {
  Mat4 matrix = math::normal_matrix(draw.modelview).value_or(Mat4());
  if (draw.state->normal_scale == NormalScale::Rescale) {
    const float factor = 1 / length(matrix.columns[2].xyz());
    for (Vec4& column : matrix.columns) column = column * factor;
  }
  return matrix;
}

// The first slot: a position in the window, or for a vertex that has none, the planes that it is outside of.
PINHOLE_INLINE Lanes4 window_position(const State& state, const ViewVolume& volume, Lanes4 clip, Lanes4 eye) {
  const Lanes3 low = {Neg(clip.w), Neg(clip.w), clip.w * splat(volume.near_z)};
  const Lanes3 high = {clip.w, clip.w, clip.w * splat(volume.far_z)};
  Mask placeable =
      And(And(at_most(Abs(clip.x), clip.w * splat(volume.side_x)), at_most(Abs(clip.y), clip.w * splat(volume.side_y))),
          And(And(at_most(low.z, clip.z), at_most(clip.z, high.z)),
              And(less(splat(1e-30f), clip.w), less(clip.w, splat(1e30f)))));
  I32 outcode = splat(0);
  const auto note = [&](int plane, Mask inside)
                        PINHOLE_LAMBDA { outcode = outcode | IfThenZeroElse(inside, splat(1 << plane)); };
  for (int i = 0; i < state.plane_count; ++i) {
    const Mask inside = at_most(splat(0.0f), dot(splat4(state.planes[i]), eye));
    note(kFirstUserPlane + i, inside);
    placeable = And(placeable, inside);
  }

  const F32 inverse_w = splat(1.0f) / clip.w;
  const Lanes3 window = clip.xyz() * inverse_w * splat3(volume.subpixel_scale) + splat3(volume.subpixel_offset);
  const auto snap = [&](F32 subpixels) PINHOLE_LAMBDA { return nearest(select(placeable, subpixels, splat(0.0f))); };
  I32 x = snap(window.x), y = snap(window.y);
  if (!AllTrue(kI32, placeable)) {
    note(kLeft, at_most(low.x, clip.x)), note(kRight, at_most(clip.x, high.x));
    note(kBottom, at_most(low.y, clip.y)), note(kTop, at_most(clip.y, high.y));
    note(kNear, at_most(low.z, clip.z)), note(kFar, at_most(clip.z, high.z));
    x = select(placeable, x, splat(kNeedsClipping));
    y = select(placeable, y, outcode);
  }
  return {BitCast(kF32, x), BitCast(kF32, y), window.z, inverse_w};
}

// Section 2.14.6.
PINHOLE_INLINE void write_color(const State& state, const Group& group, int slot, Lanes4 color) {
  const F32 scale = splat(state.unscaled_colors ? 1.0f : 255.0f);
  group.write(slot, {saturate(color.x) * scale, saturate(color.y) * scale, saturate(color.z) * scale,
                     saturate(color.w) * scale});
}

PINHOLE_INLINE void write_index(const Group& group, int slot, F32 index) {
  const F32 masked = index - Floor((index + splat(0.5f)) * splat(1.0f / 256)) * splat(256.0f);
  group.write(slot, {clamp(masked, 0.0f, 255.0f), splat(0.0f), splat(0.0f), splat(255.0f)});
}

PINHOLE_INLINE void write_lit_side(const State& state, const Group& group, bool back, Lanes3 ambient,
                                   const Received& light) {
  const int slot = back ? state.layout.back_color : raster::kColorSlot;
  const int secondary_slot = back ? state.layout.back_secondary_color : state.layout.secondary_color;
  if (state.color_index) return write_index(group, slot, lit_index(group, back, light));

  const auto part = [&](MaterialPart which) PINHOLE_LAMBDA { return group.read(material(back, which)); };
  const Lanes4 diffuse = part(kDiffuse);
  const Lanes3 matte = part(kEmission).xyz() + part(kAmbient).xyz() * ambient + diffuse.xyz() * light.diffuse;
  const Lanes3 highlight = part(kSpecular).xyz() * light.specular;
  if (secondary_slot) write_color(state, group, secondary_slot, with_w(highlight, splat(1.0f)));
  write_color(state, group, slot, with_w(secondary_slot ? matte : matte + highlight, diffuse.w));
}

template <bool kTwoSided>
PINHOLE_INLINE void write_lit(const State& state, const Group& group, Lanes4 eye, Lanes3 normal, bool shiny) {
  const Illumination light = illuminate<kTwoSided>(*state.lighting, group, eye, normal, shiny);
  write_lit_side(state, group, false, light.ambient, light.front);
  if (kTwoSided) write_lit_side(state, group, true, light.ambient, light.back);
}

PINHOLE_INLINE void write_unlit(const State& state, const Group& group) {
  if (state.color_index) return write_index(group, raster::kColorSlot, group.read(kColorIndex).x);
  write_color(state, group, raster::kColorSlot, group.read(kColor));
  if (state.layout.secondary_color)
    write_color(state, group, state.layout.secondary_color, group.read(kSecondaryColor));
}

// Section 3.10 and NV_fog_distance.
PINHOLE_INLINE F32 fog_coordinate(FogSource source, const Group& group, Lanes4 eye) {
  switch (source) {
    case FogSource::Coordinate: return group.read(kFogCoordinate).x;
    case FogSource::Radial: return Sqrt(dot(eye.xyz(), eye.xyz()));
    case FogSource::EyePlane: return eye.z;
    default: return Abs(eye.z);
  }
}

// For a point's size (section 3.3), as on llvmpipe, the distance from the eye is taken to be |z|.
PINHOLE_INLINE Lanes4 fog_and_size(const State& state, const Group& group, Lanes4 eye) {
  Lanes4 result = splat4({0, 0, 0, 0});
  result.x = fog_coordinate(state.fog, group, eye);
  if (const PointAttenuation* point = state.point_attenuation) {
    const F32 divisor = Sqrt(dot(splat3(point->coefficients), {splat(1.0f), Abs(eye.z), eye.z * eye.z}));
    const F32 size = group.varies(kPointDiameter) ? group.read(kPointDiameter).x : splat(point->size);
    result.y = clamp(size / divisor, point->min_size, point->max_size);
  }
  return result;
}

}  // namespace

VertexShader::VertexShader(const Draw& draw) : draw_(draw), inputs_(find_inputs(draw)) {}

// This is a loop of its own even when all are to be shaded, since a processor overlaps short chains best.
void VertexShader::place(const ViewVolume& volume, Vec4* output) const {
  const State& state = *draw_.state;
  const Vec4* const positions = inputs_.values[kPosition];
  const uint32_t count = draw_.mesh.vertex_count;
  const size_t size = state.layout.size;
  for (uint32_t first = 0; first < count; first += kLanes) {
    const Group group(inputs_, first, count, output, size);
    // A display list is seldom in the cache, and its meshes are too short for the hardware to learn to fetch ahead.
    for (uint32_t i = 0; i < kLanes; i += 4) __builtin_prefetch(positions + std::min(first + 8 * kLanes + i, count));
    const Lanes4 object = group.read_array(positions);
    const Lanes4 eye = state.plane_count ? transform(draw_.modelview, object) : object;
    group.write(0, window_position(state, volume, transform(volume.object_to_clip, object), eye));
  }
}

void VertexShader::prepare_to_shade() {
  if (std::exchange(is_prepared_, true)) return;
  if (draw_.state->needs_normal) normal_matrix_ = matrix_for_normals(draw_);
  shiny_ = draw_.state->lighting && is_shiny(*draw_.state, inputs_);
}

PINHOLE_INLINE void VertexShader::shade_group(const Group& group) const {
  const State& state = *draw_.state;
  const Lanes4 unused = splat4({0, 0, 0, 1});
  const Lanes4 object = state.needs_eye || state.unit_count ? group.read(kPosition) : unused;
  const Lanes4 eye = state.needs_eye ? transform(draw_.modelview, object) : unused;
  Lanes3 normal = splat3({0, 0, 1});
  if (state.needs_normal) {
    normal = transform(normal_matrix_, group.read(kNormal).xyz());
    if (state.normal_scale == NormalScale::Normalize) normal = unit(normal);
  }
  if (!state.lighting) {
    write_unlit(state, group);
  } else if (state.layout.back_color) {
    write_lit<true>(state, group, eye, normal, shiny_);
  } else {
    write_lit<false>(state, group, eye, normal, shiny_);
  }
  if (state.layout.fog_and_size) group.write(state.layout.fog_and_size, fog_and_size(state, group, eye));
  for (const TexCoordUnit& texture : std::span(state.units, state.unit_count))
    group.write(state.layout.texture[texture.index], texture_coordinates(texture, group, object, eye, normal));
}

void VertexShader::shade_all(Vec4* output) {
  prepare_to_shade();
  for (uint32_t first = 0, count = draw_.mesh.vertex_count; first < count; first += kLanes)
    shade_group(Group(inputs_, first, count, output, draw_.state->layout.size));
}

[[gnu::noinline]] void VertexShader::shade(const uint16_t* numbers, uint32_t count, Vec4* output) {
  prepare_to_shade();
  const size_t size = draw_.state->layout.size;
  for (uint32_t first = 0; first < count; first += kLanes)
    shade_group(Group(inputs_, numbers + first, output + first * size, size));
}

void VertexShader::shade_in_place(const Element& element, Vec4* vertices) {
  const uint16_t numbers[kLanes] = {element.vertices[0], element.vertices[1], element.vertices[2]};
  Vec4 shaded[kLanes * raster::kMaxSlots];
  shade(numbers, 3, shaded);
  const size_t size = draw_.state->layout.size;
  for (size_t i = 0; i < 3; ++i) std::copy_n(shaded + i * size + 1, size - 1, vertices + numbers[i] * size + 1);
}

PINHOLE_END_KERNEL
