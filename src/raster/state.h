// Everything that decides how primitives become pixels, frozen for as long as waiting draws need it.
#pragma once

#include <atomic>

#include "raster/outcomes.h"
#include "raster/plan.h"
#include "raster/sampler.h"
#include "raster/vertex.h"

namespace pinhole::raster {

// The texture functions of OpenGL 1.5 table 3.24, in which all the older ones can be said too. The last three are of
// two products, a0 a1 and a2 a3.
enum class CombineOp : uint8_t {
  Replace,
  Modulate,
  Add,
  AddSigned,
  Interpolate,
  Subtract,
  Dot3,
  Dot3Alpha,
  AddProducts,
  AddProductsSigned,
  SubtractProducts
};

// Values below these are the texels of that unit.
enum CombineSource : uint8_t { kPrevious = kTextureUnits, kPrimary, kConstant, kZero };

struct CombineArgument {
  uint8_t source = kPrevious;
  bool takes_alpha = false, inverted = false;

  bool operator==(const CombineArgument&) const = default;
};

struct Combine {
  CombineOp op = CombineOp::Replace;
  CombineArgument arguments[4];
  uint8_t scale_shift = 0;
};

struct TextureUnit {
  const Texture* texture;
  Combine rgb, alpha;
  format::Pixel constant;
  float lod_bias;
  uint8_t index;
  bool sprite;                    // a point replaces its coordinates
  BinnedDepth* binned = nullptr;  // what is still to be drawn into the texture's one image
};

enum class FogMode : uint8_t { Off, Linear, Exp, Exp2 };

struct Fog {
  FogMode mode = FogMode::Off;
  format::Pixel color;
  float density, end, inverse_range;
};

enum class StencilOp : uint8_t { Keep, Zero, Replace, Increment, Decrement, Invert, IncrementWrap, DecrementWrap };

struct Stencil {
  bool enabled = false;
  Compare compare;
  uint8_t reference, value_mask, write_mask;
  StencilOp fail, depth_fail, depth_pass;

  bool changes() const {
    return enabled && write_mask &&
           (fail != StencilOp::Keep || depth_fail != StencilOp::Keep || depth_pass != StencilOp::Keep);
  }
};

// Odd factors are one minus the even one before them.
enum class BlendFactor : uint8_t {
  Zero,
  One,
  SourceColor,
  OneMinusSourceColor,
  SourceAlpha,
  OneMinusSourceAlpha,
  TargetColor,
  OneMinusTargetColor,
  TargetAlpha,
  OneMinusTargetAlpha,
  ConstantColor,
  OneMinusConstantColor,
  ConstantAlpha,
  OneMinusConstantAlpha,
  SourceAlphaSaturate,
};

enum class BlendEquation : uint8_t { Add, Subtract, ReverseSubtract, Min, Max };

struct BlendFunction {
  BlendFactor source = BlendFactor::One, target = BlendFactor::Zero;
  BlendEquation equation = BlendEquation::Add;

  bool operator==(const BlendFunction&) const = default;
};

// A truth table, as in the low bits of GL_CLEAR to GL_SET: bit 0 for source and target, bit 1 for source alone, bit 2
// for target alone, bit 3 for neither.
constexpr uint8_t kLogicCopy = 3;

// What a rectangle's fragments take from an image.
enum class ImageUse : uint8_t { None, Color, Depth };

constexpr int kSampleReach = 96;  // how far a sample is from its pixel's centre along either axis, in 256ths

// The widths of lines and points that are not antialiased (OpenGL 1.5 sections 3.4.2 and 3.3.1). For points a half
// rounds down, as on llvmpipe.
inline int aliased_line_width(float width, float rounding = 0.5f) {
  return std::max(static_cast<int>(width + rounding), 1);
}
inline int aliased_point_width(float size) { return aliased_line_width(size, 0.499f); }

struct State {
  math::Rect bounds;  // nothing is drawn outside
  VertexLayout layout;
  bool flat = false;
  bool color_index = false;  // red is an index
  bool multisample = false;  // coverage and depth are found for each sample
  ImageUse image_use = ImageUse::None;

  bool smooth_points = false, smooth_lines = false, smooth_polygons = false;
  bool round_points = false;  // with multisampling, which takes the place of smoothing
  bool sprites = false, sized_points = false;
  float point_size = 1, point_fade_threshold = 0, line_width = 1;
  uint16_t line_pattern = 0xFFFF, line_repeat = 1;
  const uint32_t* polygon_stipple = nullptr;  // 32 rows
  bool offsets_polygons = false;
  float offset_factor = 0, offset_units = 0;

  uint8_t unit_count = 0;
  const TextureUnit* units = nullptr;
  Fog fog;

  bool alpha_to_coverage = false, alpha_to_one = false;
  uint8_t sample_mask = 0xF;
  Compare alpha_compare = Compare::Always;
  uint8_t alpha_reference = 0;
  Stencil stencil;
  Compare depth_compare = Compare::Always;
  bool depth_write = false;
  DepthFormat depth_format;
  uint32_t least_depth = 0, most_depth = ~0u >> 1;  // ARB_depth_clamp
  std::atomic<uint64_t>* samples_passed = nullptr;
  Outcomes* outcomes = nullptr;

  BlendFunction blend_rgb, blend_alpha;
  format::Pixel blend_color = 0;
  uint8_t logic_op = kLogicCopy;
  format::Pixel color_mask = 0;

  Plan plan;
  const State* for_back_faces = nullptr;  // if their stencil test differs

  bool uses_depth() const { return depth_write || depth_compare != Compare::Always; }
  bool narrows_depth() const { return least_depth != 0 || most_depth < depth_format.greatest(); }
  bool smooths() const { return smooth_points || smooth_lines || smooth_polygons; }
  bool shading_discards() const { return alpha_compare != Compare::Always || alpha_to_coverage || smooths(); }
  // Whether a fragment that passes the stencil and depth tests leaves nothing of the colour before it.
  bool is_opaque() const {
    return color_mask == ~0u && logic_op == kLogicCopy && blend_rgb == BlendFunction() &&
           blend_alpha == BlendFunction() && !shading_discards();
  }

  // How far outside a shape the centre of a pixel that it touches can be, in 256ths.
  int sample_margin() const { return multisample ? kSampleReach + 1 : 0; }
  int triangle_margin() const { return smooth_polygons ? kOnePixel : sample_margin(); }
};

// Fills an area of each buffer, with no fragment stages.
struct Clear {
  struct Value {
    format::Pixel word, mask;  // as in the buffer's image
  };

  math::Rect area;
  Value color, depth, stencil;
};

// The fragments of a bitmap or an image, all from one vertex.
struct Rectangle {
  math::Rect area;
  const Vec4* vertex;

  // A bitmap covers `area` exactly: rows bottom first, the leftmost pixel in the low bit. Three more bytes
  // can be read after the last.
  const uint8_t* bitmap = nullptr;
  size_t bitmap_stride = 0;

  // An image's corner is at (x, y), in pixels from the window's corner.
  const format::Pixel* image = nullptr;
  int width = 0, height = 0;
  float x = 0, y = 0, zoom_x = 1, zoom_y = 1;
};

}  // namespace pinhole::raster
