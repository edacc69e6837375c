#include "gl/surface.h"

#include <cstring>
#include <utility>
#include <vector>

#include "raster/target.h"

namespace pinhole::gl {
namespace {

using format::Image;

void copy_to_each_layer(const Image& from, const Image& to) {
  std::vector<format::Pixel> row(from.width);
  for (int y = 0; y < from.height; ++y) {
    if (from.layout == to.layout && to.layers == 1) {
      std::memcpy(to.address(0, y), from.address(0, y), from.width * bytes_per_pixel(from.layout));
      continue;
    }
    from.read(0, y, 0, from.width, row.data());
    for (int layer = 0; layer < to.layers; ++layer) to.write(0, y, layer, to.width, row.data());
  }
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

int Surface::samples() const { return config_.multisample ? raster::kMultisamples : 1; }

const Image& Surface::own_color(Side side) {
  Image& image = buffers_.color[side];
  if (!image) image = Image::allocate(width_, height_, 1, channels_of(config_));
  return image;
}

const Image& Surface::current_color(Side side) {
  // The front buffer may be about to change too, so the copy can't wait for either side.
  if (buffers_.back_is_in_front) copy_to_each_layer(own_color(kFront), own_color(kBack));
  buffers_.back_is_in_front = false;
  return own_color(side);
}

Image Surface::color(Side side, bool overwritten) {
  const std::lock_guard lock(mutex_);
  if (side == kBack && overwritten) buffers_.back_is_in_front = false;
  return current_color(side);
}

Image Surface::shown() {
  const std::lock_guard lock(mutex_);
  return own_color(kFront);
}

Image Surface::color_samples(Side side) {
  const std::lock_guard lock(mutex_);
  Image& image = buffers_.color_samples[side];
  if (!image && config_.multisample) {
    Image fresh = Image::allocate(width_, height_, samples(), channels_of(config_));
    copy_to_each_layer(current_color(side), fresh);
    image = std::move(fresh);
  }
  return image;
}

Surface::DepthStencil& Surface::own_depth_stencil() {
  if (!buffers_.depth_stencil.image && (config_.depth || config_.stencil)) {
    const Image image = Image::allocate(width_, height_, samples());
    auto tiles = std::make_shared<raster::DepthTiles>(image);
    buffers_.depth_stencil = {image, std::move(tiles)};
  }
  return buffers_.depth_stencil;
}

Surface::DepthStencil Surface::depth_stencil() {
  const std::lock_guard lock(mutex_);
  return own_depth_stencil();
}

Image Surface::lend_depth_stencil() {
  const std::lock_guard lock(mutex_);
  if (const auto tiles = std::exchange(own_depth_stencil().tiles, nullptr)) {
    tiles->settle();
    ++version_;
  }
  return buffers_.depth_stencil.image;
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
  const std::lock_guard lock(mutex_);
  if (width == width_ && height == height_) return;
  width_ = width;
  height_ = height;
  std::swap(old, buffers_);
  ++version_;
}

void Surface::attach(Side side, Image image) {
  const std::lock_guard lock(mutex_);
  if (side == kFront && buffers_.back_is_in_front) current_color(kBack);
  image.channels = channels_of(config_);
  std::swap(buffers_.color[side], image);
  buffers_.color_samples[side] = {};
  ++version_;
  buffers_.back_is_in_front = false;
}

void Surface::swap() {
  const std::lock_guard lock(mutex_);
  if (!config_.double_buffer || buffers_.back_is_in_front) return;
  std::swap(buffers_.color[kFront], buffers_.color[kBack]);
  buffers_.color_samples[kFront] = {};
  ++version_;
  buffers_.back_is_in_front = true;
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
