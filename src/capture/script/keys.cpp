#include "capture/script/keys.h"

#include <algorithm>

#include "capture/script/words.h"

namespace pinhole::capture {
namespace {

// The keys that type, by their usage from 4. A blank stands for one that has a name, or that the keyboard lacks.
constexpr std::string_view kPlain = "abcdefghijklmnopqrstuvwxyz1234567890     -=[]\\ ;'`,./";
constexpr std::string_view kShifted = "ABCDEFGHIJKLMNOPQRSTUVWXYZ!@#$%^&*()     _+{}| :\"~<>?";
constexpr int kFirstTypingKey = 4;

constexpr Key kShiftKey = {225, 0xFFE1}, kSpaceBar = {44, ' ', ' ', ' '};

struct NamedKey {
  std::string name;
  Key key;
  int button = 0;
};

std::vector<NamedKey> named_keys() {
  std::vector<NamedKey> keys = {{"Return", {40, 0xFF0D, '\r', '\r'}},
                                {"Escape", {41, 0xFF1B, '\x1B', '\x1B'}},
                                {"Backspace", {42, 0xFF08, '\b', '\b'}},
                                {"Tab", {43, 0xFF09, '\t', '\t'}},
                                {"Space", kSpaceBar},
                                {"Pause", {72, 0xFF13}},
                                {"Insert", {73, 0xFF63}},
                                {"Home", {74, 0xFF50}},
                                {"PageUp", {75, 0xFF55}},
                                {"Delete", {76, 0xFFFF, '\x7F', '\x7F'}},
                                {"End", {77, 0xFF57}},
                                {"PageDown", {78, 0xFF56}},
                                {"Right", {79, 0xFF53}},
                                {"Left", {80, 0xFF51}},
                                {"Down", {81, 0xFF54}},
                                {"Up", {82, 0xFF52}},
                                {"Ctrl", {224, 0xFFE3}},
                                {"Shift", kShiftKey},
                                {"Alt", {226, 0xFFE9}},
                                {"Super", {227, 0xFFEB}},
                                {"RightCtrl", {228, 0xFFE4}},
                                {"RightShift", {229, 0xFFE2}},
                                {"RightAlt", {230, 0xFFEA}},
                                {"LeftButton", {}, kLeftButton},
                                {"MiddleButton", {}, kMiddleButton},
                                {"RightButton", {}, kRightButton}};
  for (int number = 1; number <= 12; ++number) {
    keys.push_back({std::string("F").append(std::to_string(number)),
                    {static_cast<uint8_t>(57 + number), static_cast<uint16_t>(0xFFBD + number)}});
  }
  return keys;
}

// What keyboards, X and browsers also call them.
constexpr std::pair<std::string_view, std::string_view> kOtherNames[] = {
    {"enter", "return"}, {"esc", "escape"},     {"del", "delete"},     {"control", "ctrl"},     {"spacebar", "space"},
    {"arrowup", "up"},   {"arrowdown", "down"}, {"arrowleft", "left"}, {"arrowright", "right"}, {"plus", "+"},
    {"minus", "-"},      {"comma", ","},        {"period", "."}};

std::vector<Input> presses_of_one(std::string_view typed) {
  std::string name = lower_case(typed);
  if (name.size() > 1) std::erase_if(name, [](char letter) { return letter == '_' || letter == '-'; });
  for (const auto& [other, usual] : kOtherNames) name = name == other ? usual : name;
  if (name.size() == 1) return presses_that_type(name[0]);

  std::vector<std::string> names;
  for (const auto& [known, key, button] : named_keys()) {
    if (lower_case(known) == name) return {{button ? Input::Kind::kButtonDown : Input::Kind::kKeyDown, key, button}};
    names.push_back(known);
  }
  for (const auto& [other, usual] : kOtherNames) names.emplace_back(other);
  const auto likely = likely_word(name, names);
  throw Mistake(
      "there is no key " + in_quotes(typed) +
      (likely ? "; did you mean " + *likely + "?" : "; name one key of an American keyboard, or use \"type\""));
}

}  // namespace

std::vector<Input> presses_named(std::string_view chord) {
  std::vector<Input> presses;
  for (size_t end = 0; end != std::string_view::npos; chord.remove_prefix(end + 1)) {
    end = chord.find('+', 1);
    for (const Input& press : presses_of_one(chord.substr(0, end))) {
      const auto is_same = [&](const Input& other) {
        return other.key.usage == press.key.usage && other.button == press.button;
      };
      if (std::ranges::none_of(presses, is_same)) presses.push_back(press);
    }
  }
  return presses;
}

std::vector<Input> presses_that_type(char character) {
  constexpr auto kDown = Input::Kind::kKeyDown;
  if (character == ' ') return {{kDown, kSpaceBar}};
  const size_t place = std::min(kPlain.find(character), kShifted.find(character));
  if (place == std::string_view::npos) throw Mistake("only the characters of an American keyboard can be typed");
  const Key key = {static_cast<uint8_t>(kFirstTypingKey + place), static_cast<uint16_t>(kPlain[place]), kPlain[place],
                   kShifted[place]};
  if (character == key.plain) return {{kDown, key}};
  return {{kDown, kShiftKey}, {kDown, key}};
}

}  // namespace pinhole::capture
