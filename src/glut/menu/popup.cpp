// Opens menus, follows the pointer through them, and reports the choice.
#include "glut/menu/popup.h"

#include <cstdlib>
#include <utility>

#include "glut/menu/panel.h"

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

  void open(Window& owner, int menu, Point point) {
    owner_ = &owner;
    opened_at_ = pointer_ = point;
    moved_ = false;
    push(menu, rect_at(point, {}));
    announce(owner, GLUT_MENU_IN_USE);
  }

  void close() {
    Window& owner = *std::exchange(owner_, nullptr);
    depth_ = 0;
    for (auto& window : windows_) window.reset();
    announce(owner, GLUT_MENU_NOT_IN_USE);
  }

  void move_to(Point point) {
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

  void press(Point point) {
    moved_ = true;
    move_to(point);
    if (!panel_under_pointer()) close();
  }

  // After a mere click the menu stays open, as it does on an item that leads to a submenu.
  void release(Point point) {
    move_to(point);
    if (!moved_) return;
    const MenuPanel* panel = panel_under_pointer();
    if (!panel) return close();
    if (panel->highlighted < 0) return;
    const int menu = panel->menu;
    const MenuItem& item = find_menu(menu)->items[panel->highlighted];
    if (!item.submenu) choose(menu, item.value);
  }

  // The callback that hears of the opening may destroy the menu.
  void open_and_choose(Window& owner, const MenuChoice& choice, Point point) {
    if (is_open()) close();
    if (find_menu(choice.attached_menu)) open(owner, choice.attached_menu, point);
    if (is_open()) choose(choice.menu, choice.value);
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

  void paint(const Canvas& canvas) {
    NativeWindow& native = *owner_->top_level().native;
    const Point origin = native.position();
    for (size_t level = 0; level < panels_.size(); ++level) {
      std::unique_ptr<NativeWindow>& window = windows_[level];
      const Rect shown = panels_[level].area & room(), place = shown.moved(origin.x, origin.y);
      if (window && (level >= depth_ || rect_at(window->position(), window->size()) != place)) window.reset();
      if (level >= depth_ || shown.empty()) continue;
      if (!window && native.room_for_popups()) window = native.open_popup(place);
      const Canvas own = window ? window->canvas() : canvas;
      panels_[level].paint(own, window ? Point{shown.x0, shown.y0} : Point());
      if (window) window->show(own);
    }
  }

 private:
  // The screen, or where a menu can't leave it, the window.
  Rect room() const {
    const Window& top = owner_->top_level();
    const auto screen = top.native->room_for_popups();
    return screen ? screen->moved(-top.native->position().x, -top.native->position().y) : top.area();
  }

  // Opens a menu to the right of `beside` if it fits there, and in any case within the room.
  void push(int menu, Rect beside) {
    if (!find_menu(menu) || depth_ == panels_.size()) return;
    MenuPanel& panel = panels_[depth_++] = {menu};
    panel.measure();
    const Rect limits = room();
    const auto [width, height] = size_of(panel.area);
    const bool goes_left = beside.x1 + width > limits.x1 && beside.x0 - limits.x0 > limits.x1 - beside.x1;
    const int x = std::max(limits.x0, std::min(goes_left ? beside.x0 - width : beside.x1, limits.x1 - width));
    panel.area = panel.area.moved(x, std::max(limits.y0, std::min(beside.y0, limits.y1 - height)));
  }

  // A menu that is taller than the room slides against the pointer, which brings every item within reach.
  void scroll(MenuPanel& panel) const {
    const Rect limits = room();
    const int64_t spare = limits.height() - panel.area.height();
    if (spare >= 0) return;
    const int top = limits.y0 + spare * std::clamp(pointer_.y - limits.y0, 0, limits.height()) / limits.height();
    panel.area = panel.area.moved(0, top - panel.area.y0);
  }

  MenuPanel* panel_under_pointer() {
    for (size_t level = depth_; level-- > 0;) {
      if (holds(panels_[level].area, pointer_)) return &panels_[level];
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
    const Rect area = owner.area();
    owner.top_level().needs_showing = true;
    if (!state.menu_state && !state.menu_status) return;
    make_current(&owner);
    if (find_menu(panels_[0].menu)) glutSetMenu(panels_[0].menu);
    state.menu_state(status);
    state.menu_status(status, pointer_.x - area.x0, pointer_.y - area.y0);
  }

  Window* owner_ = nullptr;
  std::array<MenuPanel, kDeepestMenu> panels_;
  std::array<std::unique_ptr<NativeWindow>, kDeepestMenu> windows_;
  size_t depth_ = 0;
  Point opened_at_ = {}, pointer_ = {};
  bool moved_ = false;
};

// Never destroyed, since a program's exit handlers may still call GLUT.
union Lasting {
  constexpr Lasting() : popup() {}
  ~Lasting() {}
  Popup popup;
} constinit lasting;
Popup& popup = lasting.popup;

}  // namespace

bool popup_is_open() { return popup.is_open(); }

bool popup_takes_press(Window& window, int button, Point point) {
  if (popup.is_open()) {
    popup.is_in(window.top_level()) ? popup.press(point) : popup.close();
    return true;
  }
  const Menu* menu = button < std::ssize(window.menus) ? find_menu(window.menus[button]) : nullptr;
  if (menu) popup.open(window, window.menus[button], point);
  return menu != nullptr;
}

bool popup_takes_motion(const Window& top, Point point) {
  if (popup.is_in(top)) popup.move_to(point);
  return popup.is_open();
}

bool popup_takes_key(const KeyMeaning& key) {
  if (!popup.is_open()) return false;
  if (key.character == '\x1B') popup.close();
  return true;
}

void popup_take_release(const Window& top, Point point) {
  if (popup.is_in(top)) popup.release(point);
}

void choose_at_once(Window& owner, const MenuChoice& choice) {
  const Rect area = owner.area();
  popup.open_and_choose(owner, choice, {area.x0, area.y0});
}

void close_popup_in(const Window& window) {
  if (popup.is_in(window)) popup.close();
}

void popup_contents_changed() {
  if (popup.is_open()) popup.refresh();
}

void paint_popup(const Window& top, const Canvas& canvas) {
  if (popup.is_in(top)) popup.paint(canvas);
}

}  // namespace pinhole::glut
