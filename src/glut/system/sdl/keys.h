// What SDL's keys and text mean to GLUT.
#pragma once

#include <SDL.h>

#include "glut/system/window_system.h"

namespace pinhole::glut {

// `typed` is the UTF-8 text that the key made, or null.
KeyMeaning meaning_of_key(const SDL_Keysym& key, const char* typed);

// Of its first character.
KeyMeaning meaning_of_text(const char* text);

// GLUT_ACTIVE_ bits.
int glut_modifiers(int sdl_modifiers);

}  // namespace pinhole::glut
