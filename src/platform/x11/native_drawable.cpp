// Presents frames: Pinhole draws straight into the two images that the X server reads in turn.
#include "platform/x11/native_drawable.h"

#include <algorithm>
#include <cstring>
#include <new>
#include <utility>

#include "capture/capture.h"
#include "os/sleeps.h"
#include "platform/x11/scripted_window.h"

namespace pinhole::platform::x11 {
namespace {

constexpr GLenum kColorBuffers[] = {GL_FRONT, GL_BACK};

Pixels pixels_of(const Image& image) {
  return {{image.memory().get(), 0, PINHOLE_BGRA, GL_TRUE}, image.size().width, image.size().height};
}

// Keeps each pixel at its OpenGL coordinates.
void copy_overlap(const Pixels& from, const Pixels& to) {
  if (from.empty() || from.image.format != to.image.format) return;
  const size_t bytes = std::min(from.row_bytes(), to.row_bytes());
  for (int y = 0; y < std::min(from.height, to.height); ++y) std::memcpy(to.row(y), from.row(y), bytes);
}

}  // namespace

std::shared_ptr<NativeDrawable> NativeDrawable::create(const std::shared_ptr<Connection>& connection, Kind kind,
                                                       xcb_drawable_t id, int config_id, const PinholeConfig& buffers) {
  const auto geometry = connection->geometry(id);
  const auto visual = connection->visual_of(id);
  if (!geometry || visual.has_value() != (kind == Kind::kWindow)) return nullptr;
  const auto layout = PixelLayout::find(*connection, geometry->depth, visual);
  if (!layout) return nullptr;

  std::shared_ptr<NativeDrawable> drawable(new NativeDrawable(connection, kind, id, *layout, config_id, buffers));
  if (kind == Kind::kWindow) {
    drawable->size_watch_.emplace(connection, id);
    drawable->refresh_rate_ = connection->refresh_rate(geometry->root);
    drawable->can_queue_ = !capture::has_script();
    if (capture::has_script()) capture::note_window(drawable->scripted_ = make_scripted_window(*connection, id));
  }
  drawable->resize(drawable->size_watch_ ? drawable->size_watch_->ask().value_or(geometry->size) : geometry->size);
  if (drawable->size() == Size()) throw std::bad_alloc();
  if (kind == Kind::kPixmap) drawable->fetch_picture();
  return drawable;
}

NativeDrawable::NativeDrawable(std::shared_ptr<Connection> connection, Kind kind, xcb_drawable_t id,
                               const PixelLayout& layout, int config_id, const PinholeConfig& buffers)
    : Drawable(kind, config_id, buffers, {}),
      connection_(std::move(connection)),
      id_(id),
      gc_(xcb_generate_id(connection_->xcb())),
      layout_(layout) {
  connection_->ignore_failure(xcb_create_gc_checked(connection_->xcb(), gc_, id_, 0, nullptr));
  pinholeSetSurfaceCallbacks(
      surface(), [](void* self) { static_cast<NativeDrawable*>(self)->show_front(); },
      [](void* self) { static_cast<NativeDrawable*>(self)->check_size(); }, this);
}

NativeDrawable::~NativeDrawable() {
  pinholeSetSurfaceCallbacks(surface(), nullptr, nullptr, nullptr);
  wait_until_shown();
  connection_->ignore_failure(xcb_free_gc_checked(connection_->xcb(), gc_));
}

void NativeDrawable::swap() {
  if (kind() == Kind::kPixmap || !double_buffered()) return;
  {
    const std::lock_guard lock(mutex_);
    const bool is_queued = queue_frame();
    if (!is_queued) pinholeSwapBuffers(surface());
    const bool was_early = pace();
    const Pixels front = is_queued ? Pixels{queued_} : Pixels::of(surface(), GL_FRONT);
    if (!is_queued) show(front);
    // The other image is drawn on next. It was put a whole frame ago, so this seldom waits.
    wait_until_read(front.image.pixels);
    after_last_swap_ = was_early || !can_queue_ ? std::nullopt : std::optional(activity());
  }
  check_server();
  capture::count_frame(surface(), scripted_.get());
}

NativeDrawable::Activity NativeDrawable::activity() const {
  return {os::count_sleeps(), connection_->count_requests()};
}

// A frame is left to the workers only if the program is likely to go straight on to the next. One that sleeps would see
// its picture later for nothing, and one that makes X requests would soon have to wait for the picture.
bool NativeDrawable::queue_frame() {
  const auto is_shared = [](const std::unique_ptr<Image>& image) { return image && image->is_shared(); };
  if (!after_last_swap_ || !std::ranges::all_of(color_buffers_, is_shared)) return false;
  const Activity now = activity();
  if (now.sleeps != after_last_swap_->sleeps || now.requests != after_last_swap_->requests + 1) return false;
  if (!second_) {
    // The server must have dealt with all that came by the first connection, and must not have been grabbed.
    const auto second = connection_->second();
    if (!second || !second->works()) return false;
    wait_until_read();
    if (!second->sync()) return false;
    second_ = second;
  }
  const PinholeCallback show = [](void* self) { static_cast<NativeDrawable*>(self)->show_queued_frame(); };
  can_queue_ = second_->works() && pinholeQueueSwap(surface(), &queued_, show, this);
  if (can_queue_) second_->count_queued_frame();
  return can_queue_;
}

// This runs on any thread, with no lock. Whatever changes the members that it uses has first waited for the surface.
void NativeDrawable::show_queued_frame() {
  for (const auto& image : color_buffers_) {
    if (image->memory().get() == queued_.pixels) image->put(id_, gc_, second_);
  }
  second_->count_put_frame();
}

void NativeDrawable::wait_until_shown() {
  const std::lock_guard lock(mutex_);
  if (second_) second_->wait_for_frames();
}

void NativeDrawable::wait_until_read(const void* except) {
  for (const auto& image : color_buffers_) {
    if (image && image->memory().get() != except) image->wait_until_read();
  }
}

bool NativeDrawable::pace() {
  const bool has_rate = swap_interval != kUnsetInterval || refresh_rate_ > 0;
  return pacer_.wait(has_rate ? reported_interval() : 0, refresh_rate_);
}

void NativeDrawable::show_front() {
  show_now(Pixels::of(surface(), GL_FRONT));
  check_server();
  if (kind() == Kind::kWindow && !double_buffered()) capture::count_frame(surface(), scripted_.get());
}

void NativeDrawable::show_now(const Pixels& picture) {
  const std::lock_guard lock(mutex_);
  if (Image* shown = show(picture)) shown->wait_until_read();
}

Image* NativeDrawable::show(const Pixels& picture) try {
  if (picture.empty()) return nullptr;
  wait_until_shown();
  second_ = nullptr;
  for (const auto& image : color_buffers_) {
    if (!image || image->memory().get() != picture.image.pixels) continue;
    image->put(id_, gc_);
    return image.get();
  }
  const Size size = {picture.width, picture.height};
  if (!converted_ || converted_->size() != size) converted_ = std::make_unique<Image>(connection_, layout_, size);
  converted_->wait_until_read();
  layout_.encode(picture, converted_->memory().get());
  converted_->put(id_, gc_);
  return converted_.get();
} catch (const std::bad_alloc&) {
  return nullptr;
}

// A program may call XResizeWindow and then glViewport, before the server has even heard. So a viewport that is new is
// worth a round trip, and one that comes in every frame is not.
void NativeDrawable::check_size() {
  constexpr size_t kMostViewports = 4096;
  if (kind() != Kind::kWindow) return;
  std::array<GLint, 4> viewport = {};
  glGetIntegerv(GL_VIEWPORT, viewport.data());
  const std::lock_guard lock(mutex_);
  if (usual_viewports_.contains(viewport)) return resize(size_watch_->latest());
  fetch_size();
  if (usual_viewports_.size() == kMostViewports) usual_viewports_.clear();
  usual_viewports_.insert(viewport);
}

void NativeDrawable::check_server() {
  if (on_server_lost && connection_->is_broken()) on_server_lost();
}

bool NativeDrawable::is_lost() {
  const std::lock_guard lock(mutex_);
  const auto refused = [](const std::unique_ptr<Image>& image) { return image && image->was_refused(); };
  return xcb_connection_has_error(connection_->xcb()) || refused(converted_) ||
         std::ranges::any_of(color_buffers_, refused);
}

std::optional<Size> NativeDrawable::native_size() {
  if (!size_watch_) return size();  // a pixmap's is fixed, and a GLXPixmap outlives XFreePixmap
  const std::lock_guard lock(mutex_);
  const auto asked = size_watch_->ask();
  return asked ? std::optional(asked->fitted()) : std::nullopt;
}

bool NativeDrawable::fetch_size() {
  const std::lock_guard lock(mutex_);
  const auto wanted = native_size();
  if (wanted) resize(*wanted);
  return wanted.has_value();
}

void NativeDrawable::wait_for_native() {
  // X can't draw on a back buffer, and reading a whole window for each of its frames would be slow.
  if (kind() == Kind::kWindow && double_buffered()) return void(native_size());
  glFlush();
  if (fetch_size()) fetch_picture();
}

void NativeDrawable::fetch_picture() {
  const std::lock_guard lock(mutex_);
  const Pixels front = Pixels::of(surface(), GL_FRONT);
  // This fails for a window that is unmapped or partly off the screen, which then keeps OpenGL's own picture.
  const auto reply = connection_->wait(xcb_get_image_reply, xcb_get_image(connection_->xcb(), XCB_IMAGE_FORMAT_Z_PIXMAP,
                                                                          id_, 0, 0, front.width, front.height, ~0U));
  if (!reply || size_t{reply->length} * 4 < layout_.stride(front.width) * front.height) return;
  layout_.decode(xcb_get_image_data(reply.get()), front);
}

// If memory is short, the drawable keeps its old size.
void NativeDrawable::resize(Size wanted) try {
  wanted = wanted.fitted();
  if (wanted == size()) return;
  wait_until_shown();
  const size_t count = !layout_.is_bgra() ? 0 : double_buffered() ? 2 : 1;
  std::array<std::unique_ptr<Image>, 2> images;
  for (size_t i = 0; i < count; ++i) {
    images[i] = std::make_unique<Image>(connection_, layout_, wanted);
    if (color_buffers_[i]) copy_overlap(Pixels::of(surface(), kColorBuffers[i]), pixels_of(*images[i]));
  }
  if (!pinholeResizeSurface(surface(), wanted.width, wanted.height)) return;
  color_buffers_ = std::move(images);
  usual_viewports_.clear();
  for (size_t i = 0; i < count; ++i) attach(kColorBuffers[i], *color_buffers_[i]);
} catch (const std::bad_alloc&) {
}

void NativeDrawable::attach(GLenum buffer, const Image& image) {
  using Memory = std::shared_ptr<uint8_t>;
  const PinholeCallback release = [](void* memory) { delete static_cast<Memory*>(memory); };
  const Pixels pixels = pixels_of(image);
  auto* memory = new Memory(image.memory());
  if (!pinholeAttachImage(surface(), buffer, &pixels.image, release, memory)) release(memory);
}

}  // namespace pinhole::platform::x11
