// Reads and writes the framebuffer's images directly, for the commands that make no fragments.
#pragma once

#include "format/client_format.h"
#include "raster/target.h"

namespace pinhole::gl {

struct Context;

// The buffers that hold one kind of content, with all that has been drawn into them.
class ReadSource {
 public:
  // Fails if they are missing, or are the multisampled ones of a framebuffer object. Either kind of colour will get the
  // kind that the context has.
  ReadSource(Context& context, format::Content wanted);

  format::Content content() const { return content_; }
  format::Channels channels() const { return image_.channels; }
  math::Rect bounds() const { return bounds_; }

  // Of several samples, the mean colour, or the first depth and stencil value.
  void read(int x, int y, int count, format::Pixel* to) const;

 private:
  format::Content content_;
  math::Rect bounds_;
  format::Image image_, stencil_;  // the second only if it must be merged with the first
  std::shared_ptr<raster::DepthTiles> tiles_;
};

// The part of the target that the scissor test leaves.
math::Rect scissored(const Context& context, math::Rect bounds);

// Draws all that waits, and finds the buffers that drawing goes to.
raster::Target begin_direct_write(Context& context, bool writes_color);

// Writes the bits of `mask` in part of a row: of one layer, or of all.
void write_masked(const format::Image& image, int x, int y, int layer, int count, const format::Pixel* from,
                  format::Pixel mask);
void write_samples(const format::Image& image, int x, int y, int count, const format::Pixel* from, format::Pixel mask);

}  // namespace pinhole::gl
