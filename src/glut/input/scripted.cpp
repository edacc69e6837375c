#include "glut/input/scripted.h"

#include <deque>
#include <new>

#include "glut/menu/by_label.h"
#include "glut/menu/popup.h"
#include "glut/system/characters.h"
#include "glut/window/frame_counting.h"

namespace pinhole::glut {
namespace {

using capture::Input;

struct ScriptedInput {
  std::weak_ptr<Window> window;
  Input input;
  std::optional<MenuChoice> choice;  // in place of the input
};

// Never destroyed, since a program's exit handlers may still call GLUT.
std::deque<ScriptedInput>& scripted_inputs() {
  static auto& all = *new std::deque<ScriptedInput>;
  return all;
}

int held_modifiers;
std::optional<Point> scripted_pointer;

class ScriptedWindow final : public capture::Window {
 public:
  explicit ScriptedWindow(const WindowRef& top) : top_(top) {}

  std::string title() override { return top_.lock()->title; }

  bool is_shown() override {
    const WindowRef top = top_.lock();
    return top && (state.game_window ? top->id == state.game_window : top->visible());
  }

  void send(const Input& input) override {
    if (input.kind != Input::Kind::kFocus) scripted_inputs().push_back({top_, input});
  }

  bool is_busy() override { return has_scripted_input() || frame_is_unfinished(); }

  std::optional<std::string> choose_from_menu(const std::string& path) override {
    std::string fault;
    const std::optional<MenuChoice> choice = find_menu_entry(*top_.lock(), path, fault);
    if (!choice) return fault;
    scripted_inputs().push_back({top_, {}, choice});
    return std::nullopt;
  }

 private:
  std::weak_ptr<glut::Window> top_;
};

// The numbers are USB's.
int special_key_of(int usage) {
  constexpr int kF1 = 58, kF12 = 69;
  constexpr std::pair<int, int> kOthers[] = {
      {73, GLUT_KEY_INSERT},    {74, GLUT_KEY_HOME},    {75, GLUT_KEY_PAGE_UP},  {77, GLUT_KEY_END},
      {78, GLUT_KEY_PAGE_DOWN}, {79, GLUT_KEY_RIGHT},   {80, GLUT_KEY_LEFT},     {81, GLUT_KEY_DOWN},
      {82, GLUT_KEY_UP},        {224, GLUT_KEY_CTRL_L}, {225, GLUT_KEY_SHIFT_L}, {226, GLUT_KEY_ALT_L},
      {227, GLUT_KEY_SUPER_L},  {228, GLUT_KEY_CTRL_R}, {229, GLUT_KEY_SHIFT_R}, {230, GLUT_KEY_ALT_R}};
  if (usage >= kF1 && usage <= kF12) return GLUT_KEY_F1 + usage - kF1;
  const auto* const other = std::ranges::find(kOthers, usage, &std::pair<int, int>::first);
  return other == std::end(kOthers) ? 0 : other->second;
}

Event key_event(NativeWindow& window, const Input& input) {
  Event event = {input.kind == Input::Kind::kKeyUp ? Event::Kind::kKeyUp : Event::Kind::kKeyDown, &window};
  event.code = input.key.usage;
  event.repeated = input.kind == Input::Kind::kKeyRepeat;
  const char character = input.key.character(input.modifiers);
  const auto control_code = input.modifiers & capture::Key::kControl ? control_code_of(character) : std::nullopt;
  event.meaning =
      character ? KeyMeaning{control_code.value_or(character)} : KeyMeaning{.special = special_key_of(input.key.usage)};
  return event;
}

Event event_of(NativeWindow& window, const Input& input) {
  using enum Input::Kind;
  held_modifiers = input.modifiers;
  switch (input.kind) {
    case kMove: return {Event::Kind::kMotion, &window, scripted_pointer = Point{input.x, input.y}};
    case kButtonDown: return {Event::Kind::kButtonDown, &window, std::nullopt, input.button - 1};
    case kButtonUp: return {Event::Kind::kButtonUp, &window, std::nullopt, input.button - 1};
    case kResize: window.resize({input.x, input.y}); [[fallthrough]];
    case kExpose: return {Event::Kind::kExposed, &window};
    default: return key_event(window, input);
  }
}

}  // namespace

std::shared_ptr<capture::Window> make_scripted_window(const WindowRef& top) {
  return std::make_shared<ScriptedWindow>(top);
}

bool has_scripted_input() { return !scripted_inputs().empty(); }

std::optional<Event> next_scripted_event() {
  while (has_scripted_input()) {
    const ScriptedInput next = scripted_inputs().front();
    scripted_inputs().pop_front();
    const WindowRef top = next.window.lock();
    if (!top || !top->native) continue;
    if (!next.choice) return event_of(*top->native, next.input);
    if (const WindowRef owner = find_window(next.choice->window)) choose_at_once(*owner, *next.choice);
  }
  return std::nullopt;
}

int scripted_modifiers() {
  using capture::Key;
  return (held_modifiers & Key::kShift ? GLUT_ACTIVE_SHIFT : 0) |
         (held_modifiers & Key::kControl ? GLUT_ACTIVE_CTRL : 0) | (held_modifiers & Key::kAlt ? GLUT_ACTIVE_ALT : 0) |
         (held_modifiers & Key::kSuper ? GLUT_ACTIVE_SUPER : 0);
}

void warp_scripted_pointer(NativeWindow& window, Point point) try {
  if (!scripted_pointer || std::exchange(*scripted_pointer, point) == point) return;
  scripted_inputs().push_back(
      {find_window(window), {.kind = Input::Kind::kMove, .x = point.x, .y = point.y, .modifiers = held_modifiers}});
} catch (const std::bad_alloc&) {
  out_of_memory("glutWarpPointer");
}

}  // namespace pinhole::glut
