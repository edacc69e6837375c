// Starts and ends the program. Pinhole calls main, so that its stack can be suspended or abandoned.
#include "platform/web/program.h"

#include <emscripten/emscripten.h>
#include <emscripten/eventloop.h>

#include <cstdlib>
#include <cstring>
#include <utility>
#include <vector>

#include "platform/web/page.h"

// WebAssembly's C ABI has one name for a main with two parameters, and another for the rest.
extern "C" {
[[gnu::weak]] int main_with_arguments(int, char**) __asm__("__main_argc_argv");
[[gnu::weak]] int any_other_main(int, char**) __asm__("main");

[[noreturn]] void __real_exit(int status);
void __real_emscripten_set_main_loop_arg(em_arg_callback_func callback, void* user, int rate, int never_returns);
}

namespace pinhole::platform {
namespace {

em_arg_callback_func loop_callback;
em_callback_func plain_loop_callback;
bool has_main_returned = false;

void finish_main(int status) {
  emscripten_runtime_keepalive_pop();
  if (has_emscripten_loop()) return;
  has_main_returned = true;
  std::exit(status);
}

void iterate(void* user) {
  if (before_iteration) before_iteration();
  loop_callback(user);
}

}  // namespace

void abandon_stack() {
  pinhole_program_abandon_stack();
  emscripten_exit_with_live_runtime();
}

bool has_emscripten_loop() { return loop_callback != nullptr; }

}  // namespace pinhole::platform

using namespace pinhole::platform;

extern "C" {

// It comes before the program's own constructors, which may open files.
[[gnu::constructor(101)]] void pinhole_prepare_start() {
  pinhole_program_prepare([] { __builtin_trap(); });
  const auto entry = main_with_arguments ? main_with_arguments : any_other_main;
  if (!entry) return;

  auto& words = *new std::vector<char>(pinhole_program_command_line(nullptr, 0));  // exit handlers may use them
  auto& argv = *new std::vector<char*>;
  pinhole_program_command_line(words.data(), static_cast<int>(words.size()));
  for (size_t at = 0; at < words.size(); at += std::strlen(&words[at]) + 1) argv.push_back(&words[at]);
  argv.push_back(nullptr);
  if (!pinhole_program_run(entry, static_cast<int>(argv.size()) - 1, argv.data(), finish_main)) return;
  // Otherwise Emscripten would end the program after any callback of its own, while main is suspended.
  emscripten_runtime_keepalive_push();
}

// Emscripten's exit leaves a program running if there are callbacks to make, which is right only for main's return.
void __wrap_exit(int status) {
  pinhole_program_begin_exit();
  if (std::exchange(has_main_returned, false)) __real_exit(status);
  emscripten_force_exit(status);
}

void __wrap__Exit(int status) { pinhole_program_end(status); }

// Emscripten's own way not to return is an exception, which would destroy main's variables.
void __wrap_emscripten_set_main_loop_arg(em_arg_callback_func callback, void* user, int rate, int never_returns) {
  loop_callback = callback;
  __real_emscripten_set_main_loop_arg(iterate, user, rate, false);
  if (never_returns) abandon_stack();
}

void __wrap_emscripten_set_main_loop(em_callback_func callback, int rate, int never_returns) {
  plain_loop_callback = callback;
  emscripten_set_main_loop_arg([](void*) { plain_loop_callback(); }, nullptr, rate, never_returns);
}

}  // extern "C"
