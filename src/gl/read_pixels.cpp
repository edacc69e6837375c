#include "gl/read_pixels.h"

#include "gl/context.h"
#include "gl/direct_access.h"
#include "gl/pixel_transfer.h"

namespace pinhole::gl {

void read_pixels(Context& context, Box box, GLenum format, GLenum type, void* pixels) {
  const ClientPixels memory(context.client.pack, {box.width, box.height}, false, format, type, pixels);
  const format::ClientImage to = memory.image();
  const format::Content wanted = to.format().content;
  const ReadSource source(context, wanted);
  require_operation(wanted != format::Content::ColorIndex || context.config.color_index,
                    "an RGBA context has no colour indices to read");
  const math::Rect area = box.rect() & source.bounds();
  if (area.empty() || !to.is_placed()) return;

  const PixelTransfer transfer(context);
  for (int y = area.y0; y < area.y1; ++y) {
    const format::ClientRow row = to.row(y - box.y).from(area.x0 - box.x);
    format::in_pieces(area.width(), [&](int first, int count) {
      format::Pixel words[format::kPiece];
      source.read(area.x0 + first, y, count, words);
      keep_own_channels(words, count, source.channels());
      transfer.pack(words, source.content(), count, row.from(first));
    });
  }
}

}  // namespace pinhole::gl
