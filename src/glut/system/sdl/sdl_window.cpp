#include "glut/system/sdl/sdl_window.h"

#include "platform/present/sdl_x11.h"

namespace pinhole::glut {
namespace {

constexpr const char* kWindowKey = "glut";

}  // namespace

SdlWindow::SdlWindow(SDL_Window* window, SdlWindow* owner)
    : window_(window), owner_(owner), framebuffer_(std::in_place, sdl_, window) {
  sdl_.SetWindowData(window, kWindowKey, this);
  if (owner) ++owner->popups_;
}

SdlWindow::~SdlWindow() {
  if (owner_ && --owner_->popups_ == 0) sdl_.CaptureMouse(SDL_FALSE);
  framebuffer_.reset();
  sdl_.DestroyWindow(window_);
}

SdlWindow* SdlWindow::of(SDL_Window* window) {
  return window ? static_cast<SdlWindow*>(private_sdl().GetWindowData(window, kWindowKey)) : nullptr;
}

Point SdlWindow::position() {
  Point position;
  sdl_.GetWindowPosition(window_, &position.x, &position.y);
  return position;
}

Size SdlWindow::size() {
  Size size;
  sdl_.GetWindowSize(window_, &size.width, &size.height);
  return size;
}

void SdlWindow::set_presence(Presence presence) {
  if (presence == Presence::kHidden) return sdl_.HideWindow(window_);
  if (presence == Presence::kIconic) return sdl_.MinimizeWindow(window_);
  sdl_.ShowWindow(window_);
  if (sdl_.GetWindowFlags(window_) & SDL_WINDOW_MINIMIZED) sdl_.RestoreWindow(window_);
}

Size SdlWindow::frame_size() {
  Size size;
  sdl_.GetWindowBordersSize(window_, &size.height, &size.width, nullptr, nullptr);
  return size;
}

void SdlWindow::move(Point corner) {
  const Size frame = frame_size();
  sdl_.SetWindowPosition(window_, corner.x + frame.width, corner.y + frame.height);
}

platform::X11Names SdlWindow::x11_names() { return platform::x11_names(sdl_, window_); }

void SdlWindow::set_full_screen(bool full) {
  // SDL keeps the pointer at its place in the window, and so moves it on the screen.
  Point before, after;
  sdl_.GetGlobalMouseState(&before.x, &before.y);
  sdl_.SetWindowFullscreen(window_, full ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
  sdl_.GetGlobalMouseState(&after.x, &after.y);
  if (after != before) sdl_.WarpMouseGlobal(before.x, before.y);
}

void SdlWindow::take_screen(const ScreenMode& mode) {
  SDL_DisplayMode desktop = {};
  sdl_.GetDesktopDisplayMode(0, &desktop);
  const SDL_DisplayMode wanted = {desktop.format, mode.size.width, mode.size.height, mode.hertz};
  const bool changes = wanted.w != desktop.w || wanted.h != desktop.h || wanted.refresh_rate != desktop.refresh_rate;
  sdl_.SetWindowDisplayMode(window_, &wanted);
  sdl_.SetWindowFullscreen(window_, changes ? SDL_WINDOW_FULLSCREEN : SDL_WINDOW_FULLSCREEN_DESKTOP);
  sdl_.SetWindowMouseGrab(window_, SDL_TRUE);
}

std::unique_ptr<NativeWindow> SdlWindow::open_popup(Rect place) {
  const bool had_keyboard = sdl_.GetKeyboardFocus() != nullptr;
  // By hints, since sdl2-compat places an SDL_WINDOW_POPUP_MENU relative to whichever window has the pointer.
  const auto hint_at_popup = [this](bool is_popup) {
    sdl_.SetHintWithPriority("SDL_X11_FORCE_OVERRIDE_REDIRECT", is_popup ? "1" : "0", SDL_HINT_OVERRIDE);
    sdl_.SetHintWithPriority("SDL_X11_WINDOW_TYPE", is_popup ? "_NET_WM_WINDOW_TYPE_POPUP_MENU" : "",
                             SDL_HINT_OVERRIDE);
  };
  hint_at_popup(true);
  SDL_Window* popup = sdl_.CreateWindow("", place.x0, place.y0, place.width(), place.height(),
                                        SDL_WINDOW_BORDERLESS | SDL_WINDOW_SKIP_TASKBAR);
  hint_at_popup(false);
  // With no window manager SDL gives each new window the keyboard, which would be lost when this one closes.
  if (popup && had_keyboard) platform::give_keyboard_to(x11_names());
  return popup ? std::make_unique<SdlWindow>(popup, this) : nullptr;
}

// Only X lets a program place its windows.
std::optional<Rect> SdlWindow::room_for_popups() { return x11_names().id ? std::optional(monitor()) : std::nullopt; }

Rect SdlWindow::monitor() const {
  SDL_Rect bounds = {};
  sdl_.GetDisplayBounds(std::max(sdl_.GetWindowDisplayIndex(window_), 0), &bounds);
  return Rect::from_size(bounds.x, bounds.y, bounds.w, bounds.h);
}

}  // namespace pinhole::glut
