// What a vertex can carry. Each attribute is four floats.
#pragma once

#include <bit>
#include <cstdint>

#include "base/limits.h"

namespace pinhole::geometry {

enum MaterialPart : uint8_t { kEmission, kAmbient, kDiffuse, kSpecular, kShininess, kIndexes, kMaterialPartCount };

enum Attribute : uint8_t {
  kPosition,
  kNormal,
  kColor,
  kSecondaryColor,
  kFogCoordinate,
  kColorIndex,
  kEdgeFlag,
  kPointDiameter,  // only from an array
  kTexCoord0,
  kFrontMaterial = kTexCoord0 + kTextureUnits,
  kBackMaterial = kFrontMaterial + int{kMaterialPartCount},
  kAttributeCount = kBackMaterial + int{kMaterialPartCount},
};

// Those before the materials can come from arrays.
constexpr int kArrayAttributeCount = kFrontMaterial;

constexpr Attribute tex_coord(int unit) { return static_cast<Attribute>(kTexCoord0 + unit); }

constexpr Attribute material(bool back, int part) {
  return static_cast<Attribute>((back ? kBackMaterial : kFrontMaterial) + part);
}

using AttributeSet = uint32_t;

constexpr AttributeSet bit(int attribute) { return 1u << attribute; }

constexpr AttributeSet kAllAttributes = bit(kAttributeCount) - 1;
constexpr AttributeSet kMaterialAttributes = kAllAttributes & ~(bit(kFrontMaterial) - 1);

}  // namespace pinhole::geometry
