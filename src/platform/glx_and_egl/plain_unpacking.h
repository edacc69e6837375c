// For handing OpenGL pixels of our own, in the program's context.
#pragma once

#include <GL/pinhole.h>

#include <initializer_list>

namespace pinhole::platform {

// While it lasts, pixels are taken as they are from rows in memory with no gaps, whatever the program has set.
class PlainUnpacking {
 public:
  PlainUnpacking() {
    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    for (const GLenum name : {GL_UNPACK_LSB_FIRST, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS}) {
      glPixelStorei(name, 0);
    }
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glGetIntegerv(GL_PIXEL_UNPACK_BUFFER_BINDING, &buffer_);
    bind_buffer(0);
  }
  ~PlainUnpacking() {
    bind_buffer(buffer_);
    glPopClientAttrib();
  }
  PlainUnpacking(const PlainUnpacking&) = delete;
  PlainUnpacking& operator=(const PlainUnpacking&) = delete;

 private:
  static void bind_buffer(GLuint name) {
    reinterpret_cast<PFNGLBINDBUFFERPROC>(pinholeGetProcAddress("glBindBuffer"))(GL_PIXEL_UNPACK_BUFFER, name);
  }

  GLint buffer_ = 0;
};

}  // namespace pinhole::platform
