// Counts a program's frames, saves those that the environment asks for, and ends the run.
#include "platform/present/capture.h"

#include <unistd.h>

#include <atomic>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <mutex>
#include <new>
#include <optional>
#include <string>
#include <utility>

#include "base/numbered_name.h"
#include "os/settings.h"
#include "platform/present/expectation.h"

namespace pinhole::platform {
namespace {

constexpr int kBadSetting = 2;

// As they were when the library was loaded: programs change their folder, and fork.
char first_folder[PATH_MAX];
pid_t first_process;

bool is_absolute(const std::string& name) {
  const bool has_drives = first_folder[0] != '/';
  return name[0] == '/' || (has_drives && (name[0] == '\\' || name[1] == ':'));
}

// The launcher, if it will say that nothing was saved.
std::optional<int64_t> watcher() { return Setting::named(kCaptureWatcher).as_count(); }

void report_success() {
  if (watcher()) tell_watcher(*watcher());
}

// A setting that names a file.
struct FileSetting {
  explicit FileSetting(const char* variable) : variable(variable), name(Setting::named(variable).text()) {}

  explicit operator bool() const { return !name.empty(); }

  bool complain(const char* why) const {
    std::fprintf(stderr, "pinhole: %s=%s: %s\n", variable, name.c_str(), why);
    return false;
  }

  std::string path() const { return is_absolute(name) || !*first_folder ? name : first_folder + ("/" + name); }

  const char* variable;
  std::string name;
};

class Capture {
 public:
  Capture() : numbered_(numbered_name(saved_.name, 0).has_value()) {
    const Setting frames = Setting::named("PINHOLE_FRAMES");
    if (frames.is_auto() || frames.is_off()) {
      if (((saved_ || expected_) && !numbered_) || inspected_) last_frame_ = 1;
    } else if (const auto count = frames.as_count()) {
      last_frame_ = *count;
    } else {
      std::fprintf(stderr, "pinhole: PINHOLE_FRAMES is \"%s\"; it must be a whole number, 1 or more\n", frames.text());
      valid_ = false;
    }
  }

  bool valid() const { return valid_; }
  bool active() const { return last_frame_ != kNoLimit || saved_; }

  CaptureProgress progress() {
    const std::lock_guard lock(mutex_);
    return {frame_, last_frame_ - frame_, numbered_};
  }

  // The status to exit with, if this frame ends the run.
  std::optional<int> count(const Pixels& frame, bool is_offscreen) {
    const std::lock_guard lock(mutex_);
    const bool is_new = !inspector_ || inspector_->take_drawing() || is_offscreen;
    if (ended_ || (std::exchange(was_offscreen_, is_offscreen) && !is_new)) return std::nullopt;
    if (++frame_ == last_frame_ - 1 && inspector_) inspector_->begin_last_frame();
    if ((saved_ || expected_) && !keep(frame)) {
      ended_ = true;
      return EXIT_FAILURE;
    }
    return frame_ == last_frame_ ? std::optional(end_locked()) : std::nullopt;
  }

  void set_inspector(FrameInspector& inspector) {
    const std::lock_guard lock(mutex_);
    inspector_ = &inspector;
    if (frame_ == last_frame_ - 1) inspector.begin_last_frame();
  }

  int end() {
    const std::lock_guard lock(mutex_);
    return ended_ ? EXIT_SUCCESS : end_locked();
  }

 private:
  static constexpr int64_t kNoLimit = INT64_MAX;

  // The window that showed a frame may be gone by the time that it proves to be the last.
  bool keep(const Pixels& frame) try {
    if (pinholeGetLossCount())
      return (saved_ ? saved_ : expected_).complain("some drawing was lost for want of memory");
    latest_.emplace(frame);
    return !numbered_ || save();
  } catch (const std::bad_alloc&) {
    return (saved_ ? saved_ : expected_).complain("out of memory");
  }

  bool save() try {
    FileSetting file = saved_;
    file.name = numbered_name(saved_.name, frame_).value_or(saved_.name);
    if (const char* failure = latest_->save(file.path())) return file.complain(failure);
    if (!expected_ && !inspected_) report_success();
    return true;
  } catch (const std::bad_alloc&) {
    return saved_.complain("out of memory");
  }

  bool compare() try {
    const std::string fault = compare_with_file(*latest_, expected_.path());
    if (!fault.empty()) return expected_.complain(fault.c_str());
    return true;
  } catch (const std::bad_alloc&) {
    return expected_.complain("out of memory");
  }

  // A frame that was begun and never shown is worth a page too.
  bool write_page() try {
    if (!inspector_) return watcher() ? false : inspected_.complain("nothing was saved: no context was inspected");
    const bool was_shown = frame_ == last_frame_;
    if (!was_shown && !inspector_->has_recorded()) {
      const std::string count = std::to_string(frame_);
      const std::string why = frame_ ? "the last frame was " + count + "; ask for that one" : "nothing was drawn";
      return inspected_.complain(("nothing was saved: " + why).c_str());
    }
    const char* failure = inspector_->save(inspected_.path(), last_frame_, was_shown);
    return !failure || inspected_.complain(failure);
  } catch (const std::bad_alloc&) {
    return inspected_.complain("out of memory");
  }

  int end_locked() {
    ended_ = true;
    bool succeeded = !inspected_ || write_page();
    if ((saved_ || expected_) && frame_ == 0) {
      const bool watcher_tells = watcher() && !inspected_;
      if (saved_ && !watcher_tells) saved_.complain("nothing was saved: the program showed no frame");
      if (expected_ && !watcher()) expected_.complain("nothing was compared: the program showed no frame");
      return EXIT_FAILURE;
    }
    // The comparison comes first, since both may name one file.
    succeeded &= !expected_ || compare();
    succeeded &= !saved_ || numbered_ || save();
    if (succeeded && (expected_ || inspected_)) report_success();
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
  }

  const FileSetting saved_{"PINHOLE_CAPTURE"}, expected_{"PINHOLE_EXPECT"}, inspected_{"PINHOLE_INSPECT"};
  bool numbered_;
  int64_t last_frame_ = kNoLimit;
  bool valid_ = true;
  std::mutex mutex_;
  int64_t frame_ = 0;
  std::optional<Picture> latest_;
  FrameInspector* inspector_ = nullptr;
  bool ended_ = false, was_offscreen_ = false;
};

std::atomic<bool> had_window = false;

Capture& capture() {
  // Never destroyed: the program's own exit handlers may still swap buffers.
  static Capture& instance = *new Capture;
  static std::atomic_flag exiting;
  if (!instance.valid() && !exiting.test_and_set()) std::exit(kBadSetting);
  return instance;
}

void end_at_exit(int status) {
  if (getpid() != first_process && capture().progress().counted == 0) return;
  if (capture().end() == EXIT_SUCCESS || status != EXIT_SUCCESS) return;
  std::fflush(nullptr);
  std::_Exit(EXIT_FAILURE);
}

void end_when_exiting() {
#ifdef __GLIBC__
  on_exit([](int status, void*) { end_at_exit(status); }, nullptr);
#else
  std::atexit([] { end_at_exit(EXIT_SUCCESS); });
#endif
}

void count_any_frame(const Pixels& frame, bool is_offscreen) {
  if (!capturing() || frame.empty()) return;
  // Registered this late, the last frame is saved before the libraries' own destructors run.
  [[maybe_unused]] static const bool registered = (end_when_exiting(), true);
  if (const auto status = capture().count(frame, is_offscreen)) std::exit(*status);
}

// A run that shows no frame has to fail. Under pinhole-run that is the launcher's job, since a script may start several
// programs of which one draws.
[[gnu::constructor]] void note_start() {
  if (!getcwd(first_folder, sizeof first_folder)) *first_folder = '\0';
  first_process = getpid();
  const auto is_set = [](const char* variable) { return *Setting::named(variable).text() != '\0'; };
  if ((is_set("PINHOLE_CAPTURE") || is_set("PINHOLE_EXPECT") || is_set("PINHOLE_INSPECT")) && !watcher())
    end_when_exiting();
}

}  // namespace

bool capturing() { return capture().valid() && capture().active(); }

CaptureProgress capture_progress() { return capture().progress(); }

bool vsync_allowed() {
  static const bool allowed = [] {
    const Setting setting = Setting::named("PINHOLE_VSYNC");
    const std::optional<bool> on = setting.as_switch(true);
    if (!on) std::fprintf(stderr, "pinhole: PINHOLE_VSYNC=%s is not %s\n", setting.text(), Setting::kSwitchValues);
    return on.value_or(true);
  }();
  return allowed;
}

void count_frame(const PinholeImage& image, int width, int height) { count_any_frame({image, width, height}, false); }

void count_frame(PinholeSurface* surface) {
  if (!capturing()) return;
  const Pixels front = Pixels::of(surface, GL_FRONT);
  count_frame(front.image, front.width, front.height);
}

void set_frame_inspector(FrameInspector& inspector) {
  capture().set_inspector(inspector);
  end_when_exiting();
}

void note_window() { had_window = true; }

bool has_had_window() { return had_window; }

void count_offscreen_frame(const PinholeImage& image, int width, int height) {
  count_any_frame({image, width, height}, true);
}

void end_capture() { std::exit(capture().end()); }

}  // namespace pinhole::platform
