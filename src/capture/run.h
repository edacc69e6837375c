// One run of a program: counts its frames, hands them to the script and the outputs, and decides when it is over.
#pragma once

#include "capture/capture.h"
#include "capture/outputs.h"
#include "capture/player.h"

namespace pinhole::capture {

// It takes no lock, and never exits; current_run.h does both. Its functions throw std::exception.
class Run {
 public:
  enum class Ending {
    kComplete,        // at the frame that was asked for, or the script's end
    kStoppedDrawing,  // so any later frame would be the same
    kExited,
    kFailed,
  };

  explicit Run(const Settings& settings);

  void set_inspector(FrameInspector& inspector);
  void show(const Frame& frame);
  void count_frame(const Frame& frame, Ticks now);

  // These give the script its turn, and return when it wants the next. While a program merely sleeps it is probably
  // within a frame, and input would come too late for that frame.
  Ticks pause_between_frames(Ticks now, bool is_still);
  Ticks pause_in_sleep(Ticks now);

  void stop(Ending ending, Ticks now);
  void end(Ending ending, Ticks now);

  bool has_ended() const { return has_ended_; }
  bool has_anything_to_show();

  Screen screen;
  Verdict verdict;

 private:
  void keep(const Frame& frame, Ticks now);
  bool judge_length(Ending ending);
  void write_page();
  std::string subject() const;

  const Settings& settings_;
  Expectations expectations_;
  Outputs outputs_;
  std::optional<Player> player_;
  FrameInspector* inspector_ = nullptr;
  std::optional<Ending> ending_after_redraw_;
  Ticks last_frame_time_ = 0, redraw_due_ = kNever;
  bool has_ended_ = false, was_offscreen_ = false, page_was_shown_ = false;
};

}  // namespace pinhole::capture
