// What a script does to a window.
#pragma once

#include <cstdint>

namespace pinhole::capture {

// A key of an American keyboard.
struct Key {
  uint8_t usage = 0;            // its number in USB's table of keys, which is also SDL's scancode
  uint16_t keysym = 0;          // X's name for it
  char plain = 0, shifted = 0;  // what it types, if anything

  // USB has the modifiers in this order, first those on the left and then those on the right.
  enum Modifier { kControl = 1, kShift = 2, kAlt = 4, kSuper = 8 };
  static constexpr int kFirstModifier = 224;
  constexpr int modifier() const { return usage < kFirstModifier ? 0 : 1 << (usage - kFirstModifier) % 4; }

  constexpr char character(int modifiers) const { return modifiers & kShift ? shifted : plain; }
};

// X's numbers. A notch of the wheel is a press and a release.
enum Button { kLeftButton = 1, kMiddleButton, kRightButton, kWheelUp, kWheelDown };

struct Input {
  enum class Kind { kKeyDown, kKeyRepeat, kKeyUp, kButtonDown, kButtonUp, kMove, kResize, kFocus, kExpose };

  Kind kind;
  Key key;
  int button = 0;
  int x = 0, y = 0;   // the pointer's new place, from the window's top left; or the window's new size
  int modifiers = 0;  // those that are down once this has happened
};

}  // namespace pinhole::capture
