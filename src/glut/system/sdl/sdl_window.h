// A top-level window or a popup, on SDL2.
#pragma once

#include "glut/system/sdl/private_sdl.h"
#include "glut/system/window_system.h"
#include "platform/present/sdl_video.h"

namespace pinhole::glut {

class SdlWindow final : public NativeWindow {
 public:
  // Takes charge of `window`.
  SdlWindow(SDL_Window* window, SdlWindow* owner);
  ~SdlWindow() override;

  // Null if it is gone.
  static SdlWindow* of(SDL_Window* window);

  SDL_Window* handle() const { return window_; }

  // The window whose popup this is, or else itself.
  SdlWindow& top() { return owner_ ? *owner_ : *this; }
  bool has_popups() const { return popups_ > 0; }

  Point position() override;
  Size size() override;
  void move(Point corner) override;
  void resize(Size size) override { sdl_.SetWindowSize(window_, size.width, size.height); }
  void set_presence(Presence presence) override;
  Canvas canvas() override { return framebuffer_->canvas(); }
  void show(const Canvas& changed) override { framebuffer_->show(changed); }
  Size frame_size() override;
  int refresh_rate() override { return platform::refresh_rate(sdl_, window_); }
  platform::X11Names x11_names() override;
  void set_title(const char* title) override { sdl_.SetWindowTitle(window_, title); }
  void raise() override { sdl_.RaiseWindow(window_); }
  void set_full_screen(bool full) override;
  void take_screen(const ScreenMode& mode) override;
  void warp_pointer(Point point) override { sdl_.WarpMouseInWindow(window_, point.x, point.y); }
  std::unique_ptr<NativeWindow> open_popup(Rect place) override;
  std::optional<Rect> room_for_popups() override;

  Rect monitor() const;

 private:
  const platform::Sdl& sdl_ = private_sdl();
  SDL_Window* window_;
  SdlWindow* owner_;
  std::optional<platform::Framebuffer> framebuffer_;  // it has to go before the window
  int popups_ = 0;
};

}  // namespace pinhole::glut
