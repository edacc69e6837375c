// Fuzzes the packing and unpacking of pixels and S3TC blocks. They live in a buffer object that holds just the input,
// so that a sanitizer sees any access that the range checks let through.
#define GL_GLEXT_PROTOTYPES
#include <GL/pinhole.h>

#include <array>

#include "input.h"

namespace {

constexpr std::array kFormats{GL_RGBA,         GL_BGRA,        GL_ABGR_EXT,        GL_RGB,
                              GL_BGR,          GL_LUMINANCE,   GL_LUMINANCE_ALPHA, GL_GREEN,
                              GL_ALPHA,        GL_COLOR_INDEX, GL_STENCIL_INDEX,   GL_DEPTH_COMPONENT,
                              GL_DEPTH_STENCIL};
constexpr std::array kTypes{GL_UNSIGNED_BYTE,
                            GL_BYTE,
                            GL_UNSIGNED_SHORT,
                            GL_SHORT,
                            GL_UNSIGNED_INT,
                            GL_INT,
                            GL_FLOAT,
                            GL_BITMAP,
                            GL_UNSIGNED_BYTE_3_3_2,
                            GL_UNSIGNED_SHORT_5_6_5_REV,
                            GL_UNSIGNED_SHORT_5_5_5_1,
                            GL_UNSIGNED_INT_8_8_8_8,
                            GL_UNSIGNED_INT_2_10_10_10_REV,
                            GL_UNSIGNED_INT_24_8,
                            GL_FLOAT_32_UNSIGNED_INT_24_8_REV};
constexpr std::array kInternalFormats{GL_RGBA,
                                      GL_RGB,
                                      GL_INTENSITY,
                                      GL_DEPTH_COMPONENT,
                                      GL_DEPTH_STENCIL,
                                      GL_COMPRESSED_RGB_S3TC_DXT1_EXT,
                                      GL_COMPRESSED_RGBA_S3TC_DXT1_EXT,
                                      GL_COMPRESSED_RGBA_S3TC_DXT3_EXT,
                                      GL_COMPRESSED_RGBA_S3TC_DXT5_EXT};
constexpr std::array kStoreModes{
    GL_UNPACK_SWAP_BYTES,  GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH,  GL_UNPACK_SKIP_ROWS,
    GL_UNPACK_SKIP_PIXELS, GL_UNPACK_ALIGNMENT, GL_UNPACK_SKIP_IMAGES, GL_UNPACK_IMAGE_HEIGHT,
    GL_PACK_SWAP_BYTES,    GL_PACK_LSB_FIRST,   GL_PACK_ROW_LENGTH,    GL_PACK_SKIP_ROWS,
    GL_PACK_SKIP_PIXELS,   GL_PACK_ALIGNMENT,   GL_PACK_SKIP_IMAGES,   GL_PACK_IMAGE_HEIGHT};

template <class List>
GLenum pick(FuzzInput& input, const List& list) {
  return list[input.take() % list.size()];
}

// Mostly small; sometimes anything.
GLint take_number(FuzzInput& input) {
  const uint8_t byte = input.take();
  return byte < 250 ? byte % 14 - 1 : input.take<GLint>();
}

void change_modes(FuzzInput& input) {
  const GLenum store_mode = pick(input, kStoreModes), transfer_mode = GL_MAP_COLOR + input.take() % 16;
  const auto x = input.coordinate<float>(), y = input.coordinate<float>();
  switch (input.take() % 6) {
    case 0: return glPixelTransferf(transfer_mode, x);
    case 1: return glPixelZoom(4 * x - 1, 4 * y - 1);
    case 2: return glWindowPos2f(16 * x, 16 * y);
    case 3: return glTexParameteri(x < y ? GL_TEXTURE_2D : GL_TEXTURE_3D, GL_GENERATE_MIPMAP, input.take() % 2);
    default: return glPixelStorei(store_mode, take_number(input));
  }
}

void move_pixels(FuzzInput& input) {
  const GLenum format = pick(input, kFormats), type = pick(input, kTypes), internal = pick(input, kInternalFormats);
  const GLenum map = GL_PIXEL_MAP_I_TO_I + input.take() % 10;
  const GLint x = take_number(input), y = take_number(input), width = take_number(input), height = take_number(input);
  const GLint level = input.take() % 2, border = input.take() % 2, bytes = 8 * (input.take() % 20);
  // Large images are legal, and would only be slow.
  const GLint w = width % 64, h = height % 64;
  void* const at = reinterpret_cast<void*>(static_cast<intptr_t>(take_number(input)));
  switch (input.take() % 18) {
    case 0: return glDrawPixels(width, height, format, type, at);
    case 1: return glReadPixels(x, y, width, height, format, type, at);
    case 2: return glCopyPixels(x, y, width, height, GL_COLOR + bytes % 3);
    case 3: return glBitmap(width, height, 0, 0, 1, 1, static_cast<GLubyte*>(at));
    case 4: return glPolygonStipple(static_cast<GLubyte*>(at));
    case 5: return glPixelMapfv(map, width, static_cast<GLfloat*>(at));
    case 6: return glGetPixelMapusv(map, static_cast<GLushort*>(at));
    case 7: return glTexImage2D(GL_TEXTURE_2D, level, internal, w, h, border, format, type, at);
    case 8: return glTexImage3D(GL_TEXTURE_3D, level, internal, w, h, x % 8, border, format, type, at);
    case 9: return glTexSubImage2D(GL_TEXTURE_2D, level, x, y, width, height, format, type, at);
    case 10: return glTexSubImage3D(GL_TEXTURE_3D, level, x, y, border, width, height, 2, format, type, at);
    case 11: return glCopyTexImage2D(GL_TEXTURE_2D, level, internal, x, y, w, h, border);
    case 12: return glCopyTexSubImage2D(GL_TEXTURE_2D, level, x, border, y, x, width, height);
    case 13: return glCompressedTexImage2D(GL_TEXTURE_2D, level, internal, width, height, 0, bytes, at);
    case 14: return glCompressedTexSubImage2D(GL_TEXTURE_2D, level, x, y, width, height, internal, bytes, at);
    case 15: return glGetTexImage(border ? GL_TEXTURE_3D : GL_TEXTURE_2D, level, format, type, at);
    case 16: return glGetCompressedTexImage(GL_TEXTURE_2D, level, at);
    default:
      return glBlitFramebuffer(x, y, width, height, height, x, y, width, GL_COLOR_BUFFER_BIT, GL_NEAREST + level);
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  FuzzInput input(data, size);
  PinholeConfig config = pinholeDefaultConfig();
  config.color_index = input.take() % 8 == 0;
  config.multisample = input.take() % 8 == 0;
  PinholeContext* const context = pinholeCreateContext(&config, nullptr);
  PinholeSurface* const surface = pinholeCreateSurface(&config, 11, 9);
  pinholeMakeCurrent(context, surface, surface);
  glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 1);
  glBindBuffer(GL_PIXEL_PACK_BUFFER, 1);
  glBufferData(GL_PIXEL_UNPACK_BUFFER, static_cast<GLsizeiptr>(size), data, GL_STATIC_DRAW);

  while (!input.is_empty()) {
    const int step = input.take() % 4;
    if (step == 0) change_modes(input);
    if (step == 1) glNewList(1, GL_COMPILE_AND_EXECUTE);
    move_pixels(input);
    if (step == 1) glEndList();
  }
  pinholeDestroyContext(context);
  pinholeDestroySurface(surface);
  return 0;
}
