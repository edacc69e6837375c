// Two workers, and contexts that want them.
#include <atomic>
#include <chrono>
#include <thread>

#include "render/workers.h"
#include "support/catch.h"

using namespace pinhole::render;

namespace {

// Has pieces until it is told to stop.
struct Endless final : Task {
  std::atomic<bool> stopped = false;
  std::atomic<int> working = 0;
  Workers workers;
  std::thread owner{[this] { workers.offer(*this, 2), workers.join(*this); }};

  ~Endless() { stop(); }

  void stop() {
    if (!stopped.exchange(true)) owner.join();
  }

  bool run(Scratch& scratch) noexcept override {
    working += scratch.thread != 0;
    do std::this_thread::sleep_for(std::chrono::microseconds(200));
    while (!stopped && !scratch.should_leave());
    working -= scratch.thread != 0;
    return stopped;
  }
};

template <class Condition>
bool comes_true(Condition holds) {
  for (int tries = 0; tries < 20000; ++tries) {
    if (holds()) return true;
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  return false;
}

}  // namespace

TEST_CASE("A long task gives up a worker to another context's, and gets it back") {
  Endless first;
  CHECK(comes_true([&] { return first.working == 2; }));
  Endless second;
  CHECK(comes_true([&] { return first.working == 1 && second.working == 1; }));
  second.stop();
  CHECK(comes_true([&] { return first.working == 2; }));
}

TEST_CASE("A posted task gets a worker while another context has them all") {
  struct Noted final : Task {
    std::atomic<int> thread = 0;
    bool run(Scratch& scratch) noexcept override { return thread = scratch.thread, true; }
  } task;
  Endless busy;
  CHECK(comes_true([&] { return busy.working == 2; }));
  Workers workers;
  workers.post(task);
  CHECK(comes_true([&] { return task.thread != 0; }));
}
