// Sends keys to the right subwindow and callback.
#include "glut/input/keyboard.h"

#include <utility>

#include "glut/input/pointer.h"
#include "glut/menu/popup.h"

namespace pinhole::glut {
namespace {

// What each key meant when it went down, which it means again when it comes up.
std::array<KeyMeaning, Event::kKeyCodes> held;

void report_key(Window& top, KeyMeaning meaning, bool down, bool repeated) {
  const auto [window, x, y] = under_pointer(top);
  if (!window || (repeated && (window->ignores_key_repeat || state.key_repeat == GLUT_KEY_REPEAT_OFF))) return;
  if (meaning.character) {
    call(*window, down ? &WindowCallbacks::keyboard : &WindowCallbacks::keyboard_up, *meaning.character, x, y);
  } else if (meaning.special) {
    call(*window, down ? &WindowCallbacks::special : &WindowCallbacks::special_up, meaning.special, x, y);
  }
}

}  // namespace

void handle_key(Window& top, const Event& event) {
  if (event.kind == Event::Kind::kKeyUp) return report_key(top, std::exchange(held[event.code], {}), false, false);
  if (popup_takes_key(event.meaning)) return;
  if (event.kind == Event::Kind::kKeyDown && !event.repeated) held[event.code] = event.meaning;
  report_key(top, event.meaning, true, event.repeated);
  if (event.kind == Event::Kind::kText) report_key(top, event.meaning, false, false);
}

}  // namespace pinhole::glut

using namespace pinhole::glut;

int glutGetModifiers() { return state.system ? state.system->modifiers() : 0; }

void glutIgnoreKeyRepeat(int ignore) {
  if (Window* window = current_window(__func__)) window->ignores_key_repeat = ignore != 0;
}

void glutSetKeyRepeat(int mode) {
  if (mode < GLUT_KEY_REPEAT_OFF || mode > GLUT_KEY_REPEAT_DEFAULT) return warn(__func__, "%d is not a mode", mode);
  state.key_repeat = mode;
}
