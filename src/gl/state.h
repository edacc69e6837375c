// The state that glPushAttrib and glPushClientAttrib save, a struct for each of their groups, with its initial values
// (OpenGL 1.5 section 6.2). Enables are apart, in `Enables`.
#pragma once

#include <GL/gl.h>

#include <array>
#include <memory>

#include "format/client_image.h"
#include "geometry/attribute.h"
#include "gl/capabilities.h"
#include "gl/limits.h"
#include "gl/values.h"
#include "math/rect.h"

namespace pinhole::gl {

struct Buffer;
struct Texture;

struct Box {
  GLint x = 0, y = 0;
  GLsizei width = 0, height = 0;

  math::Rect rect() const { return math::Rect::from_size(x, y, width, height); }
  bool operator==(const Box&) const = default;
};

struct RasterPosition {
  bool valid = true;
  Vec4 window = {0, 0, 0, 1};  // w is the clip coordinate
  float distance = 0;
  Vec4 color = {1, 1, 1, 1}, secondary_color = {0, 0, 0, 1};
  float index = 1;
  Vec4 texture_coordinates[kTextureUnits] = {{0, 0, 0, 1}, {0, 0, 0, 1}, {0, 0, 0, 1}, {0, 0, 0, 1},
                                             {0, 0, 0, 1}, {0, 0, 0, 1}, {0, 0, 0, 1}, {0, 0, 0, 1}};
};

struct PointState {
  float size = 1, min_size = 0, max_size = kPointSize, fade_threshold = 1;
  Vec3 attenuation = {1, 0, 0};
  std::array<bool, kTextureUnits> coord_replace = {};
};

struct LineState {
  float width = 1;
  GLint stipple_repeat = 1;
  GLushort stipple_pattern = 0xFFFF;
};

struct PolygonState {
  GLenum cull_face = GL_BACK, front_face = GL_CCW;
  GLenum front_mode = GL_FILL, back_mode = GL_FILL;
  float offset_factor = 0, offset_units = 0;
};

// Row y % 32, bottom first; bit x % 32.
using PolygonStipple = std::array<uint32_t, 32>;

struct PixelState {
  bool map_color = false, map_stencil = false;
  GLint index_shift = 0, index_offset = 0;
  Vec4 scale = {1, 1, 1, 1}, bias = {0, 0, 0, 0};
  float depth_scale = 1, depth_bias = 0;
  float zoom_x = 1, zoom_y = 1;
  GLenum read_buffer = GL_FRONT;  // of the window; a framebuffer object keeps its own
};

struct Light {
  Vec4 ambient = {0, 0, 0, 1}, diffuse = {0, 0, 0, 1}, specular = {0, 0, 0, 1};
  Vec4 position = {0, 0, 1, 0};  // in eye coordinates, as is the direction
  Vec3 spot_direction = {0, 0, -1};
  float spot_exponent = 0, spot_cutoff = 180;
  float constant_attenuation = 1, linear_attenuation = 0, quadratic_attenuation = 0;
};

// Materials may change at each vertex, so they are kept with the current attributes.
struct LightingState {
  Light lights[kLights] = {{.diffuse = {1, 1, 1, 1}, .specular = {1, 1, 1, 1}}};
  Vec4 ambient = {0.2f, 0.2f, 0.2f, 1};
  bool local_viewer = false, two_side = false;
  GLenum color_control = GL_SINGLE_COLOR, shade_model = GL_SMOOTH;
  GLenum color_material_face = GL_FRONT_AND_BACK, color_material_parameter = GL_AMBIENT_AND_DIFFUSE;
};

struct FogState {
  GLenum mode = GL_EXP, source = GL_FRAGMENT_DEPTH;
  Vec4 color = {0, 0, 0, 0};
  float index = 0, density = 1, start = 0, end = 1;
};

struct DepthState {
  GLenum function = GL_LESS;
  bool write = true;
  double clear = 1;
};

struct StencilState {
  GLenum function = GL_ALWAYS;
  GLint reference = 0, clear = 0;
  GLuint value_mask = ~0u, write_mask = ~0u;
  GLenum fail = GL_KEEP, depth_fail = GL_KEEP, depth_pass = GL_KEEP;
};

struct ViewportState {
  Box box;
  double near = 0, far = 1;
};

struct TransformState {
  GLenum matrix_mode = GL_MODELVIEW;
  Vec4 clip_planes[kClipPlanes] = {};  // in eye coordinates
};

struct BlendFactors {
  GLenum source_rgb = GL_ONE, destination_rgb = GL_ZERO, source_alpha = GL_ONE, destination_alpha = GL_ZERO;

  bool operator==(const BlendFactors&) const = default;
};

struct ColorState {
  GLenum alpha_function = GL_ALWAYS;
  float alpha_reference = 0;
  BlendFactors blend;
  GLenum blend_equation_rgb = GL_FUNC_ADD, blend_equation_alpha = GL_FUNC_ADD;
  Vec4 blend_color = {0, 0, 0, 0};
  GLenum logic_op = GL_COPY;
  uint32_t write_mask = ~0u;  // a byte for each channel, as in format::Pixel
  GLuint index_mask = ~0u;
  Vec4 clear = {0, 0, 0, 0};
  float clear_index = 0;
  GLenum draw_buffer = GL_FRONT;  // of the window; a framebuffer object keeps its own
};

struct HintState {
  GLenum perspective_correction = GL_DONT_CARE, point_smooth = GL_DONT_CARE, line_smooth = GL_DONT_CARE,
         polygon_smooth = GL_DONT_CARE, fog = GL_DONT_CARE, generate_mipmap = GL_DONT_CARE,
         texture_compression = GL_DONT_CARE;
};

struct GridAxis {
  GLint segments = 1;
  float from = 0, to = 1;
};

struct EvaluatorState {
  GridAxis grid1, grid2_u, grid2_v;
};

struct MultisampleState {
  float coverage = 1;
  bool invert = false;
};

// In rising order of precedence (OpenGL 1.5 section 3.8.15).
enum TextureTarget { kTexture1d, kTexture2d, kTextureRectangle, kTexture3d, kTextureCube, kTextureTargetCount };
constexpr GLenum kTextureTargets[kTextureTargetCount] = {GL_TEXTURE_1D, GL_TEXTURE_2D, GL_TEXTURE_RECTANGLE,
                                                         GL_TEXTURE_3D, GL_TEXTURE_CUBE_MAP};

struct CombineFunction {
  GLenum function = GL_MODULATE;
  GLenum sources[3] = {GL_TEXTURE, GL_PREVIOUS, GL_CONSTANT};
  GLenum operands[3] = {GL_SRC_ALPHA, GL_SRC_ALPHA, GL_SRC_ALPHA};
  float scale = 1;
};

struct TextureEnvironment {
  GLenum mode = GL_MODULATE;
  Vec4 color = {0, 0, 0, 0};
  CombineFunction rgb = {.operands = {GL_SRC_COLOR, GL_SRC_COLOR, GL_SRC_ALPHA}}, alpha;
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

struct State {
  Enables enables;
  RasterPosition raster;
  PointState point;
  LineState line;
  PolygonState polygon;
  PolygonStipple stipple = [] {
    PolygonStipple solid;
    solid.fill(~0u);
    return solid;
  }();
  PixelState pixel;
  LightingState lighting;
  FogState fog;
  DepthState depth;
  Vec4 accumulation_clear = {0, 0, 0, 0};
  StencilState stencil;
  ViewportState viewport;
  TransformState transform;
  ColorState color;
  HintState hint;
  EvaluatorState evaluator;
  GLuint list_base = 0;
  TextureState texture;
  Box scissor;
  MultisampleState multisample;
};

struct PixelStore : format::Packing {
  std::shared_ptr<Buffer> buffer;
};

struct VertexArray {
  GLint size = 4;
  GLenum type = GL_FLOAT;
  GLsizei stride = 0;
  const void* pointer = nullptr;  // an offset, if there is a buffer
  std::shared_ptr<Buffer> buffer;
};

struct ArrayState {
  ArrayState();

  VertexArray arrays[geometry::kArrayAttributeCount];
  geometry::AttributeSet enabled = 0;
  int active_texture = 0;
  std::shared_ptr<Buffer> array_buffer, element_buffer;
  GLint lock_first = 0;  // EXT_compiled_vertex_array
  GLsizei lock_count = 0;
};

struct ClientState {
  PixelStore pack, unpack;
  ArrayState vertex;
};

}  // namespace pinhole::gl
