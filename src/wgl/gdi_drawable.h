// A window or a bitmap. Pinhole draws in memory of its own, and GDI copies the front buffer over.
#pragma once

#include <atomic>
#include <mutex>
#include <vector>

#include "platform/present/drawable.h"
#include "platform/present/pacer.h"
#include "wgl/api.h"

namespace pinhole::wgl {

class GdiDrawable final : public platform::Drawable {
 public:
  // With no window, it is whichever bitmap is selected into `dc`.
  GdiDrawable(HWND window, HDC dc, int format, const PinholeConfig& buffers);
  ~GdiDrawable() override;

  // The program's device context has the palette for colour indices.
  void use(HDC dc) { dc_ = dc; }

  void swap() override;
  std::optional<platform::Size> native_size() override;
  // Takes in a bitmap's pixels.
  void wait_for_native() override;

 private:
  // Where a frame begins: takes on a new size, and what GDI has drawn on a bitmap.
  void follow_native();
  void check_size();
  bool attach(GLenum buffer, platform::Size size);
  void show_front();

  const HWND window_;
  std::atomic<HDC> dc_;
  std::recursive_mutex mutex_;  // contexts on several threads may draw on one window
  platform::Pacer pacer_;
  std::vector<uint8_t> bitmap_as_last_seen_;
};

}  // namespace pinhole::wgl
