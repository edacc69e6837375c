#include "format/etc1.h"

#include <algorithm>

namespace pinhole::format {
namespace {

constexpr int kSide = 4, kBlockBytes = 8;

// The small and the large step in brightness, for each of the eight codewords.
constexpr int kModifiers[8][2] = {{2, 8}, {5, 17}, {9, 29}, {13, 42}, {18, 60}, {24, 80}, {33, 106}, {47, 183}};

// A block has two halves, each with a base colour. A texel is its half's colour, made lighter or darker. The bytes are
// red, green, blue, the codewords with two flags, and then two planes of a bit to each texel.
class Block {
 public:
  explicit Block(const uint8_t* bytes) : bytes_(bytes) {}

  Pixel texel(int x, int y) const {
    const bool halves_are_stacked = bytes_[3] & 1;
    const int half = (halves_are_stacked ? y : x) / 2;
    const int codeword = bytes_[3] >> (half ? 2 : 5) & 7;
    const int step = kModifiers[codeword][bit_in_plane(6, x, y)] * (bit_in_plane(4, x, y) ? -1 : 1);
    Pixel color = kAlphaBits;
    for (int channel = 0; channel < 3; ++channel)
      color |= std::clamp(base(half, channel) + step, 0, 255) << 8 * channel;
    return color;
  }

 private:
  // A plane is a big-endian word, whose bits run down the columns.
  int bit_in_plane(int first_byte, int x, int y) const {
    return (bytes_[first_byte] << 8 | bytes_[first_byte + 1]) >> (x * kSide + y) & 1;
  }

  // Either each half has four bits, or the first has five and the second a signed difference of three.
  int base(int half, int channel) const {
    const int byte = bytes_[channel];
    const bool is_differential = bytes_[3] & 2;
    if (!is_differential) return (half ? byte & 15 : byte >> 4) * 17;
    const int five_bits = ((byte >> 3) + half * ((byte & 3) - (byte & 4))) & 31;
    return five_bits << 3 | five_bits >> 2;
  }

  const uint8_t* bytes_;
};

int64_t blocks_along(int texels) { return (texels + kSide - 1) / kSide; }

}  // namespace

int64_t etc1_size(int width, int height) { return blocks_along(width) * blocks_along(height) * kBlockBytes; }

void decode_etc1(const uint8_t* blocks, const Image& to) {
  for (int y = 0; y < to.height; ++y) {
    const uint8_t* const row_of_blocks = blocks + y / kSide * blocks_along(to.width) * kBlockBytes;
    Pixel* const row = to.words(y);
    for (int x = 0; x < to.width; ++x)
      row[x] = Block(row_of_blocks + x / kSide * kBlockBytes).texel(x % kSide, y % kSide);
  }
}

}  // namespace pinhole::format
