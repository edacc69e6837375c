#include "gl/framebuffer/surface.h"

#include <cstring>
#include <utility>

#include "format/conversion.h"
#include "raster/render_target.h"

namespace pinhole::gl {
namespace {

using format::Image;

void copy_picture(const Image& from, const Image& to) {
  for (int y = 0; y < from.height; ++y) {
    if (from.layout == to.layout) {
      std::memcpy(to.address(0, y), from.address(0, y), from.width * bytes_per_pixel(from.layout));
      continue;
    }
    format::in_pieces(from.width, [&](int x, int count) {
      format::Pixel pixels[format::kPiece];
      from.read(x, y, 0, count, pixels);
      to.write(x, y, 0, count, pixels);
    });
  }
}

bool overlaps(const Image& image, const void* start, size_t bytes) {
  if (!image || image.bounds().empty()) return false;
  const auto number = [](const void* address) { return reinterpret_cast<uintptr_t>(address); };
  const int lowest_row = image.stride < 0 ? image.height - 1 : 0;
  const uintptr_t first = number(image.address(0, lowest_row));
  const uintptr_t end = number(image.address(image.width, image.height - 1 - lowest_row));
  return number(start) < end && (first <= number(start) || first - number(start) < bytes);
}

format::Channels channels_of(const PinholeConfig& config) {
  return config.alpha ? format::Channels::Rgba : format::Channels::Rgb;
}

}  // namespace

Surface::Surface(const PinholeConfig& config, int width, int height)
    : config_(config), width_(width), height_(height) {}

math::Rect Surface::bounds() const {
  const std::lock_guard lock(mutex_);
  return {0, 0, width_, height_};
}

int Surface::samples() const { return config_.multisample ? kMultisamples : 1; }

const Image& Surface::own_color(Side side) {
  Image& image = buffers_.color[side];
  if (!image) image = Image::allocate(width_, height_, 1, channels_of(config_));
  return image;
}

const Image& Surface::current_color(Side side) {
  // The front buffer may be about to change too, so the copy can't wait for either side.
  if (buffers_.back_is_in_front) copy_picture(own_color(kFront), own_color(kBack));
  buffers_.back_is_in_front = false;
  return own_color(side);
}

std::unique_lock<std::mutex> Surface::lock_pixels() {
  wait_until_drawn();
  return std::unique_lock(mutex_);
}

Image Surface::color(Side side) {
  const auto lock = lock_pixels();
  return current_color(side);
}

Image Surface::color_memory(Side side) {
  const std::lock_guard lock(mutex_);
  // A scene is drawn where nothing may throw, so `copy_back` must find both images made.
  if (buffers_.back_is_in_front) own_color(kFront), own_color(kBack);
  return own_color(side);
}

void Surface::copy_back() {
  const auto lock = lock_pixels();
  if (buffers_.color[kFront] && buffers_.color[kBack]) current_color(kBack);
}

void Surface::skip_copy_back() {
  const std::lock_guard lock(mutex_);
  buffers_.back_is_in_front = false;
}

Image Surface::shown() {
  const auto lock = lock_pixels();
  return own_color(kFront);
}

raster::Buffer Surface::tiled_buffer(const Image& image, format::Pixel bits) const {
  return {image, std::make_shared<raster::Tiles>(image, bits, raster::Solid{0}), bits, writers_};
}

raster::Buffer Surface::color_samples(Side side) {
  const std::lock_guard lock(mutex_);
  raster::Buffer& buffer = buffers_.color_samples[side];
  if (!buffer && config_.multisample) {
    wait_until_drawn();
    const auto fresh = tiled_buffer(Image::allocate(width_, height_, samples(), channels_of(config_)));
    fresh.write(current_color(side));
    buffer = fresh;
  }
  return buffer;
}

Surface::DepthStencil Surface::depth_stencil() {
  const std::lock_guard lock(mutex_);
  if (!buffers_.depth_stencil.image && (config_.depth || config_.stencil)) {
    const Image image = Image::allocate(width_, height_, samples());
    buffers_.depth_stencil = {image, config_.depth ? tiled_buffer(image, format::kDepthBits) : raster::Buffer(),
                              config_.stencil ? tiled_buffer(image, format::kStencilBits) : raster::Buffer()};
  }
  DepthStencil seen = buffers_.depth_stencil;
  if (depth_is_hidden_) seen.depth = {};
  return seen;
}

Image Surface::accumulation() {
  const std::lock_guard lock(mutex_);
  Image& image = buffers_.accumulation;
  if (!image && config_.accumulation) image = Image::allocate(2 * width_, height_);
  return image;
}

// In these two, what is let go of outlives the lock: its owner's callback may use the surface.
void Surface::resize(int width, int height) {
  Buffers old;
  const auto lock = lock_pixels();
  if (width == width_ && height == height_) return;
  width_ = width;
  height_ = height;
  std::swap(old, buffers_);
  ++version_;
}

void Surface::attach(Side side, Image image, bool may_touch_old) {
  Image moved_from;
  const auto lock = lock_pixels();
  if (may_touch_old && side == kFront && buffers_.back_is_in_front) current_color(kBack);
  image.channels = channels_of(config_);
  std::swap(moved_from, buffers_.moved_from[side]);
  std::swap(buffers_.color[side], image);
  buffers_.color_samples[side] = {};
  buffers_.back_is_in_front = false;
  ++version_;
}

void Surface::move_aside_from(const void* start, size_t bytes) {
  const auto lock = lock_pixels();
  for (const Side side : {kFront, kBack}) {
    Image& image = buffers_.color[side];
    if (!overlaps(image, start, bytes) || buffers_.moved_from[side]) continue;
    Image aside = Image::allocate(image.width, image.height, 1, image.channels);
    copy_picture(image, aside);
    buffers_.moved_from[side] = std::exchange(image, std::move(aside));
    ++version_;
  }
}

void Surface::move_back() {
  const std::lock_guard lock(mutex_);
  for (const Side side : {kFront, kBack}) {
    if (!buffers_.moved_from[side]) continue;
    copy_picture(buffers_.color[side], buffers_.moved_from[side]);
    buffers_.color[side] = std::exchange(buffers_.moved_from[side], {});
    ++version_;
  }
}

void Surface::swap(bool by_drawer) {
  const std::lock_guard lock(mutex_);
  end_frame();
  if (config_.double_buffer) swappers_ |= by_drawer ? kDrawer : kOthers;
  if (!config_.double_buffer || buffers_.back_is_in_front) return;
  std::swap(buffers_.color[kFront], buffers_.color[kBack]);
  buffers_.color_samples[kFront] = {};
  ++version_;
  buffers_.back_is_in_front = true;
}

void Surface::start_drawing(render::QueuedScene& frame, PinholeCallback show, void* user) {
  while (is_being_drawn_.exchange(true)) wait_until_drawn();
  show_ = show, show_user_ = user;
  frame.start(*this);
}

void Surface::scene_is_drawn() noexcept {
  show_(show_user_);
  is_being_drawn_ = false;
  drawn_.ring(true);
}

Surface::Callbacks Surface::callbacks() const {
  const std::lock_guard lock(mutex_);
  return callbacks_;
}

void Surface::set_callbacks(Callbacks callbacks) {
  const std::lock_guard lock(mutex_);
  callbacks_ = callbacks;
}

}  // namespace pinhole::gl
