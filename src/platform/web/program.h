// The ways in which a program of the web build goes on after it has left main.
#pragma once

namespace pinhole::platform {

// Leaves main, or a callback, without running the destructors of its variables, which later callbacks may use.
[[noreturn]] void abandon_stack();

// Whether the program has called emscripten_set_main_loop.
bool has_emscripten_loop();

// If it is set, it is called before each iteration of that loop.
inline void (*before_iteration)() = nullptr;

}  // namespace pinhole::platform
