// What a toolkit gives capture for each top-level window, so that a script can steer it.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "capture/script/input.h"
#include "files/picture.h"

namespace pinhole::capture {

// Capture calls these with its lock held: between frames, or while the program waits.
class Window {
 public:
  virtual ~Window() = default;

  virtual std::string title() = 0;
  virtual bool is_shown() = 0;

  // Queues it for the program, as the window system would.
  virtual void send(const Input& input) = 0;

  // Whether the program has yet to take what was sent, or is in the middle of a frame. Not every toolkit can tell.
  virtual bool is_busy() { return false; }

  // Queues the choice of an entry such as "Draw/Teapot". Returns why it can't, if so.
  virtual std::optional<std::string> choose_from_menu(const std::string& /*path*/) {
    return "only GLUT's menus can be chosen from by label; click on this one";
  }

  // Capture keeps these, under a script.
  std::shared_ptr<const files::Picture> picture;
  bool has_swapped = false;
};

}  // namespace pinhole::capture
