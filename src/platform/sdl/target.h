// What Pinhole keeps with each SDL window that it draws in.
#pragma once

#include "platform/present/pacer.h"
#include "platform/sdl/window_output.h"

namespace pinhole::platform {

class Target {
 public:
  // Null if the window has had no context.
  static Target* find(SDL_Window* window);

  // Made with the window's first context, since programs set attributes both before and after making the window. Null,
  // with SDL's error set, on failure.
  static Target* find_or_make(SDL_Window* window);

  static void destroy(SDL_Window* window);

  // SDL destroys its windows unannounced when its video ends, and what they hold of SDL's has to go first.
  static void release_all_outputs();
  static void destroy_all();

  // Throws std::bad_alloc.
  explicit Target(SDL_Window* window);
  ~Target() { drawable_->close(); }

  ToolkitWindow& drawable() const { return *drawable_; }
  std::optional<Size> size() { return output_.size(); }

  // SDL's interval of -1 lets a late frame tear, which here it always may.
  void set_interval(int interval);
  int interval() const { return adaptive_ && drawable_->swap_interval == 1 ? -1 : drawable_->reported_interval(); }

 private:
  // Only for the thread that draws, or before any does.
  bool fit();

  void swap();
  void show_front();
  void show();

  SDL_Window* window_;
  Output output_;
  std::shared_ptr<ToolkitWindow> drawable_;
  std::shared_ptr<capture::Window> scripted_;  // under capture
  Pacer pacer_;
  bool adaptive_ = false;
};

}  // namespace pinhole::platform
