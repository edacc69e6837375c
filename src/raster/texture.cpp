#include "raster/texture.h"

namespace pinhole::raster {
namespace {

uint32_t both_axes(int x, int y) { return static_cast<uint32_t>(x) | static_cast<uint32_t>(y) << 16; }

Reading reading_of(const Texture& texture, int place, Filter filter, bool mixes_with_next) {
  const format::Image& image = texture.images[place];
  Reading reading = {place, filter, mixes_with_next};
  if (!texture.is_plain()) return reading;

  const bool linear = filter == Filter::Linear;
  reading.pitch = static_cast<int>(image.stride / ptrdiff_t{sizeof(format::Pixel)});
  reading.texels = image.words(0) - (linear ? reading.pitch + 1 : 0);
  reading.steps = both_axes(1, reading.pitch);
  reading.last = both_axes(image.width - 1, image.height - 1);
  for (int axis = 0; axis < 2; ++axis) {
    const Wrap wrap = texture.wrap[axis];
    reading.axes[axis] = texture.axis(axis, axis ? image.height : image.width, filter);
    const bool lacks_apron = wrap == Wrap::Repeat && !texture.aprons_are_current;
    if (wrap == Wrap::ClampToBorder || (linear && (wrap == Wrap::Clamp || lacks_apron))) {
      reading.open_axes |= 0xFFFFu << 16 * axis;
    }
  }
  return reading;
}

}  // namespace

void Texture::list_readings() {
  readings.reserve(images.size() + images.size() / level_count);
  for (int base = 0; base < static_cast<int>(images.size()); base += level_count) {
    readings.push_back(reading_of(*this, base, magnify, false));
    for (int level = 0; level < level_count; ++level) {
      readings.push_back(reading_of(*this, base + level, minify, mip == MipFilter::Linear && level + 1 < level_count));
    }
  }
}

}  // namespace pinhole::raster
