// The menu that is open, if one is, with its chain of submenus. Points are in the top-level window.
#pragma once

#include "glut/menu/menu.h"
#include "glut/window/window.h"

namespace pinhole::glut {

bool popup_is_open();

// Each says whether the event was the menu's, and so is not for the program. A press may open `window`'s menu.
bool popup_takes_press(Window& window, int button, Point point);
bool popup_takes_motion(const Window& top, Point point);
bool popup_takes_key(const KeyMeaning& key);

// For the release of a button whose press it took.
void popup_take_release(const Window& top, Point point);

// Does all that a user's choice would, for a script.
void choose_at_once(Window& owner, const MenuChoice& choice);

// Closes it if it belongs to this window or a subwindow of it.
void close_popup_in(const Window& window);

// Call when any menu has been changed or destroyed.
void popup_contents_changed();

// On windows of its own where there can be such, and otherwise on the canvas of `top`.
void paint_popup(const Window& top, const Canvas& canvas);

}  // namespace pinhole::glut
