#include "gl/direct_access.h"

#include "gl/context.h"
#include "gl/draw_target.h"
#include "gl/pixel_transfer.h"

namespace pinhole::gl {

using format::Content;
using format::Pixel;

ReadSource::ReadSource(Context& context, Content wanted) : content_(wanted) {
  context.finish();
  const raster::Target target = find_read_target(context);
  require_operation(target.samples == 1 || !context.framebuffers.read,
                    "a multisampled framebuffer object can be read only by glBlitFramebuffer");
  require_operation(!holds_depth(wanted) || target.depth, "there is no depth buffer to read");
  require_operation(!holds_stencil(wanted) || target.stencil, "there is no stencil buffer to read");
  bounds_ = target.bounds();
  if (holds_depth(wanted) || holds_stencil(wanted)) tiles_ = target.depth_tiles;
  if (holds_depth(wanted)) {
    image_ = target.depth;
    if (holds_stencil(wanted) && target.stencil.origin != image_.origin) stencil_ = target.stencil;
  } else if (holds_stencil(wanted)) {
    image_ = target.stencil;
  } else {
    require_operation(target.color_count > 0, "there is no colour buffer to read");
    image_ = target.resolved[0] ? target.resolved[0] : target.color[0];
    content_ = color_content(context);
  }
}

void ReadSource::read(int x, int y, int count, Pixel* to) const {
  if (tiles_) tiles_->settle(math::Rect::from_size(x, y, count, 1));
  image_.read(x, y, 0, count, to);
  if (!stencil_) return;
  const Pixel* const stencil = stencil_.words(y) + x;
  for (int i = 0; i < count; ++i) to[i] = (to[i] & format::kDepthBits) | (stencil[i] & format::kStencilBits);
}

math::Rect scissored(const Context& context, math::Rect bounds) {
  return context.state.enables[kScissorTest] ? bounds & context.state.scissor.rect() : bounds;
}

raster::Target begin_direct_write(Context& context, bool writes_color) {
  context.finish();
  raster::Target target = find_draw_target(context, false);
  if (writes_color && draws_to_front(context)) context.front_needs_showing = true;
  return target;
}

void write_masked(const format::Image& image, int x, int y, int layer, int count, const Pixel* from, Pixel mask) {
  if (mask == ~Pixel{0}) return image.write(x, y, layer, count, from);
  format::in_pieces(count, [&](int first, int piece) {
    Pixel words[format::kPiece];
    image.read(x + first, y, layer, piece, words);
    for (int i = 0; i < piece; ++i) words[i] = (words[i] & ~mask) | (from[first + i] & mask);
    image.write(x + first, y, layer, piece, words);
  });
}

void write_samples(const format::Image& image, int x, int y, int count, const Pixel* from, Pixel mask) {
  for (int layer = 0; image && layer < image.layers; ++layer) write_masked(image, x, y, layer, count, from, mask);
}

}  // namespace pinhole::gl
