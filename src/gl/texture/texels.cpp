#include "gl/texture/texels.h"

#include "gl/context.h"
#include "gl/framebuffer/buffer_access.h"
#include "gl/pixel/transfer.h"
#include "rows/kernels.h"

namespace pinhole::gl {

using format::Content;
using format::Pixel;

namespace {

// `whole` is the region that the command names. It is made of whole compressed blocks, which a clipped image is not.
void write_colors(const ColorImage& from, const StoredImage& to, TexelOffset at, math::Rect whole) {
  const int width = from.size.width, height = from.size.height;
  if (from.size.empty()) return;
  std::vector<Pixel> words(width);
  for (int i = 0; i < from.row_count(); ++i) {
    std::transform(from.row(i), from.row(i) + width, words.begin(), format::pack_color);
    rows::kernels().write(to.pixels, at.x, at.y + i % height, at.z + i / height, width, words.data());
  }
  to.compress(whole);
}

}  // namespace

void unpack_texels(Context& context, const Imaging& imaging, const format::ClientImage& from, const StoredImage& to,
                   TexelOffset at) {
  const format::Extent size = imaging.size_after(from.size());
  const auto whole = math::Rect::from_size(at.x, at.y, size.width, size.height);
  if (imaging) return write_colors(imaging.apply(from), to, at, whole);
  const PixelTransfer transfer(context);
  const int width = from.size().width, height = from.size().height, depth = from.size().depth;
  const bool has_no_alpha = from.format().format == GL_RGB || from.format().format == GL_BGR;
  const bool as_given = to.format.channels == format::Channels::Rgba ||
                        (to.format.channels == format::Channels::Rgb && has_no_alpha && !transfer.changes_colors());
  const auto unpack_row = [&](const format::ClientRow& row, int y, int z) {
    if (to.format.content == Content::ColorIndex)
      return transfer.unpack_indices(row, width, (1u << to.format.bits().index) - 1, to.pixels.words(y, z) + at.x);
    if (holds_depth(to.format.content)) {
      // A texture with no stencil values drops those that it is given.
      return for_each_part(holds_stencil(to.format.content) ? row.format.content : Content::Depth, [&](Content part) {
        transfer.unpack(row, width, {part, to.format.depth_format()}, to.part(part).image.words(y, z) + at.x);
      });
    }
    if (as_given) return transfer.unpack(row, width, {Content::Color}, to.pixels.words(y, z) + at.x);
    format::in_pieces(width, [&](int first, int piece) {
      Pixel words[format::kPiece];
      transfer.unpack(row.from(first), piece, {Content::Color}, words);
      rows::kernels().write(to.pixels, at.x + first, y, z, piece, words);
    });
  };
  context.pipeline.workers.share_rows(
      height * depth, static_cast<size_t>(width) * height * depth, [&](int first, int end) {
        for (int i = first; i < end; ++i)
          unpack_row(from.row(i % height, i / height), at.y + i % height, at.z + i / height);
      });
  to.compress(whole);
}

void copy_texels(const Context& context, const Imaging& imaging, const ReadSource& source, Box box,
                 const StoredImage& to, TexelOffset at) {
  const math::Rect area = box.rect() & source.bounds();
  if (area.empty()) return;
  const format::Extent size = imaging.size_after({box.width, box.height});
  const auto whole = math::Rect::from_size(at.x, at.y, size.width, size.height);
  const TexelOffset clipped = {at.x + (area.x0 - box.x), at.y + (area.y0 - box.y), at.z};
  if (imaging) return write_colors(imaging.apply(source, area), to, clipped, whole);
  const PixelTransfer transfer(context);
  for_each_part(to.format.content, [&](Content content) {
    const ReadSource part = source.part(content);
    const raster::Buffer buffer = to.part(content);
    part.for_each_piece(area, source.reads(to.pixels), [&](int x, int y, int count, Pixel* words) {
      transfer.copy(words, count, part.stored(), {content, buffer.depth_format()});
      write_masked(buffer.image, at.x + (x - box.x), at.y + (y - box.y), at.z, count, words, buffer.bits);
    });
  });
  to.compress(whole);
}

}  // namespace pinhole::gl
