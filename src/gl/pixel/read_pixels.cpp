#include "gl/pixel/read_pixels.h"

#include "gl/context.h"
#include "gl/framebuffer/buffer_access.h"
#include "gl/pixel/transfer.h"

namespace pinhole::gl {

void read_pixels(Context& context, Box box, GLenum format, GLenum type, void* pixels) {
  const format::Content wanted = format::ClientFormat(format, type).content;
  const Imaging imaging(context, wanted, 2);
  const format::ClientImage to =
      ClientPixels(context.client.pack, imaging.size_after({box.width, box.height}), false, format, type, pixels)
          .image();
  // OSMesa programs read into the very buffer that they draw on, to change its format or the order of its rows.
  if (context.read_surface && to.is_placed()) context.read_surface->move_aside_from(to.pointer(), to.byte_count());
  const ReadSource source(context, wanted);
  require_operation(wanted != format::Content::ColorIndex || context.config.color_index,
                    "an RGBA context has no colour indices to read");
  const math::Rect area = box.rect() & source.bounds();
  // A program that wants only the histogram has no need of memory for the pixels.
  if (area.empty() || (!to.is_placed() && !imaging)) return;

  const PixelTransfer transfer(context);
  if (imaging) {
    ColorImage image = imaging.apply(source, area, true);
    for (int y = 0; to.is_placed() && y < image.row_count(); ++y)
      transfer.pack(image.row(y), image.size.width, to.row(area.y0 - box.y + y).from(area.x0 - box.x));
  } else {
    for_each_part(wanted, [&](format::Content content) {
      const ReadSource part = source.part(content);
      part.for_each_piece(area, to.rows_overlap(), [&](int x, int y, int count, format::Pixel* words) {
        keep_own_channels(words, count, part.channels());
        transfer.pack(words, part.stored(), count, to.row(y - box.y).from(x - box.x));
      });
    });
  }
  if (context.inspector) context.inspector->note_finish(kForReading);
}

}  // namespace pinhole::gl
