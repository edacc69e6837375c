// A complete texture and the way to sample it, frozen for as long as waiting draws need it.
#pragma once

#include <vector>

#include "format/image.h"

namespace pinhole::raster {

// In the order of GL_NEVER to GL_ALWAYS: bit 0 passes "less", bit 1 "equal" and bit 2 "greater".
enum class Compare : uint8_t { Never, Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual, Always };

enum class TextureShape : uint8_t { Line, Plane, Rectangle, Volume, Cube };
enum class Wrap : uint8_t { Repeat, MirroredRepeat, ClampToEdge, Clamp, ClampToBorder };
enum class Filter : uint8_t { Nearest, Linear };
enum class MipFilter : uint8_t { None, Nearest, Linear };

constexpr int kMaxAnisotropy = 16;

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

  // From the base level to the last that may be used; for a cube, face after face, +X first. Each image comes from
  // Image::allocate, and includes `border` (0 or 1) texels on both sides of each axis that the shape has.
  std::vector<format::Image> images;
  int level_count = 0;
  int border = 0;
};

}  // namespace pinhole::raster
