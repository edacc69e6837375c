#include "format/mipmap.h"

#include "format/depth_format.h"
#include "format/srgb.h"

namespace pinhole::format {
namespace {

// The texels along one axis that a texel of the next level covers, and how much of each.
struct Footprint {
  int first, count;
  uint64_t weights[3], total;
};

Footprint footprint(int texel, int from_size, int border) {
  const int to_size = halved(from_size, border), inner = from_size - 2 * border, i = texel - border;
  if (inner == 1 || i < 0) return {texel, 1, {1}, 1};
  if (texel >= to_size - border) return {from_size - 1, 1, {1}, 1};
  if (inner % 2 == 0) return {2 * i + border, 2, {1, 1}, 2};
  const uint64_t half = inner / 2;
  return {2 * i + border, 3, {half - i, half, uint64_t{1} + i}, 2 * half + 1};
}

Pixel filtered(const Image& from, const Footprint& x, const Footprint& y, const Footprint& z, Texels kind) {
  const Pixel first = from.words(y.first, z.first)[x.first];
  if (kind == Texels::Indices) return first;
  const auto is_encoded = [kind](int channel) { return kind == Texels::SrgbColors && channel < 3; };
  uint64_t sums[4] = {};
  double float_sum = 0;
  for (int k = 0; k < z.count; ++k) {
    for (int j = 0; j < y.count; ++j) {
      const Pixel* const texels = from.words(y.first + j, z.first + k) + x.first;
      for (int i = 0; i < x.count; ++i) {
        const uint64_t weight = x.weights[i] * y.weights[j] * z.weights[k];
        if (kind == Texels::Depths) sums[0] += weight * (texels[i] & kDepthBits);
        if (kind == Texels::FloatDepths) float_sum += static_cast<double>(weight) * std::bit_cast<float>(texels[i]);
        for (int c = 0; kind <= Texels::SrgbColors && c < 4; ++c) {
          const Pixel byte = texels[i] >> 8 * c & 255;
          sums[c] += weight * (is_encoded(c) ? kFineLinearOfSrgb[byte] : byte);
        }
      }
    }
  }
  const uint64_t total = x.total * y.total * z.total;
  const auto mean_of = [&](int c) {
    const auto value = static_cast<Pixel>((sums[c] + total / 2) / total);
    return is_encoded(c) ? srgb_of_fine_linear(value) : value;
  };
  if (kind == Texels::FloatDepths) return DepthFormat{kFloatDepthBits}.word_of(float_sum / static_cast<double>(total));
  if (kind == Texels::Depths) return mean_of(0) | (first & kStencilBits);
  return mean_of(0) | mean_of(1) << 8 | mean_of(2) << 16 | mean_of(3) << 24;
}

}  // namespace

// A texel covers up to three of the level before, and a border shifts them by one.
Region reduced(Region region, const Image& to) {
  const auto first = [](int from) { return std::max(from / 2 - 1, 0); };
  const auto end = [](int from, int size) { return std::min((from + 1) / 2 + 1, size); };
  const auto [x0, y0, x1, y1] = region.area;
  if (region.empty()) return {};
  return {{first(x0), first(y0), end(x1, to.width), end(y1, to.height)}, first(region.z0), end(region.z1, to.layers)};
}

void reduce(const Image& from, const Image& to, Region region, int dimensions, int border, Texels kind) {
  for (int z = region.z0; z < region.z1; ++z) {
    const Footprint slices = footprint(z, from.layers, dimensions > 2 ? border : 0);
    for (int y = region.area.y0; y < region.area.y1; ++y) {
      const Footprint rows = footprint(y, from.height, dimensions > 1 ? border : 0);
      Pixel* const row = to.words(y, z);
      for (int x = region.area.x0; x < region.area.x1; ++x) {
        row[x] = filtered(from, footprint(x, from.width, border), rows, slices, kind);
      }
    }
  }
}

}  // namespace pinhole::format
