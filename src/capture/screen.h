// The program's windows, of which a run watches one at a time.
#pragma once

#include <vector>

#include "capture/window.h"

namespace pinhole::capture {

class Screen {
 public:
  void add(const std::shared_ptr<Window>& window);

  // The one that was chosen, or else the first that is shown. Null if there is none.
  std::shared_ptr<Window> watched();

  // Among those that are shown: by its place from 1, or if that is 0 by its title. Returns why it can't, if so.
  std::optional<std::string> choose(int64_t place, const std::string& title);

  // Takes the watched window's picture, if it has one, or else this one.
  void update_picture(std::shared_ptr<const files::Picture> otherwise);

  // Asks the program to draw the watched window again.
  void expose();

  std::shared_ptr<const files::Picture> picture;  // what a check would see now; null before the first frame

 private:
  std::vector<std::shared_ptr<Window>> shown_windows();

  std::vector<std::weak_ptr<Window>> windows_;  // in the order of their making
  std::weak_ptr<Window> chosen_;
};

}  // namespace pinhole::capture
