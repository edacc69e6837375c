// What a `format` and a `type` say about the pixels in a program's memory (OpenGL 1.5 tables 3.5 to 3.12).
#pragma once

#include <GL/gl.h>

#include <cstdint>

namespace pinhole::format {

enum class Content : uint8_t { Color, ColorIndex, Stencil, Depth, DepthStencil };

constexpr bool holds_depth(Content content) { return content == Content::Depth || content == Content::DepthStencil; }
constexpr bool holds_stencil(Content content) {
  return content == Content::Stencil || content == Content::DepthStencil;
}

// Depths and stencil values are always in two buffers. This calls `action(part)` for each of them that the content
// holds, or once for any other content.
template <class Action>
void for_each_part(Content content, Action action) {
  if (content == Content::DepthStencil) action(Content::Depth);
  action(content == Content::DepthStencil ? Content::Stencil : content);
}

struct ClientFormat {
  struct Component {
    uint8_t channel;      // 0 for red or luminance, to 3 for alpha
    uint8_t shift, bits;  // within the element of a packed type
  };

  // Takes any two values. If `error` is set, nothing but `rule` has a meaning.
  ClientFormat(GLenum format, GLenum type);

  bool is_bitmap() const { return type == GL_BITMAP; }
  bool is_luminance() const { return format == GL_LUMINANCE || format == GL_LUMINANCE_ALPHA; }

  GLenum format, type;
  GLenum error = GL_NO_ERROR;
  const char* rule = nullptr;

  Content content = Content::Color;
  bool packed = false;  // one element holds all the components
  int component_count = 0;
  Component components[4] = {};
  int element_bytes = 0, pixel_bits = 0;
};

}  // namespace pinhole::format
