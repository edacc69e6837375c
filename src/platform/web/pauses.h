// A page has one thread, which it needs back in order to paint and to take input. These say when it gets it.
#pragma once

#include <cstdint>
#include <optional>

#include "platform/present/pacer.h"

namespace pinhole::platform {

// Until there is input, or for at most so long. A loop that has work to do and shows none of it pauses only now and
// then.
void pause_between_passes(std::optional<int64_t> milliseconds);

// The next pause will last until a refresh. If this pacer has swapped already since the last, that pause is now.
void pause_for_swap(const Pacer& pacer);

// For drawing that takes long, and is flushed as it goes.
void pause_if_overdue();

// Under capture it takes no real time.
void sleep_on_program_clock(double milliseconds);

// SDL and GLFW do not say when input has come, so this is a short sleep. A capture has no input, and ends here.
void await_toolkit_input();

}  // namespace pinhole::platform
