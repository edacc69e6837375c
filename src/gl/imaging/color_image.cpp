#include "gl/imaging/color_image.h"

#include "gl/context.h"
#include "gl/framebuffer/buffer_access.h"
#include "gl/pixel/transfer.h"

namespace pinhole::gl {

ColorImage::ColorImage(format::Extent size) : size(size) {
  if (size.empty()) return;
  if (1.0 * size.width * size.height * size.depth > 0x1p26)
    fail(GL_OUT_OF_MEMORY, "the imaging operations take at most 2^26 pixels at once");
  colors.resize(static_cast<size_t>(size.width) * row_count());
}

ColorImage::ColorImage(const format::ClientImage& from, const PixelTransfer& transfer) : ColorImage(from.size()) {
  for (int i = 0; from.is_placed() && i < row_count(); ++i)
    transfer.unpack(from.row(i % size.height, i / size.height), size.width, row(i));
}

ColorImage::ColorImage(const ReadSource& source, math::Rect area, const PixelTransfer& transfer, bool reads_back)
    : ColorImage({area.width(), area.height()}) {
  source.for_each_piece(area & source.bounds(), false, [&](int x, int y, int count, format::Pixel* words) {
    if (reads_back) keep_own_channels(words, count, source.channels());
    transfer.colors_of(words, source.stored().content, count, row(y - area.y0) + (x - area.x0));
  });
}

void require_colors(const ClientPixels& pixels) {
  require_enum(pixels.format().content == format::Content::Color, "format must be one that holds colours");
}

ColorImage given_colors(const ClientPixels& pixels) {
  require_colors(pixels);
  return {pixels.image(), PixelTransfer()};
}

ColorImage copied_colors(Context& context, Box box) {
  require_operation(!context.config.color_index, "a colour-index context has no colours to copy");
  const ReadSource source(context, format::Content::Color);
  // A box that is very far away would lose its size as a Rect. This leaves it outside the buffer.
  for (GLint* at : {&box.x, &box.y}) *at = std::clamp(*at, -kTableSize, kMaxImageSize);
  return {source, box.rect(), PixelTransfer()};
}

TableFormat::TableFormat(GLenum name) {
  const auto found = find_renderbuffer_format(name);
  require_enum(found && found->content == format::Content::Color, "internalformat is not a colour format");
  format_ = *found;
}

TableFormat TableFormat::refused() {
  TableFormat format;
  format.format_.name = 0;
  return format;
}

Vec4 TableFormat::stored(Vec4 color) const {
  using enum format::Channels;
  if (channels() == Intensity) color.w = color.x;
  if (channels() != Rgb && channels() != Rgba) color.y = color.z = color.x;
  for (int channel = 0; channel < 4; ++channel) {
    if (!covers(channel)) color[channel] = channel == 3 ? 1 : 0;
  }
  return color;
}

int TableFormat::bits(int component) const {
  const ComponentBits has = format_.bits();
  return std::array{has.red, has.green, has.blue, has.alpha, has.luminance, has.intensity}[component] ? 32 : 0;
}

bool table_fits(GLsizei width, bool is_proxy) {
  require_value(width == 0 || (width > 0 && std::has_single_bit<unsigned>(width)), "width must be a power of two");
  if (width > kTableSize && !is_proxy) fail(GL_TABLE_TOO_LARGE, "a table can have at most 65,536 entries");
  return width <= kTableSize;
}

format::ClientImage color_destination(Context& context, format::Extent size, GLenum format, GLenum type, void* pixels) {
  const ClientPixels memory(context.client.pack, size, false, format, type, pixels);
  require_colors(memory);
  return memory.image();
}

void pack_table(const ColorImage& image, const TableFormat& format, const format::ClientImage& to) {
  for (int y = 0; to.is_placed() && y < image.row_count(); ++y) {
    for (int x = 0; x < image.size.width; ++x) {
      const Vec4 color = format.read_back(image.row(y)[x]);
      if (to.format().type == GL_FLOAT) {
        pack_numbers({color.x, color.y, color.z, color.w}, to.row(y).from(x));
      } else {
        pack_colors(&color, 1, to.row(y).from(x));
      }
    }
  }
}

}  // namespace pinhole::gl
