#include "abi/entry.h"

#include <mutex>
#include <set>

#include "abi/catalogue.h"
#include "gl/debug/diagnosis.h"
#include "os/output.h"

namespace pinhole::abi {
namespace {

std::atomic<bool> explained_shaders = false;

void explain_no_context(const char* name) {
  static std::atomic<bool> explained = false;
  // Sound programs do this as they shut down: MuJoCo deletes its textures after it has destroyed their context.
  if (some_context_was_current && !gl::diagnosis_is_requested()) return;
  if (explained.exchange(true)) return;
  os::say("%s was called with no current context, and such calls do nothing. %s", name,
          some_context_was_current
              ? "The call came on another thread or after the context was released, or else the process has two "
                "OpenGLs and this context is the other's."
              : "If the program has made its window, the process has two OpenGLs and the window is the other's. "
                "On Linux, link pinhole-glx or pinhole-egl in place of -lGL or -lEGL, or use pinhole-run.");
}

void refuse_because(const char* name, const char* reason) noexcept try {
  static std::mutex mutex;
  static auto& said = *new std::set<const char*>;  // never destroyed: other threads may still call during exit
  if (const std::lock_guard lock(mutex); !explained_shaders && said.insert(name).second) {
    os::say("%s is not offered: %s", name, reason);
  }
  gl::fail(GL_INVALID_OPERATION, "Pinhole does not offer this function in this context");
} catch (...) {
  if (current_context) gl::report_failure(*current_context, gl::error_in_flight(), name);
}

}  // namespace

constinit thread_local gl::Context* current_context = nullptr;
constinit thread_local gl::Context* desktop_context = nullptr;

void lacks_context(const char* name) noexcept {
  if (!current_context) return explain_no_context(name);
  if (current_context->es) return refuse(name);
  refuse_because(name, "it belongs to OpenGL ES, and this context is desktop OpenGL 1.5");
}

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

void refuse(const char* name) noexcept {
  refuse_because(name, es_context() ? "this context is OpenGL ES 1.1, with the extensions in GL_EXTENSIONS"
                                    : "Pinhole is OpenGL 1.5, with the extensions in GL_EXTENSIONS");
}

void refuse_shaders(const char* name) noexcept {
  if (!explained_shaders.exchange(true)) {
    os::say(
        "this program needs shaders (it called %s), and Pinhole is fixed-function OpenGL 1.5, so its "
        "picture may stay black. Choose the program's OpenGL 1 renderer if it has one (in Qt, QGLWidget or "
        "QOpenGLWindow in place of QOpenGLWidget), or run it on the system's OpenGL.",
        name);
  }
  refuse(name);
}

}  // namespace pinhole::abi
