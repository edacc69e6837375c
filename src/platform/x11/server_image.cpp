// Sends images by MIT-SHM, or by the core protocol's PutImage.
#include "platform/x11/server_image.h"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <new>
#include <utility>

#include "os/memory_file.h"

namespace pinhole::platform::x11 {

Image::Image(std::shared_ptr<Connection> connection, const PixelLayout& layout, Size size)
    : connection_(std::move(connection)), size_(size), depth_(layout.depth()), stride_(layout.stride(size.width)) {
  const size_t bytes = stride_ * size.height;
  if (!map_shared(bytes) && !map(bytes, MAP_PRIVATE | MAP_ANONYMOUS, -1)) throw std::bad_alloc();
}

Image::~Image() {
  xcb_connection_t* xcb = connection_->xcb();
  forget_last_put();
  if (segment_) connection_->ignore_failure(xcb_shm_detach_checked(xcb, segment_));
}

bool Image::map(size_t bytes, int flags, int file) {
  void* address = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, flags, file, 0);
  if (address == MAP_FAILED) return false;
  memory_.reset(static_cast<uint8_t*>(address), [bytes](uint8_t* mapped) { munmap(mapped, bytes); });
  return true;
}

// A file descriptor, unlike a System V segment, reaches a server outside the container and is never left behind.
bool Image::map_shared(size_t bytes) {
  constexpr size_t kWorthPopulating = 64 << 20;  // a window that is larger than any screen may never be drawn whole
  const int file = connection_->shares_memory() ? os::make_memory_file("pinhole-image", bytes) : -1;
  if (file < 0) return false;
  if (!map(bytes, MAP_SHARED | (bytes <= kWorthPopulating ? MAP_POPULATE : 0), file)) {
    close(file);
    return false;
  }
  xcb_connection_t* xcb = connection_->xcb();
  const xcb_shm_seg_t segment = xcb_generate_id(xcb);
  if (connection_->succeeds(xcb_shm_attach_fd_checked(xcb, segment, file, true))) segment_ = segment;  // closes `file`
  return true;
}

void Image::put(xcb_drawable_t drawable, xcb_gcontext_t gc, std::shared_ptr<SecondConnection> through) {
  forget_last_put();
  through_ = std::move(through);
  xcb_connection_t* xcb = sender();
  const auto [width, height] = size_;
  if (segment_) {
    last_put_ = xcb_shm_put_image_checked(xcb, drawable, gc, width, height, 0, 0, width, height, 0, 0, depth_,
                                          XCB_IMAGE_FORMAT_Z_PIXMAP, false, segment_, 0);
  } else {
    constexpr size_t kBandBytes = 256000;  // every server takes a request of this size
    const int band = kBandBytes / stride_;
    for (int y = 0; y < height; y += band) {
      const int rows = std::min(band, height - y);
      forget_last_put();
      last_put_ = xcb_put_image_checked(xcb, XCB_IMAGE_FORMAT_Z_PIXMAP, drawable, gc, width, rows, 0, y, 0, depth_,
                                        rows * stride_, memory_.get() + y * stride_);
    }
  }
  fence_ = xcb_get_input_focus(xcb);
  xcb_flush(xcb);
}

void Image::forget_last_put() {
  if (const auto fence = std::exchange(fence_, {})) xcb_discard_reply(sender(), fence->sequence);
  if (const auto put = std::exchange(last_put_, {})) xcb_discard_reply(sender(), put->sequence);
}

void Image::wait_until_read() {
  if (const auto fence = std::exchange(fence_, {})) {
    if (!through_) connection_->wait(xcb_get_input_focus_reply, *fence);
    if (through_ && !through_->wait_for(*fence)) forget_last_put();
  }
  if (const auto put = std::exchange(last_put_, {}))
    refused_ = Owned<xcb_generic_error_t>(xcb_request_check(sender(), *put)) != nullptr;
}

}  // namespace pinhole::platform::x11
