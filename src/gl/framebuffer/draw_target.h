// Which buffers are drawn into and read from, in the window or in a framebuffer object (OpenGL 1.5 sections 4.2.1 and
// 4.3.2).
#pragma once

#include <GL/pinhole.h>

#include "raster/render_target.h"

namespace pinhole::gl {

struct Context;
class Surface;

constexpr bool is_color_attachment(GLenum buffer) {
  return buffer >= GL_COLOR_ATTACHMENT0 && buffer <= GL_COLOR_ATTACHMENT15;
}

void draw_buffer(Context& context, GLenum buffer);
void read_buffer(Context& context, GLenum buffer);

// GL_DRAW_BUFFER and GL_READ_BUFFER of the framebuffers that are bound.
GLenum& draw_buffer_of(Context& context);
GLenum& read_buffer_of(Context& context);

// The buffers that drawing goes to now. Fails with GL_INVALID_FRAMEBUFFER_OPERATION if they are incomplete.
// They are for recording a scene: a surface's pixels are up to date only after Pipeline::prepare_target.
raster::Target find_draw_target(Context& context);
// The buffers of a surface that a value of glDrawBuffer names.
raster::Target target_of(Surface& surface, GLenum buffer);
// The buffers that are read from, with one colour buffer at most. Drawing may still wait for them.
raster::Target find_read_target(Context& context);

bool draws_to_back(Context& context);
bool draws_to_front(Context& context);

// The answers of GL_RED_BITS and its like, and GL_SAMPLES (0 unless multisampled).
struct BufferBits {
  int red, green, blue, alpha, index, depth, stencil, accumulation, samples;
};
BufferBits bits_of_window(const PinholeConfig& config);
BufferBits draw_buffer_bits(Context& context);

}  // namespace pinhole::gl
