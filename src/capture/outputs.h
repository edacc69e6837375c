// The files of PINHOLE_CAPTURE and PINHOLE_EXPECT: the last frame, every frame under a numbered name, or a film.
#pragma once

#include "capture/expectation.h"
#include "capture/verdict.h"
#include "files/film.h"

namespace pinhole::capture {

class Outputs {
 public:
  Outputs(const Settings& settings, Expectations& expectations, Verdict& verdict)
      : saved_(settings.saved), expected_(settings.expected), expectations_(expectations), verdict_(verdict) {}

  // False if a numbered file failed, so that the run has to end.
  bool add_frame(const std::shared_ptr<const files::Picture>& picture, int64_t film_time);

  // Whether a numbered file is there for the frame after the last that was added.
  bool expects_another_frame() const;

  // If the last frame is not the one that was asked for, it is only saved.
  void end(const files::Picture& last_frame, int64_t film_time, bool is_frame_asked_for);

 private:
  bool judge(const FileSetting& file, const Result& result);

  const FileSetting &saved_, &expected_;
  Expectations& expectations_;
  Verdict& verdict_;
  files::Film film_;
};

}  // namespace pinhole::capture
