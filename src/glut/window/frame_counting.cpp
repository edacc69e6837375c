// Counts frames, and tells an endless loop of flushes from one picture that takes many.
#include "glut/window/frame_counting.h"

#include <chrono>
#include <cstdlib>
#include <ctime>
#include <new>
#include <utility>

#include "glut/window/frames.h"
#include "platform/present/clock.h"

namespace pinhole::glut {
namespace {

struct Snapshot {
  Size size;
  std::vector<uint32_t> pixels;

  bool operator==(const Snapshot&) const = default;
  Canvas canvas() { return {pixels.data(), size.width, rect_at({}, size)}; }
};

// Of the game-mode window, or else the first top-level window that is visible. Empty if there is none.
Snapshot take_snapshot() {
  WindowRef window = state.game_window ? find_window(state.game_window) : next_window(0);
  while (!state.game_window && window && (window->parent || !window->visible())) window = next_window(window->id);
  if (!window) return {};
  const Size size = window->drawable->size();
  Snapshot snapshot = {size, std::vector<uint32_t>(size_t{1} * size.width * size.height)};
  compose(*window, snapshot.canvas());
  return snapshot;
}

bool frame_unfinished;

void count(Snapshot& snapshot) {
  if (snapshot.pixels.empty()) return;
  platform::count_frame(snapshot.canvas().image(), snapshot.size.width, snapshot.size.height);
  platform::virtual_clock::next_frame();
  // Exit handlers run last first, and this one has to come before the capture's own.
  [[maybe_unused]] static const int registered = std::atexit(finish_frame);
}

// The flushes since the last frame. Whether they will end can't be known, so their pictures are held back until it
// seems that they will not. Then each is counted, and which picture is frame N does not depend on when that was.
class FlushRun {
 public:
  void add(const Window& window) {
    const unsigned long clears = pinholeGetClearCount(window.drawable->surface());
    if (flushes_++ == 0) start_ = Clock::now(), cpu_at_start_ = std::clock();
    fresh_pictures_ += std::exchange(clears_, clears) != clears;
    if (!endless_ && !seems_endless(window)) return hold();
    frame_unfinished = false;
    if (std::exchange(endless_, true)) {
      Snapshot snapshot = take_snapshot();
      return count(snapshot);
    }
    hold();
    for (; passed_over_ > 0; --passed_over_) count(held_.front());
    for (Snapshot& snapshot : std::exchange(held_, {})) count(snapshot);
  }

 private:
  using Clock = std::chrono::steady_clock;
  static constexpr size_t kMostPixelsHeld = 64 << 20;
  static constexpr int kFewestFlushes = 5;  // set-up may show a splash screen, and take its time

  // An animation clears or sleeps between its flushes, or flushes more often than it has pixels to draw. What does none
  // of these may be one slow picture, such as a ray tracer's, and gets much longer.
  bool seems_endless(const Window& window) const {
    const double seconds = std::chrono::duration<double>(Clock::now() - start_).count();
    if (flushes_ < kFewestFlushes || seconds < 2) return false;
    const double asleep = seconds - static_cast<double>(std::clock() - cpu_at_start_) / CLOCKS_PER_SEC;
    const Size size = window.drawable->size();
    return fresh_pictures_ >= kFewestFlushes || flushes_ > int64_t{2} * size.width * size.height ||
           (asleep > 4 && asleep > 0.9 * seconds) || seconds > 60;
  }

  // The virtual clock stands still meanwhile, so a program that goes by it repeats its first picture.
  void hold() {
    const platform::CaptureProgress progress = platform::capture_progress();
    if (passed_over_ + std::ssize(held_) >= progress.wanted) return;
    if (!held_.empty() && held_.size() * held_.back().pixels.size() > kMostPixelsHeld) return;
    Snapshot snapshot = take_snapshot();
    if (!held_.empty() && snapshot == held_.back()) return;
    if (!held_.empty() && !progress.saves_each) held_.pop_back(), ++passed_over_;
    held_.push_back(std::move(snapshot));
  }

  int64_t flushes_ = 0, fresh_pictures_ = 0;
  unsigned long clears_ = 0;
  Clock::time_point start_;
  std::clock_t cpu_at_start_ = 0;
  std::vector<Snapshot> held_;
  int64_t passed_over_ = 0;  // frames before those that are held, which no file is wanted of
  bool endless_ = false;
};

// Never destroyed, since a program's exit handlers may still call GLUT.
FlushRun& flush_run() {
  static auto& run = *new FlushRun;
  return run;
}

}  // namespace

void add_to_frame(const Window& window) {
  // A program may flush its one picture and exit at once.
  [[maybe_unused]] static const int registered = std::atexit(finish_frame);
  frame_unfinished |= window.visible();
}

void note_flush(const Window& window) try {
  if (frame_unfinished) flush_run().add(window);
} catch (const std::bad_alloc&) {
  out_of_memory("PINHOLE_CAPTURE");
}

bool frame_is_unfinished() { return frame_unfinished; }

void finish_frame() try {
  if (!platform::capturing()) return;
  const bool is_wanted = std::exchange(frame_unfinished, false);
  Snapshot snapshot = is_wanted ? take_snapshot() : Snapshot();
  if (is_wanted) for_each_window([](Window& window) { window.swapped_this_frame = false; });
  count(snapshot);
  flush_run() = {};
} catch (const std::bad_alloc&) {
  out_of_memory("PINHOLE_CAPTURE");
}

}  // namespace pinhole::glut
