// The surface behind a GLX or EGL drawable.
#include "platform/system/drawable.h"

#include <new>

#include "platform/capture.h"

namespace pinhole::platform {

Drawable::Drawable(Kind kind, int config_id, const PinholeConfig& buffers, Size size)
    : kind_(kind),
      config_id_(config_id),
      double_buffered_(buffers.double_buffer),
      surface_(pinholeCreateSurface(&buffers, size.width, size.height)) {
  if (!surface_) throw std::bad_alloc();
}

Drawable::~Drawable() { pinholeDestroySurface(surface_); }

Size Drawable::size() const {
  Size size;
  pinholeGetSurfaceSize(surface_, &size.width, &size.height);
  return size;
}

void Drawable::swap() {
  pinholeSwapBuffers(surface_);
  count_frame(surface_);
}

}  // namespace pinhole::platform
