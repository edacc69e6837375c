// The contexts of GLX, EGL and the toolkits, and what is current on each thread. Whatever is current outlives its
// handle.
#pragma once

#include <GL/pinhole.h>

#include <cstdint>
#include <memory>

#include "platform/present/drawable.h"

namespace pinhole::platform {

class Context {
 public:
  // Throws std::bad_alloc.
  Context(int config_id, const PinholeConfig& buffers, const Context* share, bool es = false);

  // Stands for a context that someone else destroys.
  Context(PinholeContext* borrowed, const PinholeConfig& buffers)
      : config_id_(kNoConfigId), buffers_(buffers), core_(borrowed), owned_(false) {}

  ~Context();
  Context(const Context&) = delete;
  Context& operator=(const Context&) = delete;

  int config_id() const { return config_id_; }
  const PinholeConfig& buffers() const { return buffers_; }
  PinholeContext* core() const { return core_; }
  bool is_es() const { return es_; }

 private:
  int config_id_;
  PinholeConfig buffers_;
  PinholeContext* core_;
  bool owned_ = true, es_ = false;
};

// Each sees only its own contexts as current.
enum class Api { kGlx, kEgl, kWgl };

struct Binding {
  Api api = Api::kGlx;
  void* display = nullptr;
  std::shared_ptr<Context> context;
  std::shared_ptr<Drawable> draw, read;
  uintptr_t draw_handle = 0, read_handle = 0;  // the names that the program used for them

  bool operator==(const Binding&) const = default;
};

// The calling thread's binding: an empty one if it has no context, or one from another window system.
const Binding& current_binding(Api api);

// False, changing nothing, if `make_current` fails, as the usual one does for a context that is current on another
// thread. An empty binding releases the current one. Throws std::bad_alloc.
bool bind(Binding binding, decltype(&pinholeMakeCurrent) make_current = pinholeMakeCurrent);

}  // namespace pinhole::platform
