// The process's one inspection: which frame is recorded, and the making of its page.
#pragma once

#include <mutex>
#include <set>

#include "capture/capture.h"
#include "inspect/frame.h"

namespace pinhole::inspect {

class Session final : public capture::FrameInspector {
 public:
  static Session& only();

  bool is_recording() const { return recording_; }
  void note_drawing() { has_drawn_ = true; }

  // Calls `record(frame)` if this is the inspected frame. Contexts on several threads take turns.
  template <class Record>
  void with_frame(Record record) noexcept try {
    if (!recording_) return;
    const std::lock_guard lock(mutex_);
    if (recording_) record(frame_);
  } catch (...) {
    give_up();
  }

  // Recording stops, and no page is written.
  void give_up() noexcept { recording_ = false, failed_ = true; }

  void note_message(const char* kind, std::string_view text);

  void begin_last_frame() override { recording_ = !failed_; }
  bool take_drawing() override { return has_drawn_.exchange(false); }
  bool has_recorded() override;
  std::string page(int64_t number, bool was_shown) override;

 private:
  std::mutex mutex_;
  std::atomic<bool> recording_ = false, has_drawn_ = false, failed_ = false;
  Frame frame_;
  std::set<std::string, std::less<>> earlier_messages_;
};

}  // namespace pinhole::inspect
