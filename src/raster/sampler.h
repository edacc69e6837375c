// A complete texture and the way to sample it, frozen for as long as waiting draws need it.
#pragma once

#include <vector>

#include "raster/buffer.h"

namespace pinhole::raster {

// In the order of GL_NEVER to GL_ALWAYS: bit 0 passes "less", bit 1 "equal" and bit 2 "greater".
enum class Compare : uint8_t { Never, Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual, Always };
constexpr bool passes_greater(Compare compare) { return compare >= Compare::Greater; }

enum class TextureShape : uint8_t { Line, Plane, Rectangle, Volume, Cube };
enum class Wrap : uint8_t { Repeat, MirroredRepeat, ClampToEdge, Clamp, ClampToBorder };
enum class Filter : uint8_t { Nearest, Linear };
enum class MipFilter : uint8_t { None, Nearest, Linear };

// Takes a coordinate to a position in an image: in texels for GL_NEAREST, and in 256ths of one for GL_LINEAR.
struct Axis {
  float scale, low, high;
};

// One image, and how to sample it.
struct LevelSampler {
  int image;
  Filter filter;
  bool mixes_with_next;

  // Only for a plain texture. Where a word has two halves, the low one is for columns and the high one for rows.
  const format::Pixel* rows[2] = {};  // the first two; for GL_LINEAR, they begin in the padding
  // These four are read as one vector.
  alignas(16) float scales[2] = {};
  uint32_t steps = 0, last = 0;
  float lows[2] = {}, highs[2] = {};
  uint32_t open_axes = 0;  // all ones where a sample may need more than the image and its padding hold
};

struct Texture {
  TextureShape shape = TextureShape::Plane;
  format::Channels channels = format::Channels::Rgba;  // for a depth texture, those that its result appears in
  Wrap wrap[3] = {};
  Filter magnify = Filter::Linear, minify = Filter::Nearest;
  MipFilter mip = MipFilter::None;
  float min_lod = -1000, max_lod = 1000, lod_bias = 0;
  int max_anisotropy = 1;
  format::Pixel border_color = 0;  // as an image of this texture would store it

  bool srgb = false;  // red, green and blue are decoded as they are fetched
  bool holds_depth = false;
  bool compares = false;  // shadow mapping: the result is `r compare depth`
  Compare compare = Compare::LessEqual;

  // From the base level to the last that may be used; for a cube, face after face, +X first. Each image includes
  // `border` (0 or 1) texels on both sides of each axis that the shape has, and has padding. Only depths have tiles.
  std::vector<Buffer> images;
  int level_count = 0;
  int border = 0;
  bool padding_is_current = false;
  bool fast_sampling = true;  // false if that shortcut is off, and then no image has tiles

  // For each face: the base level magnified, and then each level minified. `list_levels` makes them from the rest.
  std::vector<LevelSampler> level_samplers;
  void list_levels();
  // This does not count the images' pixels.
  size_t byte_count() const {
    return sizeof *this + images.capacity() * sizeof(Buffer) + level_samplers.capacity() * sizeof(LevelSampler);
  }

  // Whether the fast samplers serve it. It must hold linear colours, and have no border of its own.
  bool is_plain() const { return fast_sampling && !holds_depth && !srgb && !border; }

  bool is_anisotropic() const { return max_anisotropy > 1 && shape == TextureShape::Plane && mip != MipFilter::None; }
  // If so, one image and one filter serve every fragment.
  bool ignores_lod() const {
    return shape != TextureShape::Cube && !is_anisotropic() && magnify == minify && level_count == 1;
  }

  // Whether it is plain and flat, and no sample needs more than an image and its padding hold.
  bool simply_repeats() const {
    return is_plain() && shape != TextureShape::Volume && wrap[0] == Wrap::Repeat && wrap[1] == Wrap::Repeat &&
           padding_is_current;
  }

  Axis axis(int which, int size, Filter filter) const {
    const float unit = filter == Filter::Linear ? 256 : 1, extent = static_cast<float>(size) * unit;
    const bool reaches_edge = wrap[which] == Wrap::Repeat || (wrap[which] == Wrap::Clamp && filter == Filter::Linear);
    const float inset = reaches_edge ? 0 : wrap[which] == Wrap::ClampToBorder ? -unit / 2 : unit / 2;
    return {shape == TextureShape::Rectangle ? unit : extent, inset, extent - inset};
  }
};

}  // namespace pinhole::raster
