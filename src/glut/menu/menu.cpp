// Makes and changes menus, and attaches them to buttons.
#include "glut/menu/menu.h"

#include <map>
#include <new>
#include <utility>

#include "glut/menu/popup.h"
#include "glut/text/fonts.h"
#include "glut/window/window.h"

namespace pinhole::glut {
namespace {

// Never destroyed, since a program's exit handlers may still call GLUT.
std::map<int, Menu>& menus() {
  static auto& all = *new std::map<int, Menu>;
  return all;
}

int current, last_id;

Menu* named_menu(const char* caller, int id) {
  Menu* menu = find_menu(id);
  if (!menu) warn(caller, "there is no menu %d", id);
  return menu;
}

int create_menu(const char* caller, Callback<int> on_choice) try {
  menus()[++last_id].on_choice = on_choice;
  return current = last_id;
} catch (const std::bad_alloc&) {
  out_of_memory(caller);
}

bool has_item(const char* caller, const Menu& menu, int item) {
  const bool has = item >= 1 && item <= std::ssize(menu.items);
  if (!has) warn(caller, "the current menu has no item %d", item);
  return has;
}

// Replaces an item of the current menu, or without one, adds it.
void put_item(const char* caller, std::optional<int> item, const char* label, int value, int submenu) try {
  Menu* menu = current_menu(caller);
  if (!menu || (item && !has_item(caller, *menu, *item))) return;
  MenuItem made = {label ? label : "", value, submenu};
  (item ? menu->items[*item - 1] : menu->items.emplace_back()) = std::move(made);
  popup_contents_changed();
} catch (const std::bad_alloc&) {
  out_of_memory(caller);
}

void attach(const char* caller, int button, int menu) {
  Window* window = current_window(caller);
  if (!window) return;
  if (button < 0 || button >= std::ssize(window->menus)) return warn(caller, "button %d can't have a menu", button);
  window->menus[button] = menu;
}

}  // namespace

Menu* find_menu(int id) {
  const auto found = menus().find(id);
  return found == menus().end() ? nullptr : &found->second;
}

Menu* current_menu(const char* caller) {
  Menu* menu = find_menu(current);
  if (!menu) warn(caller, "there is no current menu");
  return menu;
}

void destroy_all_menus() {
  while (!menus().empty()) glutDestroyMenu(menus().begin()->first);
  last_id = 0;
}

}  // namespace pinhole::glut

using namespace pinhole::glut;

int glutCreateMenu(void (*callback)(int)) { return create_menu(__func__, callback); }

int glutCreateMenuUcall(void (*callback)(int, void*), void* user) { return create_menu(__func__, {callback, user}); }

void glutDestroyMenu(int id) {
  Menu* menu = named_menu(__func__, id);
  if (!menu) return;
  const int was_current = std::exchange(current, id);
  std::exchange(menu->on_destroy, {})();
  menus().erase(id);
  current = was_current == id ? 0 : was_current;
  popup_contents_changed();
}

int glutGetMenu() { return current; }

void glutSetMenu(int id) {
  if (named_menu(__func__, id)) current = id;
}

void glutAddMenuEntry(const char* label, int value) { put_item(__func__, std::nullopt, label, value, 0); }

void glutAddSubMenu(const char* label, int menu) {
  if (named_menu(__func__, menu)) put_item(__func__, std::nullopt, label, 0, menu);
}

void glutChangeToMenuEntry(int item, const char* label, int value) { put_item(__func__, item, label, value, 0); }

void glutChangeToSubMenu(int item, const char* label, int menu) {
  if (named_menu(__func__, menu)) put_item(__func__, item, label, 0, menu);
}

void glutRemoveMenuItem(int item) {
  Menu* menu = current_menu(__func__);
  if (!menu || !has_item(__func__, *menu, item)) return;
  menu->items.erase(menu->items.begin() + item - 1);
  popup_contents_changed();
}

void glutAttachMenu(int button) {
  if (current_menu(__func__)) attach(__func__, button, current);
}

void glutDetachMenu(int button) { attach(__func__, button, 0); }

void glutSetMenuFont(int id, void* font) {
  Menu* menu = named_menu(__func__, id);
  if (!menu || !bitmap_font(__func__, font)) return;
  menu->font = font;
  popup_contents_changed();
}

void* glutGetMenuData() {
  const Menu* menu = current_menu(__func__);
  return menu ? menu->user_data : nullptr;
}

void glutSetMenuData(void* data) {
  if (Menu* menu = current_menu(__func__)) menu->user_data = data;
}
