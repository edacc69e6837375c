// The commands of a script.
#pragma once

#include "capture/script/script.h"
#include "capture/script/words.h"

namespace pinhole::capture {

// The line must have a word. Throws a Mistake.
Step parse_step(const Line& line, int line_number);

}  // namespace pinhole::capture
