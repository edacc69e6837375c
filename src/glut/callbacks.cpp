// The functions that register callbacks.
#include "glut/loop.h"
#include "glut/menu/menu.h"
#include "glut/window/window.h"

using namespace pinhole::glut;

namespace {

using Of0 = pinhole::Callback<>;
using Of1 = pinhole::Callback<int>;
using Of2 = pinhole::Callback<int, int>;
using Of3 = pinhole::Callback<int, int, int>;
using Of4 = pinhole::Callback<int, int, int, int>;
using Of5 = pinhole::Callback<int, int, int, int, int>;
using OfKey = pinhole::Callback<unsigned char, int, int>;

template <class Type>
void set(const char* caller, Type WindowCallbacks::*which, Type callback) {
  if (Window* window = current_window(caller)) window->on.*which = callback;
}

void set_display(const char* caller, Of0 callback) {
  if (!callback) return warn(caller, "the display callback can't be NULL");
  set(caller, &WindowCallbacks::display, callback);
}

// GLUT has these two as one callback in two forms.
void set_visibility(const char* caller, Of1 visibility, Of1 status) {
  set(caller, &WindowCallbacks::visibility, visibility);
  set(caller, &WindowCallbacks::status, status);
}

void one_pointer_only(const char* caller, bool wanted) {
  if (wanted) warn(caller, "separate pointers are not available; use the mouse callbacks");
}

}  // namespace

PINHOLE_GLUT_CALLBACK(Idle, Of0, state.idle = callback; wake_main_loop())
PINHOLE_GLUT_CALLBACK(MenuStatus, Of3, state.menu_status = callback)
PINHOLE_GLUT_CALLBACK(MenuDestroy, Of0, if (Menu* menu = current_menu(caller)) menu->on_destroy = callback)
void glutMenuStateFunc(void (*callback)(int)) { state.menu_state = callback; }

PINHOLE_GLUT_CALLBACK(Display, Of0, set_display(caller, callback))
PINHOLE_GLUT_CALLBACK(Visibility, Of1, set_visibility(caller, callback, {}))
PINHOLE_GLUT_CALLBACK(WindowStatus, Of1, set_visibility(caller, {}, callback))
PINHOLE_GLUT_CALLBACK(InitContext, Of0, set(caller, &WindowCallbacks::init_context, callback))
PINHOLE_GLUT_CALLBACK(Close, Of0, set(caller, &WindowCallbacks::close, callback))
PINHOLE_GLUT_CALLBACK(WMClose, Of0, set(caller, &WindowCallbacks::close, callback))
PINHOLE_GLUT_CALLBACK(Reshape, Of2, set(caller, &WindowCallbacks::reshape, callback))
PINHOLE_GLUT_CALLBACK(Position, Of2, set(caller, &WindowCallbacks::position, callback))
PINHOLE_GLUT_CALLBACK(Keyboard, OfKey, set(caller, &WindowCallbacks::keyboard, callback))
PINHOLE_GLUT_CALLBACK(KeyboardUp, OfKey, set(caller, &WindowCallbacks::keyboard_up, callback))
PINHOLE_GLUT_CALLBACK(Special, Of3, set(caller, &WindowCallbacks::special, callback))
PINHOLE_GLUT_CALLBACK(SpecialUp, Of3, set(caller, &WindowCallbacks::special_up, callback))
PINHOLE_GLUT_CALLBACK(Mouse, Of4, set(caller, &WindowCallbacks::mouse, callback))
PINHOLE_GLUT_CALLBACK(MouseWheel, Of4, set(caller, &WindowCallbacks::wheel, callback))
PINHOLE_GLUT_CALLBACK(Motion, Of2, set(caller, &WindowCallbacks::motion, callback))
PINHOLE_GLUT_CALLBACK(PassiveMotion, Of2, set(caller, &WindowCallbacks::passive_motion, callback))
PINHOLE_GLUT_CALLBACK(Entry, Of1, set(caller, &WindowCallbacks::entry, callback))

// Where the device is missing, GLUT lets a callback be registered and never calls it.
PINHOLE_GLUT_CALLBACK(OverlayDisplay, Of0, current_window(caller))
PINHOLE_GLUT_CALLBACK(SpaceballMotion, Of3, current_window(caller))
PINHOLE_GLUT_CALLBACK(SpaceballRotate, Of3, current_window(caller))
PINHOLE_GLUT_CALLBACK(SpaceballButton, Of2, current_window(caller))
PINHOLE_GLUT_CALLBACK(ButtonBox, Of2, current_window(caller))
PINHOLE_GLUT_CALLBACK(Dials, Of2, current_window(caller))
PINHOLE_GLUT_CALLBACK(TabletMotion, Of2, current_window(caller))
PINHOLE_GLUT_CALLBACK(TabletButton, Of4, current_window(caller))
PINHOLE_GLUT_CALLBACK(AppStatus, Of1, current_window(caller))

PINHOLE_GLUT_CALLBACK(MultiEntry, Of2, one_pointer_only(caller, bool(callback)))
PINHOLE_GLUT_CALLBACK(MultiButton, Of5, one_pointer_only(caller, bool(callback)))
PINHOLE_GLUT_CALLBACK(MultiMotion, Of3, one_pointer_only(caller, bool(callback)))
PINHOLE_GLUT_CALLBACK(MultiPassive, Of3, one_pointer_only(caller, bool(callback)))
