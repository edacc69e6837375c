// Keeps each thread's current context and drawables alive.
#include "platform/present/binding.h"

#include <pthread.h>

#include <new>
#include <utility>

#include "os/no_cancellation.h"

namespace pinhole::platform {
namespace {

// A plain pointer, since exit() destroys thread-local objects before it runs the program's exit handlers.
thread_local Binding* held = nullptr;

void count_uses(const Binding& binding, int change) {
  if (binding.draw) binding.draw->bindings += change;
  if (binding.read) binding.read->bindings += change;
}

void release_at_thread_exit(void*) {
  if (current_binding(held->api).context) bind({});
  count_uses(*held, -1);
  delete std::exchange(held, nullptr);
}

Binding& hold() {
  static const pthread_key_t key = [] {
    pthread_key_t made;
    if (pthread_key_create(&made, release_at_thread_exit) != 0) throw std::bad_alloc();
    return made;
  }();
  if (!held) pthread_setspecific(key, held = new Binding);
  return *held;
}

PinholeSurface* surface_of(const std::shared_ptr<Drawable>& drawable) {
  return drawable ? drawable->surface() : nullptr;
}

}  // namespace

Context::Context(int config_id, const PinholeConfig& buffers, const Context* share, bool es)
    : config_id_(config_id),
      buffers_(buffers),
      core_((es ? pinholeCreateEsContext : pinholeCreateContext)(&buffers, share ? share->core_ : nullptr)),
      es_(es) {
  if (!core_) throw std::bad_alloc();
}

Context::~Context() {
  if (owned_) pinholeDestroyContext(core_);
}

const Binding& current_binding(Api api) {
  static constinit Binding none;
  const bool is_current = held && held->context && held->context->core() == pinholeGetCurrentContext();
  return is_current && held->api == api ? *held : none;
}

bool bind(Binding binding, decltype(&pinholeMakeCurrent) make_current) {
  const NoCancellation no_cancellation;
  Binding& old = hold();
  // Many programs bind the same things again for every frame.
  if (!binding.context || binding != current_binding(binding.api)) {
    PinholeContext* core = binding.context ? binding.context->core() : nullptr;
    if (!make_current(core, surface_of(binding.draw), surface_of(binding.read))) return false;
  }
  count_uses(binding, 1);
  count_uses(old, -1);
  std::swap(old, binding);
  return true;
}

}  // namespace pinhole::platform
