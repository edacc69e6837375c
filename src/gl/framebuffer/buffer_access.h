// Reads and writes the framebuffer's images directly, for the commands that make no fragments.
#pragma once

#include "gl/pixel/transfer.h"
#include "render/workers.h"

namespace pinhole::gl {

struct Context;

constexpr int kBandRows = 4;  // as tiles store them

// Calls `action(band)` for parts of an area, on any thread. Each is at most format::kPiece by kBandRows.
template <class Action>
void in_bands(render::Workers& workers, math::Rect area, const Action& action) {
  if (area.empty()) return;
  const int bottom = area.y0 - area.y0 % kBandRows;
  workers.share_rows(area.y1 - bottom, static_cast<size_t>(area.width()) * area.height(), [&](int first, int end) {
    for (int y = bottom + first; y < bottom + end; y += kBandRows) {
      for (int x = area.x0; x < area.x1; x += format::kPiece)
        action(area & math::Rect{x, y, x + format::kPiece, y + kBandRows});
    }
  });
}

// The buffers that are read from, with all that has been drawn into them.
raster::Target finished_read_target(Context& context);

// The buffers that hold one kind of content, with all that has been drawn into them.
class ReadSource {
 public:
  // Fails if they are missing, or are the multisampled ones of a framebuffer object. Either kind of colour will get the
  // kind that the context has.
  ReadSource(Context& context, format::Content wanted);

  // A source of both depths and stencil values can be read only through this, a part at a time.
  ReadSource part(format::Content wanted) const;

  Stored stored() const { return {content_, buffer_.depth_format()}; }
  format::Channels channels() const { return buffer_.image.channels; }
  bool reads(const format::Image& image) const { return image.owner == buffer_.image.owner; }
  math::Rect bounds() const { return bounds_; }

  // Of several samples, the mean colour, or the first depth and stencil value.
  void read(math::Rect area, format::Pixel* to) const { buffer_.read(area, 0, to); }

  // Calls `action(x, y, count, words)` for the pieces of each row: on any thread, unless they must be `in_order`.
  template <class Action>
  void for_each_piece(math::Rect area, bool in_order, const Action& action) const {
    const auto take = [&](math::Rect band) {
      format::Pixel words[kBandRows * format::kPiece];
      read(band, words);
      for (int y = band.y0; y < band.y1; ++y) action(band.x0, y, band.width(), words + (y - band.y0) * band.width());
    };
    if (!in_order) return in_bands(workers_, area, take);
    for (int y = area.y0; y < area.y1; ++y) in_bands(workers_, {area.x0, y, area.x1, y + 1}, take);
  }

 private:
  render::Workers& workers_;
  format::Content content_;
  math::Rect bounds_;
  raster::Buffer buffer_, stencil_;  // the second only if the first holds depths
};

// The part of the target that the scissor test leaves.
math::Rect scissored(const Context& context, math::Rect bounds);

// The buffers that drawing goes to, when no earlier drawing is left to read or write them.
raster::Target begin_direct_write(Context& context, bool writes_color);

// Writes the bits of `mask` in part of a row: of one layer, or of all.
void write_masked(const format::Image& image, int x, int y, int layer, int count, const format::Pixel* from,
                  format::Pixel mask);
void write_samples(const format::Image& image, int x, int y, int count, const format::Pixel* from, format::Pixel mask);

}  // namespace pinhole::gl
