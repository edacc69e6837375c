#include "platform/sdl/target.h"

#include <cstdlib>
#include <list>
#include <mutex>
#include <new>

#include "platform/present/sdl_x11.h"
#include "platform/sdl/program_sdl.h"
#include "platform/sdl/requested_attributes.h"
#include "platform/sdl/scripted_input.h"

namespace pinhole::platform {
namespace {

constexpr const char* kTargetKey = "pinhole";

struct Targets {
  std::mutex mutex;
  std::list<Target> all;
};

Targets& targets() {
  static auto& only = *new Targets;  // SDL_Quit is often an exit handler
  return only;
}

}  // namespace

Target* Target::find(SDL_Window* window) {
  return window ? static_cast<Target*>(SDL_GetWindowData(window, kTargetKey)) : nullptr;
}

Target* Target::find_or_make(SDL_Window* window) try {
  if (Target* target = find(window)) return target;
  if (SDL_GetWindowID(window) == 0) return nullptr;
  std::list<Target> made;
  Target& target = made.emplace_back(window);
  if (!target.fit()) return nullptr;
  if (capture::is_active()) capture::note_window(target.scripted_ = make_scripted_window(window));
  SDL_SetWindowData(window, kTargetKey, &target);
  const std::lock_guard lock(targets().mutex);
  targets().all.splice(targets().all.end(), made);
  return &target;
} catch (const std::bad_alloc&) {
  SDL_OutOfMemory();
  return nullptr;
}

void Target::destroy(SDL_Window* window) {
  const Target* found = find(window);
  const std::lock_guard lock(targets().mutex);
  targets().all.remove_if([&](const Target& target) { return &target == found; });
}

void Target::release_all_outputs() {
  const std::lock_guard lock(targets().mutex);
  for (Target& target : targets().all) target.output_.release();
}

void Target::destroy_all() {
  const std::lock_guard lock(targets().mutex);
  targets().all.clear();
}

Target::Target(SDL_Window* window)
    : window_(window),
      output_(window),
      drawable_(ToolkitWindow::create(requested_config(), x11_names(kProgramSdl, window),
                                      {[this] { swap(); }, [this] { show_front(); }, [this] { fit(); }})) {}

void Target::set_interval(int interval) {
  adaptive_ = interval < 0;
  drawable_->swap_interval = std::abs(interval);
}

bool Target::fit() {
  const auto size = output_.size();
  return size && (drawable_->resize(*size) || SDL_OutOfMemory() == 0);
}

void Target::swap() {
  if (drawable_->double_buffered()) {
    pinholeSwapBuffers(drawable_->surface());
    pacer_.wait(drawable_->reported_interval(), refresh_rate(kProgramSdl, window_));
    show();
    capture::count_frame(drawable_->surface(), scripted_.get());
  } else {
    glFlush();
  }
}

void Target::show() {
  drawable_->fetch_front();
  output_.show(*drawable_);
}

void Target::show_front() {
  show();
  if (!drawable_->double_buffered()) capture::count_frame(drawable_->surface(), scripted_.get());
}

}  // namespace pinhole::platform
