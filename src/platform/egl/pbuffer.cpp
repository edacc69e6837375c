// Gives a pbuffer its memory, and copies it to its texture.
#include "platform/egl/pbuffer.h"

#include <cstdlib>
#include <new>

#include "platform/capture.h"
#include "platform/image.h"
#include "platform/system/plain_unpacking.h"

namespace pinhole::platform::egl {
namespace {

PinholeConfig with_back_buffer(PinholeConfig buffers) {
  buffers.double_buffer = true;
  return buffers;
}

void reset_pixel_transfer() {
  for (const GLenum scale : {GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE}) glPixelTransferf(scale, 1);
  for (const GLenum off : {GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_MAP_COLOR})
    glPixelTransferf(off, 0);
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
void Pbuffer::swap() { count_frame(surface()); }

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
  const PlainUnpacking unpacking;
  GLint bound = 0;
  glGetIntegerv(GL_TEXTURE_BINDING_2D, &bound);
  glPushAttrib(GL_PIXEL_MODE_BIT);
  reset_pixel_transfer();
  glBindTexture(GL_TEXTURE_2D, texture_);
  glTexImage2D(GL_TEXTURE_2D, 0, texture_format_, size.width, size.height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
               Pixels::of(surface(), GL_BACK).image.pixels);
  glBindTexture(GL_TEXTURE_2D, bound);
  glPopAttrib();
}

}  // namespace pinhole::platform::egl
