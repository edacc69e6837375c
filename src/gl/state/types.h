// The types that the state variables of variables.txt are made of, each with its parts' initial values.
#pragma once

#include <GL/gl.h>

#include <array>
#include <memory>

#include "base/limits.h"
#include "gl/state/capabilities.h"
#include "gl/values.h"
#include "math/rect.h"

namespace pinhole::gl {

struct Texture;

template <class T>
using ForEachUnit = std::array<T, kTextureUnits>;

template <size_t kCount, class T>
constexpr std::array<T, kCount> all(T value) {
  std::array<T, kCount> values = {};
  values.fill(value);
  return values;
}

struct Box {
  GLint x = 0, y = 0;
  GLsizei width = 0, height = 0;

  math::Rect rect() const { return math::Rect::from_size(x, y, width, height); }
  bool operator==(const Box&) const = default;
};

// Row y % 32, bottom first; bit x % 32.
using PolygonStipple = std::array<uint32_t, 32>;

struct Light {
  Vec4 ambient = {0, 0, 0, 1}, diffuse = {0, 0, 0, 1}, specular = {0, 0, 0, 1};
  Vec4 position = {0, 0, 1, 0};  // in eye coordinates, as is the direction
  Vec3 spot_direction = {0, 0, -1};
  float spot_exponent = 0, spot_cutoff = 180;
  float constant_attenuation = 1, linear_attenuation = 0, quadratic_attenuation = 0;
};

using Lights = std::array<Light, kLights>;
constexpr Lights kInitialLights = {Light{.diffuse = {1, 1, 1, 1}, .specular = {1, 1, 1, 1}}};

using ClipPlanes = std::array<Vec4, kClipPlanes>;

struct BlendFactors {
  GLenum source_rgb, destination_rgb, source_alpha, destination_alpha;

  bool operator==(const BlendFactors&) const = default;
};

inline Vec4 modulated(const Vec4& a, const Vec4& b) { return {a.x * b.x, a.y * b.y, a.z * b.z, a.w * b.w}; }

struct ScaleAndBias {
  Vec4 scale = {1, 1, 1, 1}, bias = {0, 0, 0, 0};

  Vec4 applied_to(const Vec4& color) const { return modulated(color, scale) + bias; }
  bool operator==(const ScaleAndBias&) const = default;
};

// Before convolution, after it, and after the colour matrix.
constexpr int kColorTableStages = 3;
using ColorTableModes = std::array<ScaleAndBias, kColorTableStages>;

enum FilterKind : uint8_t { kFilter1d, kFilter2d, kFilterSeparable, kFilterKinds };

struct ConvolutionModes {
  GLenum border_mode = GL_REDUCE;
  Vec4 border_color = {0, 0, 0, 0};
  ScaleAndBias filter;
};
using FilterModes = std::array<ConvolutionModes, kFilterKinds>;

struct StencilFace {
  GLenum function = GL_ALWAYS;
  GLint reference = 0;
  GLuint value_mask = ~0u, write_mask = ~0u;
  GLenum fail = GL_KEEP, depth_fail = GL_KEEP, depth_pass = GL_KEEP;

  bool operator==(const StencilFace&) const = default;
};

constexpr GLenum kHintTargets[] = {GL_PERSPECTIVE_CORRECTION_HINT, GL_POINT_SMOOTH_HINT, GL_LINE_SMOOTH_HINT,
                                   GL_POLYGON_SMOOTH_HINT,         GL_FOG_HINT,          GL_GENERATE_MIPMAP_HINT,
                                   GL_TEXTURE_COMPRESSION_HINT};
using Hints = std::array<GLenum, std::size(kHintTargets)>;

struct GridAxis {
  GLint segments = 1;
  float from = 0, to = 1;
};

// In rising order of precedence (OpenGL 1.5 section 3.8.15).
enum TextureTarget { kTexture1d, kTexture2d, kTextureRectangle, kTexture3d, kTextureCube, kTextureTargetCount };
constexpr GLenum kTextureTargets[kTextureTargetCount] = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_RECTANGLE,
                                                         GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP};

struct CombineFunction {
  GLenum function = GL_MODULATE;
  GLenum sources[4] = {GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT, GL_ZERO};
  GLenum operands[4] = {GL_SRC_ALPHA, GL_SRC_ALPHA, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA};
  float scale = 1;
};

struct TextureEnvironment {
  GLenum mode = GL_MODULATE;
  Vec4 color = {0, 0, 0, 0};
  CombineFunction rgb = {.operands = {GL_SRC_COLOR, GL_SRC_COLOR, GL_SRC_ALPHA, GL_ONE_MINUS_SRC_COLOR}}, alpha;
  float lod_bias = 0;
};

struct TexGen {
  GLenum mode = GL_EYE_LINEAR;
  Vec4 object_plane = {0, 0, 0, 0}, eye_plane = {0, 0, 0, 0};
};

struct TextureUnit {
  std::shared_ptr<Texture> bound[kTextureTargetCount];  // never null
  TextureEnvironment environment;
  TexGen generate[4] = {{GL_EYE_LINEAR, {1, 0, 0, 0}, {1, 0, 0, 0}}, {GL_EYE_LINEAR, {0, 1, 0, 0}, {0, 1, 0, 0}}};
};

struct TextureState {
  int active = 0;
  TextureUnit units[kTextureUnits];

  TextureUnit& unit() { return units[active]; }
};

}  // namespace pinhole::gl
