// The lighting equation (OpenGL 1.5 sections 2.14.1 and 2.14.5).
#pragma once

#include <span>

#include "geometry/kernel/lanes.h"
#include "simd/powers.h"

PINHOLE_BEGIN_KERNEL(geometry)

// The light that reaches one side of a vertex, before the material has had its say.
struct Received {
  Lanes3 diffuse, specular;
};

struct Illumination {
  Lanes3 ambient;
  Received front, back;
};

// `shiny` is false when no material reflects highlights.
template <bool kTwoSided>
PINHOLE_INLINE Illumination illuminate(const Lighting& lighting, const Group& group, Lanes4 eye, Lanes3 normal,
                                       bool shiny) {
  const F32 zero = splat(0.0f), one = splat(1.0f);
  const Lanes3 none = {zero, zero, zero};
  Illumination sum = {splat3(lighting.scene_ambient), {none, none}, {none, none}};
  Lanes3 position = eye.xyz(), to_viewer = {zero, zero, one};
  if (!AllTrue(kF32, eye.w == one)) position = position * select(less(zero, Abs(eye.w)), one / eye.w, one);
  if (shiny && lighting.local_viewer) to_viewer = none - unit(position);

  for (const Light& light : std::span(lighting.lights, lighting.count)) {
    Lanes3 to_light = splat3(light.position);
    F32 strength = one;
    if (!light.distant) {
      to_light = to_light - position;
      const F32 square = dot(to_light, to_light), inverse_distance = inverse_root(square);
      to_light = to_light * inverse_distance;
      if (light.attenuates) strength = one / dot(splat3(light.attenuation), {one, square * inverse_distance, square});
    }
    if (light.spot) {
      const F32 cosine = Neg(dot(to_light, splat3(light.spot_direction)));
      const F32 beam = power(at_least(cosine, zero), splat(light.spot_exponent));
      strength = select(at_most(splat(light.spot_cosine), cosine), strength * beam, zero);
    }
    sum.ambient = sum.ambient + splat3(light.ambient) * strength;

    const F32 facing = dot(normal, to_light);
    const Mask lights_front = less(zero, facing), lights_back = less(facing, zero);
    const auto share_out = [&](Lanes3 Received::*term, const Vec3& color, F32 amount) PINHOLE_LAMBDA {
      sum.front.*term = sum.front.*term + splat3(color) * select(lights_front, amount, zero);
      if (kTwoSided) sum.back.*term = sum.back.*term + splat3(color) * select(lights_back, amount, zero);
    };
    share_out(&Received::diffuse, light.diffuse, Abs(facing) * strength);

    if (!shiny || light.specular == Vec3{0, 0, 0}) continue;
    if (!kTwoSided && AllFalse(kI32, lights_front)) {
      share_out(&Received::specular, light.specular, zero);
      continue;
    }
    const Lanes3 halfway = light.distant && !lighting.local_viewer ? splat3(light.halfway) : unit(to_light + to_viewer);
    F32 alignment = dot(normal, halfway), shininess = group.read(material(false, kShininess)).x;
    if (kTwoSided) {
      alignment = select(lights_back, Neg(alignment), alignment);
      shininess = select(lights_back, group.read(material(true, kShininess)).x, shininess);
    }
    share_out(&Received::specular, light.specular, power(at_least(alignment, zero), shininess) * strength);
  }
  return sum;
}

// The index that the lights give one side.
PINHOLE_INLINE F32 lit_index(const Group& group, bool back, const Received& light) {
  const Lanes4 indices = group.read(material(back, kIndexes));
  const F32 ambient = indices.x, diffuse = indices.y, specular = indices.z;
  const F32 highlight = saturate(light.specular.x);
  const F32 index =
      ambient + light.diffuse.x * (splat(1.0f) - highlight) * (diffuse - ambient) + highlight * (specular - ambient);
  return select(less(index, specular), index, specular);
}

PINHOLE_END_KERNEL
