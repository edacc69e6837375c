#include "gl/framebuffer/accumulation.h"

#include "format/conversion.h"
#include "gl/context.h"
#include "gl/framebuffer/buffer_access.h"
#include "rows/kernels.h"

namespace pinhole::gl {
namespace {

using format::Pixel;

constexpr int kOne = rows::kAccumulationOne;
constexpr int kChannels = 4;

int16_t limited(int value) { return static_cast<int16_t>(std::clamp(value, -kOne, kOne)); }
int stored(float value) { return rounded(math::clamp(value, -2.0f, 2.0f) * kOne); }

// For a number of 16 bits. Results beyond 17 bits are too great for either buffer, and need only stay so.
rows::Factor factor_of(double value) {
  value = math::clamp<double>(std::isnan(value) ? 0 : value, -kOne, kOne);
  int shift = 0;
  for (; shift < 30 && std::abs(value) * 2 <= kOne; ++shift) value *= 2;
  return {static_cast<int16_t>(rounded(value)), shift};
}

format::Image accumulation_of(Context& context) {
  if (context.framebuffers.draw || !context.draw_surface || context.config.color_index) return {};
  return context.draw_surface->accumulation();
}

math::Rect area_of(const Context& context, const format::Image& buffer, math::Rect bounds) {
  return scissored(context, bounds & math::Rect{0, 0, buffer.width / 2, buffer.height});
}

int16_t* values_at(const format::Image& buffer, int x, int y) {
  return reinterpret_cast<int16_t*>(buffer.words(y)) + kChannels * x;
}

// Calls `action(x, y, count, values)`, on any thread, for pieces of the rows within `bounds` and the scissor box.
template <class Action>
void for_each_piece(Context& context, const format::Image& buffer, math::Rect bounds, Action action) {
  in_bands(context.pipeline.workers, area_of(context, buffer, bounds), [&](math::Rect band) {
    for (int y = band.y0; y < band.y1; ++y) action(band.x0, y, band.width(), values_at(buffer, band.x0, y));
  });
}

void accumulate(Context& context, const format::Image& buffer, float value, bool adds) {
  const ReadSource source(context, format::Content::Color);
  const rows::Factor factor = factor_of(value * (kOne / 255.0));
  source.for_each_piece(area_of(context, buffer, source.bounds()), false, [&](int x, int y, int count, Pixel* words) {
    rows::kernels().accumulate(words, count, factor, adds, values_at(buffer, x, y));
  });
}

void scale_and_bias(Context& context, const format::Image& buffer, float scale, float bias) {
  const rows::Factor factor = factor_of(scale);
  const int offset = stored(bias);
  for_each_piece(context, buffer, buffer.bounds(), [=](int /*x*/, int /*y*/, int count, int16_t* values) {
    for (int i = 0; i < kChannels * count; ++i) values[i] = limited(factor.times(values[i]) + offset);
  });
}

void return_colors(Context& context, const format::Image& buffer, float value) {
  const raster::Target target = begin_direct_write(context, true);
  if (context.inspector) begin_inspected(context, {DrawCall::DirectWrite, "glAccum(GL_RETURN)"});
  const rows::Factor factor = factor_of(value * (255.0 / kOne));
  for (const raster::Buffer& color : target.color) color.detiled(scissored(context, target.bounds()));
  for_each_piece(context, buffer, target.bounds(), [&](int x, int y, int count, const int16_t* values) {
    Pixel words[format::kPiece];
    rows::kernels().return_colors(values, count, factor, words);
    for (int i = 0; i < target.color_count; ++i) {
      write_samples(target.color[i].image, x, y, count, words, context.state.color.write_mask);
      write_samples(target.resolved[i], x, y, count, words, context.state.color.write_mask);
    }
  });
  if (context.inspector) end_inspected(context, DrawCall::DirectWrite);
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
