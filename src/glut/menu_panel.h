// One menu as it appears on screen: its size, where each item is, and its pixels.
#pragma once

#include "glut/menu.h"

namespace pinhole::glut {

struct MenuPanel {
  int menu = 0;
  SDL_Rect area = {};
  int highlighted = -1;  // the index of an item, or none

  // The item under a point, or -1.
  int item_at(SDL_Point point) const;
  SDL_Rect item_area(int item) const;

  // Takes the size that the menu's items need. The menu must exist, here and in the rest.
  void measure();

  void paint(SDL_Surface* target) const;
};

}  // namespace pinhole::glut
