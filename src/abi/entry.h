// What the generated entry points are made of: the kinds of commands/README.md.
#pragma once

#include <atomic>

#include "base/float_mode.h"
#include "gl/list/recorder.h"

namespace pinhole::abi {

// One load finds it, with no call.
extern constinit thread_local gl::Context* current_context __attribute__((tls_model("initial-exec")));

// The same, but null for OpenGL ES. So it costs a desktop command nothing to be refused there.
extern constinit thread_local gl::Context* desktop_context __attribute__((tls_model("initial-exec")));

inline gl::Context* es_context() { return desktop_context ? nullptr : current_context; }

inline void set_thread_context(gl::Context* context) {
  current_context = context;
  desktop_context = context && !context->es ? context : nullptr;
}

// The whole of a command that finds no context, or one of the other API.
[[gnu::cold]] void lacks_context(const char* name) noexcept;
inline std::atomic<bool> some_context_was_current = false;

enum class Place : uint8_t { OutsidePrimitives, Anywhere };

template <Place kPlace>
void check_place(const gl::Context& context) {
  if (kPlace == Place::OutsidePrimitives) context.require_outside_primitive();
}

// Old programs make this mistake thousands of times a frame, so it is found without the cost of an exception.
template <Place kPlace>
bool is_misplaced(const gl::Context& context) {
  return kPlace == Place::OutsidePrimitives && context.batch.is_open() && !context.lists.recorder;
}

inline void require_pointer(const void* pointer) { gl::require_value(pointer, "a pointer must not be null"); }

// An argument as a display list keeps it.
template <class T>
auto owned(const T& argument) {
  if constexpr (requires { argument.owned(); }) {
    return argument.owned();
  } else {
    static_assert(!std::is_pointer_v<T>, "a display list must not point into the caller's memory");
    return argument;
  }
}

// There is a copy of this for each command, so it is marked cold, which has it compiled for size.
template <class Function, class... Arguments>
[[gnu::noinline, gnu::cold]] void record(gl::Context& context, const char* name, Function function,
                                         const Arguments&... arguments) {
  gl::ListRecorder& recorder = *context.lists.recorder;
  recorder.attempt([&]() __attribute__((cold)) { recorder.command(name, function, owned(arguments)...); });
  if (!recorder.executes()) return;
  const gl::RecordingPaused paused(context);
  gl::with_retry(
      context, [&]() __attribute__((cold)) { function(context, arguments...); });
}

template <Place kPlace, class Function, class... Arguments>
void listed(gl::Context& context, const char* name, Function /*stateless*/, const Arguments&... arguments) {
  const auto checked = [](gl::Context& context, const auto&... arguments) {
    check_place<kPlace>(context);
    Function()(context, arguments...);
  };
  context.lists.recorder ? record(context, name, checked, arguments...) : checked(context, arguments...);
}

// For a command that compiles by itself: the list will raise the error when it is called.
[[gnu::cold]] void report_or_record_failure(gl::Context& context, gl::Error error, const char* signature,
                                            std::initializer_list<gl::Argument> arguments) noexcept;

}  // namespace pinhole::abi
