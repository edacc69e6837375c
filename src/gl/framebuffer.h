// Framebuffer objects and renderbuffers (ARB_framebuffer_object), and the choice between them and the window.
#pragma once

#include "gl/name_table.h"
#include "raster/target.h"

namespace pinhole::gl {

struct Context;

struct Renderbuffer : Object {};

struct Framebuffer : Object {};

struct FramebufferBindings {
  NameTable<Framebuffer> names;
  std::shared_ptr<Framebuffer> draw, read;  // null for the window
  std::shared_ptr<Renderbuffer> renderbuffer;
};

// The buffers that drawing goes to now. Fails with GL_INVALID_FRAMEBUFFER_OPERATION if they are incomplete.
// `overwritten` is as for Surface::color.
raster::Target find_draw_target(Context& context, bool overwritten);

// The answers of GL_RED_BITS and its like, and GL_SAMPLES (0 unless multisampled).
struct BufferBits {
  int red, green, blue, alpha, index, depth, stencil, accumulation, samples;
};
BufferBits draw_buffer_bits(Context& context);

// GL_DRAW_BUFFER and GL_READ_BUFFER of the framebuffers that are bound.
GLenum& draw_buffer_of(Context& context);
GLenum& read_buffer_of(Context& context);

}  // namespace pinhole::gl
