#include "abi/entry.h"

#include <cstdio>
#include <mutex>
#include <set>

#include "abi/catalogue.h"

namespace pinhole::abi {

constinit thread_local gl::Context* current_context = nullptr;

void report_or_record_failure(gl::Context& context, gl::Error error, const char* signature,
                              std::initializer_list<gl::Argument> arguments) noexcept try {
  gl::ListRecorder* recorder = context.lists.recorder;
  // Only a fault in the arguments, or in the place of the call, will still be one when the list is called.
  if (recorder && (gl::one_of(error.code, {GL_INVALID_ENUM, GL_INVALID_VALUE}) || context.batch.is_open())) {
    recorder->failure(signature, error);
    if (!recorder->executes()) return;
  }
  gl::report_failure(context, error, signature, arguments);
} catch (...) {
  gl::report_failure(context, gl::error_in_flight(), signature, arguments);
}

void refuse(const char* name) noexcept try {
  static std::mutex mutex;
  static auto& said = *new std::set<const char*>;  // never destroyed: other threads may still call during exit
  if (const std::lock_guard lock(mutex); said.insert(name).second) {
    std::fprintf(stderr, "pinhole: %s is not offered: Pinhole is OpenGL 1.5, with the extensions in GL_EXTENSIONS\n",
                 name);
  }
  gl::fail(GL_INVALID_OPERATION, "Pinhole does not offer this function");
} catch (...) {
  if (current_context) gl::report_failure(*current_context, gl::error_in_flight(), name);
}

}  // namespace pinhole::abi
