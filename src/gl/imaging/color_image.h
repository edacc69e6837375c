// Images of unclamped colours, which the imaging subset works on and keeps its tables and filters in.
#pragma once

#include <vector>

#include "gl/pixel/client_memory.h"
#include "gl/texture/internal_format.h"

namespace pinhole::gl {

class PixelTransfer;
class ReadSource;

struct ColorImage {
  ColorImage() = default;
  // Zeros.
  explicit ColorImage(format::Extent size);
  // These two give zeros where the program gave no pixels, or the buffer has none. What `reads_back` has
  // luminance in red alone.
  ColorImage(const format::ClientImage& from, const PixelTransfer& transfer);
  ColorImage(const ReadSource& source, math::Rect area, const PixelTransfer& transfer, bool reads_back = false);

  // The rows of all slices are numbered one after another.
  int row_count() const { return size.empty() ? 0 : size.height * size.depth; }
  Vec4* row(int y) { return colors.data() + static_cast<size_t>(y) * size.width; }
  const Vec4* row(int y) const { return colors.data() + static_cast<size_t>(y) * size.width; }

  format::Extent size = {0, 0, 1};
  std::vector<Vec4> colors;
};

void require_colors(const ClientPixels& pixels);

// What a table or a filter is defined from: colours that no pixel transfer has changed.
ColorImage given_colors(const ClientPixels& pixels);
ColorImage copied_colors(Context& context, Box box);

// The internal format of a table, a filter, a histogram or a minmax table. Each component is kept in 32 bits.
class TableFormat {
 public:
  TableFormat() = default;
  // Fails unless `name` is a base or sized colour format.
  explicit TableFormat(GLenum name);
  // That of a proxy whose table would not fit.
  static TableFormat refused();

  format::Channels channels() const { return format_.channels; }
  // Whether it has something for red, green, blue or alpha (OpenGL 1.5 tables 3.13 and 3.14).
  bool covers(int channel) const { return channel < 3 ? channels() != format::Channels::Alpha : has_alpha(channels()); }
  // With luminance or intensity, which are taken from red, in every channel that they cover.
  Vec4 stored(Vec4 color) const;
  // With luminance or intensity in red alone, and 0 for what the format lacks (section 6.1.7).
  template <class Color>
  Color read_back(Color color) const {
    const bool has_colors = channels() == format::Channels::Rgb || channels() == format::Channels::Rgba;
    if (!covers(0)) color[0] = 0;
    if (!has_colors) color[1] = color[2] = 0;
    if (!covers(3) || channels() == format::Channels::Intensity) color[3] = 0;
    return color;
  }

  GLenum name() const { return format_.name; }
  // Of red, green, blue, alpha, luminance or intensity, by its place in that order.
  int bits(int component) const;

 private:
  InternalFormat format_ = {.name = GL_RGBA};
};

// Fails for a width that a colour table or a histogram can't have; but for a proxy, one that is too large gives false.
bool table_fits(GLsizei width, bool is_proxy);

// Where a query writes such an image. Fails unless the format and the type are for colours.
format::ClientImage color_destination(Context& context, format::Extent size, GLenum format, GLenum type, void* pixels);

// Floats are not clamped, so that a filter comes back as it was given.
void pack_table(const ColorImage& image, const TableFormat& format, const format::ClientImage& to);

}  // namespace pinhole::gl
