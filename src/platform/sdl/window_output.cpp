// Shows a picture through SDL's framebuffer, or where that would blur it, through SDL's renderer.
#include "platform/sdl/window_output.h"

#include "platform/sdl/program_sdl.h"

namespace pinhole::platform {

Output::Output(SDL_Window* window) : window_(window), window_id_(SDL_GetWindowID(window)) {
  size();
  SDL_AddEventWatch(watch_size, this);
}

void Output::acquire() {
  if (framebuffer_) return;
  const bool is_sharp = framebuffer_.emplace(kProgramSdl, window_).is_direct() || has_plain_framebuffer(kProgramSdl);
  const bool needs_renderer = !is_sharp && SDL_GetWindowFlags(window_) & SDL_WINDOW_ALLOW_HIGHDPI;
  SDL_RendererInfo driver;
  for (int index = 0; needs_renderer && !renderer_ && SDL_GetRenderDriverInfo(index, &driver) == 0; ++index) {
    if (SDL_strcmp(driver.name, kSystemRenderer) == 0) renderer_.reset(SDL_CreateRenderer(window_, index, 0));
  }
}

void Output::release() {
  const std::lock_guard lock(mutex_);
  texture_ = nullptr;
  texture_size_ = {};
  renderer_.reset();
  framebuffer_.reset();
}

// SDL makes a new framebuffer when it is next asked for one, and reads the window's size several times as it does so.
// That is safe only while the thread that changes the size is held here.
int Output::watch_size(void* self, SDL_Event* event) {
  auto& output = *static_cast<Output*>(self);
  const bool is_resize = event->type == SDL_WINDOWEVENT && event->window.event == SDL_WINDOWEVENT_SIZE_CHANGED;
  if (!is_resize || event->window.windowID != output.window_id_) return 0;
  const std::lock_guard lock(output.mutex_);
  if (output.framebuffer_) output.size();  // SDL_Quit resizes a window that filled the screen
  return 0;
}

std::optional<Size> Output::size() {
  const std::lock_guard lock(mutex_);
  acquire();
  if (Size size; renderer_) {
    const bool known = SDL_GetRendererOutputSize(renderer_.get(), &size.width, &size.height) == 0;
    return known ? std::optional(size) : std::nullopt;
  }
  const math::Rect whole = framebuffer_->canvas().clip;
  return whole.empty() ? std::nullopt : std::optional(Size{whole.width(), whole.height()});
}

void Output::show(const ToolkitWindow& drawable) {
  const std::lock_guard lock(mutex_);
  acquire();
  if (renderer_) return show_by_renderer(drawable);
  const Canvas canvas = framebuffer_->canvas();
  drawable.copy_front(canvas, 0, 0);
  framebuffer_->show(canvas);
}

void Output::show_by_renderer(const ToolkitWindow& drawable) {
  if (texture_size_ != drawable.size()) {
    if (texture_) SDL_DestroyTexture(texture_);
    texture_size_ = drawable.size();
    texture_ = SDL_CreateTexture(renderer_.get(), SDL_PIXELFORMAT_RGB888, SDL_TEXTUREACCESS_STREAMING,
                                 texture_size_.width, texture_size_.height);
  }
  PinholeImage front;
  if (!texture_ || !pinholeGetImage(drawable.surface(), GL_FRONT, &front)) return;
  SDL_UpdateTexture(texture_, nullptr, front.pixels, static_cast<int>(front.stride));
  SDL_RenderCopy(renderer_.get(), texture_, nullptr, nullptr);
  SDL_RenderPresent(renderer_.get());
}

}  // namespace pinhole::platform
