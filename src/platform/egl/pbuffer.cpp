// Gives a pbuffer its memory, and copies it to its texture.
#include "platform/egl/pbuffer.h"

#include <algorithm>
#include <cstdlib>
#include <new>
#include <vector>

#include "capture/capture.h"
#include "platform/egl/display.h"
#include "platform/glx_and_egl/plain_unpacking.h"
#include "platform/pixels.h"

namespace pinhole::platform::egl {
namespace {

PinholeConfig with_back_buffer(PinholeConfig buffers) {
  buffers.double_buffer = true;
  return buffers;
}

// Everything in GL_PIXEL_MODE_BIT that would change a colour.
void reset_pixel_modes() {
  for (const GLenum scale : {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE}) glPixelTransferf(scale, 1);
  for (const GLenum off : {GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_MAP_COLOR})
    glPixelTransferf(off, 0);
  for (GLenum channel = 0; channel < 4; ++channel) {
    for (const GLenum scale : {GL_POST_CONVOLUTION_RED_SCALE, GL_POST_COLOR_MATRIX_RED_SCALE})
      glPixelTransferf(scale + channel, 1);
    for (const GLenum bias : {GL_POST_CONVOLUTION_RED_BIAS, GL_POST_COLOR_MATRIX_RED_BIAS})
      glPixelTransferf(bias + channel, 0);
  }
  for (const GLenum stage : {GL_COLOR_TABLE, GL_POST_CONVOLUTION_COLOR_TABLE, GL_POST_COLOR_MATRIX_COLOR_TABLE,
                             GL_CONVOLUTION_2D, GL_SEPARABLE_2D, GL_HISTOGRAM, GL_MINMAX}) {
    glDisable(stage);
  }
}

// Gives the bound texture rows of RGBA bytes as they are, whatever the program has set.
void give_texels(GLenum format, Size size, const GLubyte* rgba) {
  const PlainUnpacking unpacking;
  GLfloat color_matrix[16];
  glGetFloatv(GL_COLOR_MATRIX, color_matrix);
  glPushAttrib(GL_PIXEL_MODE_BIT | GL_TRANSFORM_BIT);
  reset_pixel_modes();
  glMatrixMode(GL_COLOR);
  glLoadIdentity();
  glTexImage2D(GL_TEXTURE_2D, 0, format, size.width, size.height, 0, GL_RGBA, GL_UNSIGNED_BYTE, rgba);
  glLoadMatrixf(color_matrix);
  glPopAttrib();
}

// OpenGL ES has only the alignment to set, and converts no format to another.
void give_es_texels(GLenum format, Size size, const GLubyte* rgba) {
  std::vector<GLubyte> rgb(format == GL_RGB ? size_t{3} * size.width * size.height : 0);
  for (size_t i = 0; i < rgb.size() / 3; ++i) std::copy_n(rgba + 4 * i, 3, &rgb[3 * i]);
  GLint alignment = 0;
  glGetIntegerv(GL_UNPACK_ALIGNMENT, &alignment);
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  glTexImage2D(GL_TEXTURE_2D, 0, format, size.width, size.height, 0, format, GL_UNSIGNED_BYTE,
               format == GL_RGB ? rgb.data() : rgba);
  glPixelStorei(GL_UNPACK_ALIGNMENT, alignment);
}

}  // namespace

Pbuffer::Pbuffer(int config_id, const PinholeConfig& buffers, Size size)
    : Drawable(Kind::kPbuffer, config_id, with_back_buffer(buffers), size) {
  const PinholeImage image = {std::calloc(size.width * size.height + 1, 4), 0, PINHOLE_RGBA, GL_FALSE};
  if (!pinholeAttachImage(surface(), GL_FRONT, &image, std::free, image.pixels)) {
    std::free(image.pixels);
    throw std::bad_alloc();
  }
  if (!pinholeAttachImage(surface(), GL_BACK, &image, nullptr, nullptr)) throw std::bad_alloc();
}

// EGL gives this no effect, but a program with no display ends its frames by it.
void Pbuffer::swap() { capture::count_frame(surface()); }

void Pbuffer::bind_texture(GLenum format) {
  texture_context_ = current_binding().context;
  glGetIntegerv(GL_TEXTURE_BINDING_2D, &texture_);
  texture_format_ = format;
  texture_stale_ = current_binding().draw.get() == this;
  fill_texture(size());
}

void Pbuffer::release_texture() {
  if (in_texture_context()) fill_texture({});
  texture_context_.reset();
}

void Pbuffer::notice_binding() {
  if (current_binding().draw.get() == this) {
    texture_stale_ = true;
  } else if (texture_stale_ && in_texture_context()) {
    fill_texture(size());
    texture_stale_ = false;
  }
}

bool Pbuffer::in_texture_context() const {
  return has_texture() && texture_context_.lock() == current_binding().context;
}

void Pbuffer::fill_texture(Size size) {
  if (texture_ != 0 && !glIsTexture(texture_)) return;
  GLint bound = 0;
  glGetIntegerv(GL_TEXTURE_BINDING_2D, &bound);
  glBindTexture(GL_TEXTURE_2D, texture_);
  const auto give = current_binding().context->is_es() ? give_es_texels : give_texels;
  give(texture_format_, size, static_cast<const GLubyte*>(Pixels::of(surface(), GL_BACK).image.pixels));
  glBindTexture(GL_TEXTURE_2D, bound);
}

}  // namespace pinhole::platform::egl
