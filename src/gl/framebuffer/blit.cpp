#include "gl/framebuffer/blit.h"

#include "gl/context.h"
#include "gl/framebuffer/buffer_access.h"
#include "gl/framebuffer/draw_target.h"

namespace pinhole::gl {
namespace {

using format::Image;
using format::Pixel;
using math::Rect;

// The two source pixels that a destination pixel is made of along an axis, and the share of the second in 256ths.
struct Tap {
  int first, second, weight;
};

// A tap for each destination pixel from `start` on. Those whose centres map outside the source buffer have none.
struct Axis {
  Axis(double from0, double from1, double to0, double to1, int source_size, int low, int high, bool linear) {
    start = static_cast<int>(std::clamp<double>(std::min(to0, to1), low, high));
    const int end = static_cast<int>(std::clamp<double>(std::max(to0, to1), low, high));
    for (int i = start; i < end && from0 != from1; ++i) {
      const double place = from0 + (i + 0.5 - to0) * (from1 - from0) / (to1 - to0);
      if (place < 0 || place >= source_size) {
        start += taps.empty();
        continue;
      }
      const int fixed = linear ? std::max(rounded((place - 0.5) * 256), 0) : static_cast<int>(place) * 256;
      taps.push_back({fixed / 256, std::min(fixed / 256 + 1, source_size - 1), fixed % 256});
    }
    copies = from1 - from0 == to1 - to0;
  }

  int count() const { return static_cast<int>(taps.size()); }
  int lowest() const { return std::min(taps.front().first, taps.back().first); }
  int highest() const { return std::max(taps.front().second, taps.back().second); }

  int start;
  std::vector<Tap> taps;
  bool copies;  // pixel for pixel, in the same order
};

Pixel mix(Pixel a, Pixel b, Pixel weight) {
  constexpr Pixel kEven = 0x00FF00FF, kHalves = 0x00800080;
  const auto pair = [=](int shift) {
    return (a >> shift & kEven) * (256 - weight) + (b >> shift & kEven) * weight + kHalves;
  };
  return (pair(0) >> 8 & kEven) | (pair(8) & ~kEven);
}

class Blitter {
 public:
  Blitter(render::Workers& workers, Rect from, Rect to, Rect source_bounds, Rect area, bool linear)
      : workers_(workers),
        across_(from.x0, from.x1, to.x0, to.x1, source_bounds.x1, area.x0, area.x1, linear),
        up_(from.y0, from.y1, to.y0, to.y1, source_bounds.y1, area.y0, area.y1, linear),
        written_(Rect::from_size(across_.start, up_.start, across_.count(), up_.count())) {}

  // The samples of a colour are averaged. Of depth or stencil, the first sample is taken. Depths of the other format
  // are converted.
  void blit(const raster::Buffer& from, const raster::Buffer& destination) {
    if (!from || !destination || written_.empty()) return;
    const Image& to = destination.detiled(written_);
    const Pixel bits = destination.bits;
    const bool resolves = from.image.layers > to.layers && bits == ~Pixel{0};
    for (int layer = 0; layer < to.layers; ++layer) {
      const int source_layer = resolves ? raster::Buffer::kMeanOfSamples : std::min(layer, from.image.layers - 1);
      if (across_.copies && up_.copies && from.image.origin != to.origin && from.bits == bits) {
        copy(from, source_layer, to, layer, bits);
        continue;
      }
      for (int i = 0; i < up_.count(); ++i) {
        Pixel* const row = destination_row(from, source_layer, up_.taps[i]);
        for (int x = 0; from.bits != bits && x < across_.count(); ++x)
          row[x] = destination.depth_format().converted(row[x], from.depth_format());
        write_masked(to, across_.start, up_.start + i, layer, across_.count(), row, bits);
      }
    }
  }

 private:
  void copy(const raster::Buffer& from, int source_layer, const Image& to, int layer, Pixel bits) const {
    const int right = written_.x0 - across_.lowest(), up = written_.y0 - up_.lowest();
    in_bands(workers_, written_.moved(-right, -up), [&](Rect band) {
      Pixel words[kBandRows * format::kPiece];
      from.read(band, source_layer, words);
      for (int i = 0; i < band.height(); ++i)
        write_masked(to, band.x0 + right, band.y0 + up + i, layer, band.width(), words + i * band.width(), bits);
    });
  }

  void read(const raster::Buffer& from, int layer, int y, std::vector<Pixel>& row) const {
    row.resize(across_.highest() + 1);
    from.read({across_.lowest(), y, across_.highest() + 1, y + 1}, layer, &row[across_.lowest()]);
  }

  Pixel* destination_row(const raster::Buffer& from, int layer, Tap rows) {
    read(from, layer, rows.first, lower_);
    if (rows.weight) {
      read(from, layer, rows.second, upper_);
      for (int x = across_.lowest(), last = across_.highest(); x <= last; ++x) {
        lower_[x] = mix(lower_[x], upper_[x], rows.weight);
      }
    }
    if (across_.copies) return &lower_[across_.lowest()];
    stretched_.resize(across_.count());
    std::transform(across_.taps.begin(), across_.taps.end(), stretched_.begin(), [&](Tap tap) {
      return tap.weight ? mix(lower_[tap.first], lower_[tap.second], tap.weight) : lower_[tap.first];
    });
    return stretched_.data();
  }

  render::Workers& workers_;
  const Axis across_, up_;
  const Rect written_;
  std::vector<Pixel> lower_, upper_, stretched_;
};

bool same_size(Rect a, Rect b) {
  const auto length = [](int64_t from, int64_t to) { return std::abs(to - from); };
  return length(a.x0, a.x1) == length(b.x0, b.x1) && length(a.y0, a.y1) == length(b.y0, b.y1);
}

}  // namespace

void blit_framebuffer(Context& context, Rect from, Rect to, GLbitfield mask, GLenum filter) {
  constexpr GLbitfield kUnfiltered = GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT;
  require_value(!(mask & ~(GL_COLOR_BUFFER_BIT | kUnfiltered)), "mask may name only colour, depth and stencil");
  checked(filter, {GL_NEAREST, GL_LINEAR}, "filter must be GL_NEAREST or GL_LINEAR");
  require_operation(filter == GL_NEAREST || !(mask & kUnfiltered), "depth and stencil need the filter GL_NEAREST");
  const raster::Target target = begin_direct_write(context, mask & GL_COLOR_BUFFER_BIT);
  const raster::Target source = finished_read_target(context);
  require_operation((source.samples == 1 && target.samples == 1) || same_size(from, to),
                    "a multisampled framebuffer can't be stretched");
  const Rect area = scissored(context, target.bounds());
  if (area.empty()) return;

  if (context.inspector) begin_inspected(context, {DrawCall::DirectWrite, "glBlitFramebuffer"});
  Blitter blitter(context.pipeline.workers, from, to, source.bounds(), area, filter == GL_LINEAR);
  for (int i = 0; mask & GL_COLOR_BUFFER_BIT && i < target.color_count; ++i) {
    const raster::Buffer mean = source.resolved[0] ? raster::Buffer{source.resolved[0]} : source.color[0];
    blitter.blit(target.samples > 1 ? source.color[0] : mean, target.color[i]);
    blitter.blit(mean, {target.resolved[i]});
  }
  if (mask & GL_DEPTH_BUFFER_BIT) blitter.blit(source.depth, target.depth);
  if (mask & GL_STENCIL_BUFFER_BIT) blitter.blit(source.stencil, target.stencil);
  if (context.inspector) end_inspected(context, DrawCall::DirectWrite);
}

}  // namespace pinhole::gl
