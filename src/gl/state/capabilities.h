// What glEnable switches.
#pragma once

#include <GL/gl.h>

#include <array>
#include <cstdint>
#include <optional>

#include "base/limits.h"

namespace pinhole::gl {

struct Context;

constexpr int kEvaluatorMapCount = 9;  // GL_MAP1_COLOR_4 to GL_MAP1_VERTEX_4

enum Capability : uint8_t {
  kAlphaTest,
  kAutoNormal,
  kBlend,
  kColorLogicOp,
  kColorMaterial,
  kColorSum,
  kCullFace,
  kDepthTest,
  kDither,
  kFog,
  kIndexLogicOp,
  kLighting,
  kLineSmooth,
  kLineStipple,
  kMultisample,
  kNormalize,
  kPointSmooth,
  kPointSprite,
  kPolygonOffsetFill,
  kPolygonOffsetLine,
  kPolygonOffsetPoint,
  kPolygonSmooth,
  kPolygonStipple,
  kRescaleNormal,
  kSampleAlphaToCoverage,
  kSampleAlphaToOne,
  kSampleCoverage,
  kScissorTest,
  kStencilTest,
  kLight0,
  kClipPlane0 = kLight0 + kLights,
  kMap1 = kClipPlane0 + kClipPlanes,
  kMap2 = kMap1 + kEvaluatorMapCount,
  kDepthClamp = 64,
  kStencilTwoSide,
  kSharedTexturePalette,
  kColorTable,  // from here on, the imaging subset
  kPostConvolutionColorTable,
  kPostColorMatrixColorTable,
  kConvolution1d,
  kConvolution2d,
  kSeparable2d,
  kHistogram,
  kMinmax,
};
static_assert(kMap2 + kEvaluatorMapCount <= kDepthClamp, "a range lies in one word of Enables::flags");

struct Enables {
  std::array<uint64_t, 2> flags = {uint64_t{1} << kDither | uint64_t{1} << kMultisample};
  uint8_t texture_targets[kTextureUnits] = {};     // a bit for each TextureTarget
  uint8_t texture_generation[kTextureUnits] = {};  // a bit for each of s, t, r and q

  bool operator[](Capability capability) const { return range(capability, 1); }
  uint32_t range(Capability first, int count) const { return flags[first / 64] >> first % 64 & ((1u << count) - 1); }
};

void set_capability(Context& context, GLenum capability, bool on);
GLboolean is_enabled(Context& context, GLenum capability);

// Nothing if `capability` is not one.
std::optional<bool> find_enabled(Context& context, GLenum capability);

// Takes from `saved` the enables that belong to these attribute groups.
void restore_enables(Enables& enables, const Enables& saved, GLbitfield groups);

}  // namespace pinhole::gl
