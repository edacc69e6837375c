#include "glut/system/page/page_events.h"

#include <GL/freeglut.h>

#include <cstdlib>
#include <string_view>

#include "glut/system/characters.h"

namespace pinhole::glut {
namespace {

template <class Value>
struct Named {
  std::string_view name;
  Value value;
};

template <class Value, size_t kCount>
std::optional<Value> look_up(const Named<Value> (&table)[kCount], std::string_view name) {
  const auto* found = std::ranges::find(table, name, &Named<Value>::name);
  return found == std::end(table) ? std::nullopt : std::optional(found->value);
}

constexpr Named<Event::Kind> kEventKinds[] = {
    {"resized", Event::Kind::kExposed},      {"iconified", Event::Kind::kIconified},
    {"restored", Event::Kind::kRestored},    {"windowed", Event::Kind::kWindowed},
    {"entered", Event::Kind::kEntered},      {"left", Event::Kind::kLeft},
    {"focus lost", Event::Kind::kFocusLost}, {"close", Event::Kind::kCloseAsked},
    {"key down", Event::Kind::kKeyDown},     {"key up", Event::Kind::kKeyUp},
    {"motion", Event::Kind::kMotion},        {"button down", Event::Kind::kButtonDown},
    {"button up", Event::Kind::kButtonUp},
};

constexpr Named<unsigned char> kNamedCharacters[] = {
    {"Backspace", '\b'}, {"Tab", '\t'}, {"Enter", '\r'}, {"Escape", 0x1B}, {"Delete", 0x7F}};

constexpr Named<int> kNamedSpecials[] = {
    {"ArrowLeft", GLUT_KEY_LEFT},      {"ArrowUp", GLUT_KEY_UP},
    {"ArrowRight", GLUT_KEY_RIGHT},    {"ArrowDown", GLUT_KEY_DOWN},
    {"PageUp", GLUT_KEY_PAGE_UP},      {"PageDown", GLUT_KEY_PAGE_DOWN},
    {"Home", GLUT_KEY_HOME},           {"End", GLUT_KEY_END},
    {"Insert", GLUT_KEY_INSERT},       {"Clear", GLUT_KEY_BEGIN},
    {"NumLock", GLUT_KEY_NUM_LOCK},    {"ShiftLeft", GLUT_KEY_SHIFT_L},
    {"ShiftRight", GLUT_KEY_SHIFT_R},  {"ControlLeft", GLUT_KEY_CTRL_L},
    {"ControlRight", GLUT_KEY_CTRL_R}, {"AltLeft", GLUT_KEY_ALT_L},
    {"AltRight", GLUT_KEY_ALT_R},      {"MetaLeft", GLUT_KEY_SUPER_L},
    {"MetaRight", GLUT_KEY_SUPER_R},
};

// A key that types is named by its one character, and the others by words of ASCII.
KeyMeaning meaning_of_name(const char* name, int modifiers) {
  if (!*name) return {};
  if (!name[1] || static_cast<unsigned char>(*name) >= 0x80) {
    const auto typed = first_in_latin_1(name);
    const auto control = typed && modifiers & GLUT_ACTIVE_CTRL ? control_code_of(*typed) : std::nullopt;
    return {control ? control : typed};
  }
  const int function_key = *name == 'F' ? std::atoi(name + 1) : 0;
  if (function_key >= 1 && function_key <= 12) return {.special = GLUT_KEY_F1 + function_key - 1};
  return {look_up(kNamedCharacters, name), look_up(kNamedSpecials, name).value_or(0)};
}

}  // namespace

Event translate(const platform::PageEvent& event, NativeWindow& window) {
  using enum Event::Kind;
  const Event::Kind kind = look_up(kEventKinds, event.kind).value_or(kExposed);
  const bool has_point = kind == kMotion || kind == kButtonDown || kind == kButtonUp;
  return {.kind = kind,
          .window = &window,
          .point = has_point ? std::optional(Point{event.x, event.y}) : std::nullopt,
          .code = event.code % Event::kKeyCodes,
          .meaning = meaning_of_name(event.key, event.modifiers),
          .repeated = event.repeated != 0,
          .superseded = event.superseded != 0};
}

}  // namespace pinhole::glut
