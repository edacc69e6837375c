#include "capture/player.h"

#include <algorithm>

#include "files/names.h"
#include "files/whole_file.h"

namespace pinhole::capture {
namespace {

constexpr Ticks kRepeatDelay = kSecond / 2, kRepeatPeriod = kSecond / 30;

Result no_window() {
  return {Outcome::kNoFrame,
          "the program shows no window that a script can steer; that takes GLUT, Pinhole::SDL2, "
          "or an X11 window on pinhole-run's own server"};
}

}  // namespace

void Player::note_frame(Ticks now, bool is_of_watched_window) {
  const auto window = screen_.watched();
  last_frame_ = now;
  count_refresh(is_of_watched_window && !(window && window->is_busy()));
  if (film_) film_->add(screen_.picture, film_time(now));
}

void Player::count_refresh(bool answers_input) {
  idle_refresh_ = kNever;
  if (frames_left_ > 0) --frames_left_;
  if (answers_input) answer_due_ = 0;
}

Ticks Player::play(Ticks now, bool is_still) {
  now_ = now;
  if (!is_still) idle_refresh_ = kNever;
  if (now >= idle_refresh_) last_frame_ = now, count_refresh(true);
  has_begun_ |= screen_.picture || is_still || now >= kPatience;

  if (const auto window = has_begun_ ? screen_.watched() : nullptr; window && window != focus_.lock()) {
    focus_ = window;
    send(*window, {Input::Kind::kFocus});
  }
  while (next_step_ < steps_.size() && take_step(steps_[next_step_])) ++next_step_, progress_ = 0;
  is_finished_ = next_step_ == steps_.size() && is_ready();
  if (now >= next_repeat_) repeat_held_key();

  const bool counts_frames = frames_left_ > 0 || answer_due_ > now;
  if (is_still && counts_frames && idle_refresh_ == kNever) idle_refresh_ = refresh_after(now);
  Ticks due = kNever;
  for (const Ticks time : {idle_refresh_, step_ends_, answer_due_, next_repeat_, last_frame_ + kPatience, kPatience}) {
    if (time > now) due = std::min(due, time);
  }
  return due;
}

// Whether the program has had the chance to show its first frame, and to answer the last input.
bool Player::is_ready() const { return has_begun_ && now_ >= answer_due_; }

// False if the step is not done yet.
bool Player::take_step(const Step& step) {
  using enum Step::Kind;
  if (step.kind != kSeed && step.kind != kWait && !is_ready()) return false;
  switch (step.kind) {
    case kSeed: report(step, {}); return true;
    case kWait: return wait(step);
    case kInput: return send_batch(step);
    case kWindow: return choose_window(step);
    case kMenu: report(step, choose_from_menu(step)); return true;
    case kFilm: begin_film(step); return true;
    default: report(step, check_or_save(step)); return true;
  }
}

bool Player::wait(const Step& step) {
  if (progress_++ == 0) frames_left_ = step.number, step_ends_ = now_ + step.duration, last_frame_ = now_;
  if (frames_left_ > 0 && now_ >= last_frame_ + kPatience) {
    frames_left_ = 0;
    warn(subject_of(step) + ": the program has shown no frame for a virtual minute, so the wait is over");
  }
  if (frames_left_ > 0 || now_ < step_ends_) return false;
  report(step, {});
  return true;
}

bool Player::send_batch(const Step& step) {
  const auto window = screen_.watched();
  if (!window) return report(step, no_window()), true;
  answer_due_ = now_ + kAnswerTime;
  for (const Input& input : step.batches[progress_]) send(*window, input);
  if (++progress_ < step.batches.size()) return false;
  report(step, {});
  return true;
}

void Player::send(Window& window, Input input) {
  const Key key = input.key;
  if (input.kind == Input::Kind::kKeyDown) {
    if (!held_keys_.emplace(key.usage, key).second) return;
    if (!key.modifier()) repeating_key_ = key, next_repeat_ = now_ + kRepeatDelay;
  } else if (input.kind == Input::Kind::kKeyUp) {
    if (!held_keys_.erase(key.usage)) return;
    if (key.usage == repeating_key_.usage) next_repeat_ = kNever;
  }
  for (const auto& [usage, held] : held_keys_) input.modifiers |= held.modifier();
  window.send(input);
}

void Player::repeat_held_key() {
  next_repeat_ = now_ + kRepeatPeriod;
  if (const auto window = screen_.watched()) send(*window, {Input::Kind::kKeyRepeat, repeating_key_});
}

// The window may be about to open, or to draw.
bool Player::choose_window(const Step& step) {
  if (progress_++ == 0) step_ends_ = now_ + kSecond;
  const std::optional<std::string> fault = screen_.choose(step.number, step.name);
  if (fault && now_ < step_ends_) return false;
  step_ends_ = 0;
  report(step, fault ? Result{Outcome::kDiffers, *fault} : Result());
  if (fault) return true;
  focus_ = screen_.watched();
  if (const auto window = focus_.lock()) send(*window, {Input::Kind::kFocus});
  if (film_) film_->add(screen_.picture, film_time(now_));
  return true;
}

Result Player::choose_from_menu(const Step& step) {
  const auto window = screen_.watched();
  if (!window) return no_window();
  if (const auto fault = window->choose_from_menu(step.name)) return {Outcome::kDiffers, *fault};
  answer_due_ = now_ + kAnswerTime;
  return {};
}

Result Player::check_or_save(const Step& step) {
  if (!screen_.picture) return {Outcome::kNoFrame, "the program has shown no frame"};
  if (step.kind == Step::Kind::kSave) {
    const std::string& path = saved_paths_[step.name] = output_path(step);
    expectations_.note_saved(path);
    files::make_folders_for(path);
    return save_picture(*screen_.picture, path);
  }
  const auto saved = saved_paths_.find(step.name);
  const std::string folder = files::folder_of(settings_.script_file.path);
  const std::string path = saved == saved_paths_.end() ? files::path_from(folder, step.name) : saved->second;
  return expectations_.check_picture(*screen_.picture, path, step.tolerance);
}

void Player::begin_film(const Step& step) {
  end_film();
  if (step.name.empty()) return report(step, {});
  if (!screen_.picture) return report(step, {Outcome::kNoFrame, "the program has shown no frame"});
  film_step_ = &step;
  film_.emplace().add(screen_.picture, film_time(now_));
}

void Player::end_film() {
  if (!film_) return;
  const std::string bytes = film_->finish(film_time(now_)), path = output_path(*film_step_);
  film_.reset();
  files::make_folders_for(path);
  report(*film_step_, save_bytes(bytes, path));
}

void Player::end(Ticks now) {
  now_ = now;
  end_film();
  if (next_step_ == steps_.size()) return;
  // The last step may be the key that quits, and then the program does not see it come up.
  const Step& step = steps_[next_step_];
  if (&step == &steps_.back() && step.kind == Step::Kind::kInput && progress_ > 0) return report(step, {});
  report(step, {Outcome::kNoFrame,
                "the program exited before this step was done, after frame " + std::to_string(verdict_.frames)});
}

std::string Player::output_path(const Step& step) const {
  const std::string beside_script = files::path_from(files::folder_of(settings_.script_file.path), step.name);
  return settings_.failure_stem(beside_script) + step.name.substr(files::without_ending(step.name).size());
}

std::string Player::subject_of(const Step& step) const {
  return settings_.script_file.name + ":" + std::to_string(step.line) + ": " + step.text;
}

void Player::report(const Step& step, Result result) {
  result.step = static_cast<int>(&step - steps_.data());
  verdict_.add(subject_of(step), result);
}

}  // namespace pinhole::capture
