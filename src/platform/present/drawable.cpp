// The surface behind a drawable.
#include "platform/present/drawable.h"

#include <new>

#include "capture/capture.h"
#include "os/no_cancellation.h"

namespace pinhole::platform {

Drawable::Drawable(Kind kind, int config_id, const PinholeConfig& buffers, Size size)
    : kind_(kind),
      config_id_(config_id),
      buffers_(buffers),
      surface_(pinholeCreateSurface(&buffers, size.width, size.height)) {
  if (!surface_) throw std::bad_alloc();
  if (kind == Kind::kWindow) capture::note_window(nullptr);
}

Drawable::~Drawable() { pinholeDestroySurface(surface_); }

Size Drawable::size() const {
  Size size;
  pinholeGetSurfaceSize(surface_, &size.width, &size.height);
  return size;
}

void Drawable::swap() {
  pinholeSwapBuffers(surface_);
  capture::count_frame(surface_);
}

void end_frame(Drawable& drawable, bool flushes) {
  {
    const NoCancellation no_cancellation;
    if (flushes) glFlush();
    drawable.swap();
  }
  pthread_testcancel();
}

}  // namespace pinhole::platform
