// A box filter that works a row at a time.
#include "glu/resample.h"

#include <algorithm>
#include <span>
#include <vector>

#include "format/conversion.h"

namespace pinhole::glu {
namespace {

using format::ClientRow;
using format::Content;
using math::Vec4;

// Along one axis, the old pixels that make each new one.
class Filter {
 public:
  struct Tap {
    int from;
    float weight;
  };

  Filter(int from, int to, Enlarging enlarging) {
    const double step = static_cast<double>(from) / to;
    const double width = enlarging == Enlarging::kLinearly ? std::max(step, 1.0) : step;
    for (int i = 0; i < to; ++i) {
      const double low = (i + 0.5) * step - width / 2, high = low + width;
      for (auto cell = static_cast<int64_t>(std::floor(low)); cell < high; ++cell) {
        const double covered = std::min(high, cell + 1.0) - std::max<double>(low, cell);
        taps_.push_back({static_cast<int>((cell + from) % from), static_cast<float>(covered / width)});
      }
      starts_.push_back(taps_.size());
    }
  }

  std::span<const Tap> operator[](int i) const { return {taps_.data() + starts_[i], starts_[i + 1] - starts_[i]}; }

 private:
  std::vector<Tap> taps_;
  std::vector<size_t> starts_{0};
};

// A depth or an index travels in x. `count` is at most format::kPiece.
void read(const ClientRow& row, int count, Vec4* to) {
  if (row.format.content == Content::Color) return unpack_colors(row, count, to);
  const auto read_as = [&]<class T>(void (*unpack)(const ClientRow&, int, T*)) {
    T values[format::kPiece];
    unpack(row, count, values);
    std::transform(values, values + count, to, [](T value) { return Vec4{static_cast<float>(value)}; });
  };
  row.format.content == Content::Depth ? read_as(format::unpack_depths) : read_as(format::unpack_indices);
}

void write(const Vec4* from, int count, const ClientRow& row) {
  if (row.format.content == Content::Color) return pack_colors(from, count, row);
  const auto write_as = [&]<class T>(void (*pack)(const T*, int, const ClientRow&), double rounding) {
    T values[format::kPiece];
    std::transform(from, from + count, values,
                   [=](Vec4 value) { return static_cast<T>(math::clamp<double>(value.x + rounding, 0, UINT32_MAX)); });
    pack(values, count, row);
  };
  row.format.content == Content::Depth ? write_as(format::pack_depths, 0) : write_as(format::pack_indices, 0.5);
}

void accumulate(const ClientRow& row, float weight, std::vector<Vec4>& sums) {
  format::in_pieces(static_cast<int>(sums.size()), [&](int first, int count) {
    Vec4 pixels[format::kPiece];
    read(row.from(first), count, pixels);
    for (int i = 0; i < count; ++i) sums[first + i] = sums[first + i] + pixels[i] * weight;
  });
}

void filter_row(const std::vector<Vec4>& from, const Filter& filter, int width, const ClientRow& to) {
  format::in_pieces(width, [&](int first, int count) {
    Vec4 pixels[format::kPiece];
    for (int i = 0; i < count; ++i) {
      pixels[i] = {};
      for (const Filter::Tap tap : filter[first + i]) pixels[i] = pixels[i] + from[tap.from] * tap.weight;
    }
    write(pixels, count, to.from(first));
  });
}

}  // namespace

void resample(const format::ClientImage& from, const format::ClientImage& to, Enlarging enlarging) {
  const format::Extent old = from.size(), size = to.size();
  const Filter columns(old.width, size.width, enlarging), rows(old.height, size.height, enlarging),
      layers(old.depth, size.depth, enlarging);
  std::vector<Vec4> sums;
  for (int z = 0; z < size.depth; ++z) {
    for (int y = 0; y < size.height; ++y) {
      sums.assign(old.width, {});
      for (const Filter::Tap layer : layers[z]) {
        for (const Filter::Tap row : rows[y])
          accumulate(from.row(row.from, layer.from), layer.weight * row.weight, sums);
      }
      filter_row(sums, columns, size.width, to.row(y, z));
    }
  }
}

}  // namespace pinhole::glu
