#include "run/listener.h"

#include <GL/pinhole.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <utility>

#include "os/settings.h"

namespace pinhole::run {

// A socket's path is short, and a container may have a read-only /tmp.
Listener::Listener() {
  const Setting preferred = Setting::named("TMPDIR");
  for (const std::string parent : {preferred.text(), "/tmp", "/dev/shm"}) {
    sockaddr_un address = {AF_UNIX};
    folder_ = parent + "/pinhole-XXXXXX";
    if (!parent.starts_with('/') || socket_path().size() >= sizeof address.sun_path || !mkdtemp(folder_.data()))
      continue;
    socket_path().copy(address.sun_path, sizeof address.sun_path);
    socket_ = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    if (bind(socket_, reinterpret_cast<sockaddr*>(&address), sizeof address) == 0 && listen(socket_, SOMAXCONN) == 0)
      return;
    ::close(std::exchange(socket_, -1));
    rmdir(folder_.c_str());
  }
}

bool Listener::take_some() {
  if (connection_ < 0) return (connection_ = accept4(socket_, nullptr, nullptr, SOCK_CLOEXEC | SOCK_NONBLOCK)) >= 0;
  static char piece[1 << 18];
  const ssize_t count = read(connection_, piece, sizeof piece);
  if (count < 0 && errno == EAGAIN) return false;
  if (count > 0) return bytes_.append(piece, count), true;
  ::close(std::exchange(connection_, -1));
  if (const auto message = capture::Message::parse(bytes_)) take(*message);
  bytes_.clear();
  return true;
}

// A program that has spoiled its own memory may send anything.
void Listener::take(const capture::Message& message) {
  using capture::Message;
  constexpr size_t kMostWarnings = 100;
  const auto& [header, texts] = message;
  const std::string_view first = texts.empty() ? "" : texts[0];
  if (header.kind == Message::kFrame || header.kind == Message::kEnd) {
    record_.frames = header.frame, record_.milliseconds = header.milliseconds;
    record_.has_ended = header.kind == Message::kEnd;
  }
  const auto is_side = [](int64_t length) { return length > 0 && length <= PINHOLE_MAX_SIZE; };
  if (is_side(header.width) && is_side(header.height) && std::ssize(first) == 3 * header.width * header.height) {
    std::memcpy(record_.last_frame.emplace(header.width, header.height).rgb.data(), first.data(), first.size());
  } else if (header.kind == Message::kResult && !texts.empty()) {
    const auto outcome =
        static_cast<capture::Outcome>(std::min<uint64_t>(header.outcome, static_cast<int>(capture::Outcome::kError)));
    record_.results.push_back({{outcome,
                                std::string(first),
                                {texts.begin() + 1, texts.end()},
                                header.differing_pixels,
                                static_cast<int>(header.step)},
                               header.frame});
  } else if (header.kind == Message::kWarning && record_.warnings.size() < kMostWarnings &&
             !std::ranges::count(record_.warnings, first)) {
    record_.warnings.emplace_back(first);
  }
}

Record Listener::close() {
  if (!is_open()) return {};
  unlink(socket_path().c_str());
  while (take_some()) continue;
  rmdir(folder_.c_str());
  return std::move(record_);
}

}  // namespace pinhole::run
