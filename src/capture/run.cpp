#include "capture/run.h"

#include <cstdio>
#include <utility>

namespace pinhole::capture {
namespace {

// Windows are BGRA, and a pbuffer is RGBA.
std::shared_ptr<const files::Picture> copy_of(const Frame& frame) {
  auto picture = std::make_shared<files::Picture>(frame.width, frame.height);
  const int red = frame.image.format == PINHOLE_BGRA ? 2 : 0;
  const ptrdiff_t stride = frame.image.stride ? frame.image.stride : 4 * frame.width;
  for (int y = 0; y < frame.height; ++y) {
    const uint8_t* from =
        static_cast<uint8_t*>(frame.image.pixels) + stride * (frame.image.top_down ? y : frame.height - 1 - y);
    for (uint8_t *to = picture->at(0, y), *end = to + 3 * frame.width; to < end; from += 4) {
      for (const int channel : {red, 1, 2 - red}) *to++ = from[channel];
    }
  }
  return picture;
}

}  // namespace

Run::Run(const Settings& settings)
    : settings_(settings), expectations_(settings), outputs_(settings, expectations_, verdict) {
  if (settings.script) player_.emplace(settings, screen, expectations_, verdict);
}

void Run::set_inspector(FrameInspector& inspector) {
  inspector_ = &inspector;
  if (verdict.frames == settings_.last_frame - 1) inspector.begin_last_frame();
}

void Run::show(const Frame& frame) {
  if (player_ && frame.window) frame.window->picture = copy_of(frame);
}

void Run::count_frame(const Frame& frame, Ticks now) {
  const bool is_new = !inspector_ || inspector_->take_drawing() || frame.is_offscreen;
  if (has_ended_ || (std::exchange(was_offscreen_, frame.is_offscreen) && !is_new)) return;
  if (ending_after_redraw_) return page_was_shown_ = true, end(*ending_after_redraw_, now);

  // A toolkit may clear a new window and swap before it shows it, which is no frame of the program's.
  if (player_ && frame.window && !std::exchange(frame.window->has_swapped, true) && !frame.window->is_shown()) return;
  if (player_ && verdict.frames == 0) player_->play(now, false);  // so that a first wait counts the first frame
  last_frame_time_ = now;
  if (++verdict.frames == settings_.last_frame - 1 && inspector_) inspector_->begin_last_frame();
  if (settings_.saved || settings_.is_test()) keep(frame, now);
  if (verdict.frames == settings_.last_frame) page_was_shown_ = true, end(Ending::kComplete, now + kFrameTime);
}

// The window that showed a frame may be gone by the time that it proves to be the last.
void Run::keep(const Frame& frame, Ticks now) {
  if (pinholeGetLossCount()) {
    verdict.add(subject(), {Outcome::kError, "some drawing was lost for want of memory"});
    return end(Ending::kFailed, now);
  }
  if (player_) {
    const auto before = screen.picture;
    show(frame);
    screen.update_picture(frame.window ? frame.window->picture : copy_of(frame));
    player_->note_frame(now, screen.picture != before);
  } else {
    screen.picture = copy_of(frame);
  }
  const auto& [width, height, rgb] = *screen.picture;
  tell_launcher({{Message::kFrame, verdict.frames, now / kMillisecond, width, height},
                 {{reinterpret_cast<const char*>(rgb.data()), rgb.size()}}});
  if (!outputs_.add_frame(screen.picture, film_time(now))) end(Ending::kFailed, now);
}

Ticks Run::pause_between_frames(Ticks now, bool is_still) {
  if (!player_ || has_ended_) return kNever;
  if (!ending_after_redraw_) {
    const Ticks due = player_->play(now, is_still);
    if (!player_->is_finished()) return due;
    stop(Ending::kComplete, now);
  } else if (now >= redraw_due_) {
    end(*ending_after_redraw_, now);
  }
  return redraw_due_;
}

Ticks Run::pause_in_sleep(Ticks now) {
  if (!player_ || has_ended_) return kNever;
  if (now < last_frame_time_ + Player::kAnswerTime) return last_frame_time_ + Player::kAnswerTime;
  const auto window = screen.watched();
  const bool is_busy = window && window->is_busy() && now < last_frame_time_ + Player::kPatience;
  return is_busy ? last_frame_time_ + Player::kPatience : pause_between_frames(now, false);
}

// The inspector has to know of the last frame before it is drawn. So the program is asked to draw once more, as when
// its window is uncovered, and only the inspector sees that.
void Run::stop(Ending ending, Ticks now) {
  if (!inspector_ || verdict.frames == 0 || ending_after_redraw_) return end(ending, now);
  ending_after_redraw_ = ending;
  redraw_due_ = now + Player::kPatience;
  inspector_->begin_last_frame();
  screen.expose();
}

bool Run::has_anything_to_show() { return verdict.frames > 0 || (inspector_ && inspector_->has_recorded()); }

void Run::end(Ending ending, Ticks now) {
  if (std::exchange(has_ended_, true)) return;
  if (ending != Ending::kFailed) {
    if (settings_.inspected) write_page();
    if (player_) player_->end(now);
    const bool is_frame_asked_for = judge_length(ending_after_redraw_.value_or(ending));
    if (screen.picture) outputs_.end(*screen.picture, film_time(now), is_frame_asked_for);
  }
  const std::string last_frame = settings_.last_frame_path();
  if (!verdict.has_failed() && !last_frame.empty() && last_frame != settings_.saved.path)
    std::remove(last_frame.c_str());
  tell_launcher({{Message::kEnd, verdict.frames, now / kMillisecond}});
}

// Says what is wrong with the number of frames, if anything is.
bool Run::judge_length(Ending ending) {
  const std::string count = std::to_string(verdict.frames);
  std::string fault;
  if (verdict.frames == 0) {
    const char* const verb = settings_.saved ? "saved" : "compared";
    if (settings_.saved || settings_.is_test())
      fault = std::string("nothing was ") + verb + ": the program showed no frame";
  } else if (ending == Ending::kExited && settings_.has_count) {
    fault = "the program exited after frame " + count + " of " + std::to_string(settings_.last_frame);
    if (!settings_.is_test()) {
      if (settings_.saved) warn(subject() + ": " + fault + ", so that is the last");
      return true;
    }
  } else if (verdict.frames < settings_.last_frame && !player_ && !settings_.updates &&
             outputs_.expects_another_frame()) {
    fault = "the program showed no frame after frame " + count + ", but there is a file for the next";
  }
  if (!fault.empty()) verdict.add(subject(), {Outcome::kNoFrame, fault});
  return fault.empty();
}

// A frame that was begun and never shown is worth a page too.
void Run::write_page() {
  const FileSetting& page = settings_.inspected;
  if (!inspector_ || (!page_was_shown_ && !inspector_->has_recorded())) {
    const std::string why = !inspector_ ? "no context was inspected"
                            : verdict.frames
                                ? "the last frame was " + std::to_string(verdict.frames) + "; ask for that one"
                                : "nothing was drawn";
    return verdict.add(page.label(), {Outcome::kNoFrame, "nothing was saved: " + why});
  }
  const int64_t number = verdict.frames + (page_was_shown_ ? 0 : 1);
  verdict.add(page.label(), save_bytes(inspector_->page(number, page_was_shown_), page.path));
}

std::string Run::subject() const {
  for (const FileSetting* file : {&settings_.script_file, &settings_.expected, &settings_.saved}) {
    if (*file) return file->label();
  }
  return settings_.report.label();
}

}  // namespace pinhole::capture
