// The functions of GL/pinhole.h that concern contexts.
#include <pthread.h>

#include <cstring>

#include "abi/catalogue.h"
#include "abi/handles.h"
#include "gl/raster_position.h"
#include "render/thread_count.h"

using namespace pinhole;
using namespace pinhole::abi;

namespace {

thread_local const char* last_failure = "";

void let_go(PinholeContext* context) {
  if (--context->holders == 0) delete context;
}

// Holds the current context, so that a thread which ends without releasing it does not keep it for good.
pthread_key_t thread_exit_key() {
  static const pthread_key_t key = [] {
    pthread_key_t made = 0;
    pthread_key_create(&made, [](void* held) {
      auto* context = static_cast<PinholeContext*>(held);
      current_context = nullptr;
      context->pipeline.renderer.settle();
      context->is_current = false;
      let_go(context);
    });
    // The child of a fork must not inherit half-done work.
    pthread_atfork(
        [] {
          if (current_context) current_context->pipeline.renderer.settle();
        },
        nullptr, nullptr);
    return made;
  }();
  return key;
}

void finish_or_report(PinholeContext& context) try { gl::finish(context); } catch (...) {
  gl::report_failure(context, gl::error_in_flight(), "pinholeMakeCurrent");
}

void use_surfaces(PinholeContext& context, PinholeSurface* draw, PinholeSurface* read) {
  context.draw_surface = draw ? draw->surface : nullptr;
  context.read_surface = read ? read->surface : nullptr;
  context.pipeline.stale = gl::kStaleAll;
  if (!context.pipeline.renderer.has_work()) context.pipeline.renderer.set_target({});
  if (!draw) return;

  // A context takes on the buffers of its surface.
  const bool had_two_buffers = std::exchange(context.config.double_buffer, draw->surface->config().double_buffer);
  if (had_two_buffers != static_cast<bool>(context.config.double_buffer)) {
    context.state.color.draw_buffer = context.state.pixel.read_buffer = had_two_buffers ? GL_FRONT : GL_BACK;
  }
  if (std::exchange(context.has_had_surface, true)) return;
  const math::Rect all = draw->surface->bounds();
  context.state.viewport.box = context.state.scissor = {0, 0, all.width(), all.height()};
}

gl::Context& context_outside_primitive() {
  require(current_context, "no context is current on this thread");
  current_context->require_outside_primitive();
  return *current_context;
}

}  // namespace

void pinhole::abi::note_failure() noexcept { last_failure = gl::error_in_flight().rule; }

const char* pinholeGetFailure() { return last_failure; }

const char* pinholeGetVersion() { return PINHOLE_VERSION; }

PinholeConfig pinholeDefaultConfig() {
  return {.alpha = GL_TRUE, .depth = GL_TRUE, .stencil = GL_TRUE, .accumulation = GL_TRUE};
}

PinholeProc pinholeGetProcAddress(const char* name) {
  if (!name) return nullptr;
  const auto functions = all_functions();
  const auto name_of = [](const NamedFunction& function) { return std::string_view(function.name); };
  const auto found = std::ranges::lower_bound(functions, std::string_view(name), {}, name_of);
  return found != functions.end() && name_of(*found) == name ? found->function : nullptr;
}

PinholeContext* pinholeCreateContext(const PinholeConfig* config, PinholeContext* share) {
  return guarded([&] {
    // Settings are read now, so that a bad one is reported at once.
    simd::chosen_target();
    render::thread_count();
    return new PinholeContext(config ? *config : pinholeDefaultConfig(),
                              share ? share->shared : std::make_shared<gl::SharedObjects>());
  });
}

void pinholeDestroyContext(PinholeContext* context) {
  if (!context) return;
  if (context == current_context) pinholeMakeCurrent(nullptr, nullptr, nullptr);
  let_go(context);
}

GLboolean pinholeMakeCurrent(PinholeContext* context, PinholeSurface* draw, PinholeSurface* read) {
  return guarded([&]() -> GLboolean {
    PinholeContext* const previous = pinholeGetCurrentContext();
    for (const PinholeSurface* surface : {draw, read}) {
      require(!context || !surface || !surface->surface->config().color_index == !context->config.color_index,
              "the context and the surface disagree about color_index");
    }
    if (context && context != previous) {
      require(!context->is_current.exchange(true), "the context is current on another thread");
      ++context->holders;
    }
    if (previous) finish_or_report(*previous);
    if (previous && previous != context) {
      use_surfaces(*previous, nullptr, nullptr);
      previous->is_current = false;
      let_go(previous);
    }
    current_context = context;
    pthread_setspecific(thread_exit_key(), context);
    if (context) use_surfaces(*context, draw, read);
    return GL_TRUE;
  });
}

PinholeContext* pinholeGetCurrentContext() { return static_cast<PinholeContext*>(current_context); }

GLboolean pinholeCopyContext(PinholeContext* from, PinholeContext* to, GLbitfield mask) {
  return guarded([&]() -> GLboolean {
    require(from && to, "a context must not be null");
    require(!to->is_current, "the context to copy to must not be current");
    gl::copy_attributes(*from, *to, mask);
    return GL_TRUE;
  });
}

GLboolean pinholeTraceVertex(GLfloat x, GLfloat y, GLfloat z, GLfloat w, PinholeVertexTrace* trace) {
  return guarded([&]() -> GLboolean {
    require(trace, "trace must not be null");
    *trace = gl::trace_vertex(context_outside_primitive(), {x, y, z, w});
    return GL_TRUE;
  });
}

GLboolean pinholeSetCounting(GLboolean on) {
  return guarded([&]() -> GLboolean {
    gl::Context& context = context_outside_primitive();
    if (!on == !context.diagnosis || gl::diagnosis_is_requested()) return GL_TRUE;
    context.finish();
    context.diagnosis = on ? std::make_unique<gl::Diagnosis>(false) : nullptr;
    return GL_TRUE;
  });
}

unsigned long pinholeGetCounter(PinholeCounter counter) {
  return current_context && current_context->diagnosis ? current_context->diagnosis->count_of_last_frame(counter) : 0;
}
