// Menus, as the program builds them.
#pragma once

#include <string>
#include <vector>

#include "glut/state.h"

namespace pinhole::glut {

struct MenuItem {
  std::string label;
  int value;
  int submenu;  // 0 for an entry that can be chosen
};

struct Menu {
  Callback<int> on_choice;
  Callback<> on_destroy;
  std::vector<MenuItem> items;
  void* font = GLUT_BITMAP_HELVETICA_12;
  void* user_data = nullptr;
};

constexpr int kDeepestMenu = 16;

struct MenuChoice {
  int window, attached_menu;
  int menu = 0, value = 0;  // the first may be a submenu
};

Menu* find_menu(int id);

// Warns when it returns null.
Menu* current_menu(const char* caller);

void destroy_all_menus();

}  // namespace pinhole::glut
