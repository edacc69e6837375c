// The histogram and the minmax table (OpenGL 1.5 sections 3.6.3, 3.6.5, 6.1.9 and 6.1.10).
#pragma once

#include <limits>
#include <span>

#include "gl/imaging/color_image.h"

namespace pinhole::gl {

// Each keeps all four channels, and its format says which are read back. With `sink`, pixels go no further.
struct Histogram {
  TableFormat format;
  bool sink = false;
  int width = 0;
  std::vector<math::Vec4d> counts;  // a proxy has none

  void add(std::span<const Vec4> colors);
};

struct Minmax {
  static constexpr float kMost = std::numeric_limits<float>::max();

  TableFormat format = TableFormat(GL_RGBA);
  bool sink = false;
  Vec4 least = {kMost, kMost, kMost, kMost}, most = {-kMost, -kMost, -kMost, -kMost};

  void add(std::span<const Vec4> colors);
};

void histogram(Context& context, GLenum target, GLsizei width, GLenum internal_format, bool sink);
void reset_histogram(Context& context, GLenum target);
void get_histogram(Context& context, GLenum target, bool reset, GLenum format, GLenum type, void* values);
void get_histogram_parameter(Context& context, GLenum target, GLenum pname, Answer answer);

void minmax(Context& context, GLenum target, GLenum internal_format, bool sink);
void reset_minmax(Context& context, GLenum target);
void get_minmax(Context& context, GLenum target, bool reset, GLenum format, GLenum type, void* values);
void get_minmax_parameter(Context& context, GLenum target, GLenum pname, Answer answer);

}  // namespace pinhole::gl
