// Finds a menu's entry by its label, for a script.
#pragma once

#include "glut/menu/menu.h"
#include "glut/window/window.h"

namespace pinhole::glut {

// `path` is such as "Draw/Teapot". Letter case counts only between two entries that differ in nothing else. The menus
// of the subwindow under the pointer come first, and then those of `top` and its other subwindows. If there is no such
// entry, `fault` lists what there is. Throws std::bad_alloc.
std::optional<MenuChoice> find_menu_entry(Window& top, const std::string& path, std::string& fault);

}  // namespace pinhole::glut
