#include "raster/sampler.h"

namespace pinhole::raster {
namespace {

uint32_t both_axes(int x, int y) { return static_cast<uint32_t>(x) | static_cast<uint32_t>(y) << 16; }

LevelSampler level_sampler_of(const Texture& texture, int index, Filter filter, bool mixes_with_next) {
  const format::Image& image = texture.images[index].image;
  LevelSampler sampler = {index, filter, mixes_with_next};
  if (!texture.is_plain()) return sampler;

  const bool linear = filter == Filter::Linear;
  const auto pitch = static_cast<int>(image.stride / ptrdiff_t{sizeof(format::Pixel)});
  sampler.rows[0] = image.words(0) - (linear ? pitch + 1 : 0);
  sampler.rows[1] = sampler.rows[0] + pitch;
  sampler.steps = both_axes(1, pitch);
  sampler.last = both_axes(image.width - 1, image.height - 1);
  for (int axis = 0; axis < 2; ++axis) {
    const Wrap wrap = texture.wrap[axis];
    const auto [scale, low, high] = texture.axis(axis, axis ? image.height : image.width, filter);
    sampler.scales[axis] = scale, sampler.lows[axis] = low, sampler.highs[axis] = high;
    const bool lacks_padding = wrap == Wrap::Repeat && !texture.padding_is_current;
    if (wrap == Wrap::ClampToBorder || (linear && (wrap == Wrap::Clamp || lacks_padding))) {
      sampler.open_axes |= 0xFFFFu << 16 * axis;
    }
  }
  return sampler;
}

}  // namespace

void Texture::list_levels() {
  level_samplers.clear();
  level_samplers.reserve(images.size() + images.size() / level_count);
  for (int base = 0; base < static_cast<int>(images.size()); base += level_count) {
    level_samplers.push_back(level_sampler_of(*this, base, magnify, false));
    for (int level = 0; level < level_count; ++level) {
      level_samplers.push_back(
          level_sampler_of(*this, base + level, minify, mip == MipFilter::Linear && level + 1 < level_count));
    }
  }
}

}  // namespace pinhole::raster
