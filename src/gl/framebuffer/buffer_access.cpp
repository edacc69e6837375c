#include "gl/framebuffer/buffer_access.h"

#include "gl/context.h"
#include "gl/framebuffer/draw_target.h"
#include "gl/pixel/transfer.h"
#include "rows/kernels.h"

namespace pinhole::gl {

using format::Content;
using format::Pixel;

raster::Target finished_read_target(Context& context) {
  context.flush_vertices();
  if (!context.framebuffers.read && context.read_surface == context.draw_surface) check_window_size(context);
  context.pipeline.finish_last_frame();
  raster::Target target = find_read_target(context);
  for (const raster::Buffer* buffer : target.buffers()) wait_for(context, *buffer);
  return target;
}

ReadSource::ReadSource(Context& context, Content wanted) : workers_(context.pipeline.workers), content_(wanted) {
  const raster::Target target = finished_read_target(context);
  require_operation(target.samples == 1 || !context.framebuffers.read,
                    "a multisampled framebuffer object can be read only by glBlitFramebuffer");
  require_operation(!holds_depth(wanted) || target.depth, "there is no depth buffer to read");
  require_operation(!holds_stencil(wanted) || target.stencil, "there is no stencil buffer to read");
  bounds_ = target.bounds();
  if (holds_depth(wanted)) {
    buffer_ = target.depth;
    if (holds_stencil(wanted)) stencil_ = target.stencil;
  } else if (holds_stencil(wanted)) {
    buffer_ = target.stencil;
  } else {
    require_operation(target.color_count > 0, "there is no colour buffer to read");
    buffer_ = target.resolved[0] ? raster::Buffer{target.resolved[0]} : target.color[0];
    content_ = color_content(context);
  }
}

ReadSource ReadSource::part(Content wanted) const {
  ReadSource part = *this;
  if (content_ != Content::DepthStencil) return part;
  part.content_ = wanted;
  if (wanted == Content::Stencil) part.buffer_ = stencil_;
  return part;
}

math::Rect scissored(const Context& context, math::Rect bounds) {
  return context.state.enables[kScissorTest] ? bounds & context.state.scissor.rect() : bounds;
}

raster::Target begin_direct_write(Context& context, bool writes_color) {
  // A change of target draws the scene, which may sample these buffers. Otherwise the scene is among their writers.
  context.flush_vertices();
  require_drawable(context);
  for (const raster::Buffer* buffer : context.pipeline.scene.target().buffers()) wait_for(context, *buffer);
  context.pipeline.prepare_target();
  context.front_needs_showing |= writes_color && context.pipeline.draws_to_front;
  return context.pipeline.scene.target();
}

void write_masked(const format::Image& image, int x, int y, int layer, int count, const Pixel* from, Pixel mask) {
  if (mask == ~Pixel{0}) return rows::kernels().write(image, x, y, layer, count, from);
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
