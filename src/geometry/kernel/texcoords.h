// Generated and transformed texture coordinates (OpenGL 1.5 sections 2.11.2 and 2.11.4).
#pragma once

#include <algorithm>

#include "geometry/kernel/lanes.h"

PINHOLE_BEGIN_KERNEL(geometry)

PINHOLE_INLINE Lanes4 texture_coordinates(const TexCoordUnit& texture, const Group& group, Lanes4 object, Lanes4 eye,
                                          Lanes3 normal) {
  const Lanes4 given = group.read(tex_coord(texture.index));
  Lanes3 reflection = normal;
  if (std::ranges::any_of(texture.generate,
                          [](TexGen mode) { return mode == TexGen::SphereMap || mode == TexGen::ReflectionMap; })) {
    const Lanes3 ray = unit(eye.xyz());
    reflection = ray - normal * (splat(2.0f) * dot(normal, ray));
  }

  const auto coordinate = [&](int i, F32 otherwise, F32 of_reflection, F32 of_normal) PINHOLE_LAMBDA {
    switch (texture.generate[i]) {
      case TexGen::ObjectLinear: return dot(splat4(texture.planes[i]), object);
      case TexGen::EyeLinear: return dot(splat4(texture.planes[i]), eye);
      case TexGen::ReflectionMap: return of_reflection;
      case TexGen::NormalMap: return of_normal;
      case TexGen::SphereMap: {
        const Lanes3 middle = {reflection.x, reflection.y, reflection.z + splat(1.0f)};
        return (of_reflection * inverse_root(dot(middle, middle)) + splat(1.0f)) * splat(0.5f);
      }
      default: return otherwise;
    }
  };
  const Lanes4 made = {coordinate(0, given.x, reflection.x, normal.x), coordinate(1, given.y, reflection.y, normal.y),
                       coordinate(2, given.z, reflection.z, normal.z), coordinate(3, given.w, given.w, given.w)};
  return texture.transforms ? transform(texture.matrix, made) : made;
}

PINHOLE_END_KERNEL
