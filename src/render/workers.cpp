#include "render/workers.h"

#include <utility>

#include "render/pool.h"

namespace pinhole::render {

Workers::Workers() : scratch_(std::make_unique_for_overwrite<Scratch>()) {}

Workers::~Workers() { wait(); }

// Its threads can't be joined here, and its locks may be held for good.
void Workers::forget_lost_pool() {
  if (!pool_ || !(*pool_)->has_lost_its_threads()) return;
  static_cast<void>(pool_.release());  // NOLINT(bugprone-unused-return-value)
  queue_ = nullptr;
}

bool Workers::find_queue() {
  forget_lost_pool();
  if (auto pool = pool_ ? nullptr : Pool::shared()) pool_.reset(new (std::nothrow) std::shared_ptr(std::move(pool)));
  if (pool_ && !queue_) queue_ = (*pool_)->take_queue();
  return queue_ != nullptr;
}

void Workers::post(Task& task) {
  if (!find_queue()) return void(task.run(*scratch_));
  queue_->post(task);
  (*pool_)->wake(false);
}

void Workers::wait() {
  forget_lost_pool();
  if (!queue_) return;
  queue_->drain(*scratch_);
  Pool::give_back(*std::exchange(queue_, nullptr));
}

bool Workers::offer(Task& task, int workers) {
  if (!find_queue()) return false;
  queue_->open(task, workers);
  (*pool_)->wake(workers > 1);
  return (*pool_)->has_workers();
}

void Workers::join(Task& task) {
  task.run(*scratch_);
  wait();
}

}  // namespace pinhole::render
