// SDL2's functions, as a table: Pinhole::SDL2 works on the program's SDL, and GLUT on a copy of its own.
#pragma once

#include <SDL.h>
#include <SDL_version.h>

// SDL_syswm.h would bring in all of Xlib's names.
#ifndef SDL_syswm_h_
extern "C" DECLSPEC SDL_bool SDLCALL SDL_GetWindowWMInfo(SDL_Window* window, struct SDL_SysWMinfo* info);
#endif

// clang-format off
#define PINHOLE_EACH_SDL_FUNCTION(X)                                                                                   \
  X(CaptureMouse) X(ConvertPixels) X(CreateSystemCursor) X(CreateWindow) X(DestroyWindow) X(EventState) X(FreeCursor)  \
  X(GL_GetDrawableSize) X(GetCurrentDisplayMode) X(GetCurrentVideoDriver) X(GetCursor) X(GetDesktopDisplayMode)        \
  X(GetDisplayBounds) X(GetDisplayDPI) X(GetDisplayMode) X(GetError) X(GetGlobalMouseState) X(GetKeyboardFocus)        \
  X(GetModState) X(GetNumVideoDrivers) X(GetVideoDriver) X(GetWindowBordersSize) X(GetWindowData)                      \
  X(GetWindowDisplayIndex) X(GetWindowFlags) X(GetWindowFromID) X(GetWindowPosition) X(GetWindowSize)                  \
  X(GetWindowSurface) X(GetWindowWMInfo) X(HideWindow) X(InitSubSystem) X(JoystickClose) X(JoystickEventState)         \
  X(JoystickGetAxis) X(JoystickGetButton) X(JoystickNumAxes) X(JoystickNumButtons) X(JoystickOpen) X(JoystickUpdate)   \
  X(MinimizeWindow) X(PeepEvents) X(PumpEvents) X(QuitSubSystem) X(RaiseWindow) X(RestoreWindow) X(SetCursor)          \
  X(SetHint) X(SetHintWithPriority) X(SetWindowData) X(SetWindowDisplayMode) X(SetWindowFullscreen)                    \
  X(SetWindowMouseGrab) X(SetWindowPosition) X(SetWindowSize) X(SetWindowTitle) X(ShowCursor) X(ShowWindow)            \
  X(StopTextInput) X(UpdateWindowSurfaceRects) X(WaitEventTimeout) X(WarpMouseGlobal) X(WarpMouseInWindow)
// clang-format on

namespace pinhole::platform {

struct Sdl {
#define PINHOLE_SDL_MEMBER(name) decltype(&SDL_##name) name;  // NOLINT(bugprone-macro-parentheses)
  PINHOLE_EACH_SDL_FUNCTION(PINHOLE_SDL_MEMBER)
#undef PINHOLE_SDL_MEMBER
};

}  // namespace pinhole::platform
