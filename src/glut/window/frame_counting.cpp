// Counts frames, and tells an endless loop of flushes from one picture that takes many.
#include "glut/window/frame_counting.h"

#include <cstdlib>
#include <map>
#include <new>
#include <utility>

#include "capture/verdict.h"
#include "glut/system/process.h"
#include "glut/window/snapshot.h"
#include "os/signals_blocked.h"

namespace pinhole::glut {
namespace {

// The game-mode window, or else the first top-level window that is visible.
WindowRef captured_window() {
  WindowRef window = state.game_window ? find_window(state.game_window) : next_window(0);
  while (!state.game_window && window && (window->parent || !window->visible())) window = next_window(window->id);
  return window;
}

bool frame_unfinished;
long drawing_process;
bool is_exiting;  // perhaps from a signal's handler, in the middle of a flush

// A forked child leaves its parent's frame alone.
void finish_frame_at_exit() {
  is_exiting = true;
  if (process_id() == drawing_process) finish_frame();
}

void count(Snapshot& snapshot, const Window& top) {
  capture::count_frame(snapshot.frame(top.scripted.get()));
  // Exit handlers run last first, and this one has to come before the capture's own.
  [[maybe_unused]] static const int registered = std::atexit(finish_frame_at_exit);
}

void count_present_picture() {
  const WindowRef top = captured_window();
  if (!top) return;
  static auto& snapshot = *new Snapshot;      // kept, so that a signal seldom finds the heap locked
  for_each_window([&](const Window& other) {  // a script may turn to any of them
    if (!capture::has_script() || !other.scripted || &other == top.get()) return;
    snapshot.take(other);
    capture::show_window(snapshot.frame(other.scripted.get()));
  });
  snapshot.take(*top);
  count(snapshot, *top);
}

// The flushes since the last frame. Whether they will end can't be known, so their pictures are held back until there
// have been too many. Then each is counted, so which picture is frame N does not depend on when that was.
class FlushRun {
 public:
  void add(const Window& window) {
    if (is_endless_) return frame_unfinished = false, count_present_picture();
    const char* const excess = excess_with(window);
    hold();
    if (excess) count_held_pictures(excess);
    sleeps_ = pinholeGetSleepCount();
  }

 private:
  static constexpr size_t kMostBytesHeld = size_t{1} << 30;

  // An animation clears between its flushes, or sleeps, or flushes more often than it has pixels to draw. One slow
  // picture, such as a ray tracer's, may do a little of each. Under a script a sleep takes no time, and is not counted.
  const char* excess_with(const Window& window) {
    const unsigned long clears = pinholeGetClearCount(window.drawable->surface());
    const bool has_slept = !capture::has_script() && pinholeGetSleepCount() != sleeps_;
    const Size size = window.drawable->size();
    flushes_after_sleeps_ = has_slept ? flushes_after_sleeps_ + 1 : 0;
    if (std::exchange(clears_[window.id], clears) != clears && ++flushes_after_clears_ == 256)
      return "256 times after a clear";
    if (flushes_after_sleeps_ == 2000) return "2000 times after a sleep";
    return ++flushes_ > int64_t{2} * size.width * size.height ? "twice for each pixel" : nullptr;
  }

  void hold() {
    if (held_.size() >= std::max<int64_t>(capture::frames_wanted(), 1)) return;
    const os::SignalsBlocked signals_blocked;  // a handler may exit, and then the frame is finished on the heap
    has_overflowed_ |= held_.bytes() > kMostBytesHeld;
    if (const WindowRef top = captured_window(); top && !has_overflowed_) held_.push(*top);
  }

  void count_held_pictures(const std::string& excess) {
    capture::warn("the program has flushed " + excess +
                  " without returning to the main loop, so each flush is a frame");
    is_endless_ = true;
    frame_unfinished = false;
    Snapshot snapshot;
    for (const WindowRef top = captured_window(); top && held_.size() > 0;) {
      held_.pop(snapshot);
      count(snapshot, *top);
    }
    if (has_overflowed_)
      capture::fail("the first frames of a loop of flushes take over 1 GB; ask for fewer, or a smaller window");
  }

  int64_t flushes_ = 0, flushes_after_clears_ = 0, flushes_after_sleeps_ = 0;
  std::map<int, unsigned long> clears_;  // by window
  unsigned long sleeps_ = 0;
  SnapshotQueue held_;
  bool has_overflowed_ = false, is_endless_ = false;
};

// Null if nothing has been flushed since the last frame. It is not destroyed at exit, when handlers may still call
// GLUT.
FlushRun* flush_run;

}  // namespace

void add_to_frame(const Window& window) {
  // A program may flush its one picture and exit at once.
  [[maybe_unused]] static const int registered = std::atexit(finish_frame_at_exit);
  drawing_process = process_id();
  frame_unfinished |= window.visible();
}

void note_flush(const Window& window) try {
  if (!frame_unfinished) return;
  if (!flush_run) flush_run = new FlushRun;
  flush_run->add(window);
} catch (const std::bad_alloc&) {
  out_of_memory("PINHOLE_CAPTURE");
}

bool frame_is_unfinished() { return frame_unfinished; }

void finish_frame() try {
  if (flush_run && !is_exiting) {
    const os::SignalsBlocked signals_blocked;
    delete std::exchange(flush_run, nullptr);
  }
  if (!std::exchange(frame_unfinished, false)) return;
  for_each_window([](Window& window) { window.swapped_this_frame = false; });
  count_present_picture();
} catch (const std::bad_alloc&) {
  out_of_memory("PINHOLE_CAPTURE");
}

}  // namespace pinhole::glut
