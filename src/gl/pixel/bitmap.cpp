#include "gl/pixel/bitmap.h"

#include "format/conversion.h"
#include "gl/context.h"
#include "gl/pixel/fragment_rectangles.h"

namespace pinhole::gl {
namespace {

constexpr int kStippleSize = 32;

void draw_bits(Context& context, const format::ClientImage& image, float x_origin, float y_origin) {
  const int width = image.size().width, height = image.size().height;
  if (int64_t{width} * height > kImagePixels) fail(GL_OUT_OF_MEMORY, "a bitmap can have at most 2^28 pixels");
  const size_t bytes = (size_t{7} + width) / 8 * height;
  uint8_t glyph[512];
  draw_with_retry(context, [&] {
    std::vector<uint8_t> large(bytes > sizeof glyph ? bytes : 0);
    uint8_t* const rows = large.empty() ? glyph : large.data();
    unpack_bits(image, rows);
    draw_bitmap_fragments(context, width, height, x_origin, y_origin, rows);
  });
}

}  // namespace

ClientPixels unpacked_bits(Context& context, GLsizei width, GLsizei height, const void* bits) {
  return unpacked_rectangle(context, width, height, GL_COLOR_INDEX, GL_BITMAP, bits);
}

void bitmap(Context& context, const ClientPixels& bits, float x_origin, float y_origin, float x_move, float y_move) {
  const format::ClientImage image = bits.image();
  const bool is_inspected = context.inspector && image.is_placed() && image.size().width > 0;
  if (is_inspected) begin_inspected(context, {DrawCall::Pixels, "glBitmap"});
  if (begin_pixel_command(context, GL_BITMAP_TOKEN) && image.is_placed()) draw_bits(context, image, x_origin, y_origin);
  if (is_inspected) end_inspected(context, DrawCall::Pixels);
  RasterPosition& raster = context.state.raster;
  if (!raster.valid) return;
  raster.window.x += x_move;
  raster.window.y += y_move;
}

void polygon_stipple(Context& context, const ClientPixels& bits) {
  const format::ClientImage image = bits.image();
  if (!image.is_placed()) return;
  PolygonStipple stipple;
  unpack_bits(image, reinterpret_cast<uint8_t*>(stipple.data()));
  context.change(context.state.stipple, stipple, kDirtyFragment);
}

void get_polygon_stipple(Context& context, void* bits) {
  const format::ClientImage image =
      ClientPixels(context.client.pack, {kStippleSize, kStippleSize}, false, GL_COLOR_INDEX, GL_BITMAP, bits).image();
  for (int y = 0; image.is_placed() && y < kStippleSize; ++y) {
    uint32_t row[kStippleSize];
    for (int x = 0; x < kStippleSize; ++x) row[x] = context.state.stipple[y] >> x;
    pack_indices(row, kStippleSize, image.row(y));
  }
}

}  // namespace pinhole::gl
