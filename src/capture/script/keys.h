// The names that a script has for keys and for the mouse's buttons.
#pragma once

#include <string_view>
#include <vector>

#include "capture/script/input.h"

namespace pinhole::capture {

// These return what goes down, in order, and throw a Mistake if there is no such key.

// A name such as "Return", "a" or "ctrl+shift+s", in any letter case. A symbol such as "?" brings its Shift.
std::vector<Input> presses_named(std::string_view chord);

std::vector<Input> presses_that_type(char character);

}  // namespace pinhole::capture
