// Turns SDL's keys and text into GLUT's characters and special keys.
#include "glut/keyboard.h"

#include <utility>

#include "glut/pointer.h"
#include "glut/popup.h"

namespace pinhole::glut {
namespace {

struct SpecialKey {
  int special;
  SDL_Keycode key, keypad_key = SDLK_UNKNOWN;
};

constexpr SpecialKey kSpecialKeys[] = {
    {GLUT_KEY_LEFT, SDLK_LEFT, SDLK_KP_4},
    {GLUT_KEY_UP, SDLK_UP, SDLK_KP_8},
    {GLUT_KEY_RIGHT, SDLK_RIGHT, SDLK_KP_6},
    {GLUT_KEY_DOWN, SDLK_DOWN, SDLK_KP_2},
    {GLUT_KEY_PAGE_UP, SDLK_PAGEUP, SDLK_KP_9},
    {GLUT_KEY_PAGE_DOWN, SDLK_PAGEDOWN, SDLK_KP_3},
    {GLUT_KEY_HOME, SDLK_HOME, SDLK_KP_7},
    {GLUT_KEY_END, SDLK_END, SDLK_KP_1},
    {GLUT_KEY_INSERT, SDLK_INSERT, SDLK_KP_0},
    {GLUT_KEY_BEGIN, SDLK_CLEAR, SDLK_KP_5},
    {GLUT_KEY_DELETE, SDLK_KP_PERIOD},
    {GLUT_KEY_NUM_LOCK, SDLK_NUMLOCKCLEAR},
    {GLUT_KEY_SHIFT_L, SDLK_LSHIFT},
    {GLUT_KEY_SHIFT_R, SDLK_RSHIFT},
    {GLUT_KEY_CTRL_L, SDLK_LCTRL},
    {GLUT_KEY_CTRL_R, SDLK_RCTRL},
    {GLUT_KEY_ALT_L, SDLK_LALT},
    {GLUT_KEY_ALT_R, SDLK_RALT},
    {GLUT_KEY_SUPER_L, SDLK_LGUI},
    {GLUT_KEY_SUPER_R, SDLK_RGUI},
};

// What a key meant when it went down, which it means again when it comes up.
struct Meaning {
  unsigned char character = 0;
  int special = 0;
};

std::array<Meaning, SDL_NUM_SCANCODES> held;

// As of the event in hand. SDL's own record is as of the last one in the queue.
Uint16 modifiers;

int special_key(SDL_Keycode key) {
  if (key >= SDLK_F1 && key <= SDLK_F12) return GLUT_KEY_F1 + (key - SDLK_F1);
  for (const SpecialKey& known : kSpecialKeys) {
    if (key != SDLK_UNKNOWN && (key == known.key || key == known.keypad_key)) return known.special;
  }
  return 0;
}

// The first character of UTF-8 text, or 0 if Latin-1 lacks it.
unsigned char latin_1(const char* text) {
  const unsigned char lead = text[0];
  if (lead < 0x80) return lead;
  return lead == 0xC2 || lead == 0xC3 ? (lead << 6 | (text[1] & 0x3F)) & 0xFF : 0;
}

// SDL puts the text that a key types straight after the key.
unsigned char take_typed_character() {
  SDL_Event next;
  if (SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_KEYDOWN, SDL_TEXTINPUT) < 1 || next.type != SDL_TEXTINPUT) return 0;
  SDL_PeepEvents(&next, 1, SDL_GETEVENT, SDL_TEXTINPUT, SDL_TEXTINPUT);
  return latin_1(next.text.text);
}

Meaning meaning_of(const SDL_Keysym& key) {
  const unsigned char typed = take_typed_character();
  if ((key.mod & KMOD_CTRL) && key.sym > '@' && key.sym <= 'z' && key.sym != '`') {
    return {.character = static_cast<unsigned char>(key.sym & 0x1F)};
  }
  if (typed) return {.character = typed};
  if (key.sym == SDLK_KP_ENTER) return {.character = '\r'};
  if (key.sym > 0 && key.sym < 0x80) return {.character = static_cast<unsigned char>(key.sym)};
  return {.special = special_key(key.sym)};
}

void report(Window& top, Meaning meaning, bool down, bool repeated) {
  const auto [window, x, y] = under_pointer(top);
  if (!window || (repeated && (window->ignores_key_repeat || state.key_repeat == GLUT_KEY_REPEAT_OFF))) return;
  if (meaning.character) {
    call(*window, down ? &WindowCallbacks::keyboard : &WindowCallbacks::keyboard_up, meaning.character, x, y);
  } else if (meaning.special) {
    call(*window, down ? &WindowCallbacks::special : &WindowCallbacks::special_up, meaning.special, x, y);
  }
}

}  // namespace

void handle_key(Window& top, const SDL_KeyboardEvent& event) {
  modifiers = event.keysym.mod;
  Meaning& remembered = held[event.keysym.scancode];
  if (event.type == SDL_KEYUP) return report(top, std::exchange(remembered, {}), false, false);
  const Meaning meaning = meaning_of(event.keysym);
  if (popup_takes_key(event.keysym.sym)) return;
  if (!event.repeat) remembered = meaning;
  report(top, meaning, true, event.repeat);
}

// Text that no one key typed, such as an accented letter.
void handle_text(Window& top, const SDL_TextInputEvent& event) {
  for (const bool down : {true, false}) report(top, {.character = latin_1(event.text)}, down, false);
}

void catch_up_modifiers() { modifiers = SDL_GetModState(); }

}  // namespace pinhole::glut

using namespace pinhole::glut;

int glutGetModifiers() {
  require_init(__func__);
  return (modifiers & (KMOD_SHIFT | KMOD_CAPS) ? GLUT_ACTIVE_SHIFT : 0) |
         (modifiers & KMOD_CTRL ? GLUT_ACTIVE_CTRL : 0) | (modifiers & KMOD_ALT ? GLUT_ACTIVE_ALT : 0) |
         (modifiers & KMOD_GUI ? GLUT_ACTIVE_SUPER : 0);
}

void glutIgnoreKeyRepeat(int ignore) {
  if (Window* window = current_window(__func__)) window->ignores_key_repeat = ignore != 0;
}

void glutSetKeyRepeat(int mode) {
  require_init(__func__);
  if (mode < GLUT_KEY_REPEAT_OFF || mode > GLUT_KEY_REPEAT_DEFAULT) return warn(__func__, "%d is not a mode", mode);
  state.key_repeat = mode;
}
