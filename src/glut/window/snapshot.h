// Copies of a top-level window with its subwindows, for capture. These functions throw std::bad_alloc.
#pragma once

#include <deque>

#include "glut/window/window.h"

namespace pinhole::glut {

struct Snapshot {
  void take(const Window& top);
  capture::Frame frame(capture::Window* window) { return {canvas().image(), size.width, size.height, window}; }
  Canvas canvas() { return {pixels.data(), size.width, rect_at({}, size)}; }

  Size size;
  std::vector<uint32_t> pixels;
};

// Snapshots in order, each kept as its differences from the one before.
class SnapshotQueue {
 public:
  // A snapshot that is the same as the last is left out.
  void push(const Window& top);

  // Turns `snapshot`, which is the one that was last popped, into the next.
  void pop(Snapshot& snapshot);

  int64_t size() const { return std::ssize(changes_); }
  size_t bytes() const { return bytes_; }

 private:
  // For each row that differs: where its first new pixel is, how many there are, and then those pixels.
  struct Change {
    Size size;
    std::vector<uint32_t> spans;
  };

  std::deque<Change> changes_;
  Snapshot last_, next_;
  size_t bytes_ = 0;
};

}  // namespace pinhole::glut
