#include "platform/x11/second_connection.h"

#include <poll.h>

#include <chrono>
#include <string>
#include <thread>
#include <utility>

#include "os/no_cancellation.h"

namespace pinhole::platform::x11 {
namespace {

constexpr std::chrono::milliseconds kPatience{500};

}  // namespace

// xcb_connect has no time limit, so it runs on a thread that can be left behind.
std::shared_ptr<SecondConnection> SecondConnection::open(const char* display_name) noexcept try {
  const auto self = std::make_shared<SecondConnection>();
  std::thread([self, name = std::string(display_name)] {
    xcb_connection_t* const xcb = xcb_connect(name.c_str(), nullptr);
    const std::lock_guard lock(self->mutex_);
    self->xcb_ = xcb;
    self->changed_.notify_all();
  }).detach();
  std::unique_lock lock(self->mutex_);
  const bool has_answer = self->changed_.wait_for(lock, kPatience, [&] { return self->xcb_ != nullptr; });
  return has_answer && !xcb_connection_has_error(self->xcb_) ? self : nullptr;
} catch (const std::exception&) {
  return nullptr;
}

bool SecondConnection::wait_for(xcb_get_input_focus_cookie_t fence) {
  const auto give_up = std::chrono::steady_clock::now() + kPatience;
  xcb_flush(xcb_);
  void* reply = nullptr;
  while (works_ && !xcb_poll_for_reply(xcb_, fence.sequence, &reply, nullptr) &&
         std::chrono::steady_clock::now() < give_up) {
    pollfd socket = {xcb_get_file_descriptor(xcb_), POLLIN};
    poll(&socket, 1, 1);  // briefly, since another thread may be the one to read the reply
  }
  if (!reply) works_ = false;
  std::free(reply);
  return works_;
}

void SecondConnection::count_frames(int change) {
  const std::lock_guard lock(mutex_);
  frames_to_put_ += change;
  has_new_frames_ = true;
  changed_.notify_all();
}

void SecondConnection::wait_for_frames() {
  const NoCancellation no_cancellation;
  std::unique_lock lock(mutex_);
  // A wait with no limit needs GCC 12's runtime, and a program may bring an older one.
  while (!changed_.wait_for(lock, std::chrono::hours(1), [this] { return frames_to_put_ <= 0; })) continue;
  if (std::exchange(has_new_frames_, false)) sync();
}

}  // namespace pinhole::platform::x11
