#include "render/workers.h"

#include <utility>

#include "render/pool.h"

namespace pinhole::render {

Workers::Workers() : scratch_(std::make_unique_for_overwrite<Scratch>()) {}

Workers::~Workers() { wait(); }

// Its threads can't be joined here, and its locks may be held for good.
void Workers::forget_parents_pool() {
  if (!pool_ || (*pool_)->is_of_this_process()) return;
  static_cast<void>(pool_.release());  // NOLINT(bugprone-unused-return-value)
  lane_ = nullptr;
}

bool Workers::find_lane() {
  forget_parents_pool();
  if (auto pool = pool_ ? nullptr : Pool::shared()) pool_.reset(new (std::nothrow) std::shared_ptr(std::move(pool)));
  if (pool_ && !lane_) lane_ = (*pool_)->take_lane();
  return lane_ != nullptr;
}

void Workers::post(Task& task) {
  if (!find_lane()) return task.run(*scratch_);
  if (lane_->is_full()) lane_->drain(*scratch_);
  lane_->post(task);
  (*pool_)->wake(false);
}

void Workers::wait() {
  forget_parents_pool();
  if (!lane_) return;
  lane_->drain(*scratch_);
  Pool::give_back(*std::exchange(lane_, nullptr));
}

void Workers::share(SharedTask& task, int helpers) {
  if (helpers > 0 && find_lane()) {
    lane_->open(task, helpers);
    (*pool_)->wake(helpers > 1);
  }
  task.take_pieces(*scratch_);
  wait();
}

}  // namespace pinhole::render
