// What became of fragments: how many met each end, and for the inspector, where.
#pragma once

#include <atomic>
#include <cstdint>

namespace pinhole::raster {

enum Outcome : uint8_t { kRasterized, kFailedAlpha, kFailedStencil, kFailedDepth, kPassed, kOutcomeCount };

// A pixel's mark has a bit for each way in which its fragments ended, and above those their number, as far as it fits.
constexpr uint8_t mark_of(Outcome outcome) { return static_cast<uint8_t>(1 << outcome >> 1); }
constexpr uint8_t kMarkOfOneFragment = 0x10, kMarkOfMostFragments = 0xF0;

struct Outcomes {
  std::atomic<uint64_t> counts[kOutcomeCount] = {};

  // If not null, a mark for each pixel, bottom row first, and for each tile whether it has any.
  uint8_t *marks = nullptr, *marked_tiles = nullptr;
  int width = 0, height = 0;
};

}  // namespace pinhole::raster
