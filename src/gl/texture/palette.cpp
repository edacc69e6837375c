#include "gl/texture/palette.h"

#include "gl/imaging/color_table.h"

namespace pinhole::gl {

Palette::Palette(const ColorTable& table) : channels_(table.format.channels()), texels_(table.entries.size()) {
  std::transform(table.entries.begin(), table.entries.end(), texels_.begin(), format::pack_color);
}

StoredImage Palette::expand(const StoredImage& indices) const {
  StoredImage colors =
      StoredImage{{GL_RGBA, GL_RGBA, format::Content::Color, channels_}, indices.size, indices.border}.blank();
  const size_t last = texels_.size() - 1;
  for (int z = 0; z < colors.pixels.layers; ++z) {
    for (int y = 0; y < colors.pixels.height; ++y) {
      const format::Pixel* const from = indices.pixels.words(y, z);
      std::transform(from, from + colors.pixels.width, colors.pixels.words(y, z),
                     [&](format::Pixel index) { return texels_[index & last]; });
    }
  }
  if (colors.pixels) colors.pixels.refresh_padding(colors.pixels.whole());
  return colors;
}

}  // namespace pinhole::gl
