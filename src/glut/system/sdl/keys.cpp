#include "glut/system/sdl/keys.h"

#include <GL/freeglut.h>

#include "glut/system/characters.h"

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

int special_key(SDL_Keycode key) {
  if (key >= SDLK_F1 && key <= SDLK_F12) return GLUT_KEY_F1 + (key - SDLK_F1);
  for (const SpecialKey& known : kSpecialKeys) {
    if (key != SDLK_UNKNOWN && (key == known.key || key == known.keypad_key)) return known.special;
  }
  return 0;
}

std::optional<unsigned char> control_code(const SDL_Keysym& key) {
  if (key.sym == '-') return control_code_of('_');  // a plain minus would have typed itself
  return control_code_of(key.sym == '`' && key.mod & KMOD_SHIFT ? '~' : key.sym);
}

}  // namespace

KeyMeaning meaning_of_text(const char* text) { return {first_in_latin_1(text)}; }

KeyMeaning meaning_of_key(const SDL_Keysym& key, const char* typed) {
  const bool is_letter = key.sym >= 'a' && key.sym <= 'z';
  if (key.mod & KMOD_CTRL && (!typed || is_letter) && control_code(key)) return {control_code(key)};
  if (typed) return meaning_of_text(typed);
  if (key.sym == SDLK_KP_ENTER) return {'\r'};
  if (key.scancode == SDL_SCANCODE_KP_PERIOD) return {.special = GLUT_KEY_DELETE};
  if (key.sym > 0 && key.sym < 0x80) return {key.sym};
  return {.special = special_key(key.sym)};
}

int glut_modifiers(int sdl_modifiers) {
  return (sdl_modifiers & (KMOD_SHIFT | KMOD_CAPS) ? GLUT_ACTIVE_SHIFT : 0) |
         (sdl_modifiers & KMOD_CTRL ? GLUT_ACTIVE_CTRL : 0) | (sdl_modifiers & KMOD_ALT ? GLUT_ACTIVE_ALT : 0) |
         (sdl_modifiers & KMOD_GUI ? GLUT_ACTIVE_SUPER : 0);
}

}  // namespace pinhole::glut
