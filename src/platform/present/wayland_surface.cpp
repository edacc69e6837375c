#include "platform/present/wayland_surface.h"

#include <poll.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <new>
#include <utility>

#include "os/memory_file.h"
#include "platform/present/wayland_imports.h"

namespace pinhole::platform {
namespace {

template <class Proxy>
Proxy* wrapper_on(wl_event_queue* queue, Proxy* proxy) {
  void* wrapper = wl_proxy_create_wrapper(proxy);
  if (!wrapper) throw std::bad_alloc();
  wl_proxy_set_queue(static_cast<wl_proxy*>(wrapper), queue);
  return static_cast<Proxy*>(wrapper);
}

wl_shm* find_shm(wl_display* display, wl_event_queue* queue) {
  static constexpr wl_registry_listener kListener = {
      [](void* found, wl_registry* registry, uint32_t name, const char* interface, uint32_t /*version*/) {
        void*& shm = *static_cast<void**>(found);
        if (!shm && std::strcmp(interface, "wl_shm") == 0) shm = wl_registry_bind(registry, name, &wl_shm_interface, 1);
      },
      [](void*, wl_registry*, uint32_t) {}};
  wl_display* wrapper = wrapper_on(queue, display);
  wl_registry* registry = wl_display_get_registry(wrapper);
  wl_proxy_wrapper_destroy(wrapper);
  if (!registry) return nullptr;
  void* shm = nullptr;
  wl_registry_add_listener(registry, &kListener, &shm);
  wl_display_roundtrip_queue(display, queue);
  wl_registry_destroy(registry);
  return static_cast<wl_shm*>(shm);
}

size_t bytes_of(Size size) { return size_t{4} * size.width * size.height; }

}  // namespace

std::unique_ptr<WaylandSurface> WaylandSurface::open(wl_display* display, wl_surface* surface, bool translucent) {
  if (!load_wayland()) return nullptr;
  std::unique_ptr<WaylandSurface> made(new WaylandSurface(display, translucent));
  made->queue_ = wl_display_create_queue(display);
  if (made->queue_ && !made->is_lost()) made->shm_ = find_shm(display, made->queue_);
  if (!made->shm_) return nullptr;
  if (surface) made->surface_ = wrapper_on(made->queue_, surface);
  return made;
}

WaylandSurface::~WaylandSurface() {
  buffers_ = {};
  if (frame_) wl_callback_destroy(frame_);
  if (surface_) wl_proxy_wrapper_destroy(surface_);
  if (shm_) wl_shm_destroy(shm_);
  if (queue_) wl_event_queue_destroy(queue_);
}

WaylandSurface::Buffer::~Buffer() {
  if (handle) wl_buffer_destroy(handle);
  if (memory) munmap(memory, bytes_of(size));
}

bool WaylandSurface::is_lost() const { return wl_display_get_error(display_) != 0; }

template <class Condition>
void WaylandSurface::wait_until(Condition holds) {
  using Clock = std::chrono::steady_clock;
  const Clock::time_point deadline = Clock::now() + kPatience;
  // The first pass takes only what has come already, and so also notices a compositor that has gone.
  for (int milliseconds = 0; milliseconds >= 0;) {
    if (wl_display_prepare_read_queue(display_, queue_) == 0) {
      wl_display_flush(display_);
      pollfd socket = {wl_display_get_fd(display_), POLLIN};
      poll(&socket, 1, milliseconds) > 0 ? void(wl_display_read_events(display_)) : wl_display_cancel_read(display_);
    }
    if (wl_display_dispatch_queue_pending(display_, queue_) < 0 || is_lost() || holds()) return;
    milliseconds = static_cast<int>(std::chrono::floor<std::chrono::milliseconds>(deadline - Clock::now()).count());
  }
}

std::unique_ptr<WaylandSurface::Buffer> WaylandSurface::make_buffer(Size size) {
  static constexpr wl_buffer_listener kListener = {
      [](void* buffer, wl_buffer*) { static_cast<Buffer*>(buffer)->is_being_read = false; }};
  std::unique_ptr<Buffer> buffer(new (std::nothrow) Buffer{.size = size});
  if (!buffer) return nullptr;
  const auto bytes = static_cast<int32_t>(bytes_of(size));
  const int file = os::make_memory_file("pinhole-image", bytes);
  if (file < 0) {
    // The protocol has no other way to send pixels.
    if (!std::exchange(has_lacked_a_file_, true)) {
      std::fprintf(stderr, "pinhole: a Wayland window needs a file of %d bytes in memory: %s (see ulimit)\n", bytes,
                   std::strerror(errno));
    }
    return nullptr;
  }
  void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  if (memory != MAP_FAILED) buffer->memory = memory;
  if (wl_shm_pool* pool = buffer->memory ? wl_shm_create_pool(shm_, file, bytes) : nullptr) {
    const uint32_t format = translucent_ ? WL_SHM_FORMAT_ARGB8888 : WL_SHM_FORMAT_XRGB8888;
    buffer->handle = wl_shm_pool_create_buffer(pool, 0, size.width, size.height, 4 * size.width, format);
    wl_shm_pool_destroy(pool);
  }
  close(file);
  if (!buffer->handle) return nullptr;
  wl_buffer_add_listener(buffer->handle, &kListener, buffer.get());
  return buffer;
}

Canvas WaylandSurface::next_canvas(Size size) {
  const auto find_free = [this] {
    return std::ranges::find_if(buffers_, [](const auto& buffer) { return !buffer || !buffer->is_being_read; });
  };
  wait_until([&] { return find_free() != buffers_.end(); });
  next_ = nullptr;
  if (find_free() == buffers_.end() || size.width <= 0 || size.height <= 0 || size != size.fitted()) return {};
  std::unique_ptr<Buffer>& buffer = *find_free();
  if (!buffer || buffer->size != size) buffer = make_buffer(size);
  next_ = buffer.get();
  return next_ ? Canvas{static_cast<uint32_t*>(next_->memory), size.width, {0, 0, size.width, size.height}} : Canvas();
}

void WaylandSurface::commit(int dx, int dy) {
  static constexpr wl_callback_listener kListener = {[](void* self, wl_callback* callback, uint32_t /*time*/) {
    static_cast<WaylandSurface*>(self)->frame_ = nullptr;
    wl_callback_destroy(callback);
  }};
  if (!next_) return;
  if (!frame_) {
    frame_ = wl_surface_frame(surface_);
    if (frame_) wl_callback_add_listener(frame_, &kListener, this);
  }
  // From version 5 on, an offset has a request of its own, and is an error here.
  const bool is_separate = wl_surface_get_version(surface_) >= WL_SURFACE_OFFSET_SINCE_VERSION;
  if (is_separate && (dx || dy)) wl_surface_offset(surface_, dx, dy);
  wl_surface_attach(surface_, next_->handle, is_separate ? 0 : dx, is_separate ? 0 : dy);
  wl_surface_damage(surface_, 0, 0, INT32_MAX, INT32_MAX);
  wl_surface_commit(surface_);
  std::exchange(next_, nullptr)->is_being_read = true;
  wl_display_flush(display_);
}

void WaylandSurface::wait_for_frame() {
  wait_until([this] { return !frame_; });
}

}  // namespace pinhole::platform
