#include "gl/texture/internal_format.h"

#include <algorithm>
#include <array>

#include "gl/error.h"

namespace pinhole::gl {
namespace {

using format::Channels;
using format::Content;
using format::S3tc;

struct Family {
  GLenum base;
  Content content;
  Channels channels;
  GLenum count, compressed;  // its name in OpenGL 1.0, and its generic compressed format
  GLenum sized[7];
};

// clang-format off
constexpr Family kFamilies[] = {
    {GL_RGBA, Content::Color, Channels::Rgba, 4, GL_COMPRESSED_RGBA,
     {GL_RGBA2, GL_RGBA4, GL_RGB5_A1, GL_RGBA8, GL_RGB10_A2, GL_RGBA12, GL_RGBA16}},
    {GL_RGB, Content::Color, Channels::Rgb, 3, GL_COMPRESSED_RGB,
     {GL_R3_G3_B2, GL_RGB4, GL_RGB5, GL_RGB8, GL_RGB10, GL_RGB12, GL_RGB16}},
    {GL_LUMINANCE_ALPHA, Content::Color, Channels::LuminanceAlpha, 2, GL_COMPRESSED_LUMINANCE_ALPHA,
     {GL_LUMINANCE4_ALPHA4, GL_LUMINANCE6_ALPHA2, GL_LUMINANCE8_ALPHA8, GL_LUMINANCE12_ALPHA4, GL_LUMINANCE12_ALPHA12,
      GL_LUMINANCE16_ALPHA16}},
    {GL_LUMINANCE, Content::Color, Channels::Luminance, 1, GL_COMPRESSED_LUMINANCE,
     {GL_LUMINANCE4, GL_LUMINANCE8, GL_LUMINANCE12, GL_LUMINANCE16}},
    {GL_ALPHA, Content::Color, Channels::Alpha, 0, GL_COMPRESSED_ALPHA,
     {GL_ALPHA4, GL_ALPHA8, GL_ALPHA12, GL_ALPHA16}},
    {GL_INTENSITY, Content::Color, Channels::Intensity, 0, GL_COMPRESSED_INTENSITY,
     {GL_INTENSITY4, GL_INTENSITY8, GL_INTENSITY12, GL_INTENSITY16}},
    {GL_DEPTH_COMPONENT, Content::Depth, Channels::Rgba, 0, 0,
     {GL_DEPTH_COMPONENT16, GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT32, GL_DEPTH_COMPONENT32F}},
    {GL_DEPTH_STENCIL, Content::DepthStencil, Channels::Rgba, 0, 0,
     {GL_DEPTH24_STENCIL8, GL_DEPTH32F_STENCIL8}},
    {GL_STENCIL_INDEX, Content::Stencil, Channels::Rgba, 0, 0,
     {GL_STENCIL_INDEX1, GL_STENCIL_INDEX4, GL_STENCIL_INDEX8, GL_STENCIL_INDEX16}},
    {GL_COLOR_INDEX, Content::ColorIndex, Channels::Rgba, 0, 0,
     {GL_COLOR_INDEX1_EXT, GL_COLOR_INDEX2_EXT, GL_COLOR_INDEX4_EXT, GL_COLOR_INDEX8_EXT, GL_COLOR_INDEX12_EXT,
      GL_COLOR_INDEX16_EXT}},
};
// clang-format on

template <class Matches>
std::optional<InternalFormat> find_format(GLenum name, Matches matches) {
  const Family* const family = std::find_if(std::begin(kFamilies), std::end(kFamilies), matches);
  if (name == 0 || family == std::end(kFamilies)) return std::nullopt;
  if (name == family->compressed) name = family->base;
  return InternalFormat{name, family->base, family->content, family->channels};
}

bool is_base_or_sized(const Family& family, GLenum name) {
  return name == family.base || std::count(std::begin(family.sized), std::end(family.sized), name) > 0;
}

// Each is stored as a linear format is. A generic compressed one is reported by its base format's name.
InternalFormat srgb_format(GLenum name) {
  constexpr GLenum kStoredAs[] = {GL_RGB,
                                  GL_RGB8,
                                  GL_RGBA,
                                  GL_RGBA8,
                                  GL_LUMINANCE_ALPHA,
                                  GL_LUMINANCE8_ALPHA8,
                                  GL_LUMINANCE,
                                  GL_LUMINANCE8,
                                  GL_COMPRESSED_RGB,
                                  GL_COMPRESSED_RGBA,
                                  GL_COMPRESSED_LUMINANCE,
                                  GL_COMPRESSED_LUMINANCE_ALPHA,
                                  GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
                                  GL_COMPRESSED_RGBA_S3TC_DXT1_EXT,
                                  GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
                                  GL_COMPRESSED_RGBA_S3TC_DXT5_EXT};
  InternalFormat format = *find_texture_format(kStoredAs[name - GL_SRGB]);
  if (format.name == kStoredAs[name - GL_SRGB]) format.name = name;
  format.srgb = true;
  return format;
}

}  // namespace

ComponentBits InternalFormat::bits() const {
  if (s3tc) {
    constexpr int kAlphaBits[] = {0, 1, 4, 8};
    return {5, 6, 5, kAlphaBits[static_cast<int>(*s3tc)]};
  }
  if (content == Content::ColorIndex)
    return {.index = name == base ? 8 : std::array{1, 2, 4, 8, 12, 16}[name - GL_COLOR_INDEX1_EXT]};
  const auto byte_in = [this](std::initializer_list<GLenum> bases) { return one_of(base, bases) ? 8 : 0; };
  const int rgb = byte_in({GL_RGB, GL_RGBA});
  return {.red = rgb,
          .green = rgb,
          .blue = rgb,
          .alpha = byte_in({GL_RGBA, GL_ALPHA, GL_LUMINANCE_ALPHA}),
          .luminance = byte_in({GL_LUMINANCE, GL_LUMINANCE_ALPHA}),
          .intensity = byte_in({GL_INTENSITY}),
          .depth = depth_format().is_float() ? 32
                   : holds_depth(content)    ? 24
                                             : 0,
          .stencil = holds_stencil(content) ? 8 : 0};
}

std::optional<InternalFormat> find_texture_format(GLenum name) {
  if (name >= GL_SRGB && name <= GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT) return srgb_format(name);
  if (name >= GL_COMPRESSED_RGB_S3TC_DXT1_EXT && name <= GL_COMPRESSED_RGBA_S3TC_DXT5_EXT) {
    const auto kind = static_cast<S3tc>(name - GL_COMPRESSED_RGB_S3TC_DXT1_EXT);
    if (kind == S3tc::Dxt1) return InternalFormat{name, GL_RGB, Content::Color, Channels::Rgb, kind};
    return InternalFormat{name, GL_RGBA, Content::Color, Channels::Rgba, kind};
  }
  return find_format(name, [name](const Family& family) {
    return family.content != Content::Stencil &&
           (name == family.count || name == family.compressed || is_base_or_sized(family, name));
  });
}

std::optional<InternalFormat> find_renderbuffer_format(GLenum name) {
  return find_format(name, [name](const Family& family) {
    return family.content != Content::ColorIndex && is_base_or_sized(family, name);
  });
}

// Only formats for general use are listed, and DXT1 with alpha blackens what is transparent.
std::span<const GLenum> compressed_texture_formats() {
  static constexpr GLenum kListed[] = {GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
                                       GL_COMPRESSED_RGBA_S3TC_DXT5_EXT};
  return kListed;
}

}  // namespace pinhole::gl
