#include "capture/outputs.h"

#include <unistd.h>

#include "capture/numbered_name.h"

namespace pinhole::capture {

bool Outputs::judge(const FileSetting& file, const Result& result) {
  if (file.is_numbered && result.message.empty()) return true;
  const std::string name = numbered_name(file.name, verdict_.frames).value_or(file.name);
  verdict_.add(file.variable + ("=" + name), result);
  return result.passed();
}

// Each comparison comes before the saving, since both may name one file.
bool Outputs::add_frame(const std::shared_ptr<const files::Picture>& picture, int64_t film_time) {
  const int64_t number = verdict_.frames;
  if (saved_.is_film || expected_.is_film) film_.add(picture, film_time);
  const bool matches = !expected_.is_numbered ||
                       judge(expected_, expectations_.check_picture(*picture, expected_.path_of_frame(number)));
  return (!saved_.is_numbered || judge(saved_, save_picture(*picture, saved_.path_of_frame(number)))) && matches;
}

bool Outputs::expects_another_frame() const {
  return expected_.is_numbered && access(expected_.path_of_frame(verdict_.frames + 1).c_str(), F_OK) == 0;
}

void Outputs::end(const files::Picture& last_frame, int64_t film_time, bool is_frame_asked_for) {
  const std::string film = saved_.is_film || expected_.is_film ? film_.finish(film_time) : "";
  if (expected_ && !expected_.is_numbered && is_frame_asked_for) {
    judge(expected_, expected_.is_film ? expectations_.check_film(film, expected_.path)
                                       : expectations_.check_picture(last_frame, expected_.path));
  }
  if (saved_ && !saved_.is_numbered) {
    judge(saved_, saved_.is_film ? save_bytes(film, saved_.path) : save_picture(last_frame, saved_.path));
  }
}

}  // namespace pinhole::capture
