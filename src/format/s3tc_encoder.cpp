// Turns texels into S3TC blocks. A block's colours are fitted with a line: first along their principal axis, then by
// least squares for the codes that this gave.
#include <climits>
#include <cstring>
#include <span>

#include "format/s3tc_block.h"

namespace pinhole::format {
namespace {

using math::Vec3;

Vec3 point_of(Pixel color) {
  const auto channel = [color](int c) { return static_cast<float>(channel_of(color, c)); };
  return {channel(0), channel(1), channel(2)};
}

uint16_t end_nearest(Vec3 point) {
  const auto narrow = [](float value, float most) { return nearest(math::saturate(value / 255) * most); };
  return narrow(point.x, 31) << 11 | narrow(point.y, 63) << 5 | narrow(point.z, 31);
}

struct Choice {
  int code = 0, error = INT_MAX;
};

template <class Error>
Choice best_code(int codes, Error error_of) {
  Choice best;
  for (int code = 0; code < codes; ++code) {
    if (const int error = error_of(code); error < best.error) best = {code, error};
  }
  return best;
}

class ColorEncoder {
 public:
  ColorEncoder(S3tc kind, const BlockTexels& texels) : kind_(kind), texels_(texels) {
    for (const Pixel texel : texels) {
      if (!is_hole(texel)) points_[point_count_++] = point_of(texel);
    }
  }

  ColorBlock encode() {
    if (point_count_ == 0) return {{0, 0}, ~0u};
    fit_principal_axis();
    if (best_error_ > 0) fit_to_codes();
    return best_;
  }

 private:
  bool is_hole(Pixel texel) const { return kind_ == S3tc::Dxt1Alpha && channel_of(texel, 3) < 128; }
  bool has_holes() const { return point_count_ < kBlockTexels; }

  void fit_principal_axis() {
    const std::span points(points_, point_count_);
    Vec3 mean = {0, 0, 0};
    for (const Vec3 point : points) mean = mean + point;
    mean = mean / static_cast<float>(point_count_);

    // Power iteration on the covariance, from the point that is furthest out.
    Vec3 axis = {0, 0, 0}, covariance[3] = {};
    for (const Vec3 point : points) {
      const Vec3 d = point - mean;
      if (dot(d, d) > dot(axis, axis)) axis = d;
      covariance[0] = covariance[0] + d * d.x;
      covariance[1] = covariance[1] + d * d.y;
      covariance[2] = covariance[2] + d * d.z;
    }
    for (int i = 0; i < 3; ++i) axis = unit(covariance[0] * axis.x + covariance[1] * axis.y + covariance[2] * axis.z);

    float low = 0, high = 0;
    for (const Vec3 point : points) {
      low = std::min(low, dot(point - mean, axis));
      high = std::max(high, dot(point - mean, axis));
    }
    consider(mean + axis * high, mean + axis * low);
    // A flat colour between two steps of 5 or 6 bits is nearer to a mixture of them than to either.
    constexpr Vec3 kHalfStep = {4, 2, 4};
    if (high - low < 8 && best_error_ > 0) consider(mean + kHalfStep, mean - kHalfStep);
  }

  void fit_to_codes() {
    const float shares[4] = {0, 1, has_holes() ? 0.5f : 1.0f / 3, 2.0f / 3};  // of the second end
    float aa = 0, ab = 0, bb = 0;
    Vec3 a_sum = {0, 0, 0}, b_sum = {0, 0, 0};
    for (int i = 0; i < kBlockTexels; ++i) {
      if (is_hole(texels_[i])) continue;
      const float b = shares[best_.codes >> 2 * i & 3], a = 1 - b;
      aa += a * a;
      ab += a * b;
      bb += b * b;
      a_sum = a_sum + point_of(texels_[i]) * a;
      b_sum = b_sum + point_of(texels_[i]) * b;
    }
    const float determinant = aa * bb - ab * ab;
    if (determinant > 0.01f) consider((a_sum * bb - b_sum * ab) / determinant, (b_sum * aa - a_sum * ab) / determinant);
  }

  // Keeps the block with these ends if it is the best so far.
  void consider(Vec3 first, Vec3 second) {
    ColorBlock block = {{end_nearest(first), end_nearest(second)}, 0};
    if ((block.ends[0] > block.ends[1]) == has_holes()) std::swap(block.ends[0], block.ends[1]);
    const auto palette = color_palette(kind_, block.ends[0], block.ends[1]);
    const int codes = block.ends[0] > block.ends[1] ? 4 : 3;
    int error = 0;
    for (int i = 0; i < kBlockTexels; ++i) {
      const auto distance = [&](int code) {
        const auto along = [&](int c) { return channel_of(palette[code], c) - channel_of(texels_[i], c); };
        return along(0) * along(0) + along(1) * along(1) + along(2) * along(2);
      };
      const Choice choice = is_hole(texels_[i]) ? Choice{3, 0} : best_code(codes, distance);
      block.codes |= static_cast<uint32_t>(choice.code) << 2 * i;
      error += choice.error;
    }
    if (error >= best_error_) return;
    best_ = block;
    best_error_ = error;
  }

  const S3tc kind_;
  const BlockTexels& texels_;
  Vec3 points_[kBlockTexels];
  int point_count_ = 0;
  ColorBlock best_ = {};
  int best_error_ = INT_MAX;
};

uint64_t encode_dxt3_alpha(const BlockTexels& texels) {
  uint64_t word = 0;
  for (int i = 0; i < kBlockTexels; ++i) word |= static_cast<uint64_t>((channel_of(texels[i], 3) + 8) / 17) << 4 * i;
  return word;
}

// The better of eight steps over all the alphas, and six over those that are neither 0 nor 255.
uint64_t encode_dxt5_alpha(const BlockTexels& texels) {
  uint8_t low = 255, high = 0, inner_low = 255, inner_high = 0;
  for (const Pixel texel : texels) {
    const uint8_t alpha = channel_of(texel, 3);
    low = std::min(low, alpha);
    high = std::max(high, alpha);
    if (alpha > 0) inner_low = std::min(inner_low, alpha);
    if (alpha < 255) inner_high = std::max(inner_high, alpha);
  }
  const auto with_ends = [&](uint8_t first, uint8_t second) {
    const auto palette = alpha_palette(first, second);
    std::pair<int, uint64_t> error_and_word = {0, first | second << 8};
    for (int i = 0; i < kBlockTexels; ++i) {
      const Choice choice = best_code(8, [&](int code) { return std::abs(palette[code] - channel_of(texels[i], 3)); });
      error_and_word.first += choice.error * choice.error;
      error_and_word.second |= static_cast<uint64_t>(choice.code) << (kAlphaCodeShift + 3 * i);
    }
    return error_and_word;
  };
  const auto whole = with_ends(high, low);
  return (whole.first == 0 ? whole : std::min(whole, with_ends(inner_low, inner_high))).second;
}

}  // namespace

void encode_s3tc(S3tc kind, const Image& image, uint8_t* blocks, math::Rect area) {
  for_each_block(kind, image, area, [&](size_t offset, math::Rect part) {
    BlockTexels texels;  // a block that overhangs the image repeats what it has
    for (int i = 0; i < kBlockTexels; ++i) {
      texels[i] =
          image.words(part.y0 + i / kS3tcBlockSize % part.height())[part.x0 + i % kS3tcBlockSize % part.width()];
    }
    if (kind == S3tc::Dxt3 || kind == S3tc::Dxt5) {
      const uint64_t alpha = kind == S3tc::Dxt3 ? encode_dxt3_alpha(texels) : encode_dxt5_alpha(texels);
      std::memcpy(blocks + offset, &alpha, sizeof alpha);
    }
    const ColorBlock color = ColorEncoder(kind, texels).encode();
    std::memcpy(blocks + offset + block_bytes(kind) - sizeof color, &color, sizeof color);
  });
}

}  // namespace pinhole::format
