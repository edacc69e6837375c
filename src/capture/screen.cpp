#include "capture/screen.h"

#include <algorithm>

#include "capture/script/words.h"

namespace pinhole::capture {

void Screen::add(const std::shared_ptr<Window>& window) {
  std::erase_if(windows_, [](const auto& old) { return old.expired(); });
  windows_.push_back(window);
}

std::vector<std::shared_ptr<Window>> Screen::shown_windows() {
  std::vector<std::shared_ptr<Window>> shown;
  for (const auto& known : windows_) {
    if (auto window = known.lock(); window && window->is_shown()) shown.push_back(std::move(window));
  }
  return shown;
}

std::shared_ptr<Window> Screen::watched() {
  if (auto chosen = chosen_.lock(); chosen && chosen->is_shown()) return chosen;
  const auto shown = shown_windows();
  const auto drawn = std::ranges::find_if(shown, [](const auto& window) { return window->picture != nullptr; });
  return drawn != shown.end() ? *drawn : shown.empty() ? nullptr : shown[0];
}

std::optional<std::string> Screen::choose(int64_t place, const std::string& title) {
  const auto shown = shown_windows();
  std::vector<std::string> titles;
  std::shared_ptr<Window> found;
  for (const auto& window : shown) {
    const std::string own = window->title();
    titles.push_back(in_quotes(own));
    // Programs put scores and frame rates in their titles, so a part will do, unless another window has just this
    // title.
    const bool matches =
        lower_case(own) == lower_case(title) || (!found && lower_case(own).find(lower_case(title)) != own.npos);
    if (place ? std::ssize(titles) == place : matches) found = window;
  }
  if (!found) return "there is no such window; the program shows " + (titles.empty() ? "none" : joined(titles, ", "));
  if (!found->picture) return "that window has shown no frame";
  chosen_ = found;
  picture = found->picture;
  return std::nullopt;
}

void Screen::update_picture(std::shared_ptr<const files::Picture> otherwise) {
  const auto window = watched();
  picture = window && window->picture ? window->picture : std::move(otherwise);
}

void Screen::expose() {
  if (const auto window = watched()) window->send({Input::Kind::kExpose});
}

}  // namespace pinhole::capture
