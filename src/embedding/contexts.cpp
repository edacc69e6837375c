// The functions of GL/pinhole.h that concern contexts.
#include <cstring>

#include "abi/catalogue.h"
#include "embedding/handles.h"
#include "gl/es/tex_gen.h"
#include "gl/transform/raster_position.h"
#include "os/output.h"
#include "os/sleeps.h"
#include "os/threads.h"
#include "render/thread_count.h"

using namespace pinhole;
using namespace pinhole::abi;
using namespace pinhole::embedding;

namespace {

thread_local const char* last_failure = "";

void let_go(PinholeContext* context) {
  if (--context->holders == 0) delete context;
}

const void* this_thread() { return &current_context; }

// False if another thread has taken the context since, and may be drawing with it now. Call under its lock.
bool is_ours_to_touch(const PinholeContext& context) {
  return context.threads == 1 || context.last_taker == this_thread();
}

// So that a thread which ends without releasing its context does not keep it for good.
void leave_at_thread_exit(void* held) {
  auto* context = static_cast<PinholeContext*>(held);
  set_thread_context(nullptr);
  {
    const std::lock_guard lock(context->handover);
    if (is_ours_to_touch(*context)) context->pipeline.wait_for_workers();
    --context->threads;
  }
  let_go(context);
}

// The child must not inherit half-done work.
void quiesce_before_fork() {
  if (current_context) current_context->pipeline.wait_for_workers();
}

void set_current(PinholeContext* context) {
  static const os::ThreadExitHook hook(leave_at_thread_exit);
  [[maybe_unused]] static const bool registered = (os::on_fork(quiesce_before_fork, nullptr, nullptr), true);
  set_thread_context(context);
  hook.set(context);
}

void finish_or_report(PinholeContext& context) try { gl::finish(context); } catch (...) {
  gl::report_failure(context, gl::error_in_flight(), "pinholeMakeCurrent");
}

void use_surfaces(PinholeContext& context, PinholeSurface* draw, PinholeSurface* read) {
  context.draw_surface = draw ? draw->surface : nullptr;
  context.read_surface = read ? read->surface : nullptr;
  context.pipeline.release_target();
  context.opening_clear.reset();
  if (!draw) return;

  // A context takes on the buffers of its surface.
  const bool had_two_buffers = std::exchange(context.config.double_buffer, draw->surface->config().double_buffer);
  if (had_two_buffers != static_cast<bool>(context.config.double_buffer)) {
    context.state.color.draw_buffer = context.state.pixel.read_buffer = had_two_buffers ? GL_FRONT : GL_BACK;
  }
  if (std::exchange(context.has_had_surface, true)) return;
  gl::check_window_size(context);
  const math::Rect all = draw->surface->bounds();
  context.state.viewport.box = context.state.scissor = {0, 0, all.width(), all.height()};
}

// Finishes this thread's drawing. Unless the context is to stay, the thread then lets go of it.
void leave(PinholeContext& context, bool stays) {
  {
    const std::lock_guard lock(context.handover);
    if (stays || is_ours_to_touch(context)) finish_or_report(context);
    if (stays) return;
    if (--context.threads == 0) use_surfaces(context, nullptr, nullptr);
  }
  let_go(&context);
}

GLboolean make_current(PinholeContext* context, PinholeSurface* draw, PinholeSurface* read, bool may_be_in_use) {
  PinholeContext* const previous = pinholeGetCurrentContext();
  for (const PinholeSurface* surface : {draw, read}) {
    require(!context || !surface || !surface->surface->config().color_index == !context->config.color_index,
            "the context and the surface disagree about color_index");
  }
  if (context) {
    const std::lock_guard lock(context->handover);
    require(may_be_in_use || context == previous || context->threads == 0, "the context is current on another thread");
    context->last_taker = this_thread();
    context->threads += context != previous;
    context->holders += context != previous;
  }
  if (previous) leave(*previous, previous == context);
  set_current(context);
  if (!context) return GL_TRUE;
  some_context_was_current = true;
  if (context != previous) finish_or_report(*context);  // another thread may have left work waiting
  use_surfaces(*context, draw, read);
  return GL_TRUE;
}

PinholeContext* create_context(const PinholeConfig* config, PinholeContext* share) {
  // Settings are read now, so that a bad one is reported at once.
  simd::chosen_target();
  render::thread_count();
  return new PinholeContext(config ? *config : pinholeDefaultConfig(),
                            share ? share->shared : std::make_shared<gl::SharedObjects>());
}

gl::Context& context_outside_primitive() {
  require(current_context, "no context is current on this thread");
  current_context->require_outside_primitive();
  return *current_context;
}

}  // namespace

void pinhole::embedding::note_failure(const char* reason) noexcept { last_failure = reason; }

const char* pinholeGetFailure() { return last_failure; }

const char* pinholeGetVersion() { return PINHOLE_VERSION; }

PinholeConfig pinholeDefaultConfig() {
  return {.alpha = GL_TRUE, .depth = GL_TRUE, .stencil = GL_TRUE, .accumulation = GL_TRUE};
}

PinholeProc pinholeGetProcAddress(const char* name) { return find_function(name).function; }

PinholeContext* pinholeCreateContext(const PinholeConfig* config, PinholeContext* share) {
  return guarded([&] { return create_context(config, share); });
}

PinholeContext* pinholeCreateEsContext(const PinholeConfig* config, PinholeContext* share) {
  return guarded([&] {
    require(!config || !config->color_index, "OpenGL ES has no colour-index mode");
    PinholeContext* const context = create_context(config, share);
    context->es = true;
    reset_es_tex_gen(*context);
    return context;
  });
}

void pinholeDestroyContext(PinholeContext* context) {
  if (!context) return;
  if (context == current_context) pinholeMakeCurrent(nullptr, nullptr, nullptr);
  context->is_destroyed = true;
  let_go(context);
}

GLboolean pinholeMakeCurrent(PinholeContext* context, PinholeSurface* draw, PinholeSurface* read) {
  return guarded([&] { return make_current(context, draw, read, false); });
}

GLboolean pinholeTakeCurrent(PinholeContext* context, PinholeSurface* draw, PinholeSurface* read) {
  return guarded([&] { return make_current(context, draw, read, true); });
}

PinholeContext* pinholeGetCurrentContext() { return static_cast<PinholeContext*>(current_context); }

PinholeBinding* pinholeSaveCurrent() {
  return guarded([] {
    PinholeContext* const context = pinholeGetCurrentContext();
    if (!context) return new PinholeBinding;
    auto* const binding = new PinholeBinding{context, {context->draw_surface}, {context->read_surface}};
    ++context->holders;
    return binding;
  });
}

GLboolean pinholeRestoreCurrent(PinholeBinding* binding) {
  const std::unique_ptr<PinholeBinding> saved(binding);
  const GLboolean restored = guarded([&] {
    require(binding, "binding must not be null");
    const auto if_any = [](PinholeSurface& handle) { return handle.surface ? &handle : nullptr; };
    const bool lives = saved->context && !saved->context->is_destroyed;
    return make_current(lives ? saved->context : nullptr, if_any(saved->draw), if_any(saved->read), false);
  });
  if (saved && saved->context) let_go(saved->context);
  return restored;
}

GLboolean pinholeCopyContext(PinholeContext* from, PinholeContext* to, GLbitfield mask) {
  return guarded([&]() -> GLboolean {
    require(from && to, "a context must not be null");
    require(from->es == to->es, "both contexts or neither must be OpenGL ES");
    const std::lock_guard lock(to->handover);
    require(to->threads == 0, "the context to copy to must not be current");
    gl::copy_attributes(*from, *to, mask);
    return GL_TRUE;
  });
}

GLboolean pinholeRunAsCommand(PinholeCallback run, PinholeCallback release, void* user) {
  Loan loan = {release, user};
  return guarded([&]() -> GLboolean {
    require(run, "run must not be null");
    require(current_context, "no context is current on this thread");
    if (!current_context->lists.recorder) return run(user), GL_TRUE;
    const auto kept = std::make_shared<Loan>();
    kept->release = std::exchange(loan.release, nullptr);
    kept->user = user;
    record(*current_context, "pinholeRunAsCommand", [run, kept](gl::Context& /*context*/) { run(kept->user); });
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

void pinholeNameMatrix(const char* name, int count, const GLdouble* arguments) {
  if (!current_context || !current_context->inspector || !name) return;
  guarded([&] {
    const std::vector<double> numbers(arguments, arguments + (arguments ? std::clamp(count, 0, 16) : 0));
    const auto tell = [call = std::string(name), numbers](gl::Context& context) {
      if (context.inspector) context.inspector->name_next_transform(call, numbers);
    };
    current_context->lists.recorder ? record(*current_context, "pinholeNameMatrix", tell) : tell(*current_context);
  });
}

GLboolean pinholeSetCounting(GLboolean on) {
  return guarded([&]() -> GLboolean {
    gl::Context& context = context_outside_primitive();
    if (!on == !context.diagnosis || gl::diagnosis_is_requested()) return GL_TRUE;
    context.finish();
    context.diagnosis = on ? std::make_unique<gl::Diagnosis>(false) : nullptr;
    context.pipeline.dirty = gl::kDirtyAll;
    return GL_TRUE;
  });
}

unsigned long pinholeGetLossCount() { return gl::lost_drawing_count(); }

unsigned long pinholeGetFinishCount() { return gl::finish_count(); }

unsigned long pinholeGetSleepCount() { return os::count_sleeps() - os::sleeps_for_workers(); }

void pinholeSetMessageListener(void (*listener)(const char*)) { os::message_listener = listener; }

unsigned long pinholeGetCounter(PinholeCounter counter) {
  return current_context && current_context->diagnosis ? current_context->diagnosis->count_of_last_frame(counter) : 0;
}
