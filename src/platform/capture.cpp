// Counts a program's frames, saves those that the environment asks for, and ends the run.
#include "platform/capture.h"

#include <atomic>
#include <charconv>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <mutex>
#include <new>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "platform/image.h"

namespace pinhole::platform {
namespace {

constexpr int kBadSetting = 2;

std::string_view setting(const char* name) {
  const char* value = std::getenv(name);
  return value ? value : "";
}

// `pattern` with the frame's number for each %d or %04d, or nothing if it has neither. Any other % stands for itself.
std::optional<std::string> numbered_name(std::string_view pattern, int64_t frame) {
  const std::string number = std::to_string(frame);
  std::string name;
  bool numbered = false;
  while (!pattern.empty()) {
    const bool plain = pattern.starts_with("%d");
    const bool padded =
        pattern.size() >= 4 && pattern.starts_with("%0") && pattern[2] >= '1' && pattern[2] <= '9' && pattern[3] == 'd';
    if (plain || padded) {
      const size_t width = padded ? pattern[2] - '0' : 0;
      name.append(width > number.size() ? width - number.size() : 0, '0').append(number);
      numbered = true;
    } else {
      name += pattern.front();
    }
    pattern.remove_prefix(padded ? 4 : plain ? 2 : 1);
  }
  return numbered ? std::optional(name) : std::nullopt;
}

// A copy of a frame, since the window that showed it may be gone by the time that it proves to be the last.
class Picture {
 public:
  explicit Picture(const Pixels& frame) : format_(frame.image.format), width_(frame.width), height_(frame.height) {
    bytes_.reserve(frame.row_bytes() * height_);
    for (int y = 0; y < height_; ++y) bytes_.insert(bytes_.end(), frame.row(y), frame.row(y) + frame.row_bytes());
  }

  bool save(const std::string& path) {
    PinholeConfig config = {};
    config.color_index = format_ == PINHOLE_INDEX;
    const PinholeImage image = {bytes_.data(), 0, format_, GL_FALSE};
    PinholeSurface* surface = pinholeCreateSurface(&config, width_, height_);
    const bool saved = surface && pinholeAttachImage(surface, GL_FRONT, &image, nullptr, nullptr) &&
                       pinholeSavePng(surface, GL_FRONT, path.c_str());
    if (!saved) std::fprintf(stderr, "pinhole: PINHOLE_CAPTURE=%s: %s\n", path.c_str(), pinholeGetFailure());
    pinholeDestroySurface(surface);
    return saved;
  }

 private:
  std::vector<uint8_t> bytes_;
  PinholeFormat format_;
  int width_, height_;
};

class Capture {
 public:
  Capture() : path_(setting("PINHOLE_CAPTURE")) {
    const std::string_view frames = setting("PINHOLE_FRAMES");
    if (frames.empty()) {
      if (!path_.empty() && !numbered_name(path_, 0)) last_frame_ = 1;
      return;
    }
    const auto [end, error] = std::from_chars(frames.data(), frames.data() + frames.size(), last_frame_);
    if (error != std::errc() || *end != '\0' || last_frame_ < 1) {
      std::fprintf(stderr, "pinhole: PINHOLE_FRAMES is \"%s\"; it must be a whole number, 1 or more\n", frames.data());
      valid_ = false;
    }
  }

  bool valid() const { return valid_; }
  bool active() const { return last_frame_ > 0 || !path_.empty(); }

  // The status to exit with, if this frame ends the run.
  std::optional<int> count(const Pixels& frame) {
    const std::lock_guard lock(mutex_);
    if (ended_) return std::nullopt;
    ++frame_;
    if (!path_.empty() && !keep(frame)) {
      ended_ = true;
      return EXIT_FAILURE;
    }
    return frame_ == last_frame_ ? std::optional(end_locked()) : std::nullopt;
  }

  int end() {
    const std::lock_guard lock(mutex_);
    return ended_ ? EXIT_SUCCESS : end_locked();
  }

 private:
  bool keep(const Pixels& frame) try {
    Picture picture(frame);
    if (const auto name = numbered_name(path_, frame_)) return picture.save(*name);
    unsaved_ = std::move(picture);
    return true;
  } catch (const std::bad_alloc&) {
    std::fputs("pinhole: PINHOLE_CAPTURE: out of memory\n", stderr);
    return false;
  }

  int end_locked() {
    ended_ = true;
    if (!path_.empty() && frame_ == 0) {
      std::fprintf(stderr, "pinhole: PINHOLE_CAPTURE=%s: the program showed no frame\n", path_.c_str());
      return EXIT_FAILURE;
    }
    return !unsaved_ || unsaved_->save(path_) ? EXIT_SUCCESS : EXIT_FAILURE;
  }

  std::string path_;
  int64_t last_frame_ = 0;  // 0 for no limit
  bool valid_ = true;
  std::mutex mutex_;
  int64_t frame_ = 0;
  std::optional<Picture> unsaved_;
  bool ended_ = false;
};

Capture& capture() {
  // Never destroyed: the program's own exit handlers may still swap buffers.
  static Capture& instance = *new Capture;
  static std::atomic_flag exiting;
  if (!instance.valid() && !exiting.test_and_set()) std::exit(kBadSetting);
  return instance;
}

void save_at_exit() {
  if (capture().end() == EXIT_SUCCESS) return;
  std::fflush(nullptr);
  std::_Exit(EXIT_FAILURE);
}

}  // namespace

bool capturing() { return capture().valid() && capture().active(); }

bool vsync_allowed() {
  static const bool allowed = [] {
    const std::string_view value = setting("PINHOLE_VSYNC");
    if (!value.empty() && value != "0" && value != "1") {
      std::fprintf(stderr, "pinhole: PINHOLE_VSYNC is \"%s\"; it must be 0 or 1\n", value.data());
    }
    return value != "0";
  }();
  return allowed;
}

void count_frame(const PinholeImage& image, int width, int height) {
  if (!capturing() || width <= 0 || height <= 0) return;
  [[maybe_unused]] static const int registered = std::atexit(save_at_exit);
  if (const auto status = capture().count({image, width, height})) std::exit(*status);
}

void count_frame(PinholeSurface* surface) {
  if (!capturing()) return;
  const Pixels front = Pixels::of(surface, GL_FRONT);
  count_frame(front.image, front.width, front.height);
}

void end_capture() { std::exit(capture().end()); }

}  // namespace pinhole::platform
