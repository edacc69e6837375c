// Swapping, pacing, and taking turns with X's own drawing (GLX 1.4, sections 3.3.9 and 3.3.10).
#include <algorithm>

#include "platform/glx/drawables.h"

namespace pinhole::platform::glx {
namespace {

int set_current_interval(unsigned interval) {
  const auto& drawable = current_binding().draw;
  if (!drawable) return GLX_BAD_CONTEXT;
  drawable->swap_interval = static_cast<int>(std::min<unsigned>(interval, Drawable::kMaxInterval));
  return Success;
}

}  // namespace

extern "C" {

void glXSwapBuffers(Display* display, GLXDrawable handle) {
  const Binding& binding = current_binding();
  const bool current = binding.draw && binding.display == display && binding.draw_handle == handle;
  const auto drawable =
      current ? binding.draw
              : serve(display, X_GLXSwapBuffers, [&](Server& server) { return drawable_of(server, handle); });
  if (!drawable) return;
  const bool has_one_buffer = !drawable->double_buffered() || drawable->kind() == Drawable::Kind::kPixmap;
  end_frame(*drawable, drawable == binding.draw && has_one_buffer);
}

void glXWaitGL() {
  if (current_binding().context) glFinish();
  if (const auto& drawable = current_binding().draw) drawable->wait_until_shown();
}

void glXWaitX() {
  const NoCancellation no_cancellation;
  if (const auto& drawable = current_binding().draw) drawable->wait_for_native();
}

void glXSwapIntervalEXT(Display* display, GLXDrawable handle, int interval) {
  serve(display, X_GLXVendorPrivate, [&](Server& server) {
    if (interval < 0) throw Error{Error::kCore, BadValue};
    drawable_of(server, handle)->swap_interval = std::min(interval, Drawable::kMaxInterval);
  });
}

int glXSwapIntervalMESA(unsigned interval) {
  return static_cast<int>(interval) < 0 ? GLX_BAD_VALUE : set_current_interval(interval);
}

int glXSwapIntervalSGI(int interval) { return interval <= 0 ? GLX_BAD_VALUE : set_current_interval(interval); }

int glXGetSwapIntervalMESA() { return current_binding().draw ? current_binding().draw->reported_interval() : 0; }

}  // extern "C"
}  // namespace pinhole::platform::glx
