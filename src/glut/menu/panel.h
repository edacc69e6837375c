// One menu as it appears on screen: its size, where each item is, and its pixels.
#pragma once

#include "glut/menu/menu.h"

namespace pinhole::glut {

struct MenuPanel {
  int menu = 0;
  Rect area;
  int zoom = 1;          // the window's pixels to one of its own, each way
  int highlighted = -1;  // the index of an item, or none

  // The item under a point, or -1.
  int item_at(Point point) const;
  Rect item_area(int item) const;

  // Takes the size that the menu's items need. The menu must exist, here and in the rest.
  void measure();

  // `origin` is where the canvas begins.
  void paint(const Canvas& canvas, Point origin) const;
};

}  // namespace pinhole::glut
