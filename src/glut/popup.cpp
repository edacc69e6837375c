// Opens menus, follows the pointer through them, and reports the choice.
#include "glut/popup.h"

#include <cstdlib>
#include <span>
#include <utility>

#include "glut/menu_panel.h"

namespace pinhole::glut {
namespace {

constexpr int kClickSlack = 3;  // pixels that the pointer may slip in a click

class Popup {
 public:
  bool is_open() const { return depth_ > 0; }
  bool is_in(const Window& window) const {
    const Window* inner = owner_;
    while (inner && inner != &window) inner = inner->parent;
    return inner != nullptr;
  }

  void open(Window& owner, int menu, SDL_Point point) {
    owner_ = &owner;
    opened_at_ = pointer_ = point;
    moved_ = false;
    push(menu, {point.x, point.y, 0, 0});
    announce(owner, GLUT_MENU_IN_USE);
  }

  void close() {
    Window& owner = *std::exchange(owner_, nullptr);
    depth_ = 0;
    announce(owner, GLUT_MENU_NOT_IN_USE);
  }

  void move_to(SDL_Point point) {
    pointer_ = point;
    moved_ |= std::abs(point.x - opened_at_.x) + std::abs(point.y - opened_at_.y) > kClickSlack;
    if (!moved_) return;
    owner_->top_level().needs_showing = true;
    MenuPanel* panel = panel_under_pointer();
    if (!panel) {
      panels_[depth_ - 1].highlighted = -1;
      return;
    }
    scroll(*panel);
    const int item = panel->item_at(point);
    if (std::exchange(panel->highlighted, item) == item) return;
    depth_ = panel - panels_.data() + 1;
    if (item >= 0) push(find_menu(panel->menu)->items[item].submenu, panel->item_area(item));
  }

  void press(SDL_Point point) {
    moved_ = true;
    move_to(point);
    if (!panel_under_pointer()) close();
  }

  // After a mere click the menu stays open, as it does on an item that leads to a submenu.
  void release(SDL_Point point) {
    move_to(point);
    if (!moved_) return;
    const MenuPanel* panel = panel_under_pointer();
    if (!panel) return close();
    if (panel->highlighted < 0) return;
    const int menu = panel->menu;
    const MenuItem& item = find_menu(menu)->items[panel->highlighted];
    if (!item.submenu) choose(menu, item.value);
  }

  void refresh() {
    if (!find_menu(panels_[0].menu)) return close();
    for (size_t level = 0; level < depth_; ++level) {
      MenuPanel& panel = panels_[level];
      if (const Menu* menu = find_menu(panel.menu)) {
        panel.measure();
        if (panel.highlighted >= std::ssize(menu->items)) panel.highlighted = -1;
      } else {
        depth_ = level;
      }
    }
    owner_->top_level().needs_showing = true;
  }

  void paint(SDL_Surface* target) const {
    for (const MenuPanel& panel : std::span(panels_).first(depth_)) panel.paint(target);
  }

 private:
  // Opens a menu to the right of `beside` if there is room, and in any case within the window.
  void push(int menu, SDL_Rect beside) {
    if (!find_menu(menu) || depth_ == panels_.size()) return;
    MenuPanel& panel = panels_[depth_++] = {menu};
    panel.measure();
    const SDL_Rect room = owner_->top_level().area();
    const int right = beside.x + beside.w, left = beside.x - panel.area.w;
    const bool goes_left = right + panel.area.w > room.w && beside.x > room.w - right;
    panel.area.x = std::max(0, std::min(goes_left ? left : right, room.w - panel.area.w));
    panel.area.y = std::max(0, std::min(beside.y, room.h - panel.area.h));
  }

  // A menu that is taller than the window slides against the pointer, which brings every item within reach.
  void scroll(MenuPanel& panel) const {
    const int room = owner_->top_level().area().h;
    if (panel.area.h <= room) return;
    panel.area.y = static_cast<int>(int64_t{room - panel.area.h} * std::clamp(pointer_.y, 0, room) / room);
  }

  MenuPanel* panel_under_pointer() {
    for (size_t level = depth_; level-- > 0;) {
      if (SDL_PointInRect(&pointer_, &panels_[level].area)) return &panels_[level];
    }
    return nullptr;
  }

  void choose(int menu, int value) {
    const WindowRef owner = find_window(owner_->id);
    close();
    const Menu* chosen = find_menu(menu);
    if (!chosen) return;
    make_current(owner.get());
    glutSetMenu(menu);
    chosen->on_choice(value);
  }

  void announce(Window& owner, int status) const {
    const SDL_Rect area = owner.area();
    owner.top_level().needs_showing = true;
    if (!state.menu_state && !state.menu_status) return;
    make_current(&owner);
    if (find_menu(panels_[0].menu)) glutSetMenu(panels_[0].menu);
    state.menu_state(status);
    state.menu_status(status, pointer_.x - area.x, pointer_.y - area.y);
  }

  Window* owner_ = nullptr;
  std::array<MenuPanel, 16> panels_;
  size_t depth_ = 0;
  SDL_Point opened_at_ = {}, pointer_ = {};
  bool moved_ = false;
};

Popup popup;

}  // namespace

bool popup_is_open() { return popup.is_open(); }

bool popup_takes_press(Window& window, int button, SDL_Point point) {
  if (popup.is_open()) {
    popup.is_in(window.top_level()) ? popup.press(point) : popup.close();
    return true;
  }
  const Menu* menu = button < std::ssize(window.menus) ? find_menu(window.menus[button]) : nullptr;
  if (menu) popup.open(window, window.menus[button], point);
  return menu != nullptr;
}

bool popup_takes_motion(const Window& top, SDL_Point point) {
  if (popup.is_in(top)) popup.move_to(point);
  return popup.is_open();
}

bool popup_takes_key(SDL_Keycode key) {
  if (!popup.is_open()) return false;
  if (key == SDLK_ESCAPE) popup.close();
  return true;
}

void popup_take_release(const Window& top, SDL_Point point) {
  if (popup.is_in(top)) popup.release(point);
}

void close_popup_in(const Window& window) {
  if (popup.is_in(window)) popup.close();
}

void popup_contents_changed() {
  if (popup.is_open()) popup.refresh();
}

void paint_popup(const Window& top, SDL_Surface* target) {
  if (popup.is_in(top)) popup.paint(target);
}

}  // namespace pinhole::glut
