// Makes the caller's memory the colour buffer of an OSMesa context.
#include "platform/osmesa/context.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <new>
#include <optional>
#include <utility>

namespace pinhole::platform::osmesa {
namespace {

// `core` tells whether the context is still current, for another window system or OSMesaDestroyContext may end that.
thread_local struct {
  Context* context;
  PinholeContext* core;
} last_made_current;

std::optional<PinholeFormat> layout_of(GLenum format) {
  switch (format) {
    case OSMESA_RGBA: return PINHOLE_RGBA;
    case OSMESA_BGRA: return PINHOLE_BGRA;
    case OSMESA_ARGB: return PINHOLE_ARGB;
    case OSMESA_RGB: return PINHOLE_RGB;
    case OSMESA_BGR: return PINHOLE_BGR;
    case OSMESA_RGB_565: return PINHOLE_RGB_565;
    case OSMESA_COLOR_INDEX: return PINHOLE_INDEX;
    default: return std::nullopt;
  }
}

bool is_wide(GLenum type) { return type == GL_UNSIGNED_SHORT || type == GL_FLOAT; }
ptrdiff_t pixels_per_row(const Buffer& buffer) { return std::max(buffer.row_length, buffer.width); }

void widen(uint8_t byte, uint16_t& wide) { wide = byte * 257; }
void widen(uint8_t byte, float& wide) { wide = byte / 255.0f; }
uint8_t narrow(uint16_t wide) { return (wide + 128) / 257; }
// Floats that are not negative order as their bits do. GCC vectorizes comparisons of those, and not of the floats.
uint8_t narrow(float wide) {
  constexpr auto kMost = std::bit_cast<int32_t>(255.0f), kInfinity = std::bit_cast<int32_t>(HUGE_VALF);
  const auto bits = std::bit_cast<int32_t>(wide * 255 + 0.5f);
  return static_cast<uint8_t>(std::bit_cast<float>(std::clamp(bits, 0, kMost) & -int32_t{bits <= kInfinity}));
}

}  // namespace

Context* Context::create(GLenum format, int depth_bits, int stencil_bits, int accum_bits, const Context* share) {
  const auto layout = layout_of(format);
  std::unique_ptr<Context> result(layout ? new (std::nothrow) Context : nullptr);
  if (!result) return nullptr;
  const PinholeConfig config = {.alpha = bytes_per_pixel(*layout) == 4,
                                .depth = depth_bits > 0,
                                .stencil = stencil_bits > 0,
                                .accumulation = accum_bits > 0 && layout != PINHOLE_INDEX,
                                .color_index = layout == PINHOLE_INDEX};
  result->format_ = format;
  result->layout_ = *layout;
  if (config.depth) result->depth_bytes_ = depth_bits <= 16 && !config.stencil ? 2 : 4;
  // Code that was written for a window names GL_BACK, which such a context takes to be its surface's one buffer.
  PinholeConfig for_context = config;
  for_context.double_buffer = GL_TRUE;
  result->context_ = pinholeCreateContext(&for_context, share ? share->context_ : nullptr);
  result->surface_ = pinholeCreateSurface(&config, 0, 0);
  if (!result->context_ || !result->surface_) return nullptr;

  // Having a callback at all is what makes glFlush complete the picture, as programs expect.
  const auto show = [](void* self) {
    static_cast<Context*>(self)->for_each_wide_channel([](uint8_t byte, auto& wide) { widen(byte, wide); });
  };
  const auto before_use = [](void* self) { static_cast<Context*>(self)->read_wide_channels(); };
  pinholeSetSurfaceCallbacks(result->surface_, show, before_use, result.get());
  return result.release();
}

Context* Context::current() {
  return last_made_current.core == pinholeGetCurrentContext() ? last_made_current.context : nullptr;
}

Context::~Context() {
  if (last_made_current.context == this) last_made_current = {};
  pinholeSetSurfaceCallbacks(surface_, nullptr, nullptr, nullptr);
  forget_buffer();
  pinholeDestroyContext(context_);
  pinholeDestroySurface(surface_);
}

// Programs free a buffer before they give another, even with drawing unflushed. So only a buffer that is given again
// can be touched here.
bool Context::make_current(const Buffer& buffer) {
  if (!accepts(buffer)) return false;
  if (buffer.width != buffer_.width || buffer.height != buffer_.height) {
    // Taking the context finishes what it has waiting; with no surface, it leaves the viewport to the real size.
    if (!forget_buffer() || !pinholeTakeCurrent(context_, nullptr, nullptr)) return false;
    if (!pinholeResizeSurface(surface_, buffer.width, buffer.height)) return false;
  } else if (buffer == buffer_) {
    if (!pinholeTakeCurrent(context_, surface_, surface_)) return false;
    // Simulators do this for every frame, and then draw only into framebuffer objects.
    last_made_current = {this, context_};
    may_have_changed_ = true;
    return true;
  }
  last_made_current = {this, context_};
  return attach(buffer) && pinholeTakeCurrent(context_, surface_, surface_);
}

bool Context::forget_buffer() {
  if (!pinholeReplaceImage(surface_, GL_FRONT, nullptr, nullptr, nullptr)) return false;
  buffer_ = {.row_length = buffer_.row_length, .y_up = buffer_.y_up};
  narrow_ = {};
  return true;
}

bool Context::accepts(const Buffer& buffer) const {
  if (!buffer.pixels || std::min(buffer.width, buffer.height) < 1) return false;
  if (std::max(buffer.width, buffer.height) > PINHOLE_MAX_SIZE) return false;
  if (layout_ == PINHOLE_RGB_565) return buffer.type == GL_UNSIGNED_SHORT_5_6_5;
  return buffer.type == GL_UNSIGNED_BYTE || (is_wide(buffer.type) && layout_ != PINHOLE_INDEX);
}

bool Context::attach(const Buffer& buffer) try {
  const size_t pixel = bytes_per_pixel(layout_);
  narrow_.resize(is_wide(buffer.type) ? pixel * buffer.width * buffer.height : 0);
  buffer_ = buffer;
  may_have_changed_ = true;
  read_wide_channels();
  PinholeImage image = {narrow_.data(), 0, layout_, !buffer.y_up};
  if (narrow_.empty()) {
    image.pixels = buffer.pixels;
    image.stride = pixels_per_row(buffer) * bytes_per_pixel(layout_);
  }
  return pinholeReplaceImage(surface_, GL_FRONT, &image, nullptr, nullptr);
} catch (const std::bad_alloc&) {
  return false;
}

void Context::read_wide_channels() {
  if (!std::exchange(may_have_changed_, false)) return;
  for_each_wide_channel([](uint8_t& byte, auto wide) { byte = narrow(wide); });
}

template <typename Visit>
void Context::for_each_wide_channel(Visit visit) {
  if (narrow_.empty()) return;
  const auto each = [&](auto* wide) {
    // The count is a local, or each byte that is written might change it, and the loop would not be vectorized.
    const ptrdiff_t channels = bytes_per_pixel(layout_), count = buffer_.width * channels;
    uint8_t* bytes = narrow_.data();
    for (int y = 0; y < buffer_.height; ++y, bytes += count, wide += pixels_per_row(buffer_) * channels) {
      for (ptrdiff_t i = 0; i < count; ++i) visit(bytes[i], wide[i]);
    }
  };
  if (buffer_.type == GL_FLOAT) {
    each(static_cast<float*>(buffer_.pixels));
  } else {
    each(static_cast<uint16_t*>(buffer_.pixels));
  }
}

void* Context::read_depth() try {
  const Pixels words = depth_bytes_ ? Pixels::of(surface_, GL_DEPTH) : Pixels();
  if (words.empty()) return nullptr;
  depth_.resize(size_t{1} * words.width * words.height * depth_bytes_);
  uint8_t* out = depth_.data();
  for (int y = 0; y < words.height; ++y) {
    const auto* row = reinterpret_cast<const uint32_t*>(words.row(buffer_.y_up ? y : words.height - 1 - y));
    for (int x = 0; x < words.width; ++x, out += depth_bytes_) {
      const auto high_bits = static_cast<uint16_t>(row[x] >> 8);
      std::memcpy(out, depth_bytes_ == 2 ? static_cast<const void*>(&high_bits) : &row[x], depth_bytes_);
    }
  }
  return depth_.data();
} catch (const std::bad_alloc&) {
  return nullptr;
}

}  // namespace pinhole::platform::osmesa
