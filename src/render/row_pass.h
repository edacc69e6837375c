// Work on the rows of an image that any number of threads can share: reading, uploading, resolving.
#pragma once

#include <atomic>

#include "render/task.h"

namespace pinhole::render {

constexpr int kRowsAtOnce = 16;

template <class Action>
class RowPass final : public SharedTask {
 public:
  RowPass(int count, const Action& action)
      : action_(action), left_((count + kRowsAtOnce - 1) / kRowsAtOnce), top_(left_.load()), count_(count) {}

  // The calling thread works up and the workers down, so each tends to meet the rows that it drew.
  bool take_pieces(Scratch& scratch) noexcept override {
    while (left_.fetch_sub(1, std::memory_order_relaxed) > 0) {
      const int first = kRowsAtOnce * (scratch.thread ? top_.fetch_sub(1, std::memory_order_relaxed) - 1 : bottom_++);
      action_(first, std::min(first + kRowsAtOnce, count_));
      if (scratch.should_leave()) return false;
    }
    return true;
  }

 private:
  const Action& action_;
  std::atomic<int> left_, top_;
  int bottom_ = 0;
  const int count_;
};

}  // namespace pinhole::render
