// Takes the steps of a script, as their times come.
#pragma once

#include <map>

#include "capture/expectation.h"
#include "capture/screen.h"
#include "capture/verdict.h"
#include "files/film.h"

namespace pinhole::capture {

// A GIF counts in hundredths of a second.
constexpr int64_t film_time(Ticks time) { return time / (10 * kMillisecond); }

class Player {
 public:
  // A program has this long to answer some input with a frame, and this long to show any frame that is waited for.
  static constexpr Ticks kAnswerTime = kSecond / 4, kPatience = 60 * kSecond;

  Player(const Settings& settings, Screen& screen, Expectations& expectations, Verdict& verdict)
      : settings_(settings),
        steps_(settings.script->steps),
        screen_(screen),
        expectations_(expectations),
        verdict_(verdict) {}

  // Call when the screen has taken a frame, which may have been of another window than the watched one.
  void note_frame(Ticks now, bool is_of_watched_window);

  // Takes the steps that are due, and returns when it should next be called if no frame comes first. A program is still
  // if it will do nothing until it gets input.
  Ticks play(Ticks now, bool is_still);

  bool is_finished() const { return is_finished_; }

  // Call when the run ends, whether or not the script has.
  void end(Ticks now);

 private:
  bool take_step(const Step& step);
  bool wait(const Step& step);
  bool send_batch(const Step& step);
  bool choose_window(const Step& step);
  Result choose_from_menu(const Step& step);
  Result check_or_save(const Step& step);
  void begin_film(const Step& step);
  void end_film();
  void send(Window& window, Input input);
  void repeat_held_key();
  void count_refresh(bool answers_input);
  bool is_ready() const;
  std::string output_path(const Step& step) const;
  std::string subject_of(const Step& step) const;
  void report(const Step& step, Result result);

  const Settings& settings_;
  const std::vector<Step>& steps_;
  Screen& screen_;
  Expectations& expectations_;
  Verdict& verdict_;

  Ticks now_ = 0, last_frame_ = 0;
  bool has_begun_ = false, is_finished_ = false;
  size_t next_step_ = 0, progress_ = 0;  // the second counts within that step
  int64_t frames_left_ = 0;
  Ticks step_ends_ = 0, answer_due_ = 0;
  Ticks idle_refresh_ = kNever;  // while the program is still, each refresh of the display stands for a frame

  std::weak_ptr<Window> focus_;
  std::map<int, Key> held_keys_;  // by usage
  Key repeating_key_;
  Ticks next_repeat_ = kNever;

  std::map<std::string, std::string> saved_paths_;  // by the names that the script gave
  std::optional<files::Film> film_;
  const Step* film_step_ = nullptr;
};

}  // namespace pinhole::capture
