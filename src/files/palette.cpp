#include "files/palette.h"

#include <algorithm>
#include <span>

namespace pinhole::files {
namespace {

constexpr int kBits = 6;  // of each channel, in the histogram

size_t bin_of(const uint8_t* rgb) {
  size_t bin = 0;
  for (int channel = 0; channel < 3; ++channel) bin = bin << kBits | rgb[channel] >> (8 - kBits);
  return bin;
}

// The pixels of one bin of the histogram, or of several.
struct Cluster {
  int64_t count = 0;
  std::array<int64_t, 3> sums = {};
  size_t bin = 0;

  int mean(int channel) const { return static_cast<int>((sums[channel] + count / 2) / count); }
};

// The bins that will share one colour.
struct Box {
  explicit Box(std::span<Cluster> members) : bins(members) {
    for (const Cluster& bin : bins) {
      whole.count += bin.count;
      for (int channel = 0; channel < 3; ++channel) whole.sums[channel] += bin.sums[channel];
    }
    for (int channel = 0; channel < 3; ++channel) {
      int64_t squares = 0;
      for (const Cluster& bin : bins) {
        const int64_t distance = bin.mean(channel) - whole.mean(channel);
        squares += bin.count * distance * distance;
      }
      if (squares > error) error = squares, widest = channel;
    }
  }

  // Cuts at the mean of the widest channel, and returns the upper part.
  Box split() {
    const auto mean_of = [this](const Cluster& bin) { return bin.mean(widest); };
    int least = UINT8_MAX, most = 0;
    for (const Cluster& bin : bins) least = std::min(least, mean_of(bin)), most = std::max(most, mean_of(bin));
    const int cut = std::clamp(whole.mean(widest), least, most - 1);
    const std::span all = bins;
    const size_t lower =
        std::partition(all.begin(), all.end(), [&](auto& bin) { return mean_of(bin) <= cut; }) - all.begin();
    *this = Box(all.first(lower));
    return Box(all.subspan(lower));
  }

  std::span<Cluster> bins;
  Cluster whole;
  int widest = 0;
  int64_t error = 0;  // along that channel
};

}  // namespace

IndexedPicture reduce_colors(const Picture& picture) {
  std::vector<Cluster> bins;
  std::vector<uint32_t> places(size_t{1} << 3 * kBits);  // in `bins`, counted from 1; and later in the palette
  for (size_t at = 0; at < picture.rgb.size(); at += 3) {
    const size_t bin = bin_of(&picture.rgb[at]);
    if (!places[bin]) bins.push_back({.bin = bin}), places[bin] = bins.size();
    Cluster& cluster = bins[places[bin] - 1];
    ++cluster.count;
    for (int channel = 0; channel < 3; ++channel) cluster.sums[channel] += picture.rgb[at + channel];
  }

  std::vector<Box> boxes = {Box(bins)};
  while (boxes.size() < IndexedPicture::kMostColors) {
    Box& worst = *std::ranges::max_element(boxes, {}, &Box::error);
    if (worst.error == 0) break;
    boxes.push_back(worst.split());
  }

  IndexedPicture result;
  for (size_t index = 0; index < boxes.size(); ++index) {
    for (int channel = 0; channel < 3; ++channel) result.palette[index][channel] = boxes[index].whole.mean(channel);
    for (const Cluster& cluster : boxes[index].bins) places[cluster.bin] = index;
  }
  for (size_t at = 0; at < picture.rgb.size(); at += 3) result.indices.push_back(places[bin_of(&picture.rgb[at])]);
  return result;
}

}  // namespace pinhole::files
