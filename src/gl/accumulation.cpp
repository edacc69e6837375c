#include "gl/accumulation.h"

#include "format/conversion.h"
#include "gl/context.h"
#include "gl/direct_access.h"

namespace pinhole::gl {
namespace {

using format::Pixel;

// Values are whole numbers from -kOne to kOne, and stop there. Factors are fixed point, so that the loops vectorize and
// round alike everywhere.
constexpr int kOne = 32767;
constexpr int kChannels = 4;

int16_t limited(int value) { return static_cast<int16_t>(std::clamp(value, -kOne, kOne)); }
int stored(float value) { return rounded(math::clamp(value, -2.0f, 2.0f) * kOne); }

// Multiplies a number of 16 bits by any factor. Results beyond 17 bits are too great for either buffer, and need only
// stay so.
class Factor {
 public:
  explicit Factor(double value) {
    value = math::clamp<double>(std::isnan(value) ? 0 : value, -kOne, kOne);
    while (shift_ < 30 && std::abs(value) * 2 <= kOne) {
      value *= 2;
      ++shift_;
    }
    scaled_ = static_cast<int16_t>(rounded(value));
  }

  int operator*(int16_t number) const { return (number * scaled_ + (1 << shift_ >> 1)) >> shift_; }

 private:
  int16_t scaled_;
  int shift_ = 0;
};

format::Image accumulation_of(Context& context) {
  if (context.framebuffers.draw || !context.draw_surface || context.config.color_index) return {};
  return context.draw_surface->accumulation();
}

// Calls `action(x, y, count, values)` for pieces of the rows that are within `bounds` and the scissor box.
template <class Action>
void for_each_piece(const Context& context, const format::Image& buffer, math::Rect bounds, Action action) {
  const math::Rect area = scissored(context, bounds & math::Rect{0, 0, buffer.width / 2, buffer.height});
  for (int y = area.y0; y < area.y1; ++y) {
    auto* const row = reinterpret_cast<int16_t*>(buffer.words(y));
    format::in_pieces(area.width(), [&](int first, int count) {
      action(area.x0 + first, y, count, row + kChannels * (area.x0 + first));
    });
  }
}

void accumulate(Context& context, const format::Image& buffer, float value, bool adds) {
  const ReadSource source(context, format::Content::Color);
  const Factor factor(value * (kOne / 255.0));
  for_each_piece(context, buffer, source.bounds(), [=, &source](int x, int y, int count, int16_t* values) {
    Pixel words[format::kPiece];
    source.read(x, y, count, words);
    const auto* const channels = reinterpret_cast<const uint8_t*>(words);
    for (int i = 0; i < kChannels * count; ++i) values[i] = limited((adds ? values[i] : 0) + factor * channels[i]);
  });
}

void scale_and_bias(const Context& context, const format::Image& buffer, float scale, float bias) {
  const Factor factor(scale);
  const int offset = stored(bias);
  for_each_piece(context, buffer, buffer.bounds(), [=](int /*x*/, int /*y*/, int count, int16_t* values) {
    for (int i = 0; i < kChannels * count; ++i) values[i] = limited(factor * values[i] + offset);
  });
}

void return_colors(Context& context, const format::Image& buffer, float value) {
  const raster::Target target = begin_direct_write(context, true);
  const Factor factor(value * (255.0 / kOne));
  for_each_piece(context, buffer, target.bounds(), [&, factor](int x, int y, int count, const int16_t* values) {
    Pixel words[format::kPiece];
    auto* const channels = reinterpret_cast<uint8_t*>(words);
    for (int i = 0; i < kChannels * count; ++i) channels[i] = std::clamp(factor * values[i], 0, 255);
    for (int i = 0; i < target.color_count; ++i) {
      write_samples(target.color[i], x, y, count, words, context.state.color.write_mask);
      write_samples(target.resolved[i], x, y, count, words, context.state.color.write_mask);
    }
  });
}

}  // namespace

void accum(Context& context, GLenum operation, float value) {
  checked(operation, {GL_ACCUM, GL_LOAD, GL_RETURN, GL_MULT, GL_ADD},
          "op must be GL_ACCUM, GL_LOAD, GL_RETURN, GL_MULT or GL_ADD");
  const format::Image buffer = accumulation_of(context);
  require_operation(static_cast<bool>(buffer), "there is no accumulation buffer");
  require_operation(!context.framebuffers.read && context.read_surface == context.draw_surface,
                    "the same surface must be read from and drawn on");
  if (context.render_mode != GL_RENDER) return;
  switch (operation) {
    case GL_RETURN: return return_colors(context, buffer, value);
    case GL_MULT: return scale_and_bias(context, buffer, value, 0);
    case GL_ADD: return scale_and_bias(context, buffer, 1, value);
    default: return accumulate(context, buffer, value, operation == GL_ACCUM);
  }
}

void clear_accum(Context& context, float red, float green, float blue, float alpha) {
  const auto limit = [](float value) { return math::clamp(value, -1.0f, 1.0f); };
  context.state.accumulation_clear = {limit(red), limit(green), limit(blue), limit(alpha)};
}

void clear_accumulation(Context& context) {
  const format::Image buffer = accumulation_of(context);
  int16_t color[kChannels];
  for (int c = 0; c < kChannels; ++c) color[c] = limited(stored(context.state.accumulation_clear[c]));
  for_each_piece(context, buffer, buffer.bounds(), [&](int /*x*/, int /*y*/, int count, int16_t* values) {
    for (int i = 0; i < count; ++i) std::copy_n(color, kChannels, values + kChannels * i);
  });
}

}  // namespace pinhole::gl
